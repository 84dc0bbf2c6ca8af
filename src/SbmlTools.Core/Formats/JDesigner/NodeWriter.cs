using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Formats.JDesigner.JDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Writes the first glyph of each species as its node, and the others as shadows of that.</summary>
internal sealed class NodeWriter(SbmlFile file, DiagramView view, JDesignerMarkup markup)
{
    private const int NoIcon = -1;

    /// <summary>Every glyph that was written. A node itself has no name.</summary>
    private readonly Dictionary<SbmlGlyph, string?> shadowNames = [];

    public IReadOnlyCollection<SbmlGlyph> Written => shadowNames.Keys;

    public void WriteAll()
    {
        var glyphs = view.Nodes.ToLookup(node => node.ModelId);
        foreach (var species in file.Network.Species)
        {
            if (glyphs.Contains(species.Id) && file.Of(species) is { } owner)
                Write(owner, species, [.. glyphs[species.Id]]);
        }
    }

    /// <summary>
    /// The node or shadow that stands for a glyph: for a member of a complex, that of the complex.
    /// </summary>
    public SbmlGlyph? WrittenFor(SbmlGlyph? glyph)
    {
        while (glyph is not null && !shadowNames.ContainsKey(glyph))
            glyph = glyph.Parent;
        return glyph;
    }

    public string? ShadowNameOf(SbmlGlyph written) => shadowNames[written];

    private void Write(XElement owner, SbmlSpecies species, List<SbmlGlyph> glyphs)
    {
        var node = glyphs[0];
        var fontSize = JDesignerXml.ToPixels(markup.FontPointsOf(node));
        var size = JDesignerXml.NodeSize(species.StoredName ?? species.Label, fontSize);
        shadowNames[node] = null;

        var shadows = new List<XElement>();
        foreach (var glyph in glyphs.Skip(1))
        {
            var name = $"___{species.Id}_{Numbers.Whole(shadows.Count)}";
            shadowNames[glyph] = name;
            shadows.Add(markup.Part("shadow", Attr("name", name), Corner(glyph, size)));
        }
        markup.Annotate(owner, WriteDisplay(node, size), List("listOfShadows", shadows));
    }

    private XElement WriteDisplay(SbmlGlyph node, SbmlPoint size)
    {
        var look = view.LookOf(node);
        return Element(
            "display",
            Corner(node, size),
            Attr("iconIndex", (node.Details as JDesignerNode)?.IconIndex ?? NoIcon),
            Attr("edgeThickness", ThicknessOf(look)),
            Attr("edgeColor", JDesignerXml.ToBgr(look.Stroke ?? Color.Black)),
            Attr("selectedEdgeColor", SelectionColor),
            Attr("fillColor", JDesignerXml.ToBgr(look.Fill ?? Color.White)),
            Attr("borderType", BorderTypes.Nearest(look.Body)),
            markup.Font(node)
        );
    }

    /// <summary>A node's size follows from its name, so it is the centre that is kept.</summary>
    private static XAttribute[] Corner(SbmlGlyph glyph, SbmlPoint size) =>
        Pixels(glyph.Bounds!.Value.Center - size * 0.5);
}
