using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Scenes;

/// <summary>
/// Turns Render shapes, curves and texts into scene nodes, and keeps the bounds of all it has made.
/// </summary>
internal sealed class ShapePainter(StyleDefinitions definitions, ImageFolder images, Color background)
{
    /// <summary>
    /// Nested scalings can overflow. A shape whose place and size add up to this much is nowhere.
    /// </summary>
    private const double LargestExtent = 100 * Numbers.LargestCoordinate;

    private readonly PaintResolver paints = new(definitions);

    public Box? Bounds { get; set; }

    /// <summary>
    /// What lies beyond this has a stray coordinate, and is not to decide the size of the picture.
    /// </summary>
    public MapArea? Area { get; set; }

    /// <summary>How many shapes have been found to lie beyond the <see cref="Area"/>.</summary>
    public int StrayCount { get; private set; }

    public void Cover(Box box) => Bounds = Bounds?.Union(box) ?? box;

    /// <summary>Paints a style in a glyph's box.</summary>
    public void PaintShapes(RenderGroup style, Presentation defaults, Box box, List<SceneNode> into)
    {
        var frame = Frame.Of(box).Within(style.Transform);
        PaintGroup(style, style.Look.Over(defaults), frame, into, isOutermost: true);
    }

    /// <summary>Paints a layout's curve, whose viewport is the whole diagram.</summary>
    public void PaintCurve(Curve curve, Presentation look, Matrix? transform, List<SceneNode> into) =>
        PaintCurve(curve, look, new Frame(Viewport: default, transform, IsLineEnding: false), into);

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
        var across = look.Anchor switch
        {
            TextAnchor.Middle => 0.5,
            TextAnchor.End => 1,
            _ => 0,
        };
        var down = look.VerticalAnchor switch
        {
            VerticalAnchor.Middle => 0.5,
            VerticalAnchor.Bottom or VerticalAnchor.Baseline => 1,
            _ => 0,
        };
        PaintText(text, scripts, box.At(across, down), look, Frame.Of(box).Within(transform), into);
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
            var inherited = isOutermost && child is RenderPath ? look : plain;
            Paint(child, child.Look.Over(inherited), frame.Within(child.Transform), into);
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
                PaintArea(OutlineOf(rectangle, viewport), look, frame, into);
                break;
            case RenderEllipse ellipse:
                PaintArea(new EllipseOutline(ellipse.In(viewport)), look, frame, into);
                break;
            case RenderPath path:
                PaintPath(path, look, frame, into);
                break;
            case RenderText text:
                PaintText(text.Text, scripts: [], text.At.In(viewport), look, frame, into);
                break;
            case RenderImage image:
                PaintImage(image, frame, into);
                break;
        }
    }

    /// <summary>One radius alone stands for both.</summary>
    private static BoxOutline OutlineOf(RenderRectangle rectangle, Box viewport)
    {
        var box = rectangle.In(viewport);
        var statedX = rectangle.RadiusX?.Of(box.Width);
        var statedY = rectangle.RadiusY?.Of(box.Height);
        var radiusX = Math.Clamp(statedX ?? statedY ?? 0, 0, box.Width / 2);
        var radiusY = Math.Clamp(statedY ?? statedX ?? 0, 0, box.Height / 2);
        return new BoxOutline(box, radiusX, radiusY);
    }

    private void PaintPath(RenderPath path, Presentation look, Frame frame, List<SceneNode> into)
    {
        if (PathTracing.Trace(path, frame.Viewport) is not { } curve)
            return;

        // One producer writes its boxes as closed curves with a fill and no line, which would show nothing.
        var hasOnlyFill = look is { Fill: not null, Stroke: null, StrokeWidth: null };
        if (path.IsClosed || (hasOnlyFill && Curve.Joins(curve.End, curve.Start)))
            PaintArea(new CurveOutline(curve, IsClosed: true), look, frame, into);
        else
            PaintCurve(curve, look, frame, into);
    }

    private void PaintImage(RenderImage image, Frame frame, List<SceneNode> into)
    {
        if (images.Find(image.Href) is not { } data)
            return;
        var box = RenderShape.Place(image.X, image.Y, image.Width, image.Height, frame.Viewport);
        Add(new SceneImage(box, data) { Transform = frame.Transform }, into);
    }

    private void PaintArea(Outline outline, Presentation look, Frame frame, List<SceneNode> into)
    {
        var fill = paints.FillOf(look, outline.Bounds, frame.Viewport);
        var pen = paints.PenOf(look);
        if (fill is null && pen is null)
            return;
        Add(new ScenePath(outline, fill, pen, look.EvenOdd ?? false) { Transform = frame.Transform }, into);
    }

    private void PaintCurve(Curve curve, Presentation look, Frame frame, List<SceneNode> into)
    {
        if (paints.PenOf(look) is { } pen)
        {
            var outline = new CurveOutline(curve, IsClosed: false);
            Add(new ScenePath(outline, fill: null, pen) { Transform = frame.Transform }, into);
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

        var direction = ending.Rotates ? curve.EndDirection : new SbmlPoint(1, 0);
        var placement = frame.After(Matrix.Frame(curve.End, direction));
        var inner = new Frame(ending.Box, placement, IsLineEnding: true).Within(ending.Group.Transform);
        PaintGroup(ending.Group, ending.Group.Look.Over(line), inner, into, isOutermost: false);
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
        var font = PaintResolver.FontOf(look, frame.Viewport);
        var color = paints.ColorOf(look.Stroke);
        if (font.Size <= 0 || color.A == 0 || string.IsNullOrWhiteSpace(text))
            return;

        var position = anchor + new SbmlPoint(0, DropToFirstBaseline(text, font.Size, look.VerticalAnchor));
        var leaf = new SceneText(text, position, look.Anchor ?? TextAnchor.Start, font, color)
        {
            Transform = frame.Transform,
            Scripts = scripts,
        };
        Add(leaf, into);
    }

    private static double DropToFirstBaseline(string text, double fontSize, VerticalAnchor? anchor)
    {
        var belowFirstLine = TextMetrics.Height(text, fontSize) - fontSize;
        return anchor switch
        {
            VerticalAnchor.Middle => TextMetrics.Midline * fontSize - belowFirstLine / 2,
            VerticalAnchor.Bottom => -TextMetrics.Descent * fontSize - belowFirstLine,
            VerticalAnchor.Baseline => 0,
            _ => TextMetrics.Ascent * fontSize,
        };
    }

    private void Add(SceneLeaf leaf, List<SceneNode> into)
    {
        var bounds = leaf.Transform?.Apply(leaf.Bounds) ?? leaf.Bounds;
        var extent = Math.Abs(bounds.X) + Math.Abs(bounds.Y) + bounds.Width + bounds.Height;
        if (double.IsNaN(extent) || extent >= LargestExtent)
            return;
        into.Add(leaf);

        // A default compartment is often a vast box in the colour of the paper,
        // which would shrink the map to a corner.
        if (HasColorOfPaper(leaf))
            return;
        if (Area?.IsStrayFigure(bounds) == true)
            StrayCount++;
        else
            Cover(bounds);
    }

    private bool HasColorOfPaper(SceneLeaf leaf)
    {
        if (leaf is not ScenePath path)
            return false;
        var hidesLine = path.Pen is null || path.Pen.Color == background;
        var hidesFill = path.Fill is null || (path.Fill is SolidPaint solid && solid.Color == background);
        return hidesLine && hidesFill;
    }

    /// <summary>
    /// Where shapes are painted: the box that their coordinates refer to, and the transform so far.
    /// </summary>
    private readonly record struct Frame(Box Viewport, Matrix? Transform, bool IsLineEnding)
    {
        public static Frame Of(Box glyphBox) => new(glyphBox, Transform: null, IsLineEnding: false);

        /// <summary>Adds a shape's own transform, whose origin is the corner of the viewport.</summary>
        public Frame Within(Matrix? own)
        {
            if (own is not { } matrix)
                return this;
            var corner = Viewport.TopLeft;
            var aboutCorner = Matrix.Translation(corner) * matrix * Matrix.Translation(corner * -1);
            return this with { Transform = After(aboutCorner) };
        }

        /// <summary>The transform that applies another first, and then that of this frame.</summary>
        public Matrix After(Matrix inner) => Transform is { } outer ? outer * inner : inner;
    }
}
