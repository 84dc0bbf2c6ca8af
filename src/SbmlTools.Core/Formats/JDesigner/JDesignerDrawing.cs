using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Turns a stored diagram into a layout, in JDesigner's look.</summary>
internal sealed class JDesignerDrawing(StoredDiagram stored, Network model, string id, DiagnosticLog log)
{
    /// <summary>Curves are aimed at the centres of nodes, and stop this far outside them.</summary>
    private const double Clearance = 6;

    private readonly DiagramBuilder diagram = new(
        id + "_style",
        stored.Nodes.SelectMany(n => n.Shadows).Select(s => s.Name)
    );
    private readonly Dictionary<string, SbmlGlyph> nodes = [];
    private readonly Dictionary<(string Species, string Name), SbmlGlyph> shadows = [];

    public SbmlLayout Draw()
    {
        JDesignerGeometry.Repair(stored, model, log);
        foreach (
            var compartment in stored
                .Compartments.Where(c => c.Bounds.HasArea)
                .OrderByDescending(c => c.Bounds.Area)
        )
        {
            AddCompartment(compartment);
        }
        foreach (var node in stored.Nodes.Where(n => n.Corner is not null))
            AddNode(node);
        foreach (var arc in stored.Arcs)
            AddArc(arc);
        foreach (var free in stored.Objects)
            AddObject(free);
        foreach (
            var species in model.Species.Where(s => stored.Details.Version == 1 && !nodes.ContainsKey(s.Id))
        )
        {
            log.Add(
                DiagnosticCode.NotDrawn,
                $"The species '{species.Id}' has no JDesigner data and is not in the diagram.",
                species.Position,
                species.Id
            );
        }

        diagram.Render.Background = stored.Background?.ToString();
        var layout = diagram.ToLayout(id, DiagramFormat.JDesigner, model);
        (layout.Name, layout.Details, layout.Position) = (
            stored.Details.Title,
            stored.Details,
            stored.Position
        );
        return layout;
    }

    private SbmlGlyph NewGlyph<T>(string modelId, GlyphKind kind, SourcePosition position)
        where T : SbmlElement
    {
        var element = model.Find(modelId) as T;
        if (element is null)
            log.Dangling("diagram", id, Words.Lower(kind), modelId, position);
        return new(diagram.NewId(modelId + "_glyph"), kind)
        {
            ModelId = modelId,
            Label = element?.Label ?? modelId,
            Position = position,
        };
    }

    private void AddCompartment(StoredBox compartment)
    {
        var glyph = NewGlyph<SbmlCompartment>(
            compartment.ModelId ?? "",
            GlyphKind.Compartment,
            compartment.Position
        );
        glyph.Bounds = compartment.Bounds;
        diagram.Add(glyph, LookOf(compartment.Body!), FullRectangle(20));
        AddCaption(glyph, compartment.Text ?? new(null, JDesignerXml.UsualFont, new(12, 10)));
    }

    private void AddNode(StoredNode node)
    {
        var glyph = NewGlyph<SbmlSpecies>(node.SpeciesId, GlyphKind.Species, node.Position);
        var text = node.Text ?? new(null, JDesignerXml.UsualFont);
        var size = node.Size ?? JDesignerXml.NodeSize(glyph.Label!, text.Font.FontSize!.Value.Absolute);
        glyph.Meaning = GlyphMeaning.Of(
            (model.Find(node.SpeciesId) as SbmlSpecies)?.Entity ?? Entity.Unspecified
        ) with
        {
            IsClone = node.Shadows.Count > 0,
        };
        nodes.TryAdd(node.SpeciesId, Place(glyph.Copy(), node.Corner!.Value, node.Details, null));
        foreach (var shadow in node.Shadows)
        {
            var copy = glyph.Copy();
            (copy.Id, copy.Position) = (shadow.Name, shadow.Position);
            if (
                !shadows.TryAdd(
                    (node.SpeciesId, shadow.Name),
                    Place(copy, shadow.Corner, node.Details with { IsShadow = true }, node.ShadowEdge)
                )
            )
            {
                log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two shadows have the name '{shadow.Name}'; references go to the first.",
                    shadow.Position,
                    shadow.Name
                );
            }
        }

