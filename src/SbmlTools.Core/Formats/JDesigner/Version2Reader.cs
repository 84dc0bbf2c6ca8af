using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Reads the one block of version 2, which holds a second copy of the network.</summary>
internal sealed class Version2Reader(XmlCursor xml)
{
    /// <summary>A boundary species has a border at least this wide.</summary>
    private const double BoundaryWidth = 3;

    private readonly StoredDiagram diagram = new(version: 2, xml.Position);

    public StoredDiagram Read()
    {
        foreach (var name in xml.Children())
            ReadPart(name);
        return diagram;
    }

    private void ReadPart(string name)
    {
        switch (name)
        {
            case "header":
                xml.ReadEach("ModelHeader", () => xml.ReadModelHeader(diagram.Details));
                break;
            case "JDGraphicsHeader":
                diagram.Background = xml.Argb("BackGroundColor");
                break;
            case "otherDisplayObjects":
                foreach (var kind in xml.Children())
                    diagram.Objects.Add(ReadObject(kind));
                break;
            case "listOfCompartments":
                xml.ReadEach("compartment", ReadCompartment);
                break;
            case "listOfSpecies":
                xml.ReadEach("species", ReadNode);
                break;
            case "listOfReactions":
                xml.ReadEach("reaction", () => diagram.Arcs.Add(new Version2ArcReader(xml).Read()));
                break;
            case "listOfParameterSets":
                xml.ReadEach("parameterSet", () => diagram.Details.HasParameterSets = true);
                break;
            default:
                xml.Log.AddOnce(
                    DiagnosticCode.UnknownElement,
                    $"JDesigner's <{name}> is not known and is not drawn.",
                    xml.Position
                );
                break;
        }
    }

    private StoredBox ReadObject(string kind) =>
        kind switch
        {
            "textObject" => ReadFreeText(),
            "circleObject" => ReadShape(BodyShape.Ellipse),
            _ => ReadShape(BodyShape.Square),
        };

    private void ReadCompartment()
    {
        // The invisible one is the default compartment, whatever box it has.
        if (xml.Flag("visible") != false)
            diagram.Compartments.Add(ReadShape(BodyShape.Round, modelId: xml.Token("id")));
    }

