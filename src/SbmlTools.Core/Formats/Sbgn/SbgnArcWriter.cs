using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.Sbgn.SbgnMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Writes the arcs of a map, and adds the processes and gates that they meet at to its glyphs.
/// </summary>
internal sealed class SbgnArcWriter(SbgnMarkup markup, bool isActivityFlow, List<XElement> glyphs)
{
    private const double CardinalityPadding = 8;

    /// <summary>Two segments are in line if the sine of the angle between them is less than this.</summary>
    private const double LargestKink = 0.01;

    private readonly DiagramView view = markup.View;
    private readonly SbgnHubWriter hubs = new(markup, glyphs);
    private readonly List<XElement> arcs = [];

    /// <summary>
    /// The ids of the glyphs or ports that an arc joins, and its line from one to the other.
    /// </summary>
    private readonly record struct Route(string Source, string Target, Curve Curve)
    {
        public Route Reversed() => new(Target, Source, Curve.Reversed());
    }

    /// <summary>
    /// Whether a reaction is an influence of one node on another and no more, which SBGN draws with no
    /// process.
    /// </summary>
    public static bool IsOneArc(ProcessView process) =>
        process is { Reactants.Count: 1, Products.Count: 1, Modifiers.Count: 0, Glyph.Meaning.Gate: null }
        && process.Kind.IsInfluence();

    public List<XElement> Write(List<SbmlGlyph> figures)
    {
        // All hubs come first, since arcs need their ports.
        var gates = view.Glyphs.Where(IsGate).ToList();
        foreach (var gate in gates)
            hubs.AddGate(gate);
        foreach (var process in view.Processes.Where(process => !IsOneArc(process)))
            hubs.AddProcess(process);

        foreach (var process in view.Processes)
            AddArcsOf(process);
        foreach (var link in gates.SelectMany(LinksOf))
            AddGateOutput(link);
        foreach (
            var link in figures.Where(figure => figure.Meaning.Figure != Figure.Note).SelectMany(LinksOf)
        )
        {
            AddEquivalence(link);
        }
        AddTransitions();
        return arcs;
    }

    private static bool IsGate(SbmlGlyph glyph) =>
        glyph is { TypedKind: GlyphKind.Other, Meaning.Gate: not null, Bounds: not null };

    private IEnumerable<SbmlGlyph> LinksOf(SbmlGlyph glyph) => view.ChildrenOf(glyph, GlyphKind.Link);

    private void AddArcsOf(ProcessView process)
    {
        if (IsOneArc(process))
        {
            AddInfluence(process);
            return;
        }
        foreach (var arm in process.Arms)
            AddArm(process, arm);
    }

    private void AddArm(ProcessView process, Arm arm)
    {
        if (arm.Link.Meaning.Via is { } gate && hubs.PortsOf(gate) is { } gatePorts)
        {
            AddArc(arm.Link, ArcClass.Logic, ToNode(gatePorts.In, gate, arm).Reversed());
            return;
        }

        var hub = process.Glyph;
        var side = arm.Link.TypedRole.Side();
        if (side is null or ParticipantSide.Modifier)
        {
            AddEffect(arm.Link, new Route(markup.IdOf(arm.Node), markup.IdOf(hub), arm.Curve.Reversed()));
            return;
        }

        var isProduct = side == ParticipantSide.Product;
        var ports = hubs.PortsOf(hub)!;
        var outward = ToNode(isProduct ? ports.Out : ports.In, hub, arm);
        if (hub.Meaning.Gate is null)
            AddFlux(process, arm, outward, isProduction: isProduct || RunsBothWays(process));
        else if (isProduct)
            AddEffect(arm.Link, outward);
        else
            AddArc(arm.Link, ArcClass.Logic, outward.Reversed());
    }

    private Route ToNode(Port port, SbmlGlyph hub, Arm arm) =>
        new(port.Id, markup.IdOf(arm.Node), SbgnHubWriter.StartAt(port, hub, arm.Curve));

