using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>Measures the elements of an SVG with Skia.</summary>
internal static class SvgShape
{
    public static IEnumerable<XElement> Shapes(XElement group) =>
        group.Elements().Where(e => e.Name.LocalName is "rect" or "ellipse" or "path");

    /// <summary>Only the head of a line is drawn in a frame of its own.</summary>
    public static bool IsHead(XElement shape) => shape.Attribute("transform") is not null;

    public static bool IsFilled(XElement shape) => (string)shape.Attribute("fill") != "none";

    public static float Number(XElement element, string attribute) =>
        (float?)element.Attribute(attribute) ?? 0;

    public static SKRect BoundsOf(XElement shape)
    {
        using var path = PathOf(shape);
        return path.TightBounds;
    }

    /// <summary>Whether the shape reaches that far from the point on all four sides.</summary>
    public static bool IsDeepIn(XElement shape, SKPoint point, float depth)
    {
        using var path = PathOf(shape);
        return path.Contains(point.X + depth, point.Y)
            && path.Contains(point.X - depth, point.Y)
            && path.Contains(point.X, point.Y + depth)
            && path.Contains(point.X, point.Y - depth);
    }

    public static SKMatrix TransformOf(XElement shape)
    {
        if (shape.Attribute("transform") is not { } transform)
            return SKMatrix.Identity;
        var numbers = transform.Value["matrix(".Length..^1].Split(' ');
        var matrix = Array.ConvertAll(numbers, number => float.Parse(number, CultureInfo.InvariantCulture));

        // SVG lists a matrix by columns, and Skia by rows.
        return new SKMatrix(matrix[0], matrix[2], matrix[4], matrix[1], matrix[3], matrix[5], 0, 0, 1);
    }

    private static SKPath PathOf(XElement shape)
    {
        var path = UntransformedPathOf(shape);
        path.Transform(TransformOf(shape));
        return path;
    }

    private static SKPath UntransformedPathOf(XElement shape)
    {
        if (shape.Name.LocalName == "path")
            return SKPath.ParseSvgPathData((string)shape.Attribute("d"));

        var path = new SKPath();
        var radiusX = Number(shape, "rx");
        var radiusY = Number(shape, "ry");
        if (shape.Name.LocalName == "rect")
        {
            var box = SKRect.Create(
                Number(shape, "x"),
                Number(shape, "y"),
                Number(shape, "width"),
                Number(shape, "height")
            );
            path.AddRoundRect(box, radiusX, radiusY);
        }
        else
        {
            var left = Number(shape, "cx") - radiusX;
            var top = Number(shape, "cy") - radiusY;
            path.AddOval(SKRect.Create(left, top, 2 * radiusX, 2 * radiusY));
        }
        return path;
    }
}
