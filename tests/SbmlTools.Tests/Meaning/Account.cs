using System.Globalization;
using SbmlTools.Model;

namespace SbmlTools.Tests;

/// <summary>One thing that a document says: "reaction bind: reactant = 2 A".</summary>
internal sealed record Fact(string Kind, string Id, string Aspect, string Value)
{
    public override string ToString() => $"{Kind} {Id}: {Aspect}{(Value.Length > 0 ? " = " : "")}{Value}";
}

/// <summary>
/// What a document means, as plain facts that do not depend on its format or on where anything is drawn.
/// It shares no code with the product's comparison, so that each can catch the other out.
/// </summary>
internal static class Account
{
    public static string Text(SbmlDocument document) =>
        string.Concat(Of(document).Select(fact => fact + "\n"));

    public static List<Fact> Of(SbmlDocument document)
    {
        var model = document.Network;
        IEnumerable<Fact>[] parts =
        [
            document.Compartments.SelectMany(OfCompartment),
            model.Species.Concat(model.Components).SelectMany(OfSpecies),
            document.Reactions.SelectMany(OfReaction),
            model.Transitions.SelectMany(OfTransition),
            document.Parameters.Select(p => new Fact("parameter", p.Id, "value", Number(p.Value))),
            OfStatements(model),
            document.Reactions.SelectMany(OfGates).Concat(OfActivity(document.FindLayout())),
        ];
        return [.. parts.SelectMany(Sorted)];
    }

    private static IEnumerable<Fact> Sorted(IEnumerable<Fact> facts) =>
        facts
            .Distinct()
            .OrderBy(fact => fact.Id, StringComparer.Ordinal)
            .ThenBy(fact => fact.ToString(), StringComparer.Ordinal);

    private static IEnumerable<Fact> OfStatements(Network model) =>
        [
            .. model.Rules.Select(rule => Statement(rule, rule.Definition)),
            .. model.Events.Select(sbmlEvent => Statement(sbmlEvent, sbmlEvent.Definition)),
            .. model
                .Units.Where(unit => !IsPredefined(unit))
                .Select(unit => Statement(unit, unit.Definition)),
        ];

    private static Fact Statement(SbmlElement element, string text) =>
        new("statement", element.Key, element.ElementKind.ToString(), text);

    /// <summary>A change of level spells these out, or takes them as given.</summary>
    private static bool IsPredefined(UnitDefinition unit) =>
        unit.Id is "substance" or "time" or "volume" or "area" or "length";

    private static IEnumerable<Fact> OfCompartment(SbmlCompartment compartment)
    {
        var size = NumberUnless(compartment.Size, usual: 1);
        return Facts("compartment", compartment, [("size", size), ("inside", compartment.Outside)]);
    }

    private static IEnumerable<Fact> OfSpecies(SbmlSpecies species)
    {
        var modifications = species.Modifications.CountBy(modification => modification.ToString());
        (string, string)[] aspects =
        [
            ("class", Unless(species.Class, usual: "Unspecified")),
            ("protein type", Unless(species.ProteinType, usual: "Generic")),
            ("multimer", species.Multimer > 1 ? Number(species.Multimer) : null),
            ("hypothetical", Flag(species.Hypothetical)),
            ("state", species.StructuralState),
            .. modifications.Select(count => ("modification", Counted(count.Value, count.Key))),
            ("member of", species.ComplexId),
            ("compartment", species.ComplexId is null ? species.Compartment : null),
            ("amount", NumberUnless(species.InitialAmount, usual: 0)),
            ("concentration", NumberUnless(species.InitialConcentration, usual: 0)),
            ("boundary", Flag(species.BoundaryCondition)),
        ];
        return Facts("species", species, aspects);
    }

    private static IEnumerable<Fact> OfReaction(SbmlReaction reaction)
    {
        var signed = reaction.Modifiers.Where(modifier => SignOf(modifier.Role) is not null);
        (string, string)[] aspects =
        [
            ("type", reaction.Type is "Unspecified" or "StateTransition" ? null : reaction.Type),
            ("reversible", Flag(reaction.Reversible)),
            .. Side("reactant", reaction.Reactants),
            .. Side("product", reaction.Products),
            .. reaction.Modifiers.Select(modifier => ("modifier", modifier.Species)),
            .. signed.Select(modifier => ("sign", $"{modifier.Species} {SignOf(modifier.Role)}")),
            ("rate", RateOf(reaction)),
            .. reaction.LocalParameters.Select(p => ("local parameter", $"{p.Id} {Number(p.Value)}")),
        ];
        return Facts("reaction", reaction, aspects);
    }