    private bool RunsBothWays(ProcessView process) =>
        process is { Reaction: { Reversible: true } reaction, Products.Count: > 0 }
        && !process.Kind.IsInfluence()
        && (reaction.StatesReversible || view.Layout.IsComplete);

    private void AddFlux(ProcessView process, Arm arm, Route outward, bool isProduction)
    {
        var amount = AmountOn(arm, process);
        var cardinality = amount is 1 ? null : Cardinality(arm.Link, amount, outward.Curve.Middle);
        var meaning = MeaningOnly(MeaningAnnotation.Flag("side", arm.IsSide));
        if (isProduction)
            AddArc(arm.Link, ArcClass.Production, outward, meaning, cardinality);
        else
            AddArc(arm.Link, ArcClass.Consumption, outward.Reversed(), meaning, cardinality);
    }

    /// <summary>
    /// The cardinality of an arc; null if it is unknown.
    /// A species may be listed twice and drawn once, or the reverse, and its arcs must still add up.
    /// </summary>
    private static double? AmountOn(Arm arm, ProcessView process)
    {
        if (process.Reaction is not { } reaction)
            return 1;

        var species = arm.Node.ModelId;
        var side = arm.Link.TypedRole.Side();
        var listed = reaction
            .Participants.Where(other => other.Species == species && other.Side == side)
            .ToList();
        if (listed.Count == 0)
            return 1;

        var drawn = process
            .Arms.Where(other => other.Node.ModelId == species && other.Link.TypedRole.Side() == side)
            .ToList();
        if (drawn.Count == listed.Count)
            return listed[drawn.IndexOf(arm)].Stoichiometry;
        if (listed.Exists(participant => participant.Stoichiometry is null))
            return null;
        return listed.Sum(participant => participant.Stoichiometry) / drawn.Count;
    }

    private XElement Cardinality(SbmlGlyph link, double? amount, SbmlPoint center)
    {
        var text = amount is { } known ? Numbers.Exact(known) : "?";
        var width = TextMetrics.Width(text, SbgnMarkWriter.FontSize) + CardinalityPadding;
        return Element(
            "glyph",
            Attr("id", markup.NewId(link.Id + "_count")),
            Attr("class", GlyphClass.Cardinality),
            Label(text),
            BoundingBox(Box.Around(center, width, SbgnMarkWriter.Height))
        );
    }

    /// <summary>The arc from a gate to the process that it acts on, or to the next gate.</summary>
    private void AddGateOutput(SbmlGlyph link)
    {
        if (link is not { Curve: not null, Target: { } target })
            return;
        if (hubs.PortsOf(target) is not { } targetPorts)
            return;

        var gate = link.Parent!;
        var outlet = hubs.PortsOf(gate)!.Out;
        var curve = SbgnHubWriter.StartAt(outlet, gate, link.Curve);
        if (target.Meaning.Gate is null)
        {
            AddEffect(link, new Route(outlet.Id, markup.IdOf(target), curve));
            return;
        }

        var inlet = targetPorts.In;
        var portToPort = SbgnHubWriter.StartAt(inlet, target, curve.Reversed()).Reversed();
        AddArc(link, ArcClass.Logic, new Route(outlet.Id, inlet.Id, portToPort), ExactEffect(link));
    }

    /// <summary>
    /// The arc to a tag or a terminal, from the entity or the compartment that it stands for.
    /// </summary>
    private void AddEquivalence(SbmlGlyph link)
    {
        if (link is not { Curve: not null, Target: { Bounds: not null } target })
            return;
        if (target.Meaning.Entity is null && target.TypedKind != GlyphKind.Compartment)
            return;
        var route = new Route(markup.IdOf(target), markup.IdOf(link.Parent!), view.Outward(link).Reversed());
        AddArc(link, ArcClass.Equivalence, route);
    }

