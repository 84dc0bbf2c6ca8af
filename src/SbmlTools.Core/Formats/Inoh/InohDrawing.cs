using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Turns one view into a layout: the nodes from the outside in, and then the edges.
/// INOH files hold no shapes or colours, so it has the default look.
/// </summary>
internal sealed class InohDrawing(StoredView view, bool isReduced, DiagnosticLog log)
{
    /// <summary>The depth of an open compound, which is a backdrop for what it holds.</summary>
    private const int Backdrop = 1;

    private const string EventLine = "#9aa7b3";
    private const string OpenEventFill = "#7f9cb814";
    private const string ClosedEventFill = "#e4eaf0";
    private const double EventRadius = 8;

    private const double ResidueRadius = 6;
    private const double ResidueFontSize = 8;

    /// <summary>Where a residue goes that has no other beside it: on top, near the right corner.</summary>
    private const double LoneResidueAngle = 0.3 * Math.PI;

    // The box with a plus sign that marks a closed compound.
    private const double ClosedMarkSize = 10;
    private const double PlusArm = 3;

    private readonly DiagramBuilder diagram = new(
        isReduced ? "inoh_reduced_style" : "inoh_style",
        view.Objects.Select(item => item.Lid)
    );
    private readonly Dictionary<StoredObject, SbmlGlyph> glyphs = [];

    public SbmlLayout Draw(Network model, string? formatVersion)
    {
        InohGeometry.Repair(view, log);
        var nodes = view.Nodes.Where(node => node.Role != NodeRole.Diagram);
        foreach (var node in nodes.OrderBy(node => node.Depth))
            AddNode(node);
        var edges = new EdgeDrawing(diagram, glyphs, log);
        foreach (var edge in view.Edges)
            edges.Add(edge);

        var layout = diagram.ToLayout(isReduced ? "reduced" : "full", DiagramFormat.Inoh, model);
        layout.Name = isReduced ? "Reduced view" : model.Name;
        layout.IsAuxiliary = isReduced;
        layout.Details = new InohDiagram(formatVersion, isReduced, view.Root?.Details);
        return layout;
    }

    private void AddNode(StoredObject node)
    {
        if (node.Bounds is not { } box)
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                $"The node '{node.Lid}' has no position and is not drawn.",
                node.Position,
                node.Lid
            );
            return;
        }
        var glyph = NewGlyph(node);
        glyphs[node] = glyph;
        if (glyph.Meaning.View == GlyphView.Hidden)
        {
            diagram.Add(glyph, new RenderGroup(Presentation.Unset));
            return;
        }
        diagram.Add(glyph, LookOf(node, glyph.Meaning.Entity, box.Local()));
        if (glyph.Label is { } name)
        {
            var label = NodeLabel.Of(node, name);
            diagram.AddLabel(glyph, label.Text, label.Box, label.Look);
        }
    }

    private SbmlGlyph NewGlyph(StoredObject node) =>
        new(node.Lid, KindOf(node.Role))
        {
            ModelId = node.Element?.Id,
            Label = node.Name ?? node.Element?.Name,
            Bounds = node.Bounds,
            Parent = node.Parent is null ? null : glyphs.GetValueOrDefault(node.Parent),
            Z = node.IsOpen && node.Role != NodeRole.Material ? Backdrop : null,
            Meaning = MeaningOf(node),
            Details = node.Details,
            Position = node.Position,
        };

    private static GlyphKind KindOf(NodeRole role) =>
        role switch
        {
            NodeRole.Material => GlyphKind.Species,
            NodeRole.Process => GlyphKind.Reaction,
            _ => GlyphKind.Other,
        };

    private static GlyphMeaning MeaningOf(StoredObject node) =>
        new()
        {
            Entity = node.Role == NodeRole.Material ? EntityOf(node) : null,
            Figure = node.Role == NodeRole.Event ? Figure.Group : Figure.None,
            View = ViewOf(node),
        };

    /// <summary>A material that is only in the reduced view has no species.</summary>
    private static Entity EntityOf(StoredObject material)
    {
        if (material.Element is SbmlSpecies species)
            return species.Entity;
        return Entity.Of(InohTypes.ClassOf(material.Details.Type) ?? SpeciesClass.Unspecified);
    }

    private static GlyphView ViewOf(StoredObject node)
    {
        if (node.ShownAs() != node)
            return GlyphView.Hidden;
        return node.Details.IsClosed ? GlyphView.Brief : GlyphView.Usual;
    }

    private static RenderGroup LookOf(StoredObject node, Entity? entity, Box box)
    {
        var body = entity is null ? BoxLookOf(node) : DefaultNotation.StyleSpecies(entity.Class, box);
        List<RenderShape> shapes = [.. body.Children];
        if (entity is not null)
            AddResidues(entity.Residues, box, shapes);
        if (node.Details.IsClosed)
            AddClosedMark(new SbmlPoint(box.Right, box.Bottom), shapes);
        return new RenderGroup(body.Look, shapes);
    }

    /// <summary>The look of any node that is no material.</summary>
    private static RenderGroup BoxLookOf(StoredObject node)
    {
        if (node.Role == NodeRole.Event)
        {
            var eventFill = node.IsOpen ? OpenEventFill : ClosedEventFill;
            var look = DefaultNotation.Line with { Stroke = EventLine, Fill = eventFill };
            return new RenderGroup(look, FullRectangle(EventRadius));
        }
        var isFrame = node.IsOpen && node.Role != NodeRole.Process;
        var fill = isFrame ? Presentation.NoPaint : White;
        return new RenderGroup(DefaultNotation.Line with { Fill = fill }, FullRectangle());
    }

    private static void AddResidues(
        IReadOnlyList<SbmlModification> residues,
        Box box,
        List<RenderShape> shapes
    )
    {
        for (var i = 0; i < residues.Count; i++)
        {
            var angle = residues.Count == 1 ? LoneResidueAngle : OutlineAngle.Spread(i, residues.Count);
            var center = OutlineAngle.ToPoint(box, angle);
            var symbol = residues[i].HasStandardState ? residues[i].Symbol : "•";
            shapes.Add(Circle(center, ResidueRadius).With(WhiteFill));
            shapes.Add(Caption(center, symbol, ResidueFontSize, DefaultNotation.LabelInk));
        }
    }

    private static void AddClosedMark(SbmlPoint center, List<RenderShape> shapes)
    {
        var across = new SbmlPoint(PlusArm, 0);
        var down = new SbmlPoint(0, PlusArm);
        shapes.Add(Rectangle(Box.Around(center, ClosedMarkSize, ClosedMarkSize)).With(WhiteFill));
        shapes.Add(Polyline(center - across, center + across));
        shapes.Add(Polyline(center - down, center + down));
    }
}
