using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Pictures;

internal static class SvgGradients
{
    private const int Decimals = 4;

    public static void Define(this Utf8Text svg, Dictionary<GradientPaint, string> ids)
    {
        svg.Append("<defs>\n");
        foreach (var (gradient, id) in ids)
        {
            var element = gradient is LinearPaint ? "linearGradient" : "radialGradient";
            svg.Append('<').Append(element).Attribute("id", id);
            if (gradient is LinearPaint linear)
                svg.Point("x1", "y1", linear.From).Point("x2", "y2", linear.To);
            else
                svg.Radial((RadialPaint)gradient);
            svg.Attribute(
                    "spreadMethod",
                    gradient.Spread == SpreadMethod.Pad ? null : Words.Lower(gradient.Spread)
                )
                .Append('>');
            foreach (var stop in gradient.Stops)
            {
                svg.Append("<stop")
                    .Attribute("offset", stop.Offset, Decimals)
                    .Colored("stop-color", "stop-opacity", stop.Color)
                    .Append("/>");
            }
            svg.Append("</").Append(element).Append(">\n");
        }
        svg.Append("</defs>\n");
    }

    /// <summary>SVG has one radius, so the other comes from stretching the gradient's y axis.</summary>
    private static void Radial(this Utf8Text svg, RadialPaint radial)
    {
        var stretch = radial.RadiusY / radial.RadiusX;
        svg.Point("cx", "cy", radial.Center with { Y = radial.Center.Y / stretch })
            .Point("fx", "fy", radial.Focus with { Y = radial.Focus.Y / stretch })
            .Attribute("r", radial.RadiusX, Decimals)
            .Transformed(
                "gradientTransform",
                Math.Abs(stretch - 1) > 1e-6 ? new Matrix(1, 0, 0, stretch, 0, 0) : null
            );
    }

    private static Utf8Text Point(this Utf8Text svg, string x, string y, SbmlPoint point) =>
        svg.Attribute(x, point.X, Decimals).Attribute(y, point.Y, Decimals);
}
