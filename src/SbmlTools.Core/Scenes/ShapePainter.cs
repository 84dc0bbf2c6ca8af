using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Scenes;

/// <summary>Turns Render shapes, curves and texts into scene nodes, and keeps the bounds of all it has made.</summary>
internal sealed class ShapePainter(StyleDefinitions definitions, ImageFolder images, Color background)
{
    private readonly PaintResolver paints = new(definitions);

    public Box? Bounds { get; set; }

    /// <summary>What lies beyond this has a stray coordinate, and is not to decide the size of the picture.</summary>
    public MapArea? Area { get; set; }

    /// <summary>How many shapes have been found to lie beyond the <see cref="Area"/>.</summary>
    public int StrayCount { get; private set; }

    public void Cover(Box box) => Bounds = Bounds?.Union(box) ?? box;

    /// <summary>Paints a style in a glyph's box.</summary>
    public void PaintShapes(RenderGroup style, Presentation defaults, Box box, List<SceneNode> into)
    {
        var frame = new Frame(box, null, IsLineEnding: false);
        PaintGroup(style, style.Look.Over(defaults), frame.Within(style.Transform), into, isOutermost: true);
    }

    /// <summary>Paints a layout's curve, whose viewport is the whole diagram.</summary>
    public void PaintCurve(Curve curve, Presentation look, Matrix? transform, List<SceneNode> into) =>
        PaintCurve(curve, look, new Frame(default, transform, IsLineEnding: false), into);

    /// <summary>Paints a text glyph: the anchors align the text within the box.</summary>
    public void PaintLabel(
        string text,
        IReadOnlyList<ScriptRun> scripts,
        Presentation look,
        Matrix? transform,
        Box box,
        List<SceneNode> into
    )
    {
        var anchor = box.At(
            look.Anchor switch
            {
                TextAnchor.Middle => 0.5,
                TextAnchor.End => 1,
                _ => 0,
            },
            look.VerticalAnchor switch
            {
                VerticalAnchor.Middle => 0.5,
                VerticalAnchor.Bottom or VerticalAnchor.Baseline => 1,
                _ => 0,
            }
        );
        PaintText(
            text,
            scripts,
            anchor,
            look,
            new Frame(box, null, IsLineEnding: false).Within(transform),
            into
        );
    }

    private void PaintGroup(
        RenderGroup group,
        Presentation look,
        Frame frame,
        List<SceneNode> into,
        bool isOutermost
    )
    {
        // Heads reach only the curves that stand directly in the outermost group.
        var plain = look.WithoutHeads();
        for (var i = 0; i < group.Children.Count; i++)
        {
            var child = group.Children[i];
            Paint(
                child,
                child.Look.Over(isOutermost && child is RenderPath ? look : plain),
                frame.Within(child.Transform),
                into
            );
        }
    }

    private void Paint(RenderShape shape, Presentation look, Frame frame, List<SceneNode> into)
    {
        var viewport = frame.Viewport;
        switch (shape)
        {
            case RenderGroup group:
                PaintGroup(group, look, frame, into, isOutermost: false);
                break;
            case RenderRectangle rectangle:
                var box = rectangle.In(viewport);
                double? rx = rectangle.RadiusX?.Of(box.Width),
                    ry = rectangle.RadiusY?.Of(box.Height);
                PaintArea(
                    new BoxOutline(
                        box,
                        Math.Clamp(rx ?? ry ?? 0, 0, box.Width / 2),
                        Math.Clamp(ry ?? rx ?? 0, 0, box.Height / 2)
                    ),
                    look,
                    frame,
                    into
                );
                break;
            case RenderEllipse ellipse:
                PaintArea(new EllipseOutline(ellipse.In(viewport)), look, frame, into);
                break;
            case RenderPath { Steps.Count: > 1 } path when Trace(path, viewport) is { } curve:
                // One producer writes its boxes as closed curves with a fill and no line, which would show nothing.
                if (
                    path.IsClosed
                    || (
                        look is { Fill: not null, Stroke: null, StrokeWidth: null }
                        && Curve.Joins(curve.End, curve.Start)
                    )
                )
                {
                    PaintArea(new CurveOutline(curve, IsClosed: true), look, frame, into);
                }
                else
                {
                    PaintCurve(curve, look, frame, into);
                }
                break;
            case RenderText text:
                PaintText(text.Text, [], text.At.In(viewport), look, frame, into);
                break;
            case RenderImage image when images.Find(image.Href) is { } data:
                Add(
                    new SceneImage(
                        RenderShape.Place(image.X, image.Y, image.Width, image.Height, viewport),
                        data
                    )
                    {
                        Transform = frame.Transform,
                    },
                    into
                );
                break;
        }
    }

    private static Curve? Trace(RenderPath path, Box viewport)
    {
        if (TraceStraight(path, viewport) is { } straight)
            return straight;
        var segments = new List<Segment>(path.Steps.Count);
        var from = path.Steps[0].To.In(viewport);
        for (var i = 1; i < path.Steps.Count; i++)
        {
            var step = path.Steps[i];
            var to = step.To.In(viewport);
            if ((step.Control1 ?? step.Control2) is { } first)
            {
                segments.Add(
                    Segment.Bezier(from, first.In(viewport), (step.Control2 ?? first).In(viewport), to)
                );
            }
            else if (!step.Jumps)
            {
                segments.Add(Segment.Line(from, to));
            }
            from = to;
        }
        return segments.Count > 0 ? new Curve(segments) : null;
    }

