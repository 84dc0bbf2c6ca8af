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

    private static readonly ElementKind[] KindsOfRule =
    [
        ElementKind.FunctionDefinition,
        ElementKind.InitialAssignment,
        ElementKind.Rule,
        ElementKind.Constraint,
    ];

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
            before.Transitions,
            after.Transitions,
            PackageComparison.CompareTransitions
        );
        Match(ElementKind.Parameter, ParametersOf(before), ParametersOf(after), elements.CompareParameters);
        CompareMaths();
        Match(ElementKind.Gene, before.Genetics.Genes, after.Genetics.Genes, PackageComparison.CompareGenes);
        Match(
            ElementKind.Group,
            before.Grouping.Groups,
            after.Grouping.Groups,
            PackageComparison.CompareGroups
        );
        Match(
            ElementKind.Objective,
            before.Objectives,
            after.Objectives,
            PackageComparison.CompareObjectives
        );

        // Only Level 2 has them.
        if (!ground.ChangesLevel)
            Match(ElementKind.SpeciesType, before.SpeciesTypes, after.SpeciesTypes, static (_, _, _) => { });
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
        Action<T, T, PropertyComparer> compare,
        Func<T, string>? describe = null
    )
        where T : SbmlElement
    {
        describe ??= element => element.ToString();
        var oldByKey = olds.ToLookup(element => element.Key);
        var currentByKey = currents.ToLookup(element => element.Key);
        foreach (var gone in oldByKey.Where(group => !currentByKey.Contains(group.Key)))
            found.Add(Difference.Removed(kind, gone.Key, describe(gone.First())));

        foreach (var withKey in currentByKey)
        {
            cancellation.ThrowIfCancellationRequested();
            var current = withKey.First();
            if (oldByKey[withKey.Key].FirstOrDefault() is not { } old)
            {
                found.Add(Difference.Added(kind, withKey.Key, describe(current)));
                continue;
            }
            var properties = new PropertyComparer(kind, withKey.Key, found);
            elements.CompareDescriptions(old, current, properties);
            compare(old, current, properties);
        }
    }

    private void CompareMaths()
    {
        foreach (var kind in KindsOfRule)
            MatchDefinitions(kind, RulesOf(before, kind), RulesOf(after, kind), rule => rule.Definition);
        MatchDefinitions(ElementKind.Event, before.Events, after.Events, sbmlEvent => sbmlEvent.Definition);
        MatchDefinitions(ElementKind.UnitDefinition, UnitsOf(before), UnitsOf(after), unit =>
            unit.Definition
        );
    }

    private void MatchDefinitions<T>(
        ElementKind kind,
        IEnumerable<T> olds,
        IEnumerable<T> currents,
        Func<T, string> definitionOf
    )
        where T : SbmlElement
    {
        Match(kind, olds, currents, CompareDefinitions, definitionOf);

        void CompareDefinitions(T old, T current, PropertyComparer properties) =>
            properties.Compare(ComparedProperty.Definition, definitionOf(old), definitionOf(current));
    }

    private IEnumerable<SbmlRule> RulesOf(Network model, ElementKind kind) =>
        model.Rules.Where(rule => rule.ElementKind == kind && !IsStoichiometry(rule.Key));

    private IEnumerable<UnitDefinition> UnitsOf(Network model) =>
        model.Units.Where(unit => !(ground.ChangesLevel && PredefinedUnits.Contains(unit.Id)));
}
