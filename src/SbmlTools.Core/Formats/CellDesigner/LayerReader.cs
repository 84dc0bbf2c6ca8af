using SbmlTools.Layouts;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads a layer, with its texts, shapes and lines.</summary>
internal static class LayerReader
{
    public static StoredLayer Read(XmlCursor xml)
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
                xml.AddEach("layerSpeciesAlias", figures, ReadNote);
            else if (name == "listOfSquares")
                xml.AddEach("layerCompartmentAlias", figures, ReadShape);
            else if (name == "listOfFreeLines")
                xml.AddEach("layerFreeLine", figures, ReadLine);
        }
        return new StoredLayer(layer, figures);
    }

    private static StoredFigure ReadNote(XmlCursor xml) =>
        ReadParts(xml, new StoredFigure(Figure.Note, xml.Position) { Tip = ReadTip(xml) });

    private static SbmlPoint? ReadTip(XmlCursor xml)
    {
        var targetType = xml.Token("targetType");
        var targetId = xml.Token("targetId");
        var tip = xml.Point();
        var hasTarget = (targetId ?? targetType) is not (null or CellDesignerWords.NoId);
        return hasTarget && tip != default ? tip : null;
    }

    private static StoredFigure ReadShape(XmlCursor xml)
    {
        var kind = xml.Token("type") == CellDesignerWords.OvalFigure ? Figure.Ellipse : Figure.Rectangle;
        return ReadParts(xml, new StoredFigure(kind, xml.Position));
    }

    private static StoredFigure ReadLine(XmlCursor xml)
    {
        var kind = xml.Flag("isArrow") == true ? Figure.Arrow : Figure.Line;
        var line = new StoredFigure(kind, xml.Position) { IsDotted = xml.Flag("isDotted") ?? false };
        return ReadParts(xml, line);
    }

    private static StoredFigure ReadParts(XmlCursor xml, StoredFigure figure)
    {
        foreach (var name in xml.Children())
        {
            if (name == "bounds")
                ReadBounds(xml, figure);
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

    /// <summary>A line is given by its two ends, or as the diagonal of a box.</summary>
    private static void ReadBounds(XmlCursor xml, StoredFigure figure)
    {
        if (xml.Attribute("sx") is not null)
        {
            figure.LineStart = xml.Point("sx", "sy");
            figure.LineEnd = xml.Point("ex", "ey");
            return;
        }
        figure.Bounds = xml.Box();
        figure.LineStart = xml.Point();
        figure.LineEnd = xml.Point() + xml.Point("w", "h");
    }
}
