using SbmlTools.Editing;
using SbmlTools.Geometry;
using SbmlTools.Notation;

namespace SbmlTools.Selecting;

/// <summary>The part of a diagram that shows some of the model, where it was and as it looked.</summary>
internal static class LayoutPart
{
    /// <summary>Null if none of it is drawn.</summary>
    public static SbmlLayout? Of(SbmlLayout layout, HashSet<string> ids)
    {
        var links = layout.ByParent(GlyphKind.Link);
        var reactions = layout.OfKind(GlyphKind.Reaction).Where(g => Shows(g, ids)).ToList();
        var joined = reactions
            .SelectMany(r => links[r])
            .SelectMany(l => new[] { l.Target, l.Meaning.Via })
            .OfType<SbmlGlyph>()
            .Select(Whole)
            .ToHashSet();
        // Of a species' copies, those on other reactions go. A species that is on none of these reactions keeps them all.
        var shown = joined.Select(g => g.ModelId).ToHashSet();
        HashSet<SbmlGlyph> kept =
        [
            .. reactions,
            .. joined,
            .. layout.Glyphs.Where(g =>
                g.TypedKind is GlyphKind.Species or GlyphKind.Other
                && Shows(g, ids)
                && !shown.Contains(g.ModelId)
            ),
        ];
        if (kept.Count == 0)
            return null;

        var rooms = kept.Select(g => (layout.Network.Find(g.ModelId) as SbmlSpecies)?.Compartment)
            .ToHashSet();
        var boxes = kept.Select(g => g.Extent).OfType<Box>().ToList();
        kept.UnionWith(
            layout
                .OfKind(GlyphKind.Compartment)
                .Where(g =>
                    rooms.Contains(g.ModelId)
                    && g.Bounds is { } walls
                    && boxes.Exists(box => walls.Intersect(box) is not null)
                )
        );
        var modelIds = kept.Select(g => g.ModelId).OfType<string>().ToHashSet();
        var part = layout.With(Drawing.Copy([.. layout.Glyphs.Where(IsKept)]));
        var glyphIds = part.Glyphs.Select(g => g.Id).Concat(modelIds).ToHashSet();
        part.LocalStyles = [.. layout.LocalStyles.Select(information => information.For(glyphIds))];
        return part;

        // A legend stays, and so does whatever hangs on a kept glyph, unless that is merely the compartment round it.
        bool IsKept(SbmlGlyph glyph) =>
            kept.Contains(glyph)
            || glyph.Meaning.Layer == Repainting.LayerName
            || glyph switch
            {
                { Parent: null, TypedKind: GlyphKind.Text, Bounds: { } box } => glyph.ModelId is { } id
                    && modelIds.Contains(id)
                    && boxes.Exists(b => b.Contains(box.Center)),
                { Parent.TypedKind: GlyphKind.Compartment, TypedKind: not GlyphKind.Text } => false,
                _ => glyph.Parent is { } parent && IsKept(parent),
            };
    }

    private static bool Shows(SbmlGlyph glyph, HashSet<string> ids) =>
        glyph.ModelId is { } id && ids.Contains(id);

    private static SbmlGlyph Whole(SbmlGlyph glyph) =>
        glyph.Parent is { TypedKind: GlyphKind.Species } complex ? Whole(complex) : glyph;
}
