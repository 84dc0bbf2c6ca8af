using System.Globalization;
using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Notation;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The namespaces, and the small parts that both versions share.</summary>
internal static class JDesignerXml
{
    public const double PixelsPerPoint = 4.0 / 3;
    public const double UsualPoints = 8;
    public const string UsualFontName = "Arial";

    private const string Version1Uri = "http://www.sys-bio.org/sbml";
    private const string Version2Uri = "http://www.sys-bio.org/sbml/jd2";

    // The size of a node in version 1, as measured on models that were carried over to version 2.
    private const double SmallestNodeSide = 24;
    private const double NodeWidthPadding = 12;
    private const double NodeHeightPadding = 13;

    /// <summary>Marks one of Windows' system colours, whose number is then in the lowest byte.</summary>
    private const long SystemColorBit = 0x80000000;

    /// <summary>The system colour of a window. The others that files use are colours of text.</summary>
    private const byte WindowColor = 5;

    /// <summary>
    /// A font style up to this long is a row of letters, such as BI. A longer one is in words.
    /// </summary>
    private const int LongestStyleInLetters = 5;

    public static XNamespace Namespace { get; } = Version1Uri;

    public static Presentation UsualFont { get; } = Shapes.Lettering(ToPixels(UsualPoints));

    public static bool Owns(string uri) =>
        uri is Version1Uri or Version2Uri
        || TolerantNamespaces.StandsFor(uri, "jd")
        || TolerantNamespaces.StandsFor(uri, "jd2");

    public static double ToPixels(double fontPoints) => Math.Round(fontPoints * PixelsPerPoint);

    /// <summary>The size that version 1 gives a node.</summary>
    public static SbmlPoint NodeSize(string label, double fontSize)
    {
        var width = Math.Round(TextMetrics.Width(label, fontSize) + NodeWidthPadding);
        var height = Math.Round(TextMetrics.Height(label, fontSize) + NodeHeightPadding);
        return new SbmlPoint(Math.Max(SmallestNodeSide, width), Math.Max(SmallestNodeSide, height));
    }

    /// <summary>A colour of version 1: blue, green and red as one decimal number.</summary>
    public static Color? Bgr(this XmlCursor xml, string attribute)
    {
        if (xml.Token(attribute) is not { } text)
            return null;
        if (!long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value))
            return xml.Invalid<Color>(attribute, text, "a colour");
        if ((value & SystemColorBit) != 0)
            return (byte)value == WindowColor ? Color.White : Color.Black;
        return new Color((byte)value, (byte)(value >> 8), (byte)(value >> 16));
    }

    public static int ToBgr(Color color)
    {
        var opaque = color.OnWhite();
        return opaque.R | (opaque.G << 8) | (opaque.B << 16);
    }

    public static Presentation Font(this XmlCursor xml, Color? color)
    {
        var points = Math.Abs(xml.Coordinate("fontSize") ?? UsualPoints);
        var style = xml.Token("fontStyle")?.ToUpperInvariant() ?? "";
        return Shapes.Lettering(ToPixels(points), (color ?? Color.Black).ToString()) with
        {
            FontFamily = xml.Token("fontName") ?? UsualFontName,
            Bold = StyleFlag(style, 'B', "BOLD"),
            Italic = StyleFlag(style, 'I', "ITALIC"),
            Underline = StyleFlag(style, 'U', "UNDERLINE"),
        };
    }

    public static void ReadModelHeader(this XmlCursor xml, JDesignerDiagram details)
    {
        details.Author = xml.Token("Author");
        details.Title = xml.Token("ModelTitle");
        details.ModelVersion = xml.Token("ModelVersion");
    }

    public static StoredShadow Shadow(this XmlCursor xml) =>
        new(xml.Token("name") ?? "", xml.Point(), xml.Position);

    /// <summary>A line of thickness 0 is drawn one pixel wide.</summary>
    public static double Thickness(this XmlCursor xml, string attribute) =>
        Math.Max(1, xml.Coordinate(attribute) ?? 1);

    /// <summary>True if the style has the trait, and otherwise not set.</summary>
    private static bool? StyleFlag(string style, char letter, string word)
    {
        var isInWords = style.Length > LongestStyleInLetters;
        var isSet = isInWords ? style.Contains(word, StringComparison.Ordinal) : style.Contains(letter);
        return isSet ? true : null;
    }
}
