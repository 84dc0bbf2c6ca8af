using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlReaction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlReaction))]
public sealed class GetSbmlReactionCommand : ElementCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Species { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var isWanted = RefersTo(Species, input.Document);
        return Emit(
            Chosen(input.Document.Reactions)
                .Where(r => Species is null || r.Participants.Any(p => isWanted(p.Species)))
        );
    }
}
