using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Pictures;

internal static class SvgGradients
{
    private const int Decimals = 4;

    /// <summary>Radii whose ratio is this near to 1 make a circle.</summary>
    private const double CircleTolerance = 1e-6;

    public static void Define(this Utf8Text svg, Dictionary<GradientPaint, string> ids)
    {
        svg.Append("<defs>\n");
        foreach (var (gradient, id) in ids)
            svg.Gradient(gradient, id);
        svg.Append("</defs>\n");
    }

    private static void Gradient(this Utf8Text svg, GradientPaint gradient, string id)
    {
        var element = gradient is LinearPaint ? "linearGradient" : "radialGradient";
        svg.Append('<').Append(element).Attribute("id", id);
        if (gradient is LinearPaint linear)
            svg.Point("x1", "y1", linear.From).Point("x2", "y2", linear.To);
        else
            svg.Radial((RadialPaint)gradient);
        if (gradient.Spread != SpreadMethod.Pad)
            svg.Attribute("spreadMethod", Words.Lower(gradient.Spread));
        svg.Append('>');

        foreach (var stop in gradient.Stops)
        {
            svg.Append("<stop")
                .Attribute("offset", stop.Offset, Decimals)
                .Colored("stop-color", "stop-opacity", stop.Color)
                .Append("/>");
        }
        svg.Append("</").Append(element).Append(">\n");
    }

    /// <summary>SVG has one radius, so the other comes from stretching the gradient's y axis.</summary>
    private static void Radial(this Utf8Text svg, RadialPaint radial)
    {
        var stretch = radial.RadiusY / radial.RadiusX;
        svg.Point("cx", "cy", radial.Center with { Y = radial.Center.Y / stretch })
            .Point("fx", "fy", radial.Focus with { Y = radial.Focus.Y / stretch })
            .Attribute("r", radial.RadiusX, Decimals);
        if (Math.Abs(stretch - 1) > CircleTolerance)
            svg.Transformed("gradientTransform", new Matrix(1, 0, 0, stretch, 0, 0));
    }

    private static Utf8Text Point(this Utf8Text svg, string x, string y, SbmlPoint point) =>
        svg.Attribute(x, point.X, Decimals).Attribute(y, point.Y, Decimals);
}
