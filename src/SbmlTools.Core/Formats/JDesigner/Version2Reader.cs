using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Reads the one block of version 2, which holds a second copy of the network.</summary>
internal sealed class Version2Reader(XmlCursor xml)
{
    private readonly StoredDiagram diagram = new(2, xml.Position);

    public StoredDiagram Read()
    {
        foreach (var name in xml.Children())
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
                    {
                        diagram.Objects.Add(
                            ReadBox(
                                null,
                                kind switch
                                {
                                    "textObject" => null,
                                    "circleObject" => BodyShape.Ellipse,
                                    _ => BodyShape.Square,
                                }
                            )
                        );
                    }
                    break;
                case "listOfCompartments":
                    // The invisible one is the default compartment, whatever box it has.
                    xml.ReadEach("compartment", () =>
                        diagram.Compartments.AddRange(
                            xml.Flag("visible") == false ? [] : [ReadBox(xml.Token("id"), BodyShape.Round)]
                        )
                    );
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
        return diagram;
    }

    private StoredBox ReadBox(string? modelId, BodyShape? shape)
    {
        var read = new StoredBox(
            modelId,
            default,
            shape is { } known ? new(known, null, Color.Black, 1) : null,
            shape is null ? new(xml.Attribute("value"), JDesignerXml.UsualFont) : null,
            xml.Position
        );
        foreach (var name in xml.Children())
        {
            read = (name, read.Body) switch
            {
                ("boundingBox", _) => read with { Bounds = xml.Box() },
                ("text", _) => read with { Text = ReadText() },
                ("font", null) => read with
                {
                    Text = read.Text! with { Font = xml.Font(xml.Argb("fontColor")) },
                },
                ("membraneStyle", { } body) => read with
                {
                    Body = body with
                    {
                        Edge = xml.Argb("color") ?? Color.Black,
                        EdgeWidth = xml.Thickness("thickness"),
                    },
                },
                ("interiorStyle", { } body) => read with { Body = body with { Fill = xml.Argb("color") } },
                ("shapeProperties", { } body) => read with
                {
                    Body = Filled(body, "gradientType") with
                    {
                        Edge = xml.Argb("edgeColor") ?? Color.Black,
                        EdgeWidth = xml.Thickness("edgeThickness"),
                    },
                },
                _ => read,
            };
        }
        return read;
    }

    /// <summary>A hidden caption has an empty value.</summary>
    private StoredText ReadText()
    {
        var text = new StoredText(
            xml.Flag("visible") == false ? "" : xml.Attribute("value"),
            JDesignerXml.UsualFont
        );
        foreach (var name in xml.Children())
        {
            text = name switch
            {
                "position" => text with { Offset = xml.Point("rx", "ry") },
                "font" => text with { Font = xml.Font(xml.Argb("fontColor")) },
                _ => text,
            };
        }
        return text;
    }

    private StoredBody Filled(StoredBody body, string schemeAttribute)
    {
        Color start = xml.Argb("startColor") ?? Color.White,
            end = xml.Argb("endColor") ?? start;
        var middle = new RenderPoint(Measure.Half, Measure.Half);
        return body with
        {
            Fill = start,
            Gradient = xml.Token(schemeAttribute) switch
            {
                "gtHorizLinear" => new LinearGradient(
                    default,
                    new(Measure.Full, 0),
                    Gradient.Between(start, end)
                ),
                "gtVertLinear" => new LinearGradient(
                    default,
                    new(0, Measure.Full),
                    Gradient.Between(end, start)
                ),
                "gtLinear" => new LinearGradient(
                    default,
                    new(Measure.Full, Measure.Full),
                    Gradient.Between(start, end)
                ),
                "gtRadial" => new RadialGradient(middle, middle, Measure.Half, Gradient.Between(end, start)),
                _ => null,
            },
        };
    }

    private void ReadNode()
    {
        var node = new StoredNode(xml.Token("id") ?? "", xml.Position);
        var (isBoundary, isVisible) = (xml.Flag("boundaryCondition") ?? false, true);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
            {
                node.Corner = xml.Point();
            }
            else if (name == "text")
            {
                node.Text = ReadText();
            }
            else if (name == "visible")
            {
                isVisible = xml.Flag("value") ?? true;
            }
            else if (name == "complex")
            {
                ReadComplex(node, isBoundary);
            }
            else if (name == "listOfAliasNodes")
            {
                xml.ReadEach("alias", () =>
                    node.Shadows.Add(new(xml.Token("name") ?? "", xml.Point(), xml.Position))
                );
            }
        }
        if (!isVisible)
        {
            node.Bodies.Clear();
            node.Text = new("", JDesignerXml.UsualFont);
        }
        diagram.Nodes.Add(node);
    }

    private void ReadComplex(StoredNode node, bool isBoundary)
    {
        node.Size = xml.Box() is { HasArea: true } box ? new(box.Width, box.Height) : null;
        node.ShadowEdge = xml.Argb("aliasBoundaryColor") is { } color
            ? (color, xml.Thickness("aliasBoundaryThickness"))
            : null;
        // Only a centred caption can be placed without the font that JDesigner measured it in.
        var isCentred = xml.Token("captionPosition") == "npCenter";
        node.Text = isCentred && node.Text is { } text ? text with { Offset = null } : node.Text;
        var boundaryColor = xml.Argb("boundaryStyleColor") ?? Color.Black;
        xml.ReadEach("subunit", () =>
        {
            node.Details = node.Details with { Shape = node.Details.Shape ?? xml.Token("shape") };
            var body = ReadSubunit();
            node.Bodies.Add(
                isBoundary
                    ? body with
                    {
                        Edge = boundaryColor,
                        EdgeWidth = Math.Max(3, body.EdgeWidth),
                    }
                    : body
            );
        });
    }

    private StoredBody ReadSubunit()
    {
        var shape = xml.Token("shape") switch
        {
            "suOvalSquare" => BodyShape.Stadium,
            "suCircle" => BodyShape.Ellipse,
            "suSquare" => BodyShape.Square,
            _ => BodyShape.Round,
        };
        var body = new StoredBody(shape, Color.White, Color.Black, 1);
        foreach (var name in xml.Children())
        {
            body = name switch
            {
                "boundingBox" => body with
                {
                    Box = xml.Box("rx", "ry") is { HasArea: true } box ? box : null,
                },
                "text" => body with { Text = ReadText() },
                "color" => Filled(body, "scheme"),
                "edgeStyle" => body with
                {
                    Edge = xml.Argb("color") ?? Color.Black,
                    EdgeWidth = xml.Thickness("thickness"),
                },
                _ => body,
            };
        }
        return body;
    }
}
