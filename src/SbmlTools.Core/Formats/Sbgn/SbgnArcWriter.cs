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

/// <summary>Writes the arcs of a map, and adds the processes and gates that they meet at to its glyphs.</summary>
internal sealed class SbgnArcWriter(SbgnMarkup markup, bool isActivityFlow, List<XElement> glyphs)
{
    private const double ProcessSize = 12;

    private readonly DiagramView view = markup.View;
    private readonly List<XElement> arcs = [];
    private readonly Dictionary<SbmlGlyph, (Port In, Port Out)> ports = [];

    private sealed record Port(string Id, SbmlPoint At);

    /// <summary>Whether a reaction is an influence of one node on another and no more, which SBGN draws with no process.</summary>
    public static bool IsOneArc(ProcessView process) =>
        process is { Reactants.Count: 1, Products.Count: 1, Modifiers.Count: 0, Glyph.Meaning.Gate: null }
        && process.Kind.IsInfluence();

    public List<XElement> Write(List<SbmlGlyph> figures)
    {
        var gates = view
            .Glyphs.Where(g => g is { TypedKind: GlyphKind.Other, Meaning.Gate: not null, Bounds: not null })
            .ToList();
        foreach (var gate in gates)
        {
            AddHub(
                gate,
                SbgnClasses.Of(gate.Meaning.Gate!.Value),
                gate.Bounds!.Value.Center,
                view.ChildrenOf(gate, GlyphKind.Link).FirstOrDefault()?.Curve?.Start
                    - gate.Bounds.Value.Center
                    ?? default,
                null,
                null
            );
        }
        foreach (var process in view.Processes.Where(p => !IsOneArc(p)))
            AddProcess(process);
        foreach (var process in view.Processes)
        {
            if (IsOneArc(process))
                AddInfluence(process);
            else
                AddArms(process);
        }
        foreach (
            var link in gates
                .SelectMany(g => view.ChildrenOf(g, GlyphKind.Link))
                .Where(l => l.Curve is not null && l.Target is not null && ports.ContainsKey(l.Target))
        )
        {
            AddGateOutput(link, link.Parent!, link.Target!);
        }
        foreach (
            var link in figures
                .Where(f => f.Meaning.Figure != Figure.Note)
                .SelectMany(f => view.ChildrenOf(f, GlyphKind.Link))
        )
        {
            if (
                link is { Curve: not null, Target: { Bounds: not null } target }
                && (target.Meaning.Entity is not null || target.TypedKind == GlyphKind.Compartment)
            )
            {
                AddArc(
                    link,
                    "equivalence arc",
                    markup.IdOf(target),
                    markup.IdOf(link.Parent!),
                    view.Outward(link).Reversed()
                );
            }
        }
        AddTransitions();
        return arcs;
    }

    private void AddProcess(ProcessView process)
    {
        var (glyph, center) = (process.Glyph, process.Center);
        var axis = Pull(process.Products, center) - Pull(process.Reactants, center);
        var meaning = MeaningOf(process);
        var kind = glyph.Meaning.Gate is { } gate
            ? SbgnClasses.Of(gate)
            : SbgnClasses.OfProcess(process.Kind);
        AddHub(
            glyph,
            kind,
            center,
            glyph.Curve is { } spine && spine.Start != spine.End && (spine.End - spine.Start).Dot(axis) > 0
                ? spine.End - spine.Start
                : axis,
            process.Reaction,
            meaning
        );
    }

    /// <summary>The direction in which the main lines of one side leave the centre.</summary>
    private static SbmlPoint Pull(List<Arm> arms, SbmlPoint center) =>
        (arms.Exists(a => !a.IsSide) ? arms.Where(a => !a.IsSide) : arms).Aggregate(
            default(SbmlPoint),
            (sum, arm) =>
                sum
                + (
                    arm.Curve.Flatten(4)
                        .Where(p => p.DistanceTo(center) > 3)
                        .DefaultIfEmpty(arm.Curve.End)
                        .First() - center
                ).Unit
        );

    /// <summary>SBGN's processes and gates lie level or upright, with a port on either side.</summary>
    private void AddHub(
        SbmlGlyph glyph,
        string kind,
        SbmlPoint center,
        SbmlPoint axis,
        SbmlReaction? reaction,
        object? meaning
    )
    {
        var box = glyph.Bounds is { Width: >= 8 and <= 60, Height: >= 8 and <= 60 } own
            ? own
            : Box.Around(center, ProcessSize, ProcessSize);
        var isUpright = Math.Abs(axis.Y) > Math.Abs(axis.X);
        var reach = isUpright
            ? new SbmlPoint(0, Math.Sign(axis.Y) * box.Height)
            : new SbmlPoint(axis.X < 0 ? -box.Width : box.Width, 0);
        var id = markup.IdOf(glyph);
        var (inlet, outlet) = ports[glyph] = (
            new(markup.NewId(id + "_in"), box.Center - reach),
            new(markup.NewId(id + "_out"), box.Center + reach)
        );
        glyphs.Add(
            Element(
                "glyph",
                markup.Styled(glyph),
                Attr("class", kind),
                Attr("orientation", isUpright ? "vertical" : "horizontal"),
                Documentation(id, reaction, meaning),
                BoundingBox(box),
                Point("port", inlet.At, Attr("id", inlet.Id)),
                Point("port", outlet.At, Attr("id", outlet.Id))
            )
        );
    }

