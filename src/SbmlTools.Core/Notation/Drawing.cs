using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>A layout made ready to paint: every glyph has a place and a look.</summary>
internal sealed record Drawing(IReadOnlyList<SbmlGlyph> Glyphs, StyleSheet Styles)
{
    public static Drawing Of(SbmlLayout layout, RenderInformation? style = null)
    {
        // Another program may have added glyphs to a layout that was complete when it was written.
        if (
            layout.IsComplete
            && new StyleSheet(layout, style) is var own
            && (layout.Glyphs.All(g => own.Find(g) is not null))
        )
        {
            return new(layout.Glyphs, own);
        }

        // The layout keeps what its file says. All that is made up goes on copies.
        var styles = new StyleSheet(layout, style, DefaultNotation.Definitions);
        var glyphs = Copy(layout.Glyphs);
        NodeCompletion.Complete(glyphs, layout.Network);
        new LinkCompletion(glyphs, layout.Network, styles).Complete();
        var notation = new DefaultNotation(glyphs, layout.Network, styles);
        new LabelCompletion(glyphs, styles).Complete();
        notation.StyleTheRest();
        return new(glyphs, styles);
    }

    /// <summary>Copies that refer to one another as the originals do. A reference to a glyph that is not among them is dropped.</summary>
    public static List<SbmlGlyph> Copy(IReadOnlyList<SbmlGlyph> originals)
    {
        var copies = originals.ToDictionary(g => g, g => g.Copy());
        foreach (var copy in copies.Values)
        {
            copy.Parent = copy.Parent is null ? null : copies.GetValueOrDefault(copy.Parent);
            copy.Target = copy.Target is null ? null : copies.GetValueOrDefault(copy.Target);
            copy.Meaning = copy.Meaning.Via is { } gate
                ? copy.Meaning with
                {
                    Via = copies.GetValueOrDefault(gate),
                }
                : copy.Meaning;
        }
        return [.. originals.Select(g => copies[g])];
    }
}
