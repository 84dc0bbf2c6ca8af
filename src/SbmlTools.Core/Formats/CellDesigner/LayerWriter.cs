using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Puts the free texts, shapes and lines of a layout into layers.</summary>
internal sealed class LayerWriter(DiagramView view, AliasWriter aliases)
{
    public XElement List() =>
        Element(
            "listOfLayers",
            view.Figures.Where(f => !aliases.HoldsTag(f))
                .GroupBy(f =>
                    (Name: f.Meaning.Layer ?? "Layer", IsVisible: f.Meaning.View != GlyphView.Hidden)
                )
                .Select(
                    (layer, i) =>
                        Element(
                            "layer",
                            Attr("id", i + 1),
                            Attr("name", layer.Key.Name),
                            Attr("locked", false),
                            Attr("visible", layer.Key.IsVisible),
                            CellDesignerMarkup.List("listOfTexts", layer.Select(WriteText)),
                            CellDesignerMarkup.List(
                                "listOfSquares",
                                layer
                                    .Where(f => f is { TypedKind: GlyphKind.Other, Curve: null })
                                    .Select(WriteShape)
                            ),
                            CellDesignerMarkup.List(
                                "listOfFreeLines",
                                layer.Where(f => f.Curve is not null).SelectMany(WriteLines)
                            )
                        )
                )
        );

    /// <summary>What a hidden layer holds has its colour, but no opacity.</summary>
    private Color ColorOf(SbmlGlyph glyph) => (view.LookOf(glyph).Stroke ?? Color.Black) with { A = 255 };

    private XElement? WriteText(SbmlGlyph figure) =>
        view.LabelOf(figure) is not { } label || view.TextBoxOf(figure) is not { } box
            ? null
            : Element(
                "layerSpeciesAlias",
                Real("x", 0),
                Real("y", 0),
                Element("layerNotes", label.Label),
                Bounds(
                    (
                        label.Meaning.Layer is null
                            ? box.Inflate(LayerDrawing.NoteInset)
                            : label.Bounds!.Value.Offset(
                                new(-LayerDrawing.NoteInset, -LayerDrawing.NoteInset)
                            )
                    )
                ),
                Element("paint", Attr("color", ColorOf(label).ToArgb())),
                Font(view.FontSizeOf(figure) ?? 11)
            );

    private XElement WriteShape(SbmlGlyph figure) =>
        Element(
            "layerCompartmentAlias",
            Attr("type", view.LookOf(figure).Body is RenderEllipse ? "Oval" : "Square"),
            Bounds(figure.Bounds!.Value),
            Paint(ColorOf(figure), isGraded: true),
            Element(
                "ispaint",
                Attr("inner", figure.Meaning.Layer is not null && view.LookOf(figure).Fill is not null)
            )
        );

    private IEnumerable<XElement> WriteLines(SbmlGlyph figure)
    {
        var (points, look) = (figure.Curve!.Flatten(4), view.LookOf(figure));
        return Enumerable
            .Range(1, points.Count - 1)
            .Select(i =>
                Element(
                    "layerFreeLine",
                    Attr(
                        "isArrow",
                        i == points.Count - 1 && look.Look.EndHead is not (null or Presentation.NoPaint)
                    ),
                    Attr("isDotted", look.Look.Dashes is { Length: > 0 }),
                    Element(
                        "bounds",
                        Real("sx", points[i - 1].X),
                        Real("sy", points[i - 1].Y),
                        Real("ex", points[i].X),
                        Real("ey", points[i].Y)
                    ),
                    Line(look)
                )
            );
    }
}