    /// <summary>The arc from a gate to the process that it acts on, or to the next gate.</summary>
    private void AddGateOutput(SbmlGlyph link, SbmlGlyph gate, SbmlGlyph target)
    {
        var outlet = ports[gate].Out;
        var curve = From(outlet, gate, link.Curve!);
        if (target.Meaning.Gate is null)
        {
            AddArc(
                link,
                SbgnClasses.OfEffect(link.Effect(), isActivityFlow),
                outlet.Id,
                markup.IdOf(target),
                curve,
                EffectNote(link)
            );
            return;
        }
        var inlet = ports[target].In;
        AddArc(
            link,
            "logic arc",
            outlet.Id,
            inlet.Id,
            From(inlet, target, curve.Reversed()).Reversed(),
            EffectNote(link)
        );
    }

    private void AddArms(ProcessView process)
    {
        var (inlet, outlet) = ports[process.Glyph];
        var isGate = process.Glyph.Meaning.Gate is not null;
        var runsBothWays =
            process is { Reaction: { Reversible: true } reaction, Products.Count: > 0 }
            && !process.Kind.IsInfluence()
            && (reaction.StatesReversible || view.Layout.IsComplete);

        foreach (var arm in process.Arms)
        {
            var (node, side) = (markup.IdOf(arm.Node), arm.Link.TypedRole.Side());
            if (arm.Link.Meaning.Via is { } via && ports.TryGetValue(via, out var gate))
            {
                AddArc(arm.Link, "logic arc", node, gate.In.Id, From(gate.In, via, arm.Curve).Reversed());
            }
            else if (side is null or ParticipantSide.Modifier)
            {
                AddArc(
                    arm.Link,
                    SbgnClasses.OfEffect(arm.Link.Effect(), isActivityFlow),
                    node,
                    markup.IdOf(process.Glyph),
                    arm.Curve.Reversed(),
                    EffectNote(arm.Link)
                );
            }
            else if (isGate && side == ParticipantSide.Reactant)
            {
                AddArc(
                    arm.Link,
                    "logic arc",
                    node,
                    inlet.Id,
                    From(inlet, process.Glyph, arm.Curve).Reversed()
                );
            }
            else if (isGate)
            {
                AddArc(
                    arm.Link,
                    SbgnClasses.OfEffect(arm.Link.Effect(), isActivityFlow),
                    outlet.Id,
                    node,
                    From(outlet, process.Glyph, arm.Curve),
                    EffectNote(arm.Link)
                );
            }
            else
            {
                AddFlux(
                    process,
                    arm,
                    side == ParticipantSide.Product ? outlet : inlet,
                    runsBothWays || side == ParticipantSide.Product,
                    AmountOn(arm, process)
                );
            }
        }
    }

    /// <summary>
    /// The cardinality of an arc; null if it is unknown.
    /// A species may be listed twice and drawn once, or the reverse, and its arcs must still add up.
    /// </summary>
    private static double? AmountOn(Arm arm, ProcessView process)
    {
        var (species, side) = (arm.Node.ModelId, arm.Link.TypedRole.Side());
        var listed = process
            .Reaction?.Participants.Where(p => p.Species == species && p.Side == side)
            .ToList()
            ?? [];
        if (listed.Count == 0)
            return 1;
        var drawn = process
            .Arms.Where(other => other.Node.ModelId == species && other.Link.TypedRole.Side() == side)
            .ToList();
        if (drawn.Count == listed.Count)
            return listed[drawn.IndexOf(arm)].Stoichiometry;
        if (listed.Exists(p => p.Stoichiometry is null))
            return null;
        return listed.Sum(p => p.Stoichiometry) / drawn.Count;
    }

    private void AddFlux(ProcessView process, Arm arm, Port port, bool isProduction, double? amount)
    {
        var (curve, node) = (From(port, process.Glyph, arm.Curve), markup.IdOf(arm.Node));
        var count = amount is 1 ? null : Cardinality(arm.Link, amount, curve.Middle);
        var note = Documentation("", null, MeaningAnnotation.Flag("side", arm.IsSide));
        AddArc(
            arm.Link,
            isProduction ? "production" : "consumption",
            isProduction ? port.Id : node,
            isProduction ? node : port.Id,
            isProduction ? curve : curve.Reversed(),
            note,
            count
        );
    }

