using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlEvent", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlEvent))]
public sealed class GetSbmlEventCommand : ElementCommand
{
    private protected override Action Prepare(CommandInput input) =>
        EmitFound(input, input.Document.Events, "event");
}
