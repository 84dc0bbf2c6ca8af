namespace SbmlTools.Checking;

/// <summary>
/// A layout's glyphs, sorted in one pass. Those of a large map do not fit the processor's cache, so each
/// pass over them all is slow.
/// </summary>
internal sealed class GlyphsByKind
{
    public GlyphsByKind(SbmlLayout layout)
    {
        Layout = layout;
        foreach (var glyph in layout.Glyphs)
        {
            var list = glyph switch
            {
                { TypedKind: GlyphKind.Compartment } => Compartments,
                { TypedKind: GlyphKind.Species } => Species,
                { TypedKind: GlyphKind.Other } => Others,
                { TypedKind: GlyphKind.Link, Parent.TypedKind: GlyphKind.Reaction } => LinksOf(glyph.Parent),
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

    private List<SbmlGlyph> LinksOf(SbmlGlyph reaction)
    {
        if (LinksOfReactions.TryGetValue(reaction, out var links))
            return links;
        links = [];
        LinksOfReactions[reaction] = links;
        return links;
    }
}
