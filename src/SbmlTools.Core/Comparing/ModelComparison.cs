using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Comparing;

/// <summary>Compares two models by id. A property counts only where both formats can state it, so that a change of format is no change.</summary>
internal sealed class ModelComparison(
    SbmlDocument reference,
    SbmlDocument difference,
    CancellationToken cancellation
)
{
    private readonly List<SbmlDifference> found = [];
    private readonly Network before = reference.Network;
    private readonly Network after = difference.Network;
    private readonly bool bothSbml =
        reference.TypedFormat == DocumentFormat.Sbml && difference.TypedFormat == DocumentFormat.Sbml;
    private readonly bool oneIsInoh =
        reference.TypedFormat == DocumentFormat.Inoh != (difference.TypedFormat == DocumentFormat.Inoh);

    // Level 1 has no modifiers, and a name there is only the id again.
    private readonly bool oneIsLevel1 = reference.Level == 1 != (difference.Level == 1);

    private delegate void Note(string property, object? before, object? after);

    public List<SbmlDifference> Run()
    {
        if (bothSbml)
            Describe(before, after, Noter("Model", after.Id));
        if (!oneIsInoh)
            Match("Compartment", Rooms(before), Rooms(after), CompareCompartments);
        Match(
            "Species",
            before.Species.Concat(Members(before, after)),
            after.Species.Concat(Members(after, before)),
            CompareSpecies
        );
        Match("Reaction", before.Reactions, after.Reactions, CompareReactions);
        if (!bothSbml)
            return found;
        Match(
            "Transition",
            before.Transitions.Where(t => t.Id.Length > 0),
            after.Transitions.Where(t => t.Id.Length > 0),
            (a, b, note) => note("Participants", Roles(a.Participants), Roles(b.Participants))
        );
        Match(
            "Parameter",
            before.Parameters.Where(p => !IsAmount(p.Id)),
            after.Parameters.Where(p => !IsAmount(p.Id)),
            CompareParameters
        );
        CompareStatements();
        return found;
    }

    /// <summary>Whether an id is a stoichiometry, which one level holds in a species reference and the other in a parameter.</summary>
    private bool IsAmount(string id) =>
        reference.Level != difference.Level
        && (before.FindParticipant(id) ?? after.FindParticipant(id)) is not null;

    private IEnumerable<SbmlCompartment> Rooms(Network model) =>
        bothSbml
            ? model.Compartments
            : model.Species.Select(s => model.Find(s.Compartment)).OfType<SbmlCompartment>().Distinct();

    /// <summary>Whether the file says more of a species than an SBO term can.</summary>
    private static bool IsDetailed(SbmlSpecies species) =>
        !ReferenceEquals(species.Entity, Entity.Of(species.Entity.Class));

    /// <summary>The members of complexes that both versions have, and describe in full.</summary>
    private static IEnumerable<SbmlSpecies> Members(Network model, Network other) =>
        model
            .Species.Where(s =>
                s.Components.Count > 0 && other.Find(s.Id) is SbmlSpecies twin && IsDetailed(twin)
            )
            .SelectMany(s => s.GetAllComponents());

    private Note Noter(string kind, string id) =>
        (property, a, b) =>
        {
            if (Text(a) != Text(b))
                found.Add(new(ChangeKind.Changed, kind, id, property, Text(a), Text(b)));
        };

    private static string? Text(object? value) =>
        value is double number ? number.ToString("G12", System.Globalization.CultureInfo.InvariantCulture)
        : value?.ToString() is { Length: > 0 } text ? text
        : null;

    private static string Sorted(IEnumerable<string> items) =>
        string.Join("; ", items.OrderBy(item => item, StringComparer.Ordinal));

    private void Match<T>(string kind, IEnumerable<T> old, IEnumerable<T> current, Action<T, T, Note> compare)
        where T : SbmlElement
    {
        ILookup<string, T> olds = old.ToLookup(e => e.Id),
            currents = current.ToLookup(e => e.Id);
        found.AddRange(
            olds.Where(e => !currents.Contains(e.Key))
                .Select(e => new SbmlDifference(
                    ChangeKind.Removed,
                    kind,
                    e.Key,
                    null,
                    e.First().ToString(),
                    null
                ))
        );
        foreach (var element in currents.Select(e => e.First()))
        {
            cancellation.ThrowIfCancellationRequested();
            if (olds[element.Id].FirstOrDefault() is not { } twin)
            {
                found.Add(new(ChangeKind.Added, kind, element.Id, null, null, element.ToString()));
                continue;
            }
            var note = Noter(kind, element.Id);
            Describe(twin, element, note);
            compare(twin, element, note);
        }
    }

    private void Describe(SbmlElement a, SbmlElement b, Note note)
    {
        // The same stored name may be decoded in one version and not in the other.
        if (
            a.Label != b.Label
            && (a.StoredName is null || a.StoredName != b.StoredName)
            && !(oneIsInoh && a is SbmlSpecies)
            && !(oneIsLevel1 && a is Network)
        )
        {
            note("Name", a.Name, b.Name);
        }
        if (bothSbml)
            note("SboTerm", a.SboTerm, b.SboTerm);
        if (Words.Squeezed(a.Notes) != Words.Squeezed(b.Notes))
            note("Notes", a.Notes, b.Notes);
        if (!oneIsInoh)
            note("Annotations", References(a), References(b));

        static string References(SbmlElement element) =>
            Sorted(element.Annotations.Select(r => $"{r.Qualifier} {r}").Distinct());
    }

    private void CompareCompartments(SbmlCompartment a, SbmlCompartment b, Note note)
    {
        if (!bothSbml)
            return;
        note("Size", a.Size, b.Size);
        note("SpatialDimensions", a.SpatialDimensions ?? 3, b.SpatialDimensions ?? 3);
        if (reference.Level == difference.Level || (a.Outside is not null && b.Outside is not null))
            note("Outside", a.Outside, b.Outside);
    }

    private void CompareSpecies(SbmlSpecies a, SbmlSpecies b, Note note)
    {
        if (!oneIsInoh && a.ComplexId is null && a.Compartment is not null)
            note("Compartment", a.Compartment, b.Compartment);
        note("ComplexId", a.ComplexId, b.ComplexId);
        if (bothSbml)
        {
            note("InitialAmount", a.InitialAmount, b.InitialAmount);
            note("InitialConcentration", a.InitialConcentration, b.InitialConcentration);
            note("BoundaryCondition", a.BoundaryCondition, b.BoundaryCondition);
            note("Constant", a.Constant && !b.Qualitative, b.Constant && !a.Qualitative);
        }
        if (
            oneIsInoh
            || !IsDetailed(a)
            || !IsDetailed(b)
            || a.Entity.Class == SpeciesClass.Unspecified
            || b.Entity.Class == SpeciesClass.Unspecified
        )
        {
            return;
        }
        note("Class", a.Class, b.Class);
        note("ProteinType", a.Entity.ProteinType, b.Entity.ProteinType);
        note("Multimer", a.Multimer, b.Multimer);
        note("Hypothetical", a.Hypothetical, b.Hypothetical);
        note("StructuralState", a.StructuralState, b.StructuralState);
        note(
            "Modifications",
            Sorted(a.Modifications.Select(m => m.ToString())),
            Sorted(b.Modifications.Select(m => m.ToString()))
        );
        // CellDesigner shows the molecule's name, which can be changed apart from the species' own.
        if (a.Molecule is not null && b.Molecule is not null && a.Name == b.Name)
            note("Molecule", a.Molecule.Name, b.Molecule.Name);
    }

    private void CompareReactions(SbmlReaction a, SbmlReaction b, Note note)
    {
        var hasAmounts =
            !oneIsInoh
            && !a
                .Reactants.Concat(a.Products)
                .Concat(b.Reactants)
                .Concat(b.Products)
                .Any(p => p.Stoichiometry is null);
        note("Reactants", Side(a.Reactants), Side(b.Reactants));
        note("Products", Side(a.Products), Side(b.Products));
        var hasRoles =
            !oneIsInoh && a.Modifiers.Concat(b.Modifiers).All(m => m.Effect != Interaction.Unspecified);
        if (!oneIsLevel1)
        {
            note(
                "Modifiers",
                hasRoles ? Roles(a.Modifiers) : Sorted(a.Modifiers.Select(m => m.Species).Distinct()),
                hasRoles ? Roles(b.Modifiers) : Sorted(b.Modifiers.Select(m => m.Species).Distinct())
            );
        }
        if (!oneIsInoh)
            note("Reversible", a.Reversible, b.Reversible);
        if (
            a.Interaction != Interaction.Unspecified
            && b.Interaction != Interaction.Unspecified
            && a.Interaction != Sbo.ProcessOf(a.SboTerm) == (b.Interaction != Sbo.ProcessOf(b.SboTerm))
            && (!bothSbml || a.SboTerm == b.SboTerm)
        )
        {
            note("Type", a.Type, b.Type);
        }
        if (!bothSbml)
            return;
        if (a.KineticLaw != b.KineticLaw && Canonical(a) != Canonical(b))
            note("KineticLaw", a.KineticLaw, b.KineticLaw);
        note(
            "LocalParameters",
            Sorted(a.LocalParameters.Select(p => p.ToString())),
            Sorted(b.LocalParameters.Select(p => p.ToString()))
        );

        string Side(SbmlList<SbmlParticipant> parts) =>
            Sorted(
                parts
                    .GroupBy(p => p.Species)
                    .Select(g =>
                        hasAmounts && g.Sum(p => p.Stoichiometry) is not 1 and var amount
                            ? $"{Text(amount)} {g.Key}"
                            : g.Key
                    )
            );

        static string? Canonical(SbmlReaction reaction) =>
            reaction.KineticLawAt.IsKnown
                ? reaction.Source.ReadFormula(reaction.KineticLawAt, isCanonical: true)
            : reaction.KineticLaw is { } text ? InfixWriter.Normalize(text)
            : null;
    }

    private static string Roles(IEnumerable<SbmlParticipant> parts) =>
        Sorted(parts.Select(p => $"{p.Species} ({p.Role})").Distinct());

    private void CompareParameters(SbmlParameter a, SbmlParameter b, Note note)
    {
        note("Value", a.Value, b.Value);
        note("Units", a.Units, b.Units);
        if (!oneIsLevel1)
            note("Constant", a.Constant, b.Constant);
    }

    private void CompareStatements()
    {
        // A change of level spells out the predefined units, or takes them as given.
        ILookup<(string Kind, string Id), Statement> Of(Network model) =>
            model
                .StatementsAt.SelectMany(model.Source.ReadStatements)
                .Where(s =>
                    !IsAmount(s.Id)
                    && !(
                        reference.Level != difference.Level
                        && s
                            is {
                                Kind: "UnitDefinition",
                                Id: "substance" or "time" or "volume" or "area" or "length"
                            }
                    )
                )
                .ToLookup(s => (s.Kind, s.Id));

        var (olds, currents) = (Of(before), Of(after));
        found.AddRange(
            olds.Where(s => !currents.Contains(s.Key))
                .Select(s => new SbmlDifference(
                    ChangeKind.Removed,
                    s.Key.Kind,
                    s.Key.Id,
                    null,
                    s.First().Text,
                    null
                ))
        );
        foreach (var statement in currents.Select(s => s.First()))
        {
            if (olds[(statement.Kind, statement.Id)].FirstOrDefault() is { } twin)
                Noter(statement.Kind, statement.Id)("Definition", twin.Text, statement.Text);
            else
                found.Add(new(ChangeKind.Added, statement.Kind, statement.Id, null, null, statement.Text));
        }
    }
}
