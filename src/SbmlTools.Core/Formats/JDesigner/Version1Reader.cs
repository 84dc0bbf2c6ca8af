using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Gathers the annotations of version 1, which stand on the elements that they describe.</summary>
internal sealed class Version1Reader(XmlCursor xml)
{
    private static readonly StoredBody CompartmentBody = new(
        BodyShape.Round,
        new(0xee, 0xee, 0xff),
        new(0xff, 0xa5, 0),
        4
    );

    private readonly StoredDiagram diagram = new(1, xml.Position);
    private readonly Dictionary<SbmlSpecies, StoredNode> nodes = [];
    private readonly Dictionary<SbmlReaction, (StoredArc Arc, List<SbmlPoint> Points)> arcs = [];
    private readonly Dictionary<SbmlParticipant, string?> shadowOf = [];

    public void Read(object owner)
    {
        switch (owner, xml.Name.ToLowerInvariant())
        {
            case (SbmlElement element, "notes"):
                ReadNotes(element);
                break;
            case (Network, "header" or "display" or "otherdisplayobjects"):
                ReadCanvas();
                break;
            case (SbmlCompartment compartment, "display"):
                // A box of zeros is the universal volume, which is the canvas itself.
                xml.ReadEach("boundingBox", () =>
                    diagram.Compartments.AddRange(
                        xml.Box() is { HasArea: true } box
                            ? [new(compartment.Id, box, CompartmentBody, null, xml.Position)]
                            : []
                    )
                );
                break;
            case (SbmlSpecies species, "display" or "listofshadows"):
                ReadNode(
                    nodes.TryGetValue(species, out var node)
                        ? node
                        : nodes[species] = new(species.Id, xml.Position)
                );
                break;
            case (SbmlReaction reaction, "arcseg"):
                ReadArc(reaction);
                break;
            case (SbmlReaction reaction, "builtin"):
                ReadRateLaw(reaction);
                break;
            case (SbmlParticipant participant, "shadowref"):
                shadowOf[participant] = xml.Token("shadowRef");
                break;
            default:
                xml.Log.AddOnce(
                    DiagnosticCode.UnknownElement,
                    $"JDesigner's <{xml.Name}> is not known in this place and is not drawn.",
                    xml.Position
                );
                break;
        }
    }

    public StoredDiagram Finish(Network model)
    {
        diagram.Nodes.AddRange(nodes.Values);
        foreach (var reaction in model.Reactions)
        {
            var (arc, points) = arcs.TryGetValue(reaction, out var read)
                ? read
                : (new(reaction.Id, reaction.Position), []);
            arc.Edges.AddRange(
                reaction
                    .Reactants.Concat(reaction.Products)
                    .Select(p => new StoredEdge(
                        p.Species,
                        shadowOf.GetValueOrDefault(p),
                        p.Side == ParticipantSide.Product,
                        p.Position
                    ))
            );
            Shape(arc, points, isOneToOne: reaction is { Reactants.Count: 1, Products.Count: 1 });
            diagram.Arcs.Add(arc);
        }
        return diagram;
    }

    /// <summary>The first point is the arc centre, which a one-to-one reaction does not use. A pair of control points follows for each curve.</summary>
    private void Shape(StoredArc arc, List<SbmlPoint> points, bool isOneToOne)
    {
        arc.Center = !isOneToOne && points.Count > 0 && points[0] != default ? points[0] : null;
        var expected = isOneToOne ? 3 : 1 + 2 * arc.Edges.Count;
        if (points.Count > 1 && points.Count != expected)
        {
            xml.Log.Add(
                DiagnosticCode.EditPointCount,
                $"The arc of '{arc.ReactionId}' has {Plural.Count(points.Count, "point")} where its participants call for {Numbers.Whole(expected)}; "
                    + "it is drawn straight.",
                arc.Position,
                arc.ReactionId
            );
        }
        if (points.Count != expected)
            return;
        arc.Through = isOneToOne ? (points[1], points[2]) : null;
        for (var i = 0; !isOneToOne && i < arc.Edges.Count; i++)
        {
            arc.Edges[i].Controls = arc.Edges[i].IsProduct
                ? (points[2 * i + 1], points[2 * i + 2])
                : (points[2 * i + 2], points[2 * i + 1]);
        }
    }