    /// <summary>Most paths are a few straight lines, which take less memory as points.</summary>
    private static Curve? TraceStraight(RenderPath path, Box viewport)
    {
        for (var i = 1; i < path.Steps.Count; i++)
        {
            if (path.Steps[i] is not { Control1: null, Control2: null, Jumps: false })
                return null;
        }
        var points = new SbmlPoint[path.Steps.Count];
        for (var i = 0; i < points.Length; i++)
            points[i] = path.Steps[i].To.In(viewport);
        return Curve.Along(points);
    }

    private void PaintArea(Outline outline, Presentation look, Frame frame, List<SceneNode> into)
    {
        var (fill, pen) = (paints.FillOf(look, outline.Bounds, frame.Viewport), paints.PenOf(look));
        if (fill is not null || pen is not null)
        {
            Add(
                new ScenePath(outline, fill, pen, look.EvenOdd ?? false) { Transform = frame.Transform },
                into
            );
        }
    }

    private void PaintCurve(Curve curve, Presentation look, Frame frame, List<SceneNode> into)
    {
        if (paints.PenOf(look) is { } pen)
        {
            Add(
                new ScenePath(new CurveOutline(curve, IsClosed: false), null, pen)
                {
                    Transform = frame.Transform,
                },
                into
            );
        }
        // A line ending's own curves get no heads, or one could name itself for ever.
        if (frame.IsLineEnding)
            return;
        if (look.StartHead is { } start)
            PaintEnding(start, curve.Reversed(), look, frame, into);
        if (look.EndHead is { } end)
            PaintEnding(end, curve, look, frame, into);
    }

    private void PaintEnding(string id, Curve curve, Presentation line, Frame frame, List<SceneNode> into)
    {
        if (definitions.FindEnding(id) is not { } ending)
            return;
        var placement = Matrix.Frame(curve.End, ending.Rotates ? curve.EndDirection : new(1, 0));
        var inner = new Frame(
            ending.Box,
            frame.Transform is { } outer ? outer * placement : placement,
            IsLineEnding: true
        );
        PaintGroup(
            ending.Group,
            ending.Group.Look.Over(line),
            inner.Within(ending.Group.Transform),
            into,
            isOutermost: false
        );
    }

    private void PaintText(
        string text,
        IReadOnlyList<ScriptRun> scripts,
        SbmlPoint anchor,
        Presentation look,
        Frame frame,
        List<SceneNode> into
    )
    {
        var (font, color) = (PaintResolver.FontOf(look, frame.Viewport), paints.ColorOf(look.Stroke));
        if (font.Size <= 0 || color.A == 0 || string.IsNullOrWhiteSpace(text))
            return;
        var belowFirstLine = TextMetrics.Height(text, font.Size) - font.Size;
        var toBaseline = look.VerticalAnchor switch
        {
            VerticalAnchor.Middle => TextMetrics.Midline * font.Size - belowFirstLine / 2,
            VerticalAnchor.Bottom => -TextMetrics.Descent * font.Size - belowFirstLine,
            VerticalAnchor.Baseline => 0,
            _ => TextMetrics.Ascent * font.Size,
        };
        Add(
            new SceneText(
                text,
                anchor + new SbmlPoint(0, toBaseline),
                look.Anchor ?? TextAnchor.Start,
                font,
                color
            )
            {
                Transform = frame.Transform,
                Scripts = scripts,
            },
            into
        );
    }

    private void Add(SceneLeaf leaf, List<SceneNode> into)
    {
        var bounds = leaf.Transform?.Apply(leaf.Bounds) ?? leaf.Bounds;
        // Nested scalings can overflow; such a shape is nowhere.
        if (
            !(
                Math.Abs(bounds.X) + Math.Abs(bounds.Y) + bounds.Width + bounds.Height
                < 100 * Numbers.LargestCoordinate
            )
        )
        {
            return;
        }
        into.Add(leaf);
        // A default compartment is often a vast box in the colour of the paper, which would shrink the map to a corner.
        if (HasColorOfPaper(leaf))
            return;
        if (Area?.IsStrayFigure(bounds) == true)
            StrayCount++;
        else
            Cover(bounds);
    }

    private bool HasColorOfPaper(SceneLeaf leaf) =>
        leaf is ScenePath { Fill: null or SolidPaint } path
        && (path.Pen?.Color ?? background) == background
        && ((path.Fill as SolidPaint)?.Color ?? background) == background;

    private readonly record struct Frame(Box Viewport, Matrix? Transform, bool IsLineEnding)
    {
        /// <summary>Adds a shape's own transform, whose origin is the corner of the viewport.</summary>
        public Frame Within(Matrix? own)
        {
            if (own is not { } matrix)
                return this;
            var local =
                Matrix.Translation(Viewport.TopLeft) * matrix * Matrix.Translation(Viewport.TopLeft * -1);
            return this with { Transform = Transform is { } outer ? outer * local : local };
        }
    }
}
