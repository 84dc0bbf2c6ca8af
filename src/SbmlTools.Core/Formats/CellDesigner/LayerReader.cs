using SbmlTools.Layouts;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

internal static class LayerReader
{
    public static (CellDesignerLayer Layer, List<StoredFigure> Figures) Read(XmlCursor xml)
    {
        var layer = new CellDesignerLayer(
            xml.Token("id") ?? "",
            xml.Attribute("name"),
            xml.Flag("visible") ?? true,
            xml.Flag("locked") ?? false
        );
        var figures = new List<StoredFigure>();
        foreach (var name in xml.Children())
        {
            if (name == "listOfTexts")
            {
                xml.ReadEach("layerSpeciesAlias", () =>
                    figures.Add(ReadParts(xml, new(Figure.Note, xml.Position) { Tip = ReadTip(xml) }))
                );
            }
            else if (name == "listOfSquares")
            {
                xml.ReadEach("layerCompartmentAlias", () =>
                    figures.Add(
                        ReadParts(
                            xml,
                            new(xml.Token("type") == "Oval" ? Figure.Ellipse : Figure.Rectangle, xml.Position)
                        )
                    )
                );
            }
            else if (name == "listOfFreeLines")
            {
                xml.ReadEach("layerFreeLine", () => figures.Add(ReadLine(xml)));
            }
        }
        return (layer, figures);
    }

    private static SbmlPoint? ReadTip(XmlCursor xml)
    {
        var (type, id, tip) = (xml.Token("targetType"), xml.Token("targetId"), xml.Point());
        return (id ?? type) is null or "null" || tip == default ? null : tip;
    }

    private static StoredFigure ReadLine(XmlCursor xml) =>
        ReadParts(
            xml,
            new(xml.Flag("isArrow") == true ? Figure.Arrow : Figure.Line, xml.Position)
            {
                IsDotted = xml.Flag("isDotted") ?? false,
            }
        );

    private static StoredFigure ReadParts(XmlCursor xml, StoredFigure figure)
    {
        foreach (var name in xml.Children())
        {
            if (name == "bounds" && xml.Attribute("sx") is not null)
                figure.Ends = (xml.Point("sx", "sy"), xml.Point("ex", "ey"));
            else if (name == "bounds")
                (figure.Bounds, figure.Ends) = (xml.Box(), (xml.Point(), xml.Point() + xml.Point("w", "h")));
            else if (name == "layerNotes")
                figure.Text = string.Join("\n", xml.Text().Split('\n').Select(line => line.Trim()));
            else if (name == "font")
                figure.FontSize = xml.Coordinate("size");
            else if (name == "paint")
                figure.Line = figure.Line with { Color = xml.Paint().Color ?? Color.Black };
            else if (name == "line")
                figure.Line = xml.Line();
            else if (name == "ispaint")
                figure.IsFilled = xml.Flag("inner") ?? false;
        }
        return figure;
    }
}
