using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Select, "SbmlNetwork", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class SelectSbmlNetworkCommand : NetworkCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Species { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Reaction { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Compartment { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Group { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Gene { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Depth { get; set; }

    [Parameter]
    public NetworkDirection Direction { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? From { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? To { get; set; }

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Draw;

    private protected override void CheckParameters()
    {
        var hasHalfAPath = (From is null && To is not null) || (From is not null && To is null);
        var hasNothing = (Species ?? Reaction ?? Compartment ?? Group ?? Gene ?? From) is null;
        if (hasHalfAPath || hasNothing)
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                null,
                "Give -Species, -Reaction, -Compartment, -Group or -Gene, or both -From and -To."
            );
        }
    }

    private protected override Action Prepare(CommandInput input)
    {
        var model = input.Document.Network;
        List<SbmlSpecies> species = [.. model.Species, .. model.Components];
        var selection = new SbmlSelection
        {
            Species = Find(species, Species, "species"),
            Reactions = Find([.. model.Reactions, .. model.Transitions], Reaction, "reaction"),
            Compartments = Find(model.Compartments, Compartment, "compartment"),
            Groups = Group is null ? [] : Find(input.Document.Groups, Group, "group"),
            Genes = Gene is null ? [] : Find(input.Document.Genes, Gene, "gene"),
            From = Find(species, From, "species"),
            To = Find(species, To, "species"),
            Depth = Depth,
            Direction = Direction,
            SideCompounds = IdsOf(model.Species, SideCompound),
            MainCompounds = IdsOf(model.Species, MainCompound),
            Layout = input.ChosenLayout(Layout),
        };
        return Emit(input, input.Document.Select(selection, Cancellation));

        List<string> Find(IReadOnlyList<SbmlElement> elements, string[]? values, string what) =>
            [.. (values ?? []).SelectMany(value => KeysOf(input, elements, value, what)).Distinct()];
    }

    private static List<string> KeysOf(
        CommandInput input,
        IReadOnlyList<SbmlElement> elements,
        string value,
        string what
    )
    {
        // For these kinds, a value means every element that has it as its id or its name.
        var isOfNetwork = elements is [not (SbmlGene or SbmlGroup), ..];
        if (isOfNetwork && IdsOf(elements, [value]) is { Count: > 0 } ids)
            return ids;

        var found = ElementSearch.Matching(elements, value);
        if (found.Count > 0)
            return found.ConvertAll(element => element.Key);

        // A name that is misspelt would otherwise just be missing from the figure.
        throw input.Failure(SbmlError.ElementNotFound, ElementSearch.DescribeMiss(elements, value, what));
    }
}
