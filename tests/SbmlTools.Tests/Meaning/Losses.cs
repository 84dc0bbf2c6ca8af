namespace SbmlTools.Tests;

/// <summary>
/// Holds a conversion or an edit to its warnings: each excuses the facts that its words name, of the elements
/// that it lists.
/// </summary>
internal static class Losses
{
    private static readonly string[] OfAState =
    [
        "class",
        "protein type",
        "multimer",
        "hypothetical",
        "state",
        "active",
    ];

    /// <summary>Words of a warning, and the facts that they are about.</summary>
    private static readonly (string Words, Func<Fact, bool> Covers)[] KnownWarnings =
    [
        ("kinetic laws", fact => fact.Aspect is "rate" or "local parameter"),
        ("parameters", fact => fact.Kind == "parameter"),
        ("rules", fact => fact.Aspect == "Rule"),
        ("events", fact => fact.Aspect == "Event"),
        ("functions", fact => fact.Aspect == "FunctionDefinition"),
        ("initial assignments", fact => fact.Aspect == "InitialAssignment"),
        ("constraints", fact => fact.Aspect == "Constraint"),
        (" units", fact => fact.Aspect == "UnitDefinition"),
        ("initial amounts", fact => fact.Aspect is "amount" or "concentration"),
        ("boundary conditions", fact => fact.Aspect == "boundary"),
        ("sizes of compartments", fact => fact.Aspect == "size"),
        ("the qual package", fact => fact.Kind == "transition"),
        ("holds only what is drawn", _ => true),
        ("A stoichiometry that is not a number", fact => fact.Aspect == "stoichiometry"),
        ("cannot be SBML reactions", fact => fact.Kind == "reaction"),
        ("Activity belongs to the old diagram", fact => fact.Aspect == "active"),
        ("Gates that the diagram does not draw", fact => fact.Aspect == "gate"),
        ("CellDesigner lacks a class or a state", IsStateOrModification),
        ("JDesigner has no classes, states or complexes", IsStateOrModification),
        ("JDesigner has no kinds of reaction, signs of modifiers or gates", IsKindSignOrGate),
        ("INOH has few classes, and no multimers or activity", fact => OfAState.Contains(fact.Aspect)),
        ("INOH has no kinds of reaction, stoichiometry or reversibility", IsKindAmountOrDirection),
        ("INOH has no gates or necessary stimulation", IsGateOrSignOtherThanInhibition),
        ("gets the location of its compartment", IsReferenceToInohLocation),
        ("INOH has one name for a material", fact => fact.Aspect == "name"),
        ("INOH holds only citations", fact => fact.Aspect == "refers to"),
    ];

    /// <summary>The facts that were lost or invented, and that no warning of the result excuses.</summary>
    public static List<string> Unnamed(SbmlDocument source, SbmlDocument result)
    {
        var before = Account.Of(source);
        var after = Account.Of(result);
        var warnings = result.Diagnostics.Where(d => d.IsLoss).Select(d => new Warning(d, source)).ToList();

        var lost = before.Except(after).Where(fact => !IsExcused(fact));
        var invented = after
            .Except(before)
            .Where(fact => !IsExcused(fact) && !IsRequiredClass(fact) && !IsFromRate(fact));
        return [.. lost.Select(fact => $"lost {fact}"), .. invented.Select(fact => $"invented {fact}")];

        bool IsExcused(Fact fact) => warnings.Exists(warning => warning.Excuses(fact));

        // Level 1 has no modifiers, and later levels must list each species of a rate law.
        bool IsFromRate(Fact fact) => source.Level == 1 && fact.Aspect == "modifier";

        // CellDesigner has no species without a class.
        bool IsRequiredClass(Fact fact) =>
            fact.Aspect == "class"
            && result.Layouts.Any(layout => layout.Format == "CellDesigner")
            && !before.Exists(old => old.Id == fact.Id && old.Aspect == "class");
    }

    private static bool IsStateOrModification(Fact fact) =>
        OfAState.Contains(fact.Aspect) || fact.Aspect == "modification";

    private static bool IsKindSignOrGate(Fact fact) => fact.Aspect is "type" or "sign" or "gate";

    private static bool IsKindAmountOrDirection(Fact fact) =>
        fact.Aspect is "type" or "stoichiometry" or "reversible";

    private static bool IsGateOrSignOtherThanInhibition(Fact fact)
    {
        if (fact.Aspect == "sign")
            return !fact.Value.EndsWith("inhibits", StringComparison.Ordinal);
        return fact.Aspect == "gate";
    }

    private static bool IsReferenceToInohLocation(Fact fact) =>
        fact.Aspect == "refers to" && fact.Value.Contains("ILC:");

    private sealed class Warning(SbmlDiagnostic diagnostic, SbmlDocument source)
    {
        /// <summary>A warning may list glyphs, which stand for their elements.</summary>
        private readonly HashSet<string> subjects =
        [
            .. diagnostic.Subjects,
            .. ShownBy(source, [.. diagnostic.Subjects]),
        ];

        public bool Excuses(Fact fact)
        {
            if (Says("or complexes") && IsInListedComplex(fact.Id))
                return true;
            if (Says("only as the name of a location"))
                return IsAboutListedPlace(fact);

            // A warning about a whole kind of thing lists nothing, and one about a package lists its own ids.
            var isListed = subjects.Count == 0 || subjects.Contains(fact.Id) || fact.Kind == "transition";
            return isListed && KnownWarnings.Any(known => known.Covers(fact) && Says(known.Words));
        }

        private static IEnumerable<string> ShownBy(SbmlDocument source, HashSet<string> glyphIds)
        {
            if (glyphIds.Count == 0)
                return [];
            var listed = source.FindOrMakeLayout().Glyphs.Where(glyph => glyphIds.Contains(glyph.Id));
            return listed.Select(glyph => glyph.ModelId);
        }

        private bool Says(string words) => diagnostic.Message.Contains(words, StringComparison.Ordinal);

        private bool IsInListedComplex(string id)
        {
            if (source.Network.Find(id) is not SbmlSpecies { ComplexId: { } complex })
                return false;
            return subjects.Contains(complex) || IsInListedComplex(complex);
        }

        /// <summary>
        /// A compartment comes back under an id made from its name, and its species are then in that one.
        /// </summary>
        private bool IsAboutListedPlace(Fact fact)
        {
            var original = source.Network.Find(fact.Id);
            if (fact.Kind == "compartment")
                return subjects.Contains(fact.Id) || original is not SbmlCompartment;
            return fact.Aspect == "compartment" && subjects.Contains((original as SbmlSpecies)?.Compartment);
        }
    }
}
