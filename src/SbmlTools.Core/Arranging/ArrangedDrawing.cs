using SbmlTools.Editing;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Arranging;

/// <summary>Turns placed nodes into glyphs with smooth curves, in the default look, after the glyphs of the diagram that is being added to.</summary>
internal sealed class ArrangedDrawing(
    Graph graph,
    Network model,
    SbmlLayout? partial,
    IReadOnlyList<SbmlGlyph> existing
)
{
    private const double HubSize = 8;
    private const double PageMargin = 20;

    /// <summary>A line that runs further than this is drawn faintly, so that the pathways it passes over stand out.</summary>
    private const double FarOff = 1200;

    private readonly DiagramBuilder diagram = new(
        "arranged",
        existing.Select(g => g.Id).Concat(model.Elements.Select(e => e.Id))
    );
    private readonly Dictionary<Node, SbmlGlyph> glyphs = [];
    private readonly Dictionary<Room, SbmlGlyph> walls = [];

    public SbmlLayout Draw()
    {
        List<Node> nodes =
        [
            .. graph.Nodes,
            .. graph.Nodes.SelectMany(n => n.Satellites.Select(e => e.Other(n))),
        ];
        if (partial is null)
            AddRooms(nodes);
        else
            KeepExisting(partial, nodes);
        foreach (var node in nodes.Where(n => !n.IsReaction && n.Placed is null))
            AddSpecies(node);
        foreach (var node in nodes.Where(n => n.IsReaction))
            AddReaction(node);
        var pairs = graph.Edges.Select(e => (e.From, e.To)).ToHashSet();
        foreach (var edge in graph.Edges.Where(e => e.Transition is not null))
            AddInfluence(edge, bowed: pairs.Contains((edge.To, edge.From)));

        var layout = partial?.With(diagram.Glyphs)
            ?? diagram.ToLayout("layout", DiagramFormat.SbmlLayout, model);
        var content = Box.Covering(diagram.Glyphs.Select(g => g.Extent).OfType<Box>()) ?? default;
        (layout.IsComplete, layout.LocalStyles) = (true, [diagram.Render]);
        layout.StatedSize = new(
            Math.Max(partial?.Width ?? 0, Math.Ceiling(content.Right + PageMargin)),
            Math.Max(partial?.Height ?? 0, Math.Ceiling(content.Bottom + PageMargin))
        );
        return layout;
    }

    private void KeepExisting(SbmlLayout old, List<Node> nodes)
    {
        var drawing = Drawing.Of(old);
        var paints = new PaintBox(drawing.Styles, diagram);
        var copies = Drawing.Copy(drawing.Glyphs);
        for (var i = 0; i < copies.Count; i++)
            diagram.Add(copies[i], paints.Import(drawing.Styles.Find(drawing.Glyphs[i])));
        var copyOf = existing
            .Zip(copies, (glyph, copy) => (glyph, copy))
            .ToDictionary(p => p.glyph, p => p.copy);
        foreach (var node in nodes.Where(n => n.Placed is not null))
            glyphs[node] = copyOf[node.Placed!];
        diagram.Render.Background = drawing.Styles.Background.ToString();
    }

    private void AddRooms(List<Node> nodes)
    {
        var rooms = graph.Page.InnerFirst().Reverse().Where(r => r.Bounds is not null).ToList();
        var shift =
            new SbmlPoint(PageMargin, PageMargin)
            - Box.Covering(
                nodes.Select(n => n.Box).Concat(rooms.Select(r => r.Bounds!.Value))
            )!.Value.TopLeft;
        nodes.ForEach(node =>
            node.At = new(Math.Round(node.At.X + shift.X), Math.Round(node.At.Y + shift.Y))
        );
        foreach (var room in rooms)
        {
            var (box, compartment) = (room.Bounds!.Value.Offset(shift), room.Compartment!);
            box = new(Math.Round(box.X), Math.Round(box.Y), Math.Round(box.Width), Math.Round(box.Height));
            var glyph = walls[room] = diagram.Add(
                New(compartment, GlyphKind.Compartment, box),
                DefaultNotation.CompartmentStyle
            );
            diagram.AddLabel(
                glyph,
                compartment.Label,
                new(box.X + 14, box.Y + 10, TextMetrics.Width(compartment.Label, 13), 16),
                DefaultNotation.CompartmentLettering
            );
        }
    }

    private SbmlGlyph New(SbmlElement element, GlyphKind kind, Box box) =>
        new(diagram.NewId(element.Id + "_glyph"), kind)
        {
            ModelId = element.Id,
            Label = element.Label,
            Bounds = box,
        };

    private void AddSpecies(Node node)
    {
        var entity = ((SbmlSpecies)node.Element).Entity;
        var glyph = glyphs[node] = New(node.Element, GlyphKind.Species, node.Box);
        (glyph.Meaning, glyph.Parent) = (
            new() { Entity = entity, IsClone = node.IsSide },
            walls.GetValueOrDefault(node.Room)
        );
        var look = DefaultNotation.StyleSpecies(entity.Class, node.Box.Local());
        diagram.Add(
            glyph,
            node.IsSide ? look with { Look = Shapes.Pen(new(0xa3, 0xad, 0xb8), 0.75, "#fbfcfd") } : look
        );
        if (entity.Class != SpeciesClass.Degraded)
        {
            diagram.AddLabel(
                glyph,
                GraphBuilder.LabelOf(node),
                node.Box,
                node.IsSide
                    ? Shapes.Lettering(GraphBuilder.SideFontSize, "#4b5663")
                    : Shapes.Lettering(GraphBuilder.FontSize, DefaultNotation.LabelInk)
            );
        }
    }

    private void AddReaction(Node node)
    {
        var (reaction, axis, isPool) = ((SbmlReaction)node.Element, node.Axis(), node.IsPool);
        var hub = New(reaction, GlyphKind.Reaction, Box.Around(node.At, HubSize, HubSize));
        hub.Meaning = GlyphMeaning.Of(reaction.Interaction);
        diagram.Add(hub, DefaultNotation.Line with { Fill = Shapes.White }, Shapes.FullRectangle());
        foreach (var edge in node.Edges.Concat(node.Satellites))
        {
            var (far, part) = (edge.Other(node), edge.Part);
            // Substrates come in along the axis and products leave along it. A modifier comes from the side that it is on.
            var direction = part.Side switch
            {
                ParticipantSide.Reactant => axis * -1,
                ParticipantSide.Product => axis,
                _ => axis.Normal * (axis.Cross(far.At - node.At) < 0 ? -1 : 1),
            };
            var isModifier = part.Side == ParticipantSide.Modifier;
            var hasHead = part.Side == ParticipantSide.Product || (!isModifier && reaction.StatesReversible);
            var start = node.At + direction * (isModifier ? HubSize : 0);
            var control =
                start + direction * Math.Min(50, (far.IsSide ? 0.5 : 0.35) * node.At.DistanceTo(far.At));
            var curve = new Curve([Segment.Quadratic(start, control, far.At)]).TrimEnd(
                DefaultNotation.Inside(glyphs[far], hasHead ? 1.5 : 0)
            );
            var role =
                !far.IsSide || isModifier ? LinkRoles.Of(part)
                : part.Side == ParticipantSide.Product ? LinkRole.SideProduct
                : LinkRole.SideSubstrate;
            var isFaint = far.IsSide || isPool || node.At.DistanceTo(far.At) > FarOff;
            var look =
                isModifier ? ControlLook(part.Effect)
                : isFaint
                    ? DefaultNotation.Line with
                    {
                        Stroke = "#8894a1",
                        StrokeWidth = 0.9,
                        EndHead = hasHead
                            ? diagram.Ending("side_product", () => Heads.Arrow(6, 4.5, "#8894a1"))
                            : null,
                    }
                : DefaultNotation.Line with { EndHead = hasHead ? Head(DefaultNotation.ProductHead) : null };
            diagram
                .AddLink(
                    hub,
                    glyphs[far],
                    role,
                    isModifier ? curve.Reversed() : curve,
                    look,
                    GlyphMeaning.Of(part.Effect)
                )
                .ParticipantId = part.Id;
        }
    }

    private void AddInfluence(Edge edge, bool bowed)
    {
        var (from, to) = (glyphs[edge.From], glyphs[edge.To]);
        var holder = diagram.Add(
            new(diagram.NewId($"{from.ModelId}_to_{to.ModelId}"), GlyphKind.Other)
            {
                ModelId = edge.Transition!.Id is { Length: > 0 } id ? id : null,
                Label = $"{from.Label} → {to.Label}",
            },
            Presentation.Unset
        );
        diagram
            .AddLink(holder, from, LinkRole.Undefined, Curve.Line(default, default), Presentation.Unset)
            .Curve = null;
        diagram.AddLink(
            holder,
            to,
            LinkRoles.OfEffect(edge.Part.Effect),
            InfluenceCurve.Between(from.Bounds!.Value, to.Bounds!.Value, bowed),
            ControlLook(edge.Part.Effect),
            GlyphMeaning.Of(edge.Part.Effect)
        );
    }

    private Presentation ControlLook(Interaction effect) =>
        DefaultNotation.ControlLine(effect) is var look
            ? look with
            {
                EndHead = Head(look.EndHead!),
            }
            : Presentation.Unset;

    private string Head(string id) => diagram.Ending(id, () => DefaultNotation.Definitions.LineEndings[id]);
}
