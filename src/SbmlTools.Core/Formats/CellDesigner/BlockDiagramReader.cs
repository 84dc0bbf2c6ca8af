using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

internal static class BlockDiagramReader
{
    private static readonly (string Attribute, BlockPartKind Kind)[] LinkEnds =
    [
        ("residue", BlockPartKind.Residue),
        ("bindingSite", BlockPartKind.BindingSite),
        ("effectSite", BlockPartKind.EffectSite),
        ("operator", BlockPartKind.Operator),
        ("link", BlockPartKind.Link),
        ("degrade", BlockPartKind.Degradation),
    ];

    public static CellDesignerBlockDiagram Read(XmlCursor xml)
    {
        var diagram = new CellDesignerBlockDiagram(xml.Token("protein")) { Position = xml.Position };
        var parts = new List<CellDesignerBlockPart>();
        foreach (var name in xml.Descendants())
        {
            if (name == "canvas")
            {
                diagram.Canvas = xml.Point("width", "height");
            }
            else if (name == "block")
            {
                (diagram.Block, diagram.NameOffset) = (
                    xml.Box("x", "y", "width", "height"),
                    xml.Point("nameOffsetX", "nameOffsetY")
                );
            }
            else if (name == "halo")
            {
                diagram.Halo = xml.Box("x", "y", "width", "height");
            }
            else if (KindOf(name) is { } kind)
            {
                parts.Add(ReadPart(xml, kind));
            }
            else
            {
                PassList(xml);
            }
        }
        diagram.Parts = parts.ToSbmlList();
        return diagram;
    }

    /// <summary>Counts a list as read while its items are still to come.</summary>
    private static void PassList(XmlCursor xml)
    {
        if (xml.Name.StartsWith("listOf", StringComparison.Ordinal))
            _ = xml.Children();
    }

    private static BlockPartKind? KindOf(string name) =>
        name switch
        {
            "residueInBlockDiagram" => BlockPartKind.Residue,
            "externalNameForResidue" => BlockPartKind.Modifier,
            "bindingSiteInBlockDiagram" => BlockPartKind.BindingSite,
            "effectSiteInBlockDiagram" => BlockPartKind.EffectSite,
            "degradedInBlockDiagram" => BlockPartKind.Degradation,
            "internalOperatorInBlockDiagram" => BlockPartKind.Operator,
            "internalLinkInBlockDiagram" => BlockPartKind.Link,
            _ => null,
        };

    private static CellDesignerBlockPart ReadPart(XmlCursor xml, BlockPartKind kind)
    {
        var subType = xml.Token("subType");
        var part = new CellDesignerBlockPart(kind, xml.Token("id") ?? "")
        {
            Position = xml.Position,
            Name = xml.Token("name") is { } name ? EscapedName.Decode(name).Text : null,
            Type = subType is null ? xml.Token("type") : $"{xml.Token("type")} {subType}",
            Offset = Offset(xml),
            LabelOffset = xml.Point("nameOffsetX", "nameOffsetY"),
        };
        List<string?> references =
        [
            xml.Token("residue"),
            xml.Token("protein"),
            xml.Token("species"),
            xml.Token("reaction"),
        ];
        foreach (var child in xml.Descendants())
        {
            if (child == "externalConnectionInBlockDiagram")
            {
                part.Connections.Add(
                    new(BlockPartKind.Residue, xml.Token("residue") ?? "", default, xml.Token("type"))
                );
            }
            else if (child == "effectInBlockDiagram")
            {
                part.Type = xml.Token("type");
            }
            else if (child == "effectTargetInBlockDiagram")
            {
                references.Add(xml.Token("protein"));
            }
            else if (child == "degradedShapeInBlockDiagram")
            {
                (part.Size, part.LabelOffset) = (xml.Point("width", "height"), Offset(xml));
            }
            else if (child == "internalOperatorValueInBlockDiagram")
            {
                (part.Value, part.LabelOffset) = (xml.Number("value"), Offset(xml));
            }
            else if (
                child is "startingPointInBlockDiagram" or "endPointInBlockDiagram" or "endpointInBlockDiagram"
            )
            {
                part.Connections.Insert(child[0] == 's' ? 0 : part.Connections.Count, ReadEnd(xml));
            }
            else
            {
                PassList(xml);
            }
        }
        part.References = references
            .OfType<string>()
            .SelectMany(ids => ids.Split('/'))
            .Where(id => id != "null")
            .Distinct()
            .ToSbmlList();
        return part;
    }

    private static BlockConnection ReadEnd(XmlCursor xml)
    {
        var (attribute, kind) = Array.Find(LinkEnds, end => xml.Token(end.Attribute) is not null);
        return new(kind, attribute is null ? "" : xml.Token(attribute)!, Offset(xml));
    }

    private static SbmlPoint Offset(XmlCursor xml) => xml.Point("offsetX", "offsetY");
}
