using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes the annotation of one reaction.</summary>
internal sealed class ReactionWriter(
    SbmlFile file,
    DiagramView view,
    AliasWriter aliases,
    ProcessView process
)
{
    private const int StepsPerBezier = 4;

    private readonly List<Arm> reactants =
    [
        .. process.Reactants.Where(a => aliases.Has(a.Node)).OrderBy(a => a.IsSide),
    ];
    private readonly List<Arm> products =
    [
        .. process.Products.Where(a => aliases.Has(a.Node)).OrderBy(a => a.IsSide),
    ];
    private readonly List<Arm> modifiers = [.. process.Modifiers.Where(a => aliases.Has(a.Node))];

    /// <summary>The base lines: the anchor at each base species, the edit points with their attributes, and the segment of the box.</summary>
    private sealed record Trunk(
        Interaction Kind,
        int ReactantCount,
        Anchor?[] Anchors,
        XElement Scheme,
        XElement? Points,
        ProcessSegment Segment
    );

    /// <summary>False if the reaction lacks a reactant or a product to be drawn between.</summary>
    public bool TryWrite()
    {
        if (reactants.Count == 0 || products.Count == 0)
            return false;
        var reaction = process.Reaction!;
        var name = reaction.StoredName ?? (reaction.Name is { } decoded ? Escaped(decoded) : null);
        file.Annotate(
            file.Of(reaction)!,
            Element(
                "extension",
                name is null ? null : Element("name", name),
                process.Glyph.Meaning.Gate is { } gate ? GateReaction(gate) : Process()
            )
        );
        List<Arm> unused = [.. reactants, .. products, .. modifiers];
        foreach (var participant in reaction.Participants.Where(p => file.Of(p) is not null))
        {
            if (
                unused.Find(a =>
                    (a.Link.TypedRole.Side() ?? ParticipantSide.Modifier) == participant.Side
                    && Outermost(a.Node).ModelId == participant.Species
                )
                    is { } arm
                && unused.Remove(arm)
            )
            {
                file.Annotate(
                    file.Of(participant)!,
                    Element("extension", Element("alias", aliases.IdOf(Outermost(arm.Node))))
                );
            }
        }
        return true;
    }

    private SbmlGlyph Outermost(SbmlGlyph node)
    {
        while (node.Parent is { Meaning.Entity: not null } complex && aliases.Has(complex))
            node = complex;
        return node;
    }

    private object?[] Process()
    {
        var trunk = process.Kind switch
        {
            Interaction.HeterodimerAssociation when reactants.Count > 1 => Branched(merges: true),
            Interaction.Dissociation or Interaction.Truncation when products.Count > 1 => Branched(
                merges: false
            ),
            Interaction.Unspecified
            or Interaction.HeterodimerAssociation
            or Interaction.Dissociation
            or Interaction.Truncation
            or Interaction.BooleanLogicGate => Straight(Interaction.StateTransition),
            var kind => Straight(kind),
        };
        var productCount = trunk.Anchors.Length - trunk.ReactantCount;
        return
        [
            Element("reactionType", Words.UpperSnake(trunk.Kind)),
            Element(
                "baseReactants",
                reactants
                    .Take(trunk.ReactantCount)
                    .Select((arm, i) => End("baseReactant", arm, trunk.Anchors[i]))
            ),
            Element(
                "baseProducts",
                products
                    .Take(productCount)
                    .Select((arm, i) => End("baseProduct", arm, trunk.Anchors[trunk.ReactantCount + i]))
            ),
            List(
                "listOfReactantLinks",
                reactants.Skip(trunk.ReactantCount).Select(arm => Added(arm, trunk.Segment, isProduct: false))
            ),
            List(
                "listOfProductLinks",
                products.Skip(productCount).Select(arm => Added(arm, trunk.Segment, isProduct: true))
            ),
            trunk.Scheme,
            trunk.Points,
            Line(view.LookOf(products[0].Link)),
            List(
                "listOfModification",
                modifiers
                    .GroupBy(a => OutputOf(a.Link.Meaning.Via) is null ? null : a.Link.Meaning.Via)
                    .SelectMany(group =>
                        group.Key is { } gate
                            ? ModifierGate(gate, [.. group], trunk.Segment)
                            : group.Select(arm => Modifier(arm, trunk.Segment))
                    )
            ),
        ];
    }

    /// <summary>An arm's points from the reaction outward, run on to where its head points.</summary>
    private static List<SbmlPoint> PointsOf(Curve curve, Interaction head = default)
    {
        var points = curve.Flatten(StepsPerBezier);
        points[points.Count - 1] += curve.EndDirection * LineStyles.GapOf(head);
        return points;
    }

    private Trunk Straight(Interaction kind)
    {
        var (points, segment) = EditPoints.Join(
            PointsOf(reactants[0].Curve),
            process.Center,
            PointsOf(products[0].Curve, kind)
        );
        var route = EditPoints.Of(
            points,
            aliases.ShapeOf(reactants[0].Node),
            aliases.ShapeOf(products[0].Node)
        );
        var scheme = Scheme([route.EditPoints.Length + 1]);
        scheme.Add(Attr("rectangleIndex", segment));
        return new(
            kind,
            1,
            [route.StartAnchor, route.EndAnchor],
            scheme,
            PointList(route.EditPoints),
            new(route.Drawn[segment], route.Drawn[segment + 1])
        );
    }

    private Trunk Branched(bool merges)
    {
        var (single, pair) = merges
            ? (products[0], reactants.GetRange(0, 2))
            : (reactants[0], products.GetRange(0, 2));
        List<Arm> arms = merges ? [.. pair, single] : [single, .. pair];
        var centers = arms.ConvertAll(a => a.Node.Bounds!.Value.Center);
        var frame = new BranchFrame(centers[0], centers[1], centers[2]);
        var branchPoint = frame.ToEditPoint(pair[0].Curve.Start.Toward(pair[1].Curve.Start, 0.5));
        var junction = frame.ToDiagram(branchPoint);

        // The spine of a CellDesigner reaction runs between the box and the branch point, and may bend on the way.
        var (outer, spine) = (PointsOf(single.Curve), process.Glyph.Curve?.Vertices() ?? []);
        var bends =
            spine.Count > 2 && spine[merges ? 0 : spine.Count - 1].DistanceTo(junction) < 1
                ? spine.GetRange(1, spine.Count - 2)
                : [];
        var (trunk, segment) = EditPoints.Join(
            [process.Center * 2 - outer[0], .. merges ? Enumerable.Reverse(bends) : bends, junction],
            process.Center,
            outer
        );
        var routes = arms.ConvertAll(arm =>
            EditPoints.Of(
                arm == single ? trunk : [junction, .. PointsOf(arm.Curve).Skip(1)],
                null,
                aliases.ShapeOf(arm.Node)
            )
        );

        var points = PointList([.. routes.SelectMany(r => r.EditPoints), branchPoint])!;
        points.Add(
            routes.Select((r, i) => Attr("num" + Numbers.Whole(i), r.EditPoints.Length)),
            Attr("tShapeIndex", segment)
        );
        var drawn = routes[merges ? 2 : 0].Drawn;
        return new(
            process.Kind,
            merges ? 2 : 1,
            [.. routes.Select(r => r.EndAnchor)],
            Scheme([.. routes.Select(r => r.EditPoints.Length + 1)]),
            points,
            merges ? new(drawn[segment], drawn[segment + 1]) : new(drawn[segment + 1], drawn[segment])
        );
    }

    private XElement Added(Arm arm, ProcessSegment segment, bool isProduct)
    {
        var (shape, isCurved) = (aliases.ShapeOf(arm.Node), arm.Curve.Segments[0].IsBezier);
        List<SbmlPoint> outward =
        [
            isProduct ? segment.ProductJoin : segment.ReactantJoin,
            .. PointsOf(arm.Curve, isProduct ? process.Kind : default).Skip(1),
        ];
        // A line from a port well off the join keeps that corner.
        if (arm.Curve.Start.DistanceTo(outward[0]) > ProcessSegment.BoxSize)
            outward.Insert(1, arm.Curve.Start);
        var route = isProduct
            ? EditPoints.Of(outward, null, shape)
            : EditPoints.Of([.. Enumerable.Reverse(outward)], shape, null);
        var edits = isCurved ? [] : route.EditPoints;
        return Element(
            isProduct ? "productLink" : "reactantLink",
            Attr(isProduct ? "product" : "reactant", arm.Node.ModelId),
            Attr("alias", aliases.IdOf(arm.Node)),
            Attr("targetLineIndex", isProduct ? "-1,1" : "-1,0"),
            LinkAnchor(
                isCurved
                    ? EditPoints.AnchorFor(shape, arm.Curve.End, isProduct ? segment.End : segment.Start)
                    : route.StartAnchor ?? route.EndAnchor
            ),
            Scheme([edits.Length + 1]),
            PointList(edits),
            Line(view.LookOf(arm.Link), isCurved ? "Curve" : "Straight")
        );
    }

    private static Interaction EffectOf(SbmlGlyph link) =>
        link.Effect() is not Interaction.Unspecified and var effect ? effect : Interaction.Modulation;

    /// <summary>A line's points with the last moved to the port of the box that it points at.</summary>
    private static (List<SbmlPoint> Points, int Port) ToPort(
        Curve curve,
        Interaction effect,
        ProcessSegment segment
    )
    {
        var points = PointsOf(curve, effect);
        var port = segment.PortNearest(points[points.Count - 1]);
        points[points.Count - 1] = segment.Port(port);
        return (points, port);
    }

    private XElement Modifier(Arm arm, ProcessSegment segment)
    {
        var (points, port) = ToPort(arm.Curve.Reversed(), EffectOf(arm.Link), segment);
        return Input("modification", arm, EffectOf(arm.Link), points, port);
    }

    private SbmlGlyph? OutputOf(SbmlGlyph? gate) =>
        gate is { Bounds: not null, Meaning.Gate: not null }
            ? view.ChildrenOf(gate, GlyphKind.Link)
                .FirstOrDefault(l => l.Target == process.Glyph && l.Curve is not null)
            : null;

    private IEnumerable<XElement> ModifierGate(SbmlGlyph gate, List<Arm> inputs, ProcessSegment segment)
    {
        var (output, center) = (OutputOf(gate)!, gate.Bounds!.Value.Center);
        var (points, port) = ToPort(output.Curve!, EffectOf(output), segment);
        var route = EditPoints.Of([center, .. points.Skip(1)], null, null);
        return Gate(
            "modification",
            gate.Meaning.Gate!.Value,
            output,
            [.. route.EditPoints, center],
            inputs,
            port
        );
    }

    private object?[] GateReaction(LogicGate gate)
    {
        var (center, output) = (process.Center, products[0]);
        var route = EditPoints.Of(
            [center, .. PointsOf(output.Curve, EffectOf(output.Link)).Skip(1)],
            null,
            aliases.ShapeOf(output.Node)
        );
        SbmlPoint[] points = [.. route.EditPoints, center];
        return
        [
            Element("reactionType", Words.UpperSnake(Interaction.BooleanLogicGate)),
            Element(
                "baseReactants",
                reactants.Select(arm =>
                    End(
                        "baseReactant",
                        arm,
                        EditPoints.Of(ToGate(arm, center), aliases.ShapeOf(arm.Node), null).StartAnchor
                    )
                )
            ),
            Element("baseProducts", End("baseProduct", output, route.EndAnchor)),
            Element("connectScheme", Attr("connectPolicy", "direct")),
            PointList(points),
            Line(view.LookOf(output.Link)),
            List("listOfGateMember", Gate("GateMember", gate, output.Link, points, reactants, -1)),
        ];
    }

    /// <summary>One element for the gate and its output, and then one for each input.</summary>
    private IEnumerable<XElement> Gate(
        string name,
        LogicGate gate,
        SbmlGlyph output,
        SbmlPoint[] points,
        List<Arm> inputs,
        int port
    ) =>
        [
            Element(
                name,
                Attr(
                    "type",
                    ReactionReader.GatePrefix
                        + Words.UpperSnake(gate == LogicGate.Delay ? LogicGate.Unknown : gate)
                ),
                Attr(
                    "modifiers",
                    name == "modification" ? string.Join(",", inputs.Select(a => a.Node.ModelId)) : null
                ),
                Attr("aliases", string.Join(",", inputs.Select(a => aliases.IdOf(a.Node)))),
                Attr("modificationType", Words.UpperSnake(EffectOf(output))),
                Attr("targetLineIndex", $"-1,{Numbers.Whole(port)}"),
                Attr("editPoints", PointList(points)!.Value),
                Scheme([points.Length]),
                Line(view.LookOf(output))
            ),
            .. inputs.Select(arm =>
                Input(name, arm, EffectOf(output), ToGate(arm, points[points.Length - 1]), 0)
            ),
        ];

    private static List<SbmlPoint> ToGate(Arm arm, SbmlPoint center) =>
        [.. Enumerable.Reverse(PointsOf(arm.Curve).Skip(1)), center];

    private XElement Input(string name, Arm arm, Interaction effect, List<SbmlPoint> points, int port)
    {
        var route = EditPoints.Of(points, aliases.ShapeOf(arm.Node), null);
        return Element(
            name,
            Attr("type", Words.UpperSnake(effect)),
            Attr("modifiers", name == "modification" ? arm.Node.ModelId : null),
            Attr("aliases", aliases.IdOf(arm.Node)),
            Attr("targetLineIndex", $"-1,{Numbers.Whole(port)}"),
            Attr("editPoints", PointList(route.EditPoints)?.Value),
            Scheme([route.EditPoints.Length + 1]),
            End("linkTarget", arm, route.StartAnchor),
            Line(view.LookOf(arm.Link))
        );
    }

    private XElement End(string name, Arm arm, Anchor? anchor) =>
        Element(
            name,
            Attr("species", arm.Node.ModelId),
            Attr("alias", aliases.IdOf(arm.Node)),
            LinkAnchor(anchor)
        );

    private static XElement? LinkAnchor(Anchor? anchor) =>
        anchor is null ? null : Element("linkAnchor", Attr("position", anchor));

    private static XElement? PointList(SbmlPoint[] points) =>
        points.Length == 0
            ? null
            : Element("editPoints", string.Join(" ", points.Select(p => $"{Real(p.X)},{Real(p.Y)}")));

    /// <summary>One direction for each segment of a line, or of each of three arms.</summary>
    private static XElement Scheme(int[] segmentCounts) =>
        Element(
            "connectScheme",
            Attr("connectPolicy", "direct"),
            Element(
                "listOfLineDirection",
                segmentCounts.SelectMany(
                    (count, arm) =>
                        Enumerable
                            .Range(0, count)
                            .Select(index =>
                                Element(
                                    "lineDirection",
                                    Attr("arm", segmentCounts.Length > 1 ? arm : null),
                                    Attr("index", index),
                                    Attr("value", "unknown")
                                )
                            )
                )
            )
        );
}
