using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlGroup", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlGroup))]
public sealed class GetSbmlGroupCommand : ElementCommand
{
    private protected override Action Prepare(CommandInput input) =>
        EmitFound(input, input.Document.Groups, "group");
}
