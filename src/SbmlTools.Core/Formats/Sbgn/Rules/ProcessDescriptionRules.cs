using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn.Rules;

internal sealed class ProcessDescriptionRules(MapIndex index, DiagnosticLog log) : LanguageRules(index, log)
{
    private const string SourceAndSink = "source and sink";
    private const string PerturbingAgent = "perturbing agent";
    private const string Pool = "an entity pool";
    private const string ProcessPort = "a port of a process";
    private const int PortsOfAProcess = 2;

    private static readonly string[] Molecules =
    [
        GlyphClass.UnspecifiedEntity,
        .. WithMultimer(GlyphClass.SimpleChemical),
        .. WithMultimer(GlyphClass.Macromolecule),
        .. WithMultimer(GlyphClass.NucleicAcidFeature),
        .. WithMultimer(GlyphClass.Complex),
    ];
    private static readonly string[] Reactants = [.. Molecules, SourceAndSink];
    private static readonly string[] Pools = [.. Reactants, PerturbingAgent];

    private static readonly string[] Processes =
    [
        GlyphClass.Process,
        GlyphClass.OmittedProcess,
        GlyphClass.UncertainProcess,
        GlyphClass.Association,
        GlyphClass.Dissociation,
    ];
    private static readonly string[] ProcessesAndPhenotype = [.. Processes, GlyphClass.Phenotype];

    private static readonly string[] OfOtherLanguages =
    [
        GlyphClass.BiologicalActivity,
        "outcome",
        "variable value",
        "entity",
    ];

    private static readonly string[] Modulations =
    [
        ArcClass.Modulation,
        ArcClass.Stimulation,
        ArcClass.Catalysis,
        ArcClass.Inhibition,
        ArcClass.NecessaryStimulation,
    ];
    private static readonly string[] Arcs =
    [
        .. Modulations,
        ArcClass.Consumption,
        ArcClass.Production,
        ArcClass.Logic,
        ArcClass.Equivalence,
    ];

    private static readonly EndRule ConsumptionSource = new("pd10101", Pool) { Glyphs = Reactants };
    private static readonly EndRule ConsumptionTarget = new("pd10102", ProcessPort)
    {
        PortsOf = ProcessesAndPhenotype,
    };
    private static readonly EndRule ProductionSource = new("pd10105", ProcessPort)
    {
        PortsOf = ProcessesAndPhenotype,
    };
    private static readonly EndRule ProductionTarget = new("pd10106", Pool) { Glyphs = Reactants };
    private static readonly EndRule ModulationSource = new(
        "pd10109",
        $"a molecule, a perturbing agent or {OperatorPort}"
    )
    {
        Glyphs = [.. Molecules, PerturbingAgent],
        PortsOf = Operators,
    };
    private static readonly EndRule ModulationTarget = new("pd10110", "a process itself or a phenotype")
    {
        Glyphs = ProcessesAndPhenotype,
    };
    private static readonly EndRule LogicSource = new("pd10124", $"a molecule or {OperatorPort}")
    {
        Glyphs = Molecules,
        PortsOf = Operators,
    };
    private static readonly EndRule LogicTarget = new("pd10125", OperatorPort) { PortsOf = Operators };
    private static readonly EndRule EquivalenceSource = new("pd10127", Pool) { Glyphs = Pools };
    private static readonly EndRule EquivalenceTarget = new("pd10128", Reference) { Glyphs = References };

    public override void CheckGlyph(MapElement glyph)
    {
        if (glyph.IsOneOf(OfOtherLanguages))
        {
            Report(
                "pd10140",
                glyph,
                "is not part of Process Description. Change its class, or the map's language."
            );
        }
        if (glyph.IsOneOf(Pools) && glyph.IsTopLevel)
            CheckPool(glyph);
        if (glyph.Class == SourceAndSink)
            CheckSourceAndSink(glyph);
        if (glyph.IsOneOf(Processes))
            CheckProcess(glyph);
        if (glyph.IsOneOf(Operators))
            CheckExactlyOne("pd10111", glyph, Index.ArcsFromPorts(glyph).Count(), "outgoing arc");
        if (glyph.Class == Not)
        {
            CheckExactlyOne(
                "pd10126",
                glyph,
                CountOf(ArcClass.Logic, Index.ArcsToPorts(glyph)),
                "incoming logic arc"
            );
        }
    }

