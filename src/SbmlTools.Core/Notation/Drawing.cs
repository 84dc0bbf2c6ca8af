using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>
/// A layout made ready to paint: every glyph has a place and a look. SBML Layout may leave out positions,
/// lines, labels and styles, and those are made up here, on copies, so that the layout keeps what its file
/// says.
/// </summary>
internal sealed record Drawing(IReadOnlyList<SbmlGlyph> Glyphs, StyleSheet Styles)
{
    public static Drawing Of(SbmlLayout layout, RenderInformation? style = null)
    {
        if (layout.IsComplete)
        {
            // Another program may have added glyphs to a layout that was complete when it was written.
            var own = new StyleSheet(layout, style);
            if (layout.Glyphs.All(glyph => own.Find(glyph) is not null))
                return new Drawing(layout.Glyphs, own);
        }

        var styles = new StyleSheet(layout, style, DefaultNotation.Definitions);
        var glyphs = Copy(layout.Glyphs);
        NodeCompletion.Complete(glyphs, layout.Network);
        new LinkCompletion(glyphs, layout.Network, styles).Complete();
        new LabelCompletion(glyphs, styles).Complete();
        new StyleCompletion(glyphs, layout.Network, styles).Complete();
        return new Drawing(glyphs, styles);
    }

    /// <summary>
    /// Copies that refer to one another as the originals do. A reference to a glyph that is not among them is
    /// dropped.
    /// </summary>
    public static List<SbmlGlyph> Copy(IReadOnlyList<SbmlGlyph> originals)
    {
        var copies = originals.ToDictionary(glyph => glyph, glyph => glyph.Copy());
        foreach (var copy in copies.Values)
        {
            copy.Parent = CopyOf(copy.Parent);
            copy.Target = CopyOf(copy.Target);
            if (copy.Meaning.Via is { } gate)
                copy.Meaning = copy.Meaning with { Via = CopyOf(gate) };
        }
        return [.. originals.Select(glyph => copies[glyph])];

        SbmlGlyph? CopyOf(SbmlGlyph? glyph) => glyph is null ? null : copies.GetValueOrDefault(glyph);
    }
}