    private XElement Cardinality(SbmlGlyph link, double? amount, SbmlPoint center)
    {
        var text = amount is { } known ? Numbers.Exact(known) : "?";
        var box = Box.Around(center, TextMetrics.Width(text, 9) + 8, 14);
        return Element(
            "glyph",
            Attr("id", markup.NewId(link.Id + "_count")),
            Attr("class", "cardinality"),
            Label(text),
            BoundingBox(box)
        );
    }

    /// <summary>A curve made to start at a port. A start far from the hub, such as a branch point, stays as a bend.</summary>
    private static Curve From(Port port, SbmlGlyph hub, Curve curve) =>
        curve.Start.DistanceTo(port.At) > 2 * Math.Max(ProcessSize, hub.Bounds?.Width ?? 0)
            ? new([Segment.Line(port.At, curve.Start), .. curve.Segments])
            : new([
                curve.Segments[0] with
                {
                    Start = port.At,
                    Control1 = curve.Segments[0].IsBezier ? curve.Segments[0].Control1 : port.At,
                },
                .. curve.Segments.Skip(1),
            ]);

    private void AddInfluence(ProcessView process)
    {
        var (from, to) = (process.Reactants[0], process.Products[0]);
        List<Segment> before = [.. from.Curve.Reversed().Segments],
            after = [.. to.Curve.Segments];
        // The two halves of a straight segment become one again.
        if (
            before[before.Count - 1] is { IsBezier: false } last
            && after[0] is { IsBezier: false } next
            && Math.Abs((last.End - last.Start).Unit.Cross((next.End - next.Start).Unit)) < 0.01
        )
        {
            (after[0], before) = (Segment.Line(last.Start, next.End), before.GetRange(0, before.Count - 1));
        }
        var meaning = MeaningOf(process);
        AddArc(
            to.Link,
            SbgnClasses.OfEffect(process.Kind, isActivityFlow),
            markup.IdOf(from.Node),
            markup.IdOf(to.Node),
            new([.. before, .. after]),
            Documentation(markup.IdOf(to.Link), process.Reaction, meaning)
        );
    }

    /// <summary>The influences of a qualitative model, from each input of a transition to each output.</summary>
    private void AddTransitions()
    {
        var nodes = view.Nodes.ToLookup(n => n.ModelId);
        foreach (var transition in view.Layout.Network.Transitions)
        {
            var ends = transition
                .Participants.Where(p => nodes.Contains(p.Species))
                .ToLookup(p => p.Side, p => (p.Effect, Node: nodes[p.Species].First()));
            foreach (
                var (input, output) in ends[ParticipantSide.Modifier]
                    .SelectMany(_ => ends[ParticipantSide.Product], (input, output) => (input, output))
            )
            {
                var curve = InfluenceCurve.Between(
                    input.Node.Bounds!.Value,
                    output.Node.Bounds!.Value,
                    bowed: false
                );
                arcs.Add(
                    Arc(
                        new("id", markup.NewId($"{input.Node.Id}_{output.Node.Id}")),
                        SbgnClasses.OfEffect(input.Effect, isActivityFlow),
                        markup.IdOf(input.Node),
                        markup.IdOf(output.Node),
                        curve
                    )
                );
            }
        }
    }

    private object?[] EffectNote(SbmlGlyph link) =>
        Documentation(
            "",
            null,
            MeaningAnnotation.Unless(
                "interaction",
                link.Effect(),
                SbgnClasses.EffectOf(SbgnClasses.OfEffect(link.Effect(), isActivityFlow))!.Value
            )
        );

    private void AddArc(
        SbmlGlyph link,
        string kind,
        string source,
        string target,
        Curve curve,
        params object?[] content
    ) => arcs.Add(Arc(markup.Styled(link), kind, source, target, curve, content));

    private static XElement Arc(
        XAttribute id,
        string kind,
        string source,
        string target,
        Curve curve,
        params object?[] content
    ) =>
        Element(
            "arc",
            id,
            Attr("class", kind),
            Attr("source", source),
            Attr("target", target),
            content,
            Point("start", curve.Start),
            curve.Segments.Select(
                (s, i) =>
                    Point(
                        i == curve.Segments.Count - 1 ? "end" : "next",
                        s.End,
                        s.IsBezier ? [Point("point", s.Control1), Point("point", s.Control2)] : []
                    )
            )
        );

    private static object?[] MeaningOf(ProcessView process)
    {
        var undrawn = process
            .Reaction?.Modifiers.Select(m => m.Species)
            .Except(process.Modifiers.Select(arm => arm.Node.ModelId))
            .ToList();
        return
        [
            Attr("interaction", process.Kind),
            MeaningAnnotation.Flag("reversible", process.Reaction?.Reversible == true),
            Attr("modifiers", undrawn is [_, ..] ? string.Join(" ", undrawn) : null),
        ];
    }
}