    public override void CheckArc(MapElement arc)
    {
        if (arc.Class == ArcClass.Consumption)
            CheckEnds(arc, ConsumptionSource, ConsumptionTarget);
        else if (arc.Class == ArcClass.Production)
            CheckEnds(arc, ProductionSource, ProductionTarget);
        else if (arc.IsOneOf(Modulations))
            CheckEnds(arc, ModulationSource, ModulationTarget);
        else if (arc.Class == ArcClass.Equivalence)
            CheckEnds(arc, EquivalenceSource, EquivalenceTarget);
        else if (arc.Class == ArcClass.Logic)
            CheckLogicArc(arc);

        if (arc.Class != ArcClass.Modulation && Index.ById[arc.Source].Any(IsInComplex))
        {
            var fault =
                $"starts at '{arc.Source}' inside a complex, as only a modulation arc may. "
                + "Start it at the complex.";
            Report("pd10130", arc, fault);
        }
    }

    private static string[] WithMultimer(string word) => [word, word + GlyphClass.MultimerSuffix];

    private static bool IsInComplex(MapElement element) =>
        element is { IsGlyph: true, Parent: { IsGlyph: true, Class: GlyphClass.Complex } };

    private void CheckPool(MapElement pool)
    {
        CheckCompartmentRef("pd10112", pool);
        var arcs = Index.ArcsFrom[pool.Id].Concat(Index.ArcsTo[pool.Id]);
        if (!arcs.Any(arc => arc.IsOneOf(Arcs)))
            Report("pd10131", pool, "has no arc. Connect it or remove it.");
    }

    private void CheckSourceAndSink(MapElement glyph)
    {
        CheckAtMostOne(
            "pd10103",
            glyph,
            CountOf(ArcClass.Consumption, Index.ArcsFrom[glyph.Id]),
            "consumption arc"
        );
        CheckAtMostOne(
            "pd10107",
            glyph,
            CountOf(ArcClass.Production, Index.ArcsTo[glyph.Id]),
            "production arc"
        );
    }

    private void CheckProcess(MapElement process)
    {
        if (process.Ports.Count != PortsOfAProcess)
        {
            Report(
                "pd10132",
                process,
                $"has {Plural.Count(process.Ports.Count, "port")}. Give it one for each side."
            );
        }
        if (process.Ports.Take(PortsOfAProcess).Any(HasTwoArcsToOneGlyph))
        {
            Report(
                "pd10133",
                process,
                "has several arcs from one port to the same glyph. Draw one, with a cardinality."
            );
        }

        var incoming = Index.ArcsToPorts(process);
        var outgoing = Index.ArcsFromPorts(process);
        if (process.Class == GlyphClass.Dissociation)
            CheckExactlyOne("pd10104", process, CountOf(ArcClass.Consumption, incoming), "consumption arc");
        if (process.Class == GlyphClass.Association)
            CheckExactlyOne("pd10108", process, CountOf(ArcClass.Production, outgoing), "production arc");
        if (process.Class == GlyphClass.Process && incoming.Union(outgoing).Count() < PortsOfAProcess)
        {
            Report(
                "pd10141",
                process,
                "has fewer than two arcs on its ports. Give it an input and an output."
            );
        }
    }

    private bool HasTwoArcsToOneGlyph(MapElement port)
    {
        var targets = Index.ArcsFrom[port.Id].Select(arc => arc.Target).ToList();
        return targets.Distinct().Count() < targets.Count;
    }

    private void CheckLogicArc(MapElement arc)
    {
        CheckEnds(arc, LogicSource, LogicTarget);
        if (!Index.NamesPortOf(arc.Source, Operators) && !Index.NamesPortOf(arc.Target, Operators))
        {
            Report(
                "pd10142",
                arc,
                $"has {OperatorPort} at neither end. Connect it to one, or change its class."
            );
        }
    }
}
