using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Pictures;

/// <summary>Appends the pieces of SVG markup.</summary>
internal static class SvgText
{
    /// <summary>Appends users' text so that it stays text, in content or in an attribute.</summary>
    public static Utf8Text AppendEscaped(this Utf8Text svg, string text)
    {
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (
                text[i] switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    < ' ' or '\uFFFE' or '\uFFFF' => " ",
                    _ => null,
                }
                is not { } escape
            )
            {
                continue;
            }
            svg.Append(text, start, i).Append(escape);
            start = i + 1;
        }
        return svg.Append(text, start, text.Length);
    }

    public static Utf8Text Attribute(this Utf8Text svg, string name, string? value) =>
        value is null ? svg : svg.Append(' ').Append(name).Append("=\"").AppendEscaped(value).Append('"');

    public static Utf8Text Attribute(this Utf8Text svg, string name, double value, int decimals = 2) =>
        svg.Append(' ').Append(name).Append("=\"").AppendNumber(value, decimals).Append('"');

    public static Utf8Text Placed(this Utf8Text svg, Box box) =>
        svg.Attribute("x", box.X)
            .Attribute("y", box.Y)
            .Attribute("width", box.Width)
            .Attribute("height", box.Height);

    /// <summary>SVG 1.1 has no alpha in a colour, so it goes in an attribute of its own.</summary>
    public static Utf8Text Colored(this Utf8Text svg, string name, string opacityName, Color color)
    {
        svg.Append(' ')
            .Append(name)
            .Append("=\"#")
            .AppendHex(color.R)
            .AppendHex(color.G)
            .AppendHex(color.B)
            .Append('"');
        return color.A == 255 ? svg : svg.Attribute(opacityName, color.A / 255.0, 3);
    }

    public static Utf8Text Transformed(this Utf8Text svg, string name, Matrix? transform) =>
        transform is not { } m
            ? svg
            : svg.Append(' ')
                .Append(name)
                .Append("=\"matrix(")
                .AppendNumber(m.A, 4)
                .Append(' ')
                .AppendNumber(m.B, 4)
                .Append(' ')
                .AppendNumber(m.C, 4)
                .Append(' ')
                .AppendNumber(m.D, 4)
                .Append(' ')
                .AppendNumber(m.E)
                .Append(' ')
                .AppendNumber(m.F)
                .Append(")\"");

    public static Utf8Text AppendPoint(this Utf8Text svg, char before, SbmlPoint point) =>
        svg.Append(before).AppendNumber(point.X).Append(' ').AppendNumber(point.Y);

    private static Utf8Text AppendHex(this Utf8Text svg, byte value) =>
        svg.Append("0123456789abcdef"[value >> 4]).Append("0123456789abcdef"[value & 15]);
}
