using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The small elements of version 1, and the way they go into a file of each SBML level.</summary>
internal sealed class JDesignerMarkup(SbmlFile file, DiagramView view)
{
    /// <summary>The colour that JDesigner gives what is selected.</summary>
    public static int SelectionColor { get; } = JDesignerXml.ToBgr(new Color(255, 0, 0));

    /// <summary>An element that stands directly in an annotation.</summary>
    public static XElement Element(string name, params object?[] content) =>
        new(JDesignerXml.Namespace + name, content);

    /// <summary>The same for a list, or nothing if it would be empty.</summary>
    public static XElement? List(string name, IEnumerable<XElement> items) =>
        ListOf(JDesignerXml.Namespace + name, items);

    public static XAttribute[] Pixels(SbmlPoint point, string x = "x", string y = "y") =>
        [new XAttribute(x, Numbers.Short(point.X, 0)), new XAttribute(y, Numbers.Short(point.Y, 0))];

    public static double ThicknessOf(Appearance look) => Math.Max(1, Math.Round(look.StrokeWidth ?? 1));

    /// <summary>
    /// An inner element. JDesigner itself leaves those unprefixed, which only Level 1 allows.
    /// </summary>
    public XElement Part(string name, params object?[] content)
    {
        var space = file.Level == 1 ? file.Core : JDesignerXml.Namespace;
        return new XElement(space + name, content);
    }

    /// <summary>
    /// From Level 2 Version 2 on, an annotation may hold only one element of each namespace,
    /// so any further ones go inside the first.
    /// </summary>
    public void Annotate(XElement? owner, XElement first, params XElement?[] others)
    {
        if (owner is null)
            return;
        if (file.IsAtLeast(level: 2, version: 2))
        {
            first.Add(others);
        }
        else
        {
            // Each goes to the front of the annotation, so the last is added first.
            foreach (var element in others.OfType<XElement>().Reverse())
                file.Annotate(owner, element);
        }
        file.Annotate(owner, first);
    }

    public XElement BoundingBox(Box box) =>
        Part("boundingBox", Pixels(box.TopLeft), Pixels(new SbmlPoint(box.Width, box.Height), "w", "h"));

    public double FontPointsOf(SbmlGlyph glyph)
    {
        if (view.FontSizeOf(glyph) is not { } pixels)
            return JDesignerXml.UsualPoints;
        return Math.Max(1, Math.Round(pixels / JDesignerXml.PixelsPerPoint));
    }

    public XElement Font(SbmlGlyph glyph)
    {
        var label = view.LabelOf(glyph);
        var appearance = label is null ? null : view.LookOf(label);
        var font = appearance?.Look ?? Presentation.Unset;
        return Part(
            "font",
            Attr("fontName", FontNameOf(font.FontFamily)),
            Attr("fontSize", FontPointsOf(glyph)),
            Attr("fontStyle", StyleLettersOf(font)),
            Attr("fontColor", JDesignerXml.ToBgr(appearance?.Stroke ?? Color.Black))
        );
    }

    private static string FontNameOf(string? family) =>
        family switch
        {
            null or "sans-serif" or "sans" => JDesignerXml.UsualFontName,
            "serif" => "Times New Roman",
            "monospace" => "Courier New",
            _ => family,
        };

    private static string StyleLettersOf(Presentation font)
    {
        var bold = font.Bold == true ? "B" : "";
        var italic = font.Italic == true ? "I" : "";
        var underline = font.Underline == true ? "U" : "";
        return bold + italic + underline;
    }
}
