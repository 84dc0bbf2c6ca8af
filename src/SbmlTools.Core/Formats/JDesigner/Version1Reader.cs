using System.Net;
using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Gathers the annotations of version 1, which stand on the elements that they describe.</summary>
internal sealed class Version1Reader(XmlCursor xml)
{
    /// <summary>Version 1 stores no look for a compartment.</summary>
    private static readonly StoredBody CompartmentBody = new(
        BodyShape.Round,
        Fill: new Color(0xee, 0xee, 0xff),
        new StoredBorder(new Color(0xff, 0xa5, 0), Width: 4)
    );

    private readonly StoredDiagram diagram = new(version: 1, xml.Position);
    private readonly Dictionary<SbmlSpecies, StoredNode> nodes = [];
    private readonly Version1ArcReader arcs = new(xml);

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
                xml.ReadEach("boundingBox", () => ReadCompartmentBox(compartment));
                break;
            case (SbmlSpecies species, "display" or "listofshadows"):
                ReadNode(NodeOf(species));
                break;
            case (SbmlReaction reaction, "arcseg"):
                arcs.ReadArc(reaction);
                break;
            case (SbmlReaction reaction, "builtin"):
                ReadRateLaw(reaction);
                break;
            case (SbmlParticipant participant, "shadowref"):
                arcs.ReadShadowReference(participant);
                break;
            default:
                ReportUnknown();
                break;
        }
    }

    public StoredDiagram Finish(Network model)
    {
        diagram.Nodes.AddRange(nodes.Values);
        foreach (var reaction in model.Reactions)
            diagram.Arcs.Add(arcs.Finish(reaction));
        return diagram;
    }

    private void ReportUnknown() =>
        xml.Log.AddOnce(
            DiagnosticCode.UnknownElement,
            $"JDesigner's <{xml.Name}> is not known in this place and is not drawn.",
            xml.Position
        );

    private void ReadNotes(SbmlElement element)
    {
        var isMarkup = xml.Token("type") == "XHTML";
        var lines = new List<string>();
        xml.ReadEach("note", () => lines.Add(xml.Attribute("value") ?? ""));
        var text = string.Join("\n", lines);
        text = (isMarkup ? WithoutMarkup(text) : text).Trim();
        if (text.Length > 0)
            element.LooseNotes = element.LooseNotes is { } earlier ? $"{earlier}\n{text}" : text;
    }

    private static string WithoutMarkup(string html) =>
        WebUtility.HtmlDecode(Regex.Replace(html, "<[^<>]*>", ""));

    private void ReadCanvas()
    {
        foreach (var name in xml.Descendants())
        {
            if (name == "ModelHeader")
                xml.ReadModelHeader(diagram.Details);
            else if (name == "SBMLGraphicsHeader")
                diagram.Background = xml.Bgr("BackGroundColor");
            else if (name == "textObject")
                diagram.Objects.Add(ReadText());
            else if (name == "circleObject")
                diagram.Objects.Add(ReadCircle());
        }
    }

    private StoredBox ReadText()
    {
        var box = new StoredBox(xml.Position);
        var text = new StoredText(xml.Attribute("name"), JDesignerXml.UsualFont);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                box.Bounds = xml.Box();
            else if (name == "font")
                text = text with { Font = ReadFont() };
        }
        box.Text = text;
        return box;
    }

    private StoredBox ReadCircle()
    {
        var box = new StoredBox(xml.Position) { Body = CircleBody(fill: null, outline: null) };
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                box.Bounds = xml.Box();
            else if (name == "shapeProperties")
                box.Body = CircleBody(xml.Bgr("fillColor"), xml.Bgr("outlineColor"));
        }
        return box;
    }

    private static StoredBody CircleBody(Color? fill, Color? outline) =>
        new(BodyShape.Ellipse, fill, new StoredBorder(outline ?? Color.Black, Width: 1));

    private void ReadCompartmentBox(SbmlCompartment compartment)
    {
        var bounds = xml.Box();
        // A box of zeros is the universal volume, which is the canvas itself.
        if (!bounds.HasArea)
            return;
        var box = new StoredBox(xml.Position)
        {
            ModelId = compartment.Id,
            Bounds = bounds,
            Body = CompartmentBody,
        };
        diagram.Compartments.Add(box);
    }

    private StoredNode NodeOf(SbmlSpecies species)
    {
        if (!nodes.TryGetValue(species, out var node))
        {
            node = new StoredNode(species.Id, xml.Position);
            nodes[species] = node;
        }
        return node;
    }

    /// <summary>The list of shadows stands beside the display element, or inside it.</summary>
    private void ReadNode(StoredNode node)
    {
        if (xml.Name == "display")
            ReadNodeDisplay(node);
        foreach (var name in xml.Descendants())
        {
            if (name == "font")
                node.Text = new StoredText(Value: null, ReadFont());
            else if (name == "shadow")
                node.Shadows.Add(xml.Shadow());
        }
    }

    private void ReadNodeDisplay(StoredNode node)
    {
        node.Corner = xml.Point();
        var borderType = xml.Token("borderType");
        var iconIndex = xml.Integer("iconIndex");
        node.Details = new JDesignerNode
        {
            Shape = borderType,
            IconIndex = iconIndex >= 0 ? iconIndex : null,
        };

        var fill = xml.Bgr("fillColor") ?? Color.White;
        var border = new StoredBorder(xml.Bgr("edgeColor") ?? Color.Black, xml.Thickness("edgeThickness"));
        node.Bodies.Add(new StoredBody(BorderTypes.ShapeOf(borderType), fill, border));
    }

    private Presentation ReadFont() => xml.Font(xml.Bgr("fontColor"));

    private void ReadRateLaw(SbmlReaction reaction)
    {
        var name = xml.Token("name");
        var parameters = new List<string>();
        var effectors = new List<string>();
        foreach (var child in xml.Descendants())
        {
            if (xml.Token("name") is not { } symbol)
                continue;
            if (child == "parameter")
                parameters.Add(symbol);
            else if (child == "effector")
                effectors.Add(symbol);
        }
        reaction.Details = new JDesignerRateLaw(name, parameters, effectors);
    }
}
