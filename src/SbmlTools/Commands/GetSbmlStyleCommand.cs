using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlStyle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlStyle))]
public sealed class GetSbmlStyleCommand : LayoutCommand
{
    private protected override Action Prepare(CommandInput input)
    {
        // A layout without glyphs is never the main one, but may still have styles.
        var layouts = input.Document.Layouts;
        var layout = input.FindLayout(Layout) ?? (layouts.Count > 0 ? layouts[0] : null);
        return Emit(layout is null ? [] : SbmlStyle.Of(layout));
    }
}
