using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlInteraction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlInteraction))]
public sealed class GetSbmlInteractionCommand : ReadingCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Species { get; set; }

    private protected override bool IsHeavy => true;

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Flatten;

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(Species);
        return Emit(input.Document.GetInteractions(Cancellation).Where(HasWantedEnd));

        bool HasWantedEnd(SbmlInteraction edge) =>
            wanted.Matches(edge.Source)
            || wanted.Matches(edge.Target)
            || wanted.Matches(edge.SourceName)
            || wanted.Matches(edge.TargetName);
    }
}
