using SbmlTools.Geometry;

namespace SbmlTools.Styles;

/// <summary>
/// A Render primitive or group. Shapes compare by value, so that glyphs that look alike can share a style.
/// </summary>
internal abstract record RenderShape
{
    public Presentation Look { get; init; } = Presentation.Unset;
    public Matrix? Transform { get; init; }

    public static Box Place(Measure x, Measure y, Measure width, Measure height, Box viewport) =>
        new Box(
            viewport.X + x.Of(viewport.Width),
            viewport.Y + y.Of(viewport.Height),
            width.Of(viewport.Width),
            height.Of(viewport.Height)
        ).Normalized();

    /// <summary>
    /// The largest box in the middle of another that has a ratio of width to height, if one is given.
    /// </summary>
    protected static Box KeepRatio(Box box, double? ratio)
    {
        if (ratio is null)
            return box;
        var width = Math.Min(box.Width, box.Height * ratio.Value);
        var height = Math.Min(box.Height, box.Width / ratio.Value);
        return Box.Around(box.Center, width, height);
    }
}

internal sealed record RenderGroup(ValueList<RenderShape> Children) : RenderShape
{
    public RenderGroup(Presentation look, params IEnumerable<RenderShape> children)
        : this(new ValueList<RenderShape>([.. children])) => Look = look;

    /// <summary>A style with an empty group says that its glyphs are not to be drawn.</summary>
    public bool IsEmpty => Children.Count == 0 && Look == Presentation.Unset;

    public IEnumerable<RenderShape> Descendants()
    {
        var pending = new Stack<RenderShape>([this]);
        while (pending.Count > 0)
        {
            var shape = pending.Pop();
            yield return shape;
            if (shape is not RenderGroup group)
                continue;
            for (var i = group.Children.Count - 1; i >= 0; i--)
                pending.Push(group.Children[i]);
        }
    }
}

internal sealed record RenderRectangle(
    Measure X,
    Measure Y,
    Measure Width,
    Measure Height,
    Measure? RadiusX = null,
    Measure? RadiusY = null
) : RenderShape
{
    /// <summary>Width over height, where the shape keeps its proportions.</summary>
    public double? Ratio { get; init; }

    public Box In(Box viewport) => KeepRatio(Place(X, Y, Width, Height, viewport), Ratio);
}

internal sealed record RenderEllipse(RenderPoint Center, Measure RadiusX, Measure? RadiusY = null)
    : RenderShape
{
    public double? Ratio { get; init; }

    public Box In(Box viewport)
    {
        var width = 2 * RadiusX.Of(viewport.Width);
        var height = 2 * (RadiusY ?? RadiusX).Of(viewport.Height);
        return KeepRatio(Box.Around(Center.In(viewport), width, height).Normalized(), Ratio);
    }
}

/// <summary>One step of a path: a line or a Bézier to a point, or a jump to it.</summary>
internal readonly record struct PathStep(
    RenderPoint To,
    RenderPoint? Control1 = null,
    RenderPoint? Control2 = null,
    bool Jumps = false
);

/// <summary>A polygon if closed, a curve if not.</summary>
internal sealed record RenderPath(ValueList<PathStep> Steps, bool IsClosed) : RenderShape;

internal sealed record RenderText(RenderPoint At, string Text) : RenderShape;

internal sealed record RenderImage(Measure X, Measure Y, Measure Width, Measure Height, string Href)
    : RenderShape;
