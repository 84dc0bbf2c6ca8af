using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>The area that a node's shapes cover, which may be much less than its box.</summary>
internal sealed class NodeOutline
{
    /// <summary>An end no deeper than this in a node is on its outline, give or take rounding.</summary>
    private const double Slack = 1.5;

    /// <summary>For each shape, a test for being within a margin of it.</summary>
    private readonly List<Func<SbmlPoint, double, bool>> shapes = [];

    private NodeOutline() { }

    public static NodeOutline Of(SbmlGlyph node, StyleSheet styles)
    {
        var outline = new NodeOutline();
        var box = node.Bounds!.Value;
        if (styles.Find(node) is { } style)
            outline.Add(style, box);

        // A species that is only a name or an image is cut at the outline of its class. A hub that shows
        // nothing has none.
        if (outline.shapes.Count == 0 && (node.Meaning.Entity is not null || styles.Find(node) is null))
            outline.shapes.Add((point, margin) => DefaultNotation.Inside(node, margin)(point));
        return outline;
    }

    /// <summary>Cuts off each end of a curve that lies in the node, a gap short of its outline.</summary>
    public Curve Clip(Curve curve, double gap)
    {
        if (Covers(curve.End, -Slack))
            curve = curve.TrimEnd(point => Covers(point, gap));
        if (Covers(curve.Start, -Slack))
            curve = curve.TrimStart(point => Covers(point, gap));
        return curve;
    }

    private bool Covers(SbmlPoint point, double margin) => shapes.Exists(covers => covers(point, margin));

    private void Add(RenderGroup style, Box viewport)
    {
        // Where a transform puts a shape is for the painter to work out.
        if (style.Descendants().Any(shape => shape.Transform is not null))
            return;
        foreach (var shape in style.Descendants())
        {
            if (shape is RenderRectangle rectangle)
                AddRectangle(rectangle, viewport);
            else if (shape is RenderEllipse ellipse)
                AddEllipse(ellipse.In(viewport));
            else if (shape is RenderPath { IsClosed: true, Steps.Count: > 2 } path)
                AddPolygon([.. path.Steps.Select(step => step.To.In(viewport))]);
        }
    }

    private void AddRectangle(RenderRectangle rectangle, Box viewport)
    {
        var box = rectangle.In(viewport);
        var stated = rectangle.RadiusX?.Of(box.Width) ?? rectangle.RadiusY?.Of(box.Height) ?? 0;
        var radius = Math.Clamp(stated, 0, Math.Min(box.Width, box.Height) / 2);
        shapes.Add(
            (point, margin) =>
                box.Inflate(margin).Contains(point)
                && box.Inflate(-radius).DistanceTo(point) <= Math.Max(0, radius + margin)
        );
    }

    private void AddEllipse(Box box) =>
        shapes.Add((point, margin) => box.Inflate(margin).EllipseContains(point));

    /// <summary>
    /// The margin is taken along the line to the middle, which is near enough for the shapes of nodes.
    /// </summary>
    private void AddPolygon(SbmlPoint[] corners)
    {
        var middle = SbmlPoint.Mean(corners);
        shapes.Add((point, margin) => Polygons.Contains(corners, point.StepToward(middle, margin)));
    }
}
