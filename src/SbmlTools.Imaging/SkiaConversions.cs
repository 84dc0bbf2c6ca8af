using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Our colours and geometry as Skia's types.</summary>
internal static class SkiaConversions
{
    public static SKColor ToSkia(this Color color) => new(color.R, color.G, color.B, color.A);

    public static SKPoint ToSkia(this SbmlPoint point) => new((float)point.X, (float)point.Y);

    public static SKRect ToSkia(this Box box) =>
        SKRect.Create((float)box.X, (float)box.Y, (float)box.Width, (float)box.Height);

    public static SKMatrix ToSkia(this Matrix matrix) =>
        new(
            scaleX: (float)matrix.A,
            skewX: (float)matrix.C,
            transX: (float)matrix.E,
            skewY: (float)matrix.B,
            scaleY: (float)matrix.D,
            transY: (float)matrix.F,
            persp0: 0,
            persp1: 0,
            persp2: 1
        );

    /// <summary>As in SVG, a box or ellipse without area is not drawn, so its path is empty.</summary>
    public static SKPath ToSkia(this Outline outline)
    {
        var path = new SKPath();
        switch (outline)
        {
            case BoxOutline box when box.Bounds.HasArea:
                AddBox(path, box);
                break;
            case EllipseOutline ellipse when ellipse.Bounds.HasArea:
                path.AddOval(ellipse.Bounds.ToSkia());
                break;
            case CurveOutline curve:
                AddCurve(path, curve);
                break;
        }
        return path;
    }

    private static void AddBox(SKPath path, BoxOutline box)
    {
        using var rounded = new SKRoundRect(box.Bounds.ToSkia(), (float)box.RadiusX, (float)box.RadiusY);
        // From the top edge, so that dashes fall where SVG has them.
        path.AddRoundRect(rounded, SKPathDirection.Clockwise, startIndex: 0);
    }

    private static void AddCurve(SKPath path, CurveOutline outline)
    {
        var segments = outline.Curve.Segments;
        for (var i = 0; i < segments.Count; i++)
        {
            var segment = segments[i];
            var continuesPrevious = i > 0 && Curve.Joins(segments[i - 1].End, segment.Start);
            if (!continuesPrevious)
                path.MoveTo(segment.Start.ToSkia());

            if (segment.IsBezier)
                path.CubicTo(segment.Control1.ToSkia(), segment.Control2.ToSkia(), segment.End.ToSkia());
            else
                path.LineTo(segment.End.ToSkia());
        }
        if (outline.IsClosed)
            path.Close();
    }
}
