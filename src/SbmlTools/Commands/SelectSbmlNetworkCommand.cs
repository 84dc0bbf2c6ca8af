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

    private protected override void CheckParameters()
    {
        var hasHalfAPath = (From is null && To is not null) || (From is not null && To is null);
        var hasNothing = (Species ?? Reaction ?? Compartment ?? From) is null;
        if (hasHalfAPath || hasNothing)
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                null,
                "Give -Species, -Reaction or -Compartment, or both -From and -To."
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
            From = Find(species, From, "species"),
            To = Find(species, To, "species"),
            Depth = Depth,
            Direction = Direction,
            SideCompounds = IdsOf(model.Species, SideCompound),
            MainCompounds = IdsOf(model.Species, MainCompound),
            Layout = input.ChosenLayout(Layout),
        };
        return Emit(input, input.Document.Select(selection, Cancellation));

        // A name that is misspelt would otherwise just be missing from the figure.
        List<string> Find(IReadOnlyList<SbmlElement> elements, string[]? patterns, string what)
        {
            var missing = patterns?.FirstOrDefault(pattern => IdsOf(elements, [pattern]).Count == 0);
            if (missing is null)
                return IdsOf(elements, patterns);
            throw input.Failure(
                SbmlError.ElementNotFound,
                $"No {what} has an id or a name that matches '{missing}'."
            );
        }
    }
}
