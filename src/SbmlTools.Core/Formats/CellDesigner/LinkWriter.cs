using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Formats.CellDesigner.LineMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes the links of a reaction: its base species, added species, modifiers and gates.</summary>
internal sealed class LinkWriter(DiagramView view, WrittenAliases aliases, ProcessView process)
{
    // The lines to and from a gate end at no port of a process box. These stand in the port's place.
    private const int GateInputIndex = 0;
    private const int GateReactionOutputIndex = -1;

    private static readonly LinkElement Modification = new("modification", NamesSpecies: true);
    private static readonly LinkElement GateMember = new("GateMember", NamesSpecies: false);

    /// <summary>A link that says nothing of its effect is a modulation.</summary>
    public static Interaction EffectOf(SbmlGlyph link)
    {
        var effect = link.Effect();
        return effect == Interaction.Unspecified ? Interaction.Modulation : effect;
    }

    /// <summary>
    /// An element that names the species and the alias at the end of an arm, with its anchor.
    /// </summary>
    public XElement SpeciesEnd(string name, Arm arm, Anchor? anchor) =>
        Element(
            name,
            Attr("species", arm.Node.ModelId),
            Attr("alias", aliases.IdOf(arm.Node)),
            LinkAnchor(anchor)
        );

    public XElement AddedReactant(Arm arm, ProcessSegment segment)
    {
        var points = FromJoin(segment.ReactantJoin, arm, head: Interaction.Unspecified);
        points.Reverse();
        var route = EditPoints.Of(points, from: aliases.ShapeOf(arm.Node));
        return Element(
            "reactantLink",
            Attr("reactant", arm.Node.ModelId),
            Attr("alias", aliases.IdOf(arm.Node)),
            TargetLineIndex(ProcessSegment.ReactantJoinIndex),
            AddedLine(arm, route, segmentEnd: segment.Start)
        );
    }

    public XElement AddedProduct(Arm arm, ProcessSegment segment)
    {
        var points = FromJoin(segment.ProductJoin, arm, head: process.Kind);
        var route = EditPoints.Of(points, to: aliases.ShapeOf(arm.Node));
        return Element(
            "productLink",
            Attr("product", arm.Node.ModelId),
            Attr("alias", aliases.IdOf(arm.Node)),
            TargetLineIndex(ProcessSegment.ProductJoinIndex),
            AddedLine(arm, route, segmentEnd: segment.End)
        );
    }

    /// <summary>The modifiers, with the inputs of each gate together behind that gate.</summary>
    public List<XElement> Modifications(List<Arm> modifiers, ProcessSegment segment)
    {
        var elements = new List<XElement>();
        foreach (var group in modifiers.GroupBy(GateOf))
        {
            if (group.Key is { } gate)
                elements.AddRange(ModifierGate(gate, [.. group], segment));
            else
                elements.AddRange(group.Select(arm => Modifier(arm, segment)));
        }
        return elements;
    }

    /// <summary>The members of a reaction that is a gate. The last edit point is the gate's centre.</summary>
    public List<XElement> GateMembers(LogicGate kind, List<Arm> inputs, Arm output, SbmlPoint[] editPoints) =>
        WriteGate(GateMember, new Gate(kind, inputs, output.Link, editPoints, GateReactionOutputIndex));

    /// <summary>The line from a species to the centre of a gate.</summary>
    public StoredRoute RouteToGate(Arm arm, SbmlPoint center)
    {
        var inward = Enumerable.Reverse(EditPoints.PointsOf(arm.Curve).Skip(1));
        return EditPoints.Of([.. inward, center], from: aliases.ShapeOf(arm.Node));
    }

    /// <summary>The points of an added link, from the reaction's line out to the species.</summary>
    private static List<SbmlPoint> FromJoin(SbmlPoint join, Arm arm, Interaction head)
    {
        List<SbmlPoint> points = [join, .. EditPoints.PointsOf(arm.Curve, head).Skip(1)];
        // A line from a port well off the join keeps that corner.
        if (arm.Curve.Start.DistanceTo(join) > ProcessSegment.BoxSize)
            points.Insert(1, arm.Curve.Start);
        return points;
    }

    /// <summary>
    /// A curved link has no edit points: it always bends toward the end of the box's segment.
    /// </summary>
    private XElement?[] AddedLine(Arm arm, StoredRoute route, SbmlPoint segmentEnd)
    {
        var look = view.LookOf(arm.Link);
        if (arm.Curve.Segments[0].IsBezier)
        {
            var anchor = EditPoints.AnchorFor(aliases.ShapeOf(arm.Node), arm.Curve.End, segmentEnd);
            return [LinkAnchor(anchor), ConnectScheme(1), Line(look, CellDesignerWords.CurvedLine)];
        }
        return
        [
            LinkAnchor(route.StartAnchor ?? route.EndAnchor),
            ConnectScheme(route.SegmentCount),
            EditPointsElement(route.EditPoints),
            Line(look, "Straight"),
        ];
    }

