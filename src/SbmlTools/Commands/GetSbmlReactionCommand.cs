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
        var reactions = Chosen(input.Document.Reactions);
        if (Species is null)
            return Emit(reactions);

        var isWanted = RefersTo(Species, input.Document);
        return Emit(reactions.Where(reaction => reaction.Participants.Any(part => isWanted(part.Species))));
    }
}
