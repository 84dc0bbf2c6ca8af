using System.Runtime.CompilerServices;
using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Pictures;

/// <summary>Appends the pieces of SVG markup.</summary>
internal static class SvgText
{
    private const int OpacityDecimals = 3;

    /// <summary>
    /// For the four numbers of a matrix that scale and turn, whose errors grow with distance.
    /// </summary>
    private const int FactorDecimals = 4;

    private const string HexDigits = "0123456789abcdef";

    /// <summary>Appends users' text so that it stays text, in content or in an attribute.</summary>
    public static Utf8Text AppendEscaped(this Utf8Text svg, string text)
    {
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (EscapeOf(text[i]) is not { } escape)
                continue;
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
        if (color.A != Color.Opaque)
            svg.Attribute(opacityName, color.A / (double)Color.Opaque, OpacityDecimals);
        return svg;
    }

    public static Utf8Text Transformed(this Utf8Text svg, string name, Matrix? transform)
    {
        if (transform is not { } matrix)
            return svg;
        svg.Append(' ').Append(name).Append("=\"matrix(");
        svg.AppendNumber(matrix.A, FactorDecimals).Append(' ');
        svg.AppendNumber(matrix.B, FactorDecimals).Append(' ');
        svg.AppendNumber(matrix.C, FactorDecimals).Append(' ');
        svg.AppendNumber(matrix.D, FactorDecimals).Append(' ');
        return svg.AppendNumber(matrix.E).Append(' ').AppendNumber(matrix.F).Append(")\"");
    }

    public static Utf8Text AppendPoint(this Utf8Text svg, char before, SbmlPoint point) =>
        svg.Append(before).AppendNumber(point.X).Append(' ').AppendNumber(point.Y);

    private static Utf8Text AppendHex(this Utf8Text svg, byte value) =>
        svg.Append(HexDigits[value / 16]).Append(HexDigits[value % 16]);

    /// <summary>Null for a character that stands for itself. One that XML forbids becomes a space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string? EscapeOf(char character) =>
        character switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            < ' ' or '\uFFFE' or '\uFFFF' => " ",
            _ => null,
        };
}