    private XElement Modifier(Arm arm, ProcessSegment segment)
    {
        var effect = EffectOf(arm.Link);
        var (points, port) = ToPort(arm.Curve.Reversed(), effect, segment);
        var route = EditPoints.Of(points, from: aliases.ShapeOf(arm.Node));
        return WriteInput(Modification, arm, effect, route, port);
    }

    /// <summary>A line's points with the last moved to the port of the box that it points at.</summary>
    private static (List<SbmlPoint> Points, int Port) ToPort(
        Curve curve,
        Interaction effect,
        ProcessSegment segment
    )
    {
        var points = EditPoints.PointsOf(curve, head: effect);
        var port = segment.PortNearest(points[points.Count - 1]);
        points[points.Count - 1] = segment.Port(port);
        return (points, port);
    }

    /// <summary>The gate that a modifier runs to, if that has a line on to the reaction.</summary>
    private SbmlGlyph? GateOf(Arm modifier)
    {
        if (modifier.Link.Meaning.Via is not { Bounds: not null, Meaning.Gate: not null } gate)
            return null;
        return OutputOf(gate) is null ? null : gate;
    }

    private SbmlGlyph? OutputOf(SbmlGlyph gate) =>
        view.ChildrenOf(gate, GlyphKind.Link)
            .FirstOrDefault(link => link.Target == process.Glyph && link.Curve is not null);

    private List<XElement> ModifierGate(SbmlGlyph glyph, List<Arm> inputs, ProcessSegment segment)
    {
        var output = OutputOf(glyph)!;
        var center = glyph.Bounds!.Value.Center;
        var (points, port) = ToPort(output.Curve!, EffectOf(output), segment);
        var route = EditPoints.Of([center, .. points.Skip(1)]);
        var gate = new Gate(glyph.Meaning.Gate!.Value, inputs, output, [.. route.EditPoints, center], port);
        return WriteGate(Modification, gate);
    }

    /// <summary>One element for the gate and its output, and then one for each input.</summary>
    private List<XElement> WriteGate(LinkElement element, Gate gate)
    {
        var effect = EffectOf(gate.Output);
        List<XElement> elements = [WriteOutput(element, gate, effect)];
        foreach (var arm in gate.Inputs)
            elements.Add(WriteInput(element, arm, effect, RouteToGate(arm, gate.Center), GateInputIndex));
        return elements;
    }

    private XElement WriteOutput(LinkElement element, Gate gate, Interaction effect)
    {
        var kind = gate.Kind == LogicGate.Delay ? LogicGate.Unknown : gate.Kind;
        var speciesIds = string.Join(",", gate.Inputs.Select(arm => arm.Node.ModelId));
        var aliasIds = string.Join(",", gate.Inputs.Select(arm => aliases.IdOf(arm.Node)));
        return Element(
            element.Name,
            Attr("type", CellDesignerWords.GatePrefix + Words.UpperSnake(kind)),
            element.NamesSpecies ? Attr("modifiers", speciesIds) : null,
            Attr("aliases", aliasIds),
            Attr("modificationType", Words.UpperSnake(effect)),
            TargetLineIndex(gate.TargetIndex),
            EditPointsAttribute(gate.EditPoints),
            ConnectScheme(gate.EditPoints.Length),
            Line(view.LookOf(gate.Output))
        );
    }

    /// <summary>The line from a species to the process box or to a gate.</summary>
    private XElement WriteInput(
        LinkElement element,
        Arm arm,
        Interaction effect,
        StoredRoute route,
        int targetIndex
    ) =>
        Element(
            element.Name,
            Attr("type", Words.UpperSnake(effect)),
            element.NamesSpecies ? Attr("modifiers", arm.Node.ModelId) : null,
            Attr("aliases", aliases.IdOf(arm.Node)),
            TargetLineIndex(targetIndex),
            EditPointsAttribute(route.EditPoints),
            ConnectScheme(route.SegmentCount),
            SpeciesEnd("linkTarget", arm, route.StartAnchor),
            Line(view.LookOf(arm.Link))
        );

    /// <summary>
    /// Modifications and members of a gate are written alike, but only the first name their species.
    /// </summary>
    private sealed record LinkElement(string Name, bool NamesSpecies);

    /// <summary>The edit points are the bends of the output, and last the gate's absolute place.</summary>
    private sealed record Gate(
        LogicGate Kind,
        List<Arm> Inputs,
        SbmlGlyph Output,
        SbmlPoint[] EditPoints,
        int TargetIndex
    )
    {
        public SbmlPoint Center => EditPoints[EditPoints.Length - 1];
    }
}
