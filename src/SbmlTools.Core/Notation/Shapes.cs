using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>
/// Short ways to write the Render shapes that notations are made of. Coordinates are from the corner of the
/// glyph's box.
/// </summary>
internal static class Shapes
{
    public const string Black = "#000000";
    public const string White = "#ffffff";

    public static Presentation WhiteFill { get; } = new() { Fill = White };
    public static Presentation NoFill { get; } = new() { Fill = Presentation.NoPaint };

    public static RenderRectangle Rectangle(Box box, double radius = 0) =>
        new(box.X, box.Y, box.Width, box.Height, radius > 0 ? radius : (Measure?)null);

    public static RenderRectangle FullRectangle(double radius = 0) =>
        new(0, 0, Measure.Full, Measure.Full, radius > 0 ? radius : (Measure?)null);

    public static RenderEllipse FullEllipse() =>
        new(new(Measure.Half, Measure.Half), Measure.Half, Measure.Half);

    public static RenderRectangle Stadium(Box box) => Rectangle(box, Math.Min(box.Width, box.Height) / 2);

    public static RenderEllipse Ellipse(Box box) => new(box.Center, box.Width / 2, box.Height / 2);

    public static RenderEllipse Circle(SbmlPoint center, double radius) => new(center, radius, radius);

    public static RenderPath Polygon(params IEnumerable<SbmlPoint> corners) =>
        new(new([.. corners.Select(p => new PathStep(p))]), IsClosed: true);

    public static RenderPath Polyline(params IEnumerable<SbmlPoint> points) =>
        Polygon(points) with
        {
            IsClosed = false,
        };

    /// <summary>A polygon with each corner rounded by its own radius.</summary>
    public static RenderPath Rounded(params (SbmlPoint Corner, double Radius)[] corners)
    {
        // The share of the way to the corner at which a Bézier's control points make it a quarter circle.
        const double Kappa = 0.5523;
        var steps = new List<PathStep>();
        for (var i = 0; i < corners.Length; i++)
        {
            var (corner, radius) = corners[i];
            var previous = corners[(i + corners.Length - 1) % corners.Length].Corner;
            var next = corners[(i + 1) % corners.Length].Corner;
            var from = corner.StepToward(previous, radius);
            var to = corner.StepToward(next, radius);
            steps.Add(new(from));
            if (radius > 0)
                steps.Add(new(to, from.Toward(corner, Kappa), to.Toward(corner, Kappa)));
        }
        return new(new([.. steps]), IsClosed: true);
    }

    /// <summary>The sign for nothing: a circle with a slash.</summary>
    public static RenderShape[] EmptySet(SbmlPoint center, double radius, SbmlPoint slash) =>
        [Circle(center, radius), Polyline(center + slash, center - slash)];

    public static RenderText Caption(SbmlPoint at, string text, double size, string color = Black) =>
        new(at, text) { Look = Lettering(size, color) };

    public static Presentation Lettering(
        double size,
        string color = Black,
        TextAnchor anchor = TextAnchor.Middle,
        VerticalAnchor vertical = VerticalAnchor.Middle
    ) =>
        new()
        {
            Stroke = color,
            FontFamily = "sans-serif",
            FontSize = size,
            Anchor = anchor,
            VerticalAnchor = vertical,
        };

    public static Presentation Pen(Color color, double width, string? fill = null) =>
        new()
        {
            Stroke = color.ToString(),
            StrokeWidth = width,
            Fill = fill,
        };

    public static T With<T>(this T shape, Presentation look)
        where T : RenderShape => (T)(((RenderShape)shape) with { Look = look.Over(shape.Look) });

    /// <summary>
    /// A box of the same size at the origin, rounded so that glyphs of one size share a style.
    /// </summary>
    public static Box Local(this Box box) => new(0, 0, Math.Round(box.Width, 3), Math.Round(box.Height, 3));
}
