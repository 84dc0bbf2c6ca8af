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

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Gene { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Group { get; set; }

    [Parameter]
    public SwitchParameter IncludeComponent { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var document = input.Document;
        var search = new ElementSearch();
        var reactions = Chosen(document.Reactions);
        if (Species is not null)
        {
            var isWanted = TestOfSpecies(document);
            reactions = reactions.Where(reaction =>
                reaction.Participants.Any(part => isWanted(part.Species))
            );
        }
        if (Gene is not null)
        {
            var genes = search.KeysOf(document.Genes, Gene, "gene");
            reactions = reactions.Where(reaction => reaction.Genes.Any(genes.Contains));
        }
        if (Group is not null)
        {
            var members = document.Network.Grouping.AllMembersOf(
                search.KeysOf(document.Groups, Group, "group")
            );
            reactions = reactions.Where(reaction => members.Contains(reaction.Id));
        }
        return Emit(input, search, reactions);
    }

    private Func<string, bool> TestOfSpecies(SbmlDocument document)
    {
        var isNamed = RefersTo(Species, document);
        if (!IncludeComponent)
            return isNamed;

        var holders = document
            .Species.Where(complex => complex.GetAllComponents().Any(member => isNamed(member.Id)))
            .Select(complex => complex.Id)
            .ToHashSet();
        return id => isNamed(id) || holders.Contains(id);
    }
}
