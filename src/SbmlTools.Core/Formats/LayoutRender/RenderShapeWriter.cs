using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes a Render group and the primitives in it.</summary>
/// <param name="xml">The dialect of Render.</param>
/// <param name="paintIds">The ids of the colours and gradients that the file defines.</param>
internal sealed class RenderShapeWriter(LayoutDialect xml, HashSet<string> paintIds)
{
    public const int Decimals = 6;

    public XElement Write(RenderShape shape)
    {
        var element = shape switch
        {
            RenderGroup group => xml.Element("g", group.Children.SelectMany(WithoutGaps).Select(Write)),
            RenderRectangle rectangle => WriteRectangle(rectangle),
            RenderEllipse ellipse => WriteEllipse(ellipse),
            RenderPath path => WritePath(path),
            RenderText text => xml.Element("text", Point("x", "y", text.At), text.Text),
            RenderImage image => WriteImage(image),
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };
        AddPresentation(element, shape);
        return element;
    }

    /// <summary>A colour name that the file never defines is written as its value.</summary>
    public XAttribute? Paint(string name, string? paint)
    {
        if (paint is not null && paintIds.Contains(paint))
            return xml.IdAttr(name, paint);
        return xml.Attr(name, Color.Parse(paint)?.ToString() ?? paint);
    }

    public XAttribute?[] Point(string x, string y, RenderPoint point) =>
        [xml.Attr(x, point.X), xml.Attr(y, point.Y)];

    private XAttribute?[] Place(Measure x, Measure y, Measure width, Measure height) =>
        [xml.Attr("x", x), xml.Attr("y", y), xml.Attr("width", width), xml.Attr("height", height)];

    private XElement WriteRectangle(RenderRectangle rectangle) =>
        xml.Element(
            "rectangle",
            Place(rectangle.X, rectangle.Y, rectangle.Width, rectangle.Height),
            xml.Attr("rx", rectangle.RadiusX),
            xml.Attr("ry", rectangle.RadiusY),
            xml.Attr("ratio", rectangle.Ratio)
        );

    private XElement WriteEllipse(RenderEllipse ellipse) =>
        xml.Element(
            "ellipse",
            Point("cx", "cy", ellipse.Center),
            xml.Attr("rx", ellipse.RadiusX),
            xml.Attr("ry", ellipse.RadiusY),
            xml.Attr("ratio", ellipse.Ratio)
        );

    private XElement WriteImage(RenderImage image) =>
        xml.Element(
            "image",
            Place(image.X, image.Y, image.Width, image.Height),
            xml.Attr("href", image.Href)
        );

    private XElement WritePath(RenderPath path) =>
        xml.Element(
            path.IsClosed ? "polygon" : "curve",
            xml.List("listOfElements", path.Steps.Select(WriteStep))
        );

    private XElement WriteStep(PathStep step)
    {
        var end = Point("x", "y", step.To);
        if ((step.Control1 ?? step.Control2) is not { } first)
            return xml.Element("element", LayoutDialect.SchemaType("RenderPoint"), end);
        return xml.Element(
            "element",
            LayoutDialect.SchemaType("RenderCubicBezier"),
            end,
            Point("basePoint1_x", "basePoint1_y", first),
            Point("basePoint2_x", "basePoint2_y", step.Control2 ?? first)
        );
    }

    /// <summary>A list of elements cannot jump, so a curve with gaps becomes several.</summary>
    private static IEnumerable<RenderShape> WithoutGaps(RenderShape shape)
    {
        if (shape is not RenderPath path || !path.Steps.Any(step => step.Jumps))
            return [shape];

        List<RenderShape> pieces = [];
        var start = 0;
        for (var end = 1; end <= path.Steps.Count; end++)
        {
            if (end < path.Steps.Count && !path.Steps[end].Jumps)
                continue;
            pieces.Add(PieceOf(path, start, end));
            start = end;
        }
        return pieces;
    }

    /// <summary>The steps from the start up to the end. Heads stay on the ends of the whole path.</summary>
    private static RenderPath PieceOf(RenderPath path, int start, int end)
    {
        var look = path.Look with
        {
            StartHead = start == 0 ? path.Look.StartHead : Presentation.NoPaint,
            EndHead = end == path.Steps.Count ? path.Look.EndHead : Presentation.NoPaint,
        };
        var steps = new ValueList<PathStep>([.. path.Steps.Skip(start).Take(end - start)]);
        return path with { Steps = steps, Look = look };
    }

    /// <summary>Only the attributes that the kind of shape may have.</summary>
    private void AddPresentation(XElement element, RenderShape shape)
    {
        var look = shape.Look;
        if (shape.Transform is { } transform)
            element.Add(xml.Attr("transform", TextOf(transform)));
        if (shape is not RenderImage)
            element.Add(StrokeAttributes(look));
        if (shape is RenderGroup or RenderRectangle or RenderEllipse or RenderPath { IsClosed: true })
            element.Add(Paint("fill", look.Fill), Choice("fill-rule", look.EvenOdd, "evenodd", "nonzero"));
        if (shape is RenderGroup or RenderPath { IsClosed: false })
            element.Add(xml.IdAttr("startHead", look.StartHead), xml.IdAttr("endHead", look.EndHead));
        if (shape is RenderGroup or RenderText)
            element.Add(FontAttributes(look));
    }

    private static string TextOf(Matrix matrix)
    {
        double[] values = [matrix.A, matrix.B, matrix.C, matrix.D, matrix.E, matrix.F];
        return string.Join(",", values.Select(value => Numbers.Short(value, Decimals)));
    }

    private object?[] StrokeAttributes(Presentation look) =>
        [
            Paint("stroke", look.Stroke),
            xml.Attr("stroke-width", look.StrokeWidth),
            xml.Attr("stroke-dasharray", look.Dashes is "" ? "0" : look.Dashes),
        ];

    private object?[] FontAttributes(Presentation look) =>
        [
            xml.Attr("font-family", look.FontFamily),
            xml.Attr("font-size", look.FontSize),
            Choice("font-weight", look.Bold, "bold", "normal"),
            Choice("font-style", look.Italic, "italic", "normal"),
            xml.Attr("text-anchor", look.Anchor?.ToString().ToLowerInvariant()),
            xml.Attr("vtext-anchor", look.VerticalAnchor?.ToString().ToLowerInvariant()),
        ];

    private XAttribute? Choice(string name, bool? value, string yes, string no)
    {
        if (value is null)
            return null;
        return xml.Attr(name, value.Value ? yes : no);
    }
}