    private static IEnumerable<Fact> OfTransition(SbmlTransition transition) =>
        from input in transition.Participants.Where(p => p.Side == ParticipantSide.Modifier)
        from output in transition.Participants.Where(p => p.Side == ParticipantSide.Product)
        select new Fact(
            "transition",
            output.Species,
            "input",
            $"{input.Species} {SignOf(input.Role)}".Trim()
        );

    /// <summary>Activity is kept on glyphs, though it is part of what a map means.</summary>
    private static IEnumerable<Fact> OfActivity(SbmlLayout layout) =>
        (layout?.Glyphs.AsEnumerable() ?? [])
            .Where(glyph => glyph is { Meaning.Active: true, ModelId: not null })
            .Select(glyph => new Fact("species", glyph.ModelId, "active", ""));

    private static IEnumerable<Fact> OfGates(SbmlReaction reaction) =>
        reaction.Controls.Select(control => new Fact("reaction", reaction.Id, "gate", Describe(control)));

    /// <summary>
    /// As in "And(a, Not(b)) inhibits c". The modifiers have the sign of a control without a product.
    /// </summary>
    private static string Describe(GatedControl control)
    {
        var logic = DescribeGate(control, 0, []);
        return control.Product is null
            ? logic
            : $"{logic} {SignOf(control.Effect.ToString())} {control.Product}";
    }

    private static string DescribeGate(GatedControl control, int place, int[] outerPlaces)
    {
        if (outerPlaces.Contains(place))
            return "itself";
        var gate = control.Gates[place];
        var inner = gate.Gates.Select(feeder => DescribeGate(control, feeder, [.. outerPlaces, place]));
        return $"{gate.Operator}({string.Join(", ", gate.Species.Concat(inner).Order())})";
    }

    private static IEnumerable<(string, string)> Side(
        string aspect,
        IEnumerable<SbmlParticipant> participants
    )
    {
        foreach (var species in participants.GroupBy(p => p.Species))
        {
            yield return (aspect, species.Key);
            var amount = species.Any(p => p.Stoichiometry is null) ? null : species.Sum(p => p.Stoichiometry);
            if (amount != 1)
                yield return ("stoichiometry", $"{aspect} {species.Key} {Number(amount)}");
        }
    }

    /// <summary>The effects that every notation tells apart. Null for one that may be either.</summary>
    private static string SignOf(string role) =>
        role switch
        {
            _ when role.Contains("Inhibition") || role.Contains("Negative") => "inhibits",
            _ when role.Contains("Catalysis") => "catalyses",
            _ when role.Contains("Trigger") => "triggers",
            _ when role.Contains("Stimulation") || role.Contains("Positive") || role.Contains("Activation") =>
                "stimulates",
            _ => null,
        };

    private static string RateOf(SbmlReaction reaction)
    {
        if (reaction.KineticLawAt.IsKnown)
            return reaction.Source.ReadFormula(reaction.KineticLawAt, isCanonical: true);
        return reaction.KineticLaw is { } formula ? Maths.InfixWriter.Normalize(formula) : null;
    }

    /// <summary>What every element has, and its own aspects. One whose value is null is no fact.</summary>
    private static IEnumerable<Fact> Facts(
        string kind,
        SbmlElement element,
        IEnumerable<(string Aspect, string Value)> own
    )
    {
        var hasName = !string.IsNullOrEmpty(element.Name) && element.Name != element.Id;
        (string Aspect, string Value)[] all =
        [
            ("exists", ""),
            ("name", hasName ? element.Name.Replace('\n', ' ') : null),
            .. element.Annotations.Select(a => ("refers to", $"{a.Qualifier} {a}")),
            .. own,
        ];
        return all.Where(fact => fact.Value is not null)
            .Select(fact => new Fact(kind, element.Id, fact.Aspect, fact.Value));
    }

    private static string Flag(bool isSet) => isSet ? "" : null;

    private static string Unless(string value, string usual) => value == usual ? null : value;

    private static string NumberUnless(double? value, double usual) =>
        value is null || value == usual ? null : Number(value);

    private static string Counted(int count, string what) => count == 1 ? what : $"{count} {what}";

    private static string Number(double? value) =>
        value?.ToString("G12", CultureInfo.InvariantCulture) ?? "unknown";
}
