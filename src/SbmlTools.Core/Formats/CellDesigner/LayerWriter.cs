using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Puts the free texts, shapes and lines of a layout into layers.</summary>
internal sealed class LayerWriter(DiagramView view, WrittenAliases aliases)
{
    /// <summary>For figures that did not come from a layer.</summary>
    private const string UsualName = "Layer";

    public XElement LayerList()
    {
        var layers = view.Figures.Where(figure => !aliases.IsTagOfAlias(figure)).GroupBy(LayerOf);
        return Element("listOfLayers", layers.Select((layer, index) => WriteLayer(layer, id: index + 1)));
    }

    private static Layer LayerOf(SbmlGlyph figure) =>
        new(figure.Meaning.Layer ?? UsualName, IsVisible: figure.Meaning.View != GlyphView.Hidden);

    private XElement WriteLayer(IGrouping<Layer, SbmlGlyph> figures, int id)
    {
        var shapes = figures.Where(figure => figure is { TypedKind: GlyphKind.Other, Curve: null });
        var lines = figures.Where(figure => figure.Curve is not null);
        return Element(
            "layer",
            Attr("id", id),
            Attr("name", figures.Key.Name),
            Attr("locked", false),
            Attr("visible", figures.Key.IsVisible),
            List("listOfTexts", figures.Select(WriteText)),
            List("listOfSquares", shapes.Select(WriteShape)),
            List("listOfFreeLines", lines.SelectMany(WriteLines))
        );
    }

    private Color ColorOf(SbmlGlyph glyph) => Opaque(view.LookOf(glyph).Stroke ?? Color.Black);

    /// <summary>A note for a text, or for the label of any other figure.</summary>
    private XElement? WriteText(SbmlGlyph figure)
    {
        if (view.LabelOf(figure) is not { } label)
            return null;
        if (view.TextBoxOf(figure) is not { } letters)
            return null;
        return Element(
            "layerSpeciesAlias",
            Real("x", 0),
            Real("y", 0),
            Element("layerNotes", label.Label),
            Bounds(NoteBox(label, letters)),
            Element("paint", Attr("color", ColorOf(label).ToArgb())),
            Font(view.FontSizeOf(figure) ?? LayerDrawing.UsualFontSize)
        );
    }

    /// <summary>
    /// A note that came from a layer gets its box back. Any other gets one round its letters.
    /// </summary>
    private static Box NoteBox(SbmlGlyph label, Box letters)
    {
        const double Inset = LayerDrawing.NoteInset;
        if (label.Meaning.Layer is null)
            return letters.Inflate(Inset);
        return label.Bounds!.Value.Offset(new SbmlPoint(-Inset, -Inset));
    }

    private XElement WriteShape(SbmlGlyph figure)
    {
        var look = view.LookOf(figure);
        var isFilled = figure.Meaning.Layer is not null && look.Fill is not null;
        return Element(
            "layerCompartmentAlias",
            Attr("type", look.Body is RenderEllipse ? CellDesignerWords.OvalFigure : "Square"),
            Bounds(figure.Bounds!.Value),
            Paint(ColorOf(figure), isGraded: true),
            Element("ispaint", Attr("inner", isFilled))
        );
    }

    /// <summary>
    /// A free line cannot bend, so each segment becomes one, and the last gets the arrowhead.
    /// </summary>
    private IEnumerable<XElement> WriteLines(SbmlGlyph figure)
    {
        var points = figure.Curve!.Flatten(StepsPerBezier);
        var look = view.LookOf(figure);
        var hasHead = look.Look.EndHead is not (null or Presentation.NoPaint);
        for (var i = 1; i < points.Count; i++)
            yield return WriteLine(points[i - 1], points[i], look, isArrow: hasHead && i == points.Count - 1);
    }

    private static XElement WriteLine(SbmlPoint start, SbmlPoint end, Appearance look, bool isArrow) =>
        Element(
            "layerFreeLine",
            Attr("isArrow", isArrow),
            Attr("isDotted", look.Look.Dashes is { Length: > 0 }),
            Element("bounds", Real("sx", start.X), Real("sy", start.Y), Real("ex", end.X), Real("ey", end.Y)),
            Line(look)
        );

    private readonly record struct Layer(string Name, bool IsVisible);
}
