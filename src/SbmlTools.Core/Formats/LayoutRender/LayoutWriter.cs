using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Writes one layout as the specification has it, whatever its source got wrong. Its ids are taken when the
/// writer is made, so that all layouts of a list have theirs before any is written.
/// </summary>
internal sealed class LayoutWriter
{
    private readonly SbmlLayout layout;
    private readonly LayoutDialect xml;
    private readonly LayoutIds ids;
    private readonly CarriedContent carried;
    private readonly GlyphWriter glyphs;

    public LayoutWriter(SbmlFile file, SbmlLayout layout, IdPool pool, Conversion conversion)
    {
        this.layout = layout;
        xml = LayoutDialect.Layout(file.Level);
        List<SbmlGlyph> all = [.. layout.Glyphs, .. ArrowsOfLostTransitions(file, layout)];
        ids = new LayoutIds(layout, all, pool, conversion.Log);
        carried = new CarriedContent(file, layout);
        glyphs = new GlyphWriter(file, layout, all, ids, conversion.Cancellation);
    }

    /// <inheritdoc cref="LayoutIds.For"/>
    public IEnumerable<string> IdsFor(string id) => ids.For(id);

    public XElement Write(RenderWriter styles, MeaningWriter meaning)
    {
        var lists = glyphs.WriteLists();
        meaning.Describe(layout, ids.OfLayout, ids.OfGlyphs, ids.StandIns);

        // Render information is a child of the layout in Level 3, and in its annotation in Level 2.
        var render = styles.WriteList("listOfRenderInformation", layout.LocalStyles, IdsFor);
        var renderPrefix = new XAttribute(XNamespace.Xmlns + "render", styles.Namespace.NamespaceName);
        return xml.Element(
            "layout",
            xml.Attr("id", ids.OfLayout),
            xml.Attr("name", layout.Name),
            xml.IsPackage ? null : renderPrefix,
            carried.At(layout.Position, ownAnnotation: xml.IsPackage ? null : render),
            xml.Dimensions(layout.Width, layout.Height, layout.Depth),
            lists,
            xml.IsPackage ? render : null
        );
    }

    /// <summary>
    /// Arrows that are drawn from the transitions of a qualitative model have to be written out once those
    /// are gone.
    /// </summary>
    private static IEnumerable<SbmlGlyph> ArrowsOfLostTransitions(SbmlFile file, SbmlLayout layout)
    {
        if (layout.Network.Transitions.TrueForAll(transition => file.Of(transition) is not null))
            return [];
        var addedInDrawing = Drawing.Of(layout).Glyphs.Skip(layout.Glyphs.Count);
        return addedInDrawing.Where(glyph => glyph is { TypedKind: GlyphKind.Link, Parent: null });
    }
}