    private void ReadNotes(SbmlElement element)
    {
        var isMarkup = xml.Token("type") == "XHTML";
        var lines = new List<string>();
        xml.ReadEach("note", () => lines.Add(xml.Attribute("value") ?? ""));
        var text = string.Join("\n", lines);
        if (isMarkup)
        {
            text = System.Net.WebUtility.HtmlDecode(
                System.Text.RegularExpressions.Regex.Replace(text, "<[^<>]*>", "")
            );
        }
        if (!string.IsNullOrWhiteSpace(text))
        {
            element.LooseNotes = element.LooseNotes is { } earlier
                ? $"{earlier}\n{text.Trim()}"
                : text.Trim();
        }
    }

    private void ReadCanvas()
    {
        foreach (var name in xml.Descendants())
        {
            if (name == "ModelHeader")
                xml.ReadModelHeader(diagram.Details);
            else if (name == "SBMLGraphicsHeader")
                diagram.Background = xml.Bgr("BackGroundColor");
            else if (name is "textObject" or "circleObject")
                diagram.Objects.Add(ReadObject(isText: name == "textObject"));
        }
    }

    private StoredBox ReadObject(bool isText)
    {
        var read = new StoredBox(
            null,
            default,
            isText ? null : new(BodyShape.Ellipse, null, Color.Black, 1),
            isText ? new(xml.Attribute("name"), JDesignerXml.UsualFont) : null,
            xml.Position
        );
        foreach (var name in xml.Children())
        {
            read = name switch
            {
                "boundingBox" => read with { Bounds = xml.Box() },
                "font" when read.Text is { } text => read with
                {
                    Text = text with { Font = xml.Font(xml.Bgr("fontColor")) },
                },
                "shapeProperties" when read.Body is { } body => read with
                {
                    Body = body with
                    {
                        Fill = xml.Bgr("fillColor"),
                        Edge = xml.Bgr("outlineColor") ?? Color.Black,
                    },
                },
                _ => read,
            };
        }
        return read;
    }

    private void ReadNode(StoredNode node)
    {
        if (xml.Name == "display")
        {
            node.Corner = xml.Point();
            node.Details = new()
            {
                Shape = xml.Token("borderType"),
                IconIndex = xml.Integer("iconIndex") is >= 0 and var icon ? icon : null,
            };
            var shape = node.Details.Shape switch
            {
                "ntSquare" => BodyShape.Square,
                "ntCircle" => BodyShape.Ellipse,
                "ntNone" => BodyShape.None,
                _ => BodyShape.Round,
            };
            node.Bodies.Add(
                new(
                    shape,
                    xml.Bgr("fillColor") ?? Color.White,
                    xml.Bgr("edgeColor") ?? Color.Black,
                    xml.Thickness("edgeThickness")
                )
            );
        }
        foreach (var name in xml.Descendants())
        {
            if (name == "font")
                node.Text = new(null, xml.Font(xml.Bgr("fontColor")));
            else if (name == "shadow")
                node.Shadows.Add(new(xml.Token("name") ?? "", xml.Point(), xml.Position));
        }
    }

    private void ReadArc(SbmlReaction reaction)
    {
        var arc = new StoredArc(reaction.Id, xml.Position)
        {
            Line = xml.Bgr("lineColor") ?? Color.Black,
            Width = xml.Thickness("lineThickness"),
        };
        var fill = xml.Bgr("fillColor");
        arc.ArrowFill = arc.Width > 1 ? fill : null;
        var points = new List<SbmlPoint>();
        xml.ReadEach("pt", () => points.Add(xml.Point()));
        arcs[reaction] = (arc, points);
    }

    private void ReadRateLaw(SbmlReaction reaction)
    {
        var name = xml.Token("name");
        List<string> parameters = [],
            effectors = [];
        foreach (var child in xml.Descendants())
        {
            if (child is "parameter" or "effector" && xml.Token("name") is { } symbol)
                (child == "parameter" ? parameters : effectors).Add(symbol);
        }
        reaction.Details = new JDesignerRateLaw(name, parameters, effectors);
    }
}
