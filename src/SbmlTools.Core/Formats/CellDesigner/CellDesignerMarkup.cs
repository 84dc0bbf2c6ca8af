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
    public static XElement Element(string name, params object?[] content) =>
        new(CellDesignerXml.Namespace + name, content);

    public static XElement? List(string name, IEnumerable<XElement?> items) =>
        ListOf(CellDesignerXml.Namespace + name, items);

    /// <summary>Java's spelling, in which a whole number keeps its decimal point.</summary>
    public static XAttribute Real(string name, double value) => new(name, Real(value));

    public static string Real(double value) =>
        Numbers.Exact(Math.Round(value, 10) + 0.0) is var text && text.All(c => char.IsDigit(c) || c == '-')
            ? text + ".0"
            : text;

    public static XElement Bounds(Box box, string name = "bounds") =>
        Element(name, Real("x", box.X), Real("y", box.Y), Real("w", box.Width), Real("h", box.Height));

    public static XElement Point(string name, SbmlPoint point) =>
        Element(name, Real("x", point.X), Real("y", point.Y));

    public static XElement Paint(Color color, bool isGraded = false, string name = "paint") =>
        Element(name, Attr("color", color.ToArgb()), Attr("scheme", isGraded ? "Gradation" : "Color"));

    public static XElement Font(double size) => Element("font", Attr("size", Math.Round(size)));

    public static XElement Line(Appearance look, string? type = null) =>
        Element(
            "line",
            Real("width", look.StrokeWidth ?? 1),
            Attr(
                "color",
                (
                    look.Stroke is { } color
                        ? color with
                        {
                            A = color.A == 0 ? (byte)255 : color.A,
                        }
                        : Color.Black
                ).ToArgb()
            ),
            Attr("type", type)
        );

    public static XElement Info(IReadOnlyList<InfoUnit> units)
    {
        if (units is not [var unit, ..])
            return Element("info", Attr("state", "empty"), Real("angle", -OutlineAngle.Top));
        var (prefix, label) = unit.Text.Split([':'], 2) is ["pc" or "mt" or "ct" or "N", _] parts
            ? (parts[0], parts[1])
            : ("free input", unit.Text);
        return Element(
            "info",
            Attr("state", "open"),
            Attr("prefix", prefix),
            Attr("label", Escaped(label)),
            Real("angle", -unit.Angle)
        );
    }

    public static string Escaped(string name, IReadOnlyList<ScriptRun>? scripts = null) =>
        new EscapedName(name, scripts ?? []).Encode();

    /// <summary>A glyph's name with the scripts of its label, if that shows the same letters.</summary>
    public static string NameOf(DiagramView view, SbmlGlyph glyph) =>
        Escaped(
            view.NameOf(glyph),
            view.LabelOf(glyph) is { } label && label.Label?.Length == view.NameOf(glyph).Length
                ? label.Meaning.Scripts
                : null
        );
}