    private void AddInfluence(ProcessView process)
    {
        var from = process.Reactants[0];
        var to = process.Products[0];
        var route = new Route(
            markup.IdOf(from.Node),
            markup.IdOf(to.Node),
            Join(from.Curve.Reversed(), to.Curve)
        );
        AddArc(to.Link, ClassOf(process.Kind), route, Documentation(markup.IdOf(to.Link), process));
    }

    /// <summary>One curve after another. The two halves of a straight segment become one again.</summary>
    private static Curve Join(Curve before, Curve after)
    {
        List<Segment> segments = [.. before.Segments, .. after.Segments];
        var joint = before.Segments.Count;
        if (AreInLine(segments[joint - 1], segments[joint]))
        {
            segments[joint - 1] = Segment.Line(segments[joint - 1].Start, segments[joint].End);
            segments.RemoveAt(joint);
        }
        return new Curve([.. segments]);
    }

    private static bool AreInLine(Segment first, Segment second)
    {
        if (first.IsBezier || second.IsBezier)
            return false;
        var sine = (first.End - first.Start).Unit.Cross((second.End - second.Start).Unit);
        return Math.Abs(sine) < LargestKink;
    }

    /// <summary>
    /// The influences of a qualitative model, from each input of a transition to each output.
    /// </summary>
    private void AddTransitions()
    {
        var nodes = view.Nodes.ToLookup(node => node.ModelId);
        foreach (var transition in view.Layout.Network.Transitions)
        {
            var shown = transition
                .Participants.Where(end => nodes.Contains(end.Species))
                .ToLookup(end => end.Side);
            foreach (var input in shown[ParticipantSide.Modifier])
            {
                foreach (var output in shown[ParticipantSide.Product])
                {
                    AddTransitionArc(
                        nodes[input.Species].First(),
                        nodes[output.Species].First(),
                        input.Effect
                    );
                }
            }
        }
    }

    private void AddTransitionArc(SbmlGlyph input, SbmlGlyph output, Interaction effect)
    {
        var curve = InfluenceCurve.Between(input.Bounds!.Value, output.Bounds!.Value, bowed: false);
        var id = new XAttribute("id", markup.NewId($"{input.Id}_{output.Id}"));
        arcs.Add(Arc(id, ClassOf(effect), new Route(markup.IdOf(input), markup.IdOf(output), curve)));
    }

    private string ClassOf(Interaction effect) => SbgnClasses.OfEffect(effect, isActivityFlow);

    private void AddEffect(SbmlGlyph link, Route route) =>
        AddArc(link, ClassOf(link.Effect()), route, ExactEffect(link));

    /// <summary>Records the effect of a link where the class for it would be read as another.</summary>
    private object?[] ExactEffect(SbmlGlyph link)
    {
        var effect = link.Effect();
        var readBack = SbgnClasses.EffectOf(ClassOf(effect))!.Value;
        return MeaningOnly(MeaningAnnotation.Unless("interaction", effect, readBack));
    }

    private void AddArc(SbmlGlyph link, string arcClass, Route route, params object?[] content) =>
        arcs.Add(Arc(markup.Styled(link), arcClass, route, content));

    private static XElement Arc(XAttribute id, string arcClass, Route route, params object?[] content) =>
        Element(
            "arc",
            id,
            Attr("class", arcClass),
            Attr("source", route.Source),
            Attr("target", route.Target),
            content,
            PointsOf(route.Curve)
        );

    private static IEnumerable<XElement> PointsOf(Curve curve)
    {
        yield return Point("start", curve.Start);
        for (var i = 0; i < curve.Segments.Count; i++)
        {
            var segment = curve.Segments[i];
            var point = Point(i == curve.Segments.Count - 1 ? "end" : "next", segment.End);
            if (segment.IsBezier)
                point.Add(Point("point", segment.Control1), Point("point", segment.Control2));
            yield return point;
        }
    }
}
