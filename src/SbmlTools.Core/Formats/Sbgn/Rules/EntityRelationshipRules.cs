using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbgn.Rules;

internal sealed class EntityRelationshipRules(MapIndex index, DiagnosticLog log) : LanguageRules(index, log)
{
    private const string Entity = "entity";
    private const string Outcome = "outcome";
    private const string Interaction = "interaction";
    private const string Assignment = "assignment";
    private const string ImplicitXor = "implicit xor";

    private static readonly string[] Interactors = [Entity, Outcome, GlyphClass.UnitOfInformation];

    /// <summary>libSBGN lets an influence end on any other but an absolute inhibition.</summary>
    private static readonly string[] OpenInfluences =
    [
        ArcClass.Modulation,
        ArcClass.Stimulation,
        ArcClass.Inhibition,
        ArcClass.NecessaryStimulation,
        "absolute stimulation",
    ];
    private static readonly string[] Influences = [.. OpenInfluences, "absolute inhibition"];

    private static readonly EndRule AssignmentSource = new("er10101", "a value or an implicit xor")
    {
        Glyphs = ["variable value", ImplicitXor],
    };
    private static readonly EndRule AssignmentTarget = new("er10102", "a variable or an implicit xor")
    {
        Glyphs = [GlyphClass.StateVariable, "existence", "location", ImplicitXor],
    };
    private static readonly EndRule InteractionSource = new(
        "er10103",
        "an entity, an outcome, a unit of information or an interaction"
    )
    {
        Glyphs = [.. Interactors, Interaction],
    };
    private static readonly EndRule InteractionTarget = new(
        "er10104",
        "an entity, an outcome or a unit of information"
    )
    {
        Glyphs = Interactors,
    };
    private static readonly EndRule InfluenceSource = new(
        "er10106",
        $"an entity, an outcome, a perturbing agent or {OperatorPort}"
    )
    {
        Glyphs = [Entity, Outcome, "perturbing agent"],
        PortsOf = OperatorsAndDelay,
    };
    private static readonly EndRule InfluenceTarget = new(
        "er10107",
        "a phenotype or a port of a relationship"
    )
    {
        Glyphs = [GlyphClass.Phenotype],
        PortsOf = [.. OpenInfluences, Assignment, Interaction],
    };
    private static readonly EndRule LogicTarget = new("er10109", OperatorPort)
    {
        PortsOf = OperatorsAndDelay,
    };

    public override void CheckGlyph(MapElement glyph)
    {
        var incoming = Index.ArcsToPorts(glyph);
        var outgoing = Index.ArcsFromPorts(glyph);
        if (glyph.Class == Interaction && glyph.Parent?.Name != "arcgroup")
            Report("er20001", glyph, "is in no <arcgroup>. Put it in one with its arcs.");
        if (glyph.Class == Outcome)
        {
            var mostOneWay = Math.Max(CountOf(Interaction, incoming), CountOf(Interaction, outgoing));
            CheckAtMostOne("er10105", glyph, mostOneWay, "interaction arc");
        }
        if (glyph.Class == Outcome || glyph.IsOneOf(OperatorsAndDelay))
            CheckAtMostOne("er10108", glyph, outgoing.Count(), "outgoing arc");
        if (glyph.Class is Not or GlyphClass.Delay)
            CheckAtMostOne("er10111", glyph, CountOf(ArcClass.Logic, incoming), "incoming logic arc");
    }

    public override void CheckArc(MapElement arc)
    {
        if (arc.Class == Assignment)
            CheckEnds(arc, AssignmentSource, AssignmentTarget);
        else if (arc.Class == Interaction)
            CheckEnds(arc, InteractionSource, InteractionTarget);
        else if (arc.IsOneOf(Influences))
            CheckEnds(arc, InfluenceSource, InfluenceTarget);
        else if (arc.Class == ArcClass.Logic)
            CheckTarget(arc, LogicTarget);
    }
}