        SbmlGlyph Place(
            SbmlGlyph placed,
            SbmlPoint corner,
            JDesignerNode details,
            (Color Color, double Width)? edge
        )
        {
            (placed.Bounds, placed.Details) = (new(corner.X, corner.Y, size.X, size.Y), details);
            var bodies = node.Bodies.Select(body =>
                edge is var (color, width) ? body with { Edge = color, EdgeWidth = width } : body
            );
            diagram.Add(
                placed,
                Presentation.Unset,
                bodies.SelectMany(body =>
                    ShapesOf(body, placed.Bounds.Value.Local(), details.IconIndex is not null)
                )
            );
            AddCaption(placed, text);
            return placed;
        }
    }

    /// <summary>JDesigner's icons are not in the file. A box with a second line inside it stands in for each.</summary>
    private IEnumerable<RenderShape> ShapesOf(StoredBody body, Box node, bool isIcon)
    {
        var box = body.Box ?? node;
        if (body.Shape != BodyShape.None || isIcon)
            yield return Outline(body.Shape, box).With(LookOf(body));
        if (isIcon)
        {
            yield return Outline(body.Shape, box.Inflate(-2.5))
                .With(Pen(body.Edge, 0.75, Presentation.NoPaint));
        }
        if (body.Text is { Value.Length: > 0 } text)
            yield return new RenderText(box.Center, text.Value) { Look = text.Font };
    }

    private static RenderShape Outline(BodyShape shape, Box box) =>
        shape switch
        {
            BodyShape.Ellipse => Ellipse(box),
            BodyShape.Stadium => Stadium(box),
            BodyShape.Round => Rectangle(box, 5),
            _ => Rectangle(box),
        };

    private Presentation LookOf(StoredBody body) =>
        Pen(
            body.Edge,
            body.EdgeWidth,
            body.Gradient is { } gradient ? diagram.Paint(gradient) : body.Fill?.ToString()
        );

    private void AddCaption(SbmlGlyph glyph, StoredText text)
    {
        var (box, value, size) = (
            glyph.Bounds!.Value,
            text.Value ?? glyph.Label ?? "",
            text.Font.FontSize!.Value.Absolute
        );
        glyph.Label = value.Length > 0 ? value : glyph.Label;
        diagram.AddLabel(
            glyph,
            value,
            text.Offset is { } offset
                ? new(
                    box.X + offset.X,
                    box.Y + offset.Y,
                    TextMetrics.Width(value, size),
                    TextMetrics.Height(value, size) + 3
                )
                : box,
            text.Font
        );
    }

    private void AddObject(StoredBox free)
    {
        if (free is { Body: { } body, Bounds.HasArea: true })
        {
            var figure = body.Shape == BodyShape.Ellipse ? Figure.Ellipse : Figure.Rectangle;
            // Behind the network, as in JDesigner.
            var glyph = new SbmlGlyph(diagram.NewId("shape"), GlyphKind.Other)
            {
                Bounds = free.Bounds,
                Z = 1,
                Meaning = new() { Figure = figure },
                Position = free.Position,
            };
            diagram.Add(glyph, LookOf(body), Outline(body.Shape, free.Bounds.Local()));
        }
        else if (free.Text is { Value.Length: > 0 } text)
        {
            var glyph = new SbmlGlyph(diagram.NewId("text"), GlyphKind.Text)
            {
                Bounds = free.Bounds,
                Label = text.Value,
                Meaning = new() { Figure = Figure.Note },
                Position = free.Position,
            };
            diagram.Add(
                glyph,
                text.Font with
                {
                    Anchor = TextAnchor.Start,
                    VerticalAnchor = VerticalAnchor.Top,
                }
            );
        }
    }

    private SbmlGlyph? NodeOf(StoredArc arc, string species, string? shadow, SourcePosition position)
    {
        if (shadow is not null && shadows.TryGetValue((species, shadow), out var copy))
            return copy;
        if (shadow is not null)
            log.Dangling("reaction", arc.ReactionId, "shadow", shadow, position);
        if (!nodes.TryGetValue(species, out var node) && stored.Details.Version == 2)
            log.Dangling("reaction", arc.ReactionId, "node", species, position);
        return node;
    }

    private void AddArc(StoredArc arc)
    {
        var ends = arc
            .Edges.Select(edge =>
                (Edge: edge, Node: NodeOf(arc, edge.SpeciesId, edge.Shadow, edge.Position)!)
            )
            .Where(e => e.Node is not null)
            .ToList();
        if (ends.Count == 0)
            return;
        var centers = ends.ConvertAll(e => e.Node.Bounds!.Value.Center);
        var center = arc.Center
            ?? (
                centers.Distinct().Count() > 1
                    ? SbmlPoint.Mean(centers)
                    : centers[0] + new SbmlPoint(ends[0].Node.Width / 2 + 40, 0)
            );
        var curves = ends.ConvertAll(e => new Curve([
            e.Edge.Controls is var (inner, outer)
                ? Segment.Bezier(center, inner, outer, e.Node.Bounds!.Value.Center)
                : Segment.Line(center, e.Node.Bounds!.Value.Center),
        ]));
        if (
            ends is [{ Edge.IsProduct: false }, { Edge.IsProduct: true }]
            && arc.Center is null
            && (arc.Through is not null || centers[0] != centers[1])
        )
        {
            var whole = new Curve([
                arc.Through is var (first, second)
                    ? Segment.Bezier(centers[0], first, second, centers[1])
                    : Segment.Line(centers[0], centers[1]),
            ]);
            var (toReactant, toProduct) = whole
                .TrimStart(Around(ends[0].Node))
                .TrimEnd(Around(ends[1].Node))
                .Halves();
            (curves, center) = ([toReactant.Reversed(), toProduct], toProduct.Start);
        }

        var glyph = NewGlyph<SbmlReaction>(arc.ReactionId, GlyphKind.Reaction, arc.Position);
        (glyph.Bounds, glyph.Meaning) = (
            Box.Around(center, 0, 0),
            GlyphMeaning.Of((model.Find(arc.ReactionId) as SbmlReaction)?.Interaction ?? default)
        );
        var pen = Pen(arc.Line, arc.Width, (arc.ArrowFill ?? arc.Line).ToString());
        diagram.Add(glyph, pen);
        var arrow = diagram.Ending("jd_arrow", () =>
            Heads.Of(
                Heads.Behind(10, 10),
                null,
                Polygon(new(0, 0), new(-10, 5), new(-6.7, 0), new(-10, -5)).With(new() { StrokeWidth = 1 })
            )
        );
        foreach (var ((edge, node), curve) in ends.Zip(curves, (end, curve) => (end, curve)))
        {
            var drawn = edge.IsProduct ? LinkRole.Product : LinkRole.Substrate;
            var role = ModelSides.Decide(
                model.Find(arc.ReactionId) as SbmlReaction,
                edge.SpeciesId,
                drawn,
                edge.Position,
                log
            );
            var look = role == LinkRole.Product ? pen with { EndHead = arrow } : pen;
            diagram.AddLink(glyph, node, role, curve.TrimEnd(Around(node)), look).Position = edge.Position;
        }
        foreach (var modifier in arc.Modifiers)
            AddModifier(glyph, arc, modifier);
    }

    private void AddModifier(SbmlGlyph reaction, StoredArc arc, StoredModifier modifier)
    {
        if (NodeOf(arc, modifier.SpeciesId, null, modifier.Position) is not { } node)
            return;
        var points = modifier.Points;
        if (points.Count > 1 && Curve.Through(points).IsPoint)
        {
            log.Add(
                DiagnosticCode.GeometryRepaired,
                $"A modifier of '{arc.ReactionId}' ends where it starts; it is drawn straight.",
                modifier.Position,
                arc.ReactionId
            );
        }
        if (points.Count < 2 || Curve.Through(points).IsPoint)
            points = [node.Bounds!.Value.Center, reaction.Bounds!.Value.Center];
        // The edge does not say which alias it leaves from, but its first point is that alias's centre.
        node = shadows
            .Where(s => s.Key.Species == modifier.SpeciesId)
            .Select(s => s.Value)
            .Prepend(node)
            .MinBy(n => n.Bounds!.Value.DistanceTo(points[0]))!;
        // The node may have been moved since, and JDesigner's lines follow their nodes.
        if (!Around(node)(points[0]))
            points = [node.Bounds!.Value.Center, .. points.Skip(1)];
        var head = modifier.Inhibits
            ? diagram.Ending("jd_bar", () => Heads.Of(Heads.Behind(1, 10), null, Heads.Bar(10)))
            : diagram.Ending("jd_circle", () =>
                Heads.Of(Box.Around(default, 8, 8), White, Circle(default, 4))
            );
        var effect = modifier.Inhibits ? Interaction.Inhibition : Interaction.PhysicalStimulation;
        diagram
            .AddLink(
                reaction,
                node,
                LinkRoles.OfEffect(effect),
                Curve.Through(points).TrimStart(Around(node)),
                modifier.Pen with
                {
                    EndHead = head,
                },
                GlyphMeaning.Of(effect)
            )
            .Position = modifier.Position;
    }

    private static Func<SbmlPoint, bool> Around(SbmlGlyph node) =>
        node.Bounds!.Value.Inflate(Clearance).Contains;
}