    private StoredBox ReadFreeText()
    {
        var box = new StoredBox(xml.Position);
        var text = new StoredText(xml.Attribute("value"), JDesignerXml.UsualFont);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                box.Bounds = xml.Box();
            else if (name == "text")
                text = ReadCaption();
            else if (name == "font")
                text = text with { Font = ReadFont() };
        }
        box.Text = text;
        return box;
    }

    /// <summary>A compartment or a free shape.</summary>
    private StoredBox ReadShape(BodyShape shape, string? modelId = null)
    {
        var box = new StoredBox(xml.Position) { ModelId = modelId };
        var body = new StoredBody(shape, Fill: null, StoredBorder.Usual);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                box.Bounds = xml.Box();
            else if (name == "text")
                box.Text = ReadCaption();
            else if (name == "membraneStyle")
                body = body with { Border = ReadBorder("color", "thickness") };
            else if (name == "interiorStyle")
                body = body with { Fill = xml.Argb("color") };
            else if (name == "shapeProperties")
                body = ReadShapeProperties(body);
        }
        box.Body = body;
        return box;
    }

    private StoredBody ReadShapeProperties(StoredBody body)
    {
        var filled = ReadFill(body, schemeAttribute: "gradientType");
        return filled with { Border = ReadBorder("edgeColor", "edgeThickness") };
    }

    private StoredBorder ReadBorder(string colorAttribute, string widthAttribute) =>
        new(xml.Argb(colorAttribute) ?? Color.Black, xml.Thickness(widthAttribute));

    private StoredText ReadCaption()
    {
        var isHidden = xml.Flag("visible") == false;
        var text = isHidden
            ? StoredText.Hidden
            : new StoredText(xml.Attribute("value"), JDesignerXml.UsualFont);
        foreach (var name in xml.Children())
        {
            if (name == "position")
                text = text with { Offset = xml.Point("rx", "ry") };
            else if (name == "font")
                text = text with { Font = ReadFont() };
        }
        return text;
    }

    private Presentation ReadFont() => xml.Font(xml.Argb("fontColor"));

    private StoredBody ReadFill(StoredBody body, string schemeAttribute)
    {
        var start = xml.Argb("startColor") ?? Color.White;
        var end = xml.Argb("endColor") ?? start;
        return body with { Fill = start, Gradient = GradientOf(xml.Token(schemeAttribute), start, end) };
    }

    /// <summary>
    /// A vertical gradient has its end colour on top, and a radial one has it in the middle.
    /// </summary>
    private static Gradient? GradientOf(string? scheme, Color start, Color end)
    {
        var topLeft = default(RenderPoint);
        var topRight = new RenderPoint(Measure.Full, 0);
        var bottomLeft = new RenderPoint(0, Measure.Full);
        var bottomRight = new RenderPoint(Measure.Full, Measure.Full);
        var middle = new RenderPoint(Measure.Half, Measure.Half);
        return scheme switch
        {
            "gtHorizLinear" => new LinearGradient(topLeft, topRight, Gradient.Between(start, end)),
            "gtVertLinear" => new LinearGradient(topLeft, bottomLeft, Gradient.Between(end, start)),
            "gtLinear" => new LinearGradient(topLeft, bottomRight, Gradient.Between(start, end)),
            "gtRadial" => new RadialGradient(middle, middle, Measure.Half, Gradient.Between(end, start)),
            _ => null,
        };
    }

    private void ReadNode()
    {
        var node = new StoredNode(xml.Token("id") ?? "", xml.Position);
        var isBoundary = xml.Flag("boundaryCondition") ?? false;
        var isVisible = true;
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                node.Corner = xml.Point();
            else if (name == "text")
                node.Text = ReadCaption();
            else if (name == "visible")
                isVisible = xml.Flag("value") ?? true;
            else if (name == "complex")
                ReadComplex(node, isBoundary);
            else if (name == "listOfAliasNodes")
                xml.AddEach("alias", node.Shadows, JDesignerXml.Shadow);
        }
        if (!isVisible)
        {
            node.Bodies.Clear();
            node.Text = StoredText.Hidden;
        }
        diagram.Nodes.Add(node);
    }

    /// <summary>JDesigner calls the look of every node a complex, and each of its bodies a subunit.</summary>
    private void ReadComplex(StoredNode node, bool isBoundary)
    {
        var box = xml.Box();
        node.Size = box.HasArea ? new SbmlPoint(box.Width, box.Height) : null;
        node.ShadowBorder = ReadAliasBorder();
        // Only a centred caption can be placed without the font that JDesigner measured it in.
        if (xml.Token("captionPosition") == "npCenter")
            node.Text = node.Text with { Offset = null };

        var boundaryColor = xml.Argb("boundaryStyleColor") ?? Color.Black;
        foreach (var name in xml.Children())
        {
            if (name != "subunit")
                continue;
            node.Details = node.Details with { Shape = node.Details.Shape ?? xml.Token("shape") };
            var body = ReadSubunit();
            node.Bodies.Add(isBoundary ? AsBoundary(body, boundaryColor) : body);
        }
    }

    private StoredBorder? ReadAliasBorder()
    {
        if (xml.Argb("aliasBoundaryColor") is not { } color)
            return null;
        return new StoredBorder(color, xml.Thickness("aliasBoundaryThickness"));
    }

    private static StoredBody AsBoundary(StoredBody body, Color color)
    {
        var width = Math.Max(BoundaryWidth, body.Border.Width);
        return body with { Border = new StoredBorder(color, width) };
    }

    private StoredBody ReadSubunit()
    {
        var body = new StoredBody(SubunitShapeOf(xml.Token("shape")), Color.White, StoredBorder.Usual);
        foreach (var name in xml.Children())
        {
            body = name switch
            {
                "boundingBox" => body with { Box = ReadSubunitBox() },
                "text" => body with { Text = ReadCaption() },
                "color" => ReadFill(body, schemeAttribute: "scheme"),
                "edgeStyle" => body with { Border = ReadBorder("color", "thickness") },
                _ => body,
            };
        }
        return body;
    }

    private Box? ReadSubunitBox()
    {
        var box = xml.Box("rx", "ry");
        return box.HasArea ? box : null;
    }

    private static BodyShape SubunitShapeOf(string? word) =>
        word switch
        {
            "suOvalSquare" => BodyShape.Stadium,
            "suCircle" => BodyShape.Ellipse,
            "suSquare" => BodyShape.Square,
            _ => BodyShape.Round,
        };
}
