using SbmlTools.Documents;
using SbmlTools.Model;

namespace SbmlTools.Comparing;

/// <summary>
/// Compares two models. It pairs their elements by id, reports those that only one has, and hands each pair
/// to <see cref="ElementComparison"/>.
/// </summary>
internal sealed class ModelComparison
{
    /// <summary>A change of level spells these out, or takes them as given.</summary>
    private static readonly string[] PredefinedUnits = ["substance", "time", "volume", "area", "length"];

    private readonly List<Difference> found = [];
    private readonly Network before;
    private readonly Network after;
    private readonly CommonGround ground;
    private readonly ElementComparison elements;
    private readonly CancellationToken cancellation;

    public ModelComparison(Document old, Document current, CancellationToken cancellation)
    {
        before = old.Network;
        after = current.Network;
        ground = new CommonGround(old, current);
        elements = new ElementComparison(ground);
        this.cancellation = cancellation;
    }

    public List<Difference> Run()
    {
        if (ground.BothStandAlone)
        {
            elements.CompareDescriptions(
                before,
                after,
                new PropertyComparer(ElementKind.Model, after.Id, found)
            );
        }
        if (ground.CanCompare(ModelFeatures.Compartments))
        {
            Match(
                ElementKind.Compartment,
                CompartmentsOf(before),
                CompartmentsOf(after),
                elements.CompareCompartments
            );
        }
        Match(
            ElementKind.Species,
            SpeciesOf(before, after),
            SpeciesOf(after, before),
            elements.CompareSpecies
        );
        Match(ElementKind.Reaction, before.Reactions, after.Reactions, elements.CompareReactions);
        if (!ground.BothStandAlone)
            return found;

        Match(
            ElementKind.Transition,
            TransitionsOf(before),
            TransitionsOf(after),
            ElementComparison.CompareTransitions
        );
        Match(ElementKind.Parameter, ParametersOf(before), ParametersOf(after), elements.CompareParameters);
        CompareStatements();
        return found;
    }

    /// <summary>A format that is only a diagram has no compartment without species.</summary>
    private IEnumerable<SbmlCompartment> CompartmentsOf(Network model)
    {
        if (ground.BothStandAlone)
            return model.Compartments;
        return model
            .Species.Select(species => model.Find(species.Compartment))
            .OfType<SbmlCompartment>()
            .Distinct();
    }

    /// <summary>
    /// The species, and the members of the complexes that the other version describes in full too.
    /// </summary>
    private static IEnumerable<SbmlSpecies> SpeciesOf(Network model, Network other)
    {
        var complexes = model.Species.Where(species => species.Components.Count > 0);
        var shared = complexes.Where(complex =>
            other.Find(complex.Id) is SbmlSpecies { Entity.IsDetailed: true }
        );
        return model.Species.Concat(shared.SelectMany(complex => complex.GetAllComponents()));
    }

    private static IEnumerable<Transition> TransitionsOf(Network model) =>
        model.Transitions.Where(transition => transition.Id.Length > 0);

    private IEnumerable<SbmlParameter> ParametersOf(Network model) =>
        model.Parameters.Where(parameter => !IsStoichiometry(parameter.Id));

    /// <summary>
    /// One level holds a variable stoichiometry in a species reference, and the other in a parameter.
    /// </summary>
    private bool IsStoichiometry(string id) =>
        ground.ChangesLevel && (before.FindParticipant(id) ?? after.FindParticipant(id)) is not null;

    private void Match<T>(
        ElementKind kind,
        IEnumerable<T> olds,
        IEnumerable<T> currents,
        Action<T, T, PropertyComparer> compare
    )
        where T : SbmlElement
    {
        var oldById = olds.ToLookup(element => element.Id);
        var currentById = currents.ToLookup(element => element.Id);
        foreach (var gone in oldById.Where(group => !currentById.Contains(group.Key)))
            found.Add(Difference.Removed(kind, gone.Key, gone.First().ToString()));

        foreach (var current in currentById.Select(group => group.First()))
        {
            cancellation.ThrowIfCancellationRequested();
            if (oldById[current.Id].FirstOrDefault() is not { } old)
            {
                found.Add(Difference.Added(kind, current.Id, current.ToString()));
                continue;
            }
            var properties = new PropertyComparer(kind, current.Id, found);
            elements.CompareDescriptions(old, current, properties);
            compare(old, current, properties);
        }
    }

    private void CompareStatements()
    {
        var olds = StatementsOf(before);
        var currents = StatementsOf(after);
        foreach (
            var gone in olds.Where(group => !currents.Contains(group.Key)).Select(group => group.First())
        )
        {
            found.Add(Difference.Removed(gone.Kind, gone.Id, gone.Text));
        }

        foreach (var current in currents.Select(group => group.First()))
        {
            var properties = new PropertyComparer(current.Kind, current.Id, found);
            if (olds[(current.Kind, current.Id)].FirstOrDefault() is { } old)
                properties.Compare(ComparedProperty.Definition, old.Text, current.Text);
            else
                found.Add(Difference.Added(current.Kind, current.Id, current.Text));
        }
    }

    private ILookup<(ElementKind, string), Statement> StatementsOf(Network model) =>
        model
            .StatementsAt.SelectMany(model.Source.ReadStatements)
            .Where(statement => !ComesWithChangeOfLevel(statement))
            .ToLookup(statement => (statement.Kind, statement.Id));

    private bool ComesWithChangeOfLevel(Statement statement)
    {
        var isPredefinedUnit =
            statement.Kind == ElementKind.UnitDefinition && PredefinedUnits.Contains(statement.Id);
        return IsStoichiometry(statement.Id) || (ground.ChangesLevel && isPredefinedUnit);
    }
}
