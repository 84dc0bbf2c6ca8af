using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads a block diagram: the box of one protein, and the parts on and round it.</summary>
internal static class BlockDiagramReader
{
    /// <summary>The attributes by which the end of a link names its part.</summary>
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
            if (KindOf(name) is { } kind)
                parts.Add(ReadPart(xml, kind));
            else
                ReadFrame(xml, diagram);
        }
        diagram.Parts = parts.ToSbmlList();
        return diagram;
    }

    private static void ReadFrame(XmlCursor xml, CellDesignerBlockDiagram diagram)
    {
        switch (xml.Name)
        {
            case "canvas":
                diagram.Canvas = xml.Point("width", "height");
                break;
            case "block":
                diagram.Block = xml.Box("x", "y", "width", "height");
                diagram.NameOffset = ReadNameOffset(xml);
                break;
            case "halo":
                diagram.Halo = xml.Box("x", "y", "width", "height");
                break;
            default:
                AcceptIfList(xml);
                break;
        }
    }

    /// <summary>
    /// Counts a list as read, so that it is not reported, while its items are still to come.
    /// </summary>
    private static void AcceptIfList(XmlCursor xml)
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
        var type = xml.Token("type");
        var subType = xml.Token("subType");
        var part = new CellDesignerBlockPart(kind, xml.Token("id") ?? "")
        {
            Position = xml.Position,
            Name = xml.Token("name") is { } name ? EscapedName.Decode(name).Text : null,
            Type = subType is null ? type : $"{type} {subType}",
            Offset = ReadOffset(xml),
            LabelOffset = ReadNameOffset(xml),
        };
        List<string?> references =
        [
            xml.Token("residue"),
            xml.Token("protein"),
            xml.Token("species"),
            xml.Token("reaction"),
        ];
        foreach (var _ in xml.Descendants())
            ReadDetail(xml, part, references);
        part.References = IdsIn(references);
        return part;
    }

    private static void ReadDetail(XmlCursor xml, CellDesignerBlockPart part, List<string?> references)
    {
        switch (xml.Name)
        {
            case "externalConnectionInBlockDiagram":
                part.Connections.Add(ReadResidueConnection(xml));
                break;
            case "effectInBlockDiagram":
                part.Type = xml.Token("type");
                break;
            case "effectTargetInBlockDiagram":
                references.Add(xml.Token("protein"));
                break;
            case "degradedShapeInBlockDiagram":
                part.Size = xml.Point("width", "height");
                part.LabelOffset = ReadOffset(xml);
                break;
            case "internalOperatorValueInBlockDiagram":
                part.Value = xml.Number("value");
                part.LabelOffset = ReadOffset(xml);
                break;
            case "startingPointInBlockDiagram":
                part.Connections.Insert(0, ReadLinkEnd(xml));
                break;
            case "endPointInBlockDiagram" or "endpointInBlockDiagram":
                part.Connections.Add(ReadLinkEnd(xml));
                break;
            default:
                AcceptIfList(xml);
                break;
        }
    }

    /// <summary>One reference may hold several ids, with slashes between them.</summary>
    private static SbmlList<string> IdsIn(List<string?> references) =>
        references
            .OfType<string>()
            .SelectMany(ids => ids.Split('/'))
            .Where(id => id != CellDesignerWords.NoId)
            .Distinct()
            .ToSbmlList();

    private static BlockConnection ReadResidueConnection(XmlCursor xml) =>
        new(BlockPartKind.Residue, xml.Token("residue") ?? "", Offset: default, xml.Token("type"));

    private static BlockConnection ReadLinkEnd(XmlCursor xml)
    {
        foreach (var (attribute, kind) in LinkEnds)
        {
            if (xml.Token(attribute) is { } id)
                return new BlockConnection(kind, id, ReadOffset(xml));
        }
        return new BlockConnection(BlockPartKind.Residue, Id: "", ReadOffset(xml));
    }

    private static SbmlPoint ReadOffset(XmlCursor xml) => xml.Point("offsetX", "offsetY");

    private static SbmlPoint ReadNameOffset(XmlCursor xml) => xml.Point("nameOffsetX", "nameOffsetY");
}
