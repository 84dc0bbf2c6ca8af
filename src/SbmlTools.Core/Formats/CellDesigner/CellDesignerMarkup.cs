using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The small elements that CellDesigner writes all through a file.</summary>
internal static class CellDesignerMarkup
{
    /// <summary>CellDesigner has no Béziers, so each is written as this many straight segments.</summary>
    public const int StepsPerBezier = 4;

    private const int DecimalPlaces = 10;

    /// <summary>The prefixes that CellDesigner offers for a unit of information.</summary>
    private static readonly string[] InfoPrefixes = ["pc", "mt", "ct", "N"];

    public static XElement Element(string name, params object?[] content) =>
        new(CellDesignerXml.Namespace + name, content);

    /// <summary>A list element, or nothing if it would be empty.</summary>
    public static XElement? List(string name, IEnumerable<XElement?> items) =>
        ListOf(CellDesignerXml.Namespace + name, items);

    public static XAttribute Real(string name, double value) => new(name, Real(value));

    /// <summary>Java's spelling, in which a whole number keeps its decimal point.</summary>
    public static string Real(double value)
    {
        // Adding zero turns -0 into 0.
        var text = Numbers.Exact(Math.Round(value, DecimalPlaces) + 0.0);
        var isWhole = text.All(c => char.IsDigit(c) || c == '-');
        return isWhole ? text + ".0" : text;
    }

    public static XElement Bounds(Box box, string name = "bounds") =>
        Element(name, Real("x", box.X), Real("y", box.Y), Real("w", box.Width), Real("h", box.Height));

    public static XElement Point(string name, SbmlPoint point) =>
        Element(name, Real("x", point.X), Real("y", point.Y));

    public static XElement Paint(Color color, bool isGraded = false, string name = "paint")
    {
        var scheme = isGraded ? CellDesignerWords.GradedPaint : "Color";
        return Element(name, Attr("color", color.ToArgb()), Attr("scheme", scheme));
    }

    public static XElement Font(double size) => Element("font", Attr("size", Math.Round(size)));

    public static XElement Line(Appearance look, string? type = null)
    {
        var color = look.Stroke ?? Color.Black;
        if (color.A == 0)
            color = Opaque(color);
        return Element(
            "line",
            Real("width", look.StrokeWidth ?? 1),
            Attr("color", color.ToArgb()),
            Attr("type", type)
        );
    }

    /// <summary>
    /// What a hidden layer holds has its colour but no opacity, which the file must give back.
    /// </summary>
    public static Color Opaque(Color color) => color with { A = byte.MaxValue };

    /// <summary>An alias has room for one unit of information. Its angle runs clockwise.</summary>
    public static XElement Info(IReadOnlyList<InfoUnit> units)
    {
        if (units.Count == 0)
            return Element("info", Attr("state", "empty"), Real("angle", -OutlineAngle.Top));

        var unit = units[0];
        var parts = unit.Text.Split([':'], 2);
        var hasPrefix = parts.Length == 2 && InfoPrefixes.Contains(parts[0]);
        return Element(
            "info",
            Attr("state", CellDesignerWords.OpenInfo),
            Attr("prefix", hasPrefix ? parts[0] : CellDesignerWords.NoPrefix),
            Attr("label", Escaped(hasPrefix ? parts[1] : unit.Text)),
            Real("angle", -unit.Angle)
        );
    }

    public static string Escaped(string name, IReadOnlyList<ScriptRun>? scripts = null) =>
        new EscapedName(name, scripts ?? []).Encode();

    /// <summary>The name element of a compartment or a reaction, or nothing if that has no name.</summary>
    public static XElement? NameElement(SbmlElement element)
    {
        if (element.StoredName is not null)
            return Element("name", element.StoredName);
        return element.Name is null ? null : Element("name", Escaped(element.Name));
    }

    /// <summary>A glyph's name with the scripts of its label, if that shows the same letters.</summary>
    public static string NameOf(DiagramView view, SbmlGlyph glyph)
    {
        var name = view.NameOf(glyph);
        if (view.LabelOf(glyph) is { } label && label.Label?.Length == name.Length)
            return Escaped(name, label.Meaning.Scripts);
        return Escaped(name);
    }

    /// <summary>The notes and cross-references of something that SBML does not know, if it has any.</summary>
    public static XElement? Notes(SbmlElement? element)
    {
        if (element is null || (element.Notes is null && element.CrossReferences().Count == 0))
            return null;
        var lines = element.Notes?.Split('\n') ?? [];
        return Element("notes", Page(lines, RdfWriter.Describe(element.Id, element)));
    }

    public static XElement EmptyNotes() => Element("notes", Page(lines: [], rdf: null));

    private static XElement Page(string[] lines, XElement? rdf)
    {
        var html = SbmlNamespaces.Xhtml;
        var head = new XElement(html + "head", new XElement(html + "title"));
        var body = new XElement(html + "body", lines.Select(line => new XElement(html + "p", line)), rdf);
        return new XElement(html + "html", head, body);
    }
}
