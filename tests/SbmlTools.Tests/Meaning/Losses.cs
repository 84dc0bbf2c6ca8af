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
    private static readonly (string Words, Func<Fact, bool> Covers)[] Excuses =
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
        ("CellDesigner lacks a class or a state", fact =>
            OfAState.Contains(fact.Aspect) || fact.Aspect == "modification"
        ),
        ("JDesigner has no classes, states or complexes", fact =>
            OfAState.Contains(fact.Aspect) || fact.Aspect == "modification"
        ),
        ("JDesigner has no kinds of reaction, signs of modifiers or gates", fact =>
            fact.Aspect is "type" or "sign" or "gate"
        ),
        ("INOH has few classes, and no multimers or activity", fact => OfAState.Contains(fact.Aspect)),
        ("INOH has no kinds of reaction, stoichiometry or reversibility", fact =>
            fact.Aspect is "type" or "stoichiometry" or "reversible"
        ),
        ("INOH has no gates or necessary stimulation", fact =>
            fact.Aspect == "gate"
            || fact.Aspect == "sign" && !fact.Value.EndsWith("inhibits", StringComparison.Ordinal)
        ),
        ("gets the location of its compartment", fact =>
            fact.Aspect == "refers to" && fact.Value.Contains("ILC:")
        ),
        ("INOH has one name for a material", fact => fact.Aspect == "name"),
        ("INOH holds only citations", fact => fact.Aspect == "refers to"),
    ];

    /// <summary>The facts that were lost or invented, and that no warning of the result excuses.</summary>
    public static List<string> Unnamed(SbmlDocument source, SbmlDocument result)
    {
        var (before, after) = (Account.Of(source), Account.Of(result));
        var warnings = result.Diagnostics.Where(d => d.IsLoss).Select(d => new Warning(d, source)).ToList();
        var lost = before.Except(after).Where(fact => !warnings.Exists(warning => warning.Excuses(fact)));
        var invented = after
            .Except(before)
            .Where(fact =>
                !warnings.Exists(warning => warning.Excuses(fact))
                && !IsRequiredClass(fact)
                && !IsFromRate(fact)
            );
        return [.. lost.Select(fact => $"lost {fact}"), .. invented.Select(fact => $"invented {fact}")];

        // Level 1 has no modifiers, and later levels must list each species of a rate law.
        bool IsFromRate(Fact fact) => source.Level == 1 && fact.Aspect == "modifier";

        // CellDesigner has no species without a class.
        bool IsRequiredClass(Fact fact) =>
            fact.Aspect == "class"
            && result.Layouts.Any(layout => layout.Format == "CellDesigner")
            && !before.Exists(old => old.Id == fact.Id && old.Aspect == "class");
    }

    private sealed class Warning(SbmlDiagnostic diagnostic, SbmlDocument source)
    {
        private readonly List<Func<Fact, bool>> covers =
        [
            .. Losses
                .Excuses.Where(excuse => diagnostic.Message.Contains(excuse.Words, StringComparison.Ordinal))
                .Select(excuse => excuse.Covers),
        ];

        /// <summary>A warning may list glyphs, which stand for their elements.</summary>
        private readonly HashSet<string> subjects =
        [
            .. diagnostic.Subjects,
            .. ShownBy(source, [.. diagnostic.Subjects]),
        ];

        public bool Excuses(Fact fact)
        {
            if (
                diagnostic.Message.Contains("or complexes", StringComparison.Ordinal)
                && IsInListedComplex(fact.Id)
            )
            {
                return true;
            }
            if (diagnostic.Message.Contains("only as the name of a location", StringComparison.Ordinal))
                return IsAboutListedPlace(fact);

            // A warning about a whole kind of thing lists nothing, and one about a package lists its own ids.
            var isListed = subjects.Count == 0 || subjects.Contains(fact.Id) || fact.Kind == "transition";
            return isListed && covers.Exists(covered => covered(fact));
        }

        private static IEnumerable<string> ShownBy(SbmlDocument source, HashSet<string> glyphIds) =>
            glyphIds.Count == 0
                ? []
                : source
                    .FindOrMakeLayout()
                    .Glyphs.Where(glyph => glyphIds.Contains(glyph.Id))
                    .Select(glyph => glyph.ModelId);

        private bool IsInListedComplex(string id) =>
            source.Network.Find(id) is SbmlSpecies { ComplexId: { } complex }
            && (subjects.Contains(complex) || IsInListedComplex(complex));

        /// <summary>
        /// A compartment comes back under an id made from its name, and its species are then in that one.
        /// </summary>
        private bool IsAboutListedPlace(Fact fact)
        {
            if (fact.Kind == "compartment")
                return subjects.Contains(fact.Id) || source.Network.Find(fact.Id) is not SbmlCompartment;
            return fact.Aspect == "compartment"
                && subjects.Contains((source.Network.Find(fact.Id) as SbmlSpecies)?.Compartment);
        }
    }
}
