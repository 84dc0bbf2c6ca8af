using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbgn.Rules;

internal sealed class ActivityFlowRules(MapIndex index, DiagnosticLog log) : LanguageRules(index, log)
{
    private const string Activity = GlyphClass.BiologicalActivity;
    private const string Foreign = "is not part of Activity Flow. Change its class, or the map's language.";

    private static readonly string[] Influences =
    [
        ArcClass.PositiveInfluence,
        ArcClass.NegativeInfluence,
        ArcClass.UnknownInfluence,
        ArcClass.NecessaryStimulation,
    ];

    private static readonly string[] Glyphs =
    [
        Activity,
        GlyphClass.Perturbation,
        GlyphClass.Phenotype,
        GlyphClass.Compartment,
        GlyphClass.UnitOfInformation,
        .. OperatorsAndDelay,
        .. References,
    ];

    private static readonly EndRule InfluenceSource = new(
        "af10101",
        $"an activity, a perturbation or {OperatorPort}"
    )
    {
        Glyphs = [Activity, GlyphClass.Perturbation],
        PortsOf = OperatorsAndDelay,
    };
    private static readonly EndRule InfluenceTarget = new("af10102", "an activity or a phenotype")
    {
        Glyphs = [Activity, GlyphClass.Phenotype],
    };
    private static readonly EndRule LogicSource = new("af10109", "an activity") { Glyphs = [Activity] };
    private static readonly EndRule LogicTarget = new("af10110", OperatorPort)
    {
        PortsOf = OperatorsAndDelay,
    };
    private static readonly EndRule EquivalenceSource = new("af10112", "an activity or a compartment")
    {
        Glyphs = [Activity, GlyphClass.Compartment],
    };
    private static readonly EndRule EquivalenceTarget = new("af10113", Reference) { Glyphs = References };

    public override void CheckGlyph(MapElement glyph)
    {
        if (!glyph.IsOneOf(Glyphs))
            Report("af10104", glyph, Foreign);
        if (glyph.Class == Not)
        {
            CheckExactlyOne(
                "af10111",
                glyph,
                CountOf(ArcClass.Logic, Index.ArcsToPorts(glyph)),
                "incoming logic arc"
            );
        }
        if (glyph.Class == Activity && glyph.IsTopLevel)
            CheckCompartmentRef("af10114", glyph);
    }

    public override void CheckArc(MapElement arc)
    {
        if (arc.IsOneOf(Influences))
            CheckEnds(arc, InfluenceSource, InfluenceTarget);
        else if (arc.Class == ArcClass.Logic)
            CheckEnds(arc, LogicSource, LogicTarget);
        else if (arc.Class == ArcClass.Equivalence)
            CheckEnds(arc, EquivalenceSource, EquivalenceTarget);
        else
            Report("af10103", arc, Foreign);
    }
}
