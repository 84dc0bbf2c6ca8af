namespace SbmlTools.Checking;

/// <summary>A layout's glyphs, sorted in one pass. Those of a large map do not fit the processor's cache, so each pass over them all is slow.</summary>
internal sealed class GlyphsByKind
{
    public GlyphsByKind(SbmlLayout layout)
    {
        Layout = layout;
        foreach (var glyph in layout.Glyphs)
        {
            var list = glyph.TypedKind switch
            {
                GlyphKind.Compartment => Compartments,
                GlyphKind.Species => Species,
                GlyphKind.Other => Others,
                GlyphKind.Link when glyph.Parent is { TypedKind: GlyphKind.Reaction } reaction =>
                    LinksOfReactions.TryGetValue(reaction, out var links)
                        ? links
                        : LinksOfReactions[reaction] = [],
                _ => null,
            };
            list?.Add(glyph);
        }
    }

    public SbmlLayout Layout { get; }
    public List<SbmlGlyph> Compartments { get; } = [];
    public List<SbmlGlyph> Species { get; } = [];
    public List<SbmlGlyph> Others { get; } = [];
    public Dictionary<SbmlGlyph, List<SbmlGlyph>> LinksOfReactions { get; } = [];
}
