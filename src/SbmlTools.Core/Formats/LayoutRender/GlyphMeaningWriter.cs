using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using static SbmlTools.Markup.MeaningAnnotation;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes what SBML Layout has no place for of each glyph in one layout.</summary>
internal sealed class GlyphMeaningWriter(
    SbmlFile file,
    SbmlLayout layout,
    Dictionary<SbmlGlyph, string> ids,
    Func<Entity, XElement> describeEntity
)
{
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> texts = layout.ByParent(GlyphKind.Text);
    private readonly StyleSheet styles = new(layout, chosen: null);

    /// <summary>
    /// Whether classes and interactions were worked out from terms and roles, as they will be again.
    /// </summary>
    private readonly bool meaningIsDerived =
        layout is { TypedFormat: DiagramFormat.SbmlLayout, IsComplete: false };

    /// <summary>Null if there is nothing to say.</summary>
    public XElement? Describe(SbmlGlyph glyph)
    {
        var element = layout.Network.Find(glyph.ModelId);
        var isNode = glyph.TypedKind is not (GlyphKind.Link or GlyphKind.Text);
        return MeaningWriter.IfSaid(
            "glyph",
            Attr("id", ids[glyph]),
            isNode ? DescribeNode(glyph, element) : null,
            Attr("target", IdOf(TargetThatIsNoSpecies(glyph))),
            Attr("via", IdOf(glyph.Meaning.Via)),
            Flag("underline", styles.Find(glyph)?.Look.Underline == true),
            DescribeInteraction(glyph, isNode ? element as SbmlReaction : null),
            Write(glyph.Meaning),
            DescribeOwnEntity(glyph, element as SbmlSpecies)
        );
    }

    private string? IdOf(SbmlGlyph? glyph) => glyph is null ? null : ids[glyph];

    private XAttribute?[] DescribeNode(SbmlGlyph node, SbmlElement? element)
    {
        // A species glyph may refer to neither of these.
        var isMember = element is SbmlSpecies { ComplexId: not null };
        var isQualitative = element is SbmlSpecies { Qualitative: true };

        var elementWillBeRead = isMember || file.Of(element) is not null;
        var labelWhenRead = texts[node].FirstOrDefault()?.Label
            ?? (elementWillBeRead ? element!.Label : null);
        return
        [
            isMember || isQualitative ? Attr("shows", element!.Id) : null,
            node.Label != labelWhenRead ? Attr("label", node.Label) : null,
            node.IsPart ? null : Attr("in", IdOf(node.Parent)),
        ];
    }

    /// <summary>In SBML Layout, a reaction's link can end only at a species glyph.</summary>
    private static SbmlGlyph? TargetThatIsNoSpecies(SbmlGlyph link) =>
        link is { Parent.TypedKind: GlyphKind.Reaction, Target.TypedKind: not GlyphKind.Species }
            ? link.Target
            : null;

    private XAttribute? DescribeInteraction(SbmlGlyph glyph, SbmlReaction? reaction)
    {
        if (meaningIsDerived)
            return null;
        return Unless(
            "interaction",
            glyph.Meaning.Interaction,
            reaction?.Interaction ?? Interaction.Unspecified
        );
    }

    private XElement? DescribeOwnEntity(SbmlGlyph glyph, SbmlSpecies? species)
    {
        if (meaningIsDerived || glyph.Meaning.Entity is not { } entity || entity == species?.Entity)
            return null;
        return describeEntity(entity);
    }
}
