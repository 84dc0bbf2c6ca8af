using System.Globalization;
using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The namespaces, and the small parts that both versions share.</summary>
internal static class JDesignerXml
{
    public const double PixelsPerPoint = 4.0 / 3;
    public const double UsualPoints = 8;

    public static XNamespace Namespace { get; } = "http://www.sys-bio.org/sbml";

    public static Presentation UsualFont { get; } =
        Shapes.Lettering(Math.Round(UsualPoints * PixelsPerPoint));

    public static bool Owns(string uri) =>
        uri is "http://www.sys-bio.org/sbml" or "http://www.sys-bio.org/sbml/jd2"
        || TolerantNamespaces.StandsFor(uri, "jd")
        || TolerantNamespaces.StandsFor(uri, "jd2");

    /// <summary>The size that version 1 gives a node, as measured on models that were carried over to version 2.</summary>
    public static SbmlPoint NodeSize(string label, double fontSize) =>
        new(
            Math.Max(24, Math.Round(TextMetrics.Width(label, fontSize) + 12)),
            Math.Max(24, Math.Round(TextMetrics.Height(label, fontSize) + 13))
        );

    /// <summary>A colour of version 1: blue, green and red as one decimal number.</summary>
    public static Color? Bgr(this XmlCursor xml, string attribute)
    {
        if (xml.Token(attribute) is not { } text)
            return null;
        if (!long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value))
            return xml.Invalid<Color>(attribute, text, "a colour");
        // The top bit marks one of Windows' system colours, of which 5 is the window and the others in use are text.
        return (value & 0x80000000) == 0 ? new((byte)value, (byte)(value >> 8), (byte)(value >> 16))
            : (value & 0xFF) == 5 ? Color.White
            : Color.Black;
    }

    public static int ToBgr(Color color) => color.OnWhite() is var (r, g, b, _) ? r | g << 8 | b << 16 : 0;

    public static Presentation Font(this XmlCursor xml, Color? color)
    {
        var style = xml.Token("fontStyle")?.ToUpperInvariant() ?? "";
        return Shapes.Lettering(
            Math.Round(Math.Abs(xml.Coordinate("fontSize") ?? UsualPoints) * PixelsPerPoint),
            (color ?? Color.Black).ToString()
        ) with
        {
            FontFamily = xml.Token("fontName") ?? "Arial",
            Bold = Has('B', "BOLD"),
            Italic = Has('I', "ITALIC"),
            Underline = Has('U', "UNDERLINE"),
        };

        bool? Has(char letter, string word) =>
            (style.Length > 5 ? style.Contains(word, StringComparison.Ordinal) : style.Contains(letter))
                ? true
                : null;
    }

    public static void ReadModelHeader(this XmlCursor xml, JDesignerDiagram details) =>
        (details.Author, details.Title, details.ModelVersion) = (
            xml.Token("Author"),
            xml.Token("ModelTitle"),
            xml.Token("ModelVersion")
        );

    /// <summary>A line of thickness 0 is drawn one pixel wide.</summary>
    public static double Thickness(this XmlCursor xml, string attribute) =>
        Math.Max(1, xml.Coordinate(attribute) ?? 1);
}
