using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlStyle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlStyle))]
public sealed class GetSbmlStyleCommand : LayoutCommand
{
    private protected override Action Prepare(CommandInput input) =>
        Emit(
            (input.FindLayout(Layout) ?? input.Document.Layouts.FirstOrDefault(_ => true)) is { } layout
                ? SbmlStyle.Of(layout)
                : []
        );
}
