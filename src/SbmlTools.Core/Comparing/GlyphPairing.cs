namespace SbmlTools.Comparing;

/// <summary>A glyph of the old layout and its twin in the new. One that came or went has no twin.</summary>
internal readonly record struct GlyphPair(SbmlGlyph? Old, SbmlGlyph? Current)
{
    public SbmlGlyph Either => (Old ?? Current)!;
}

/// <summary>
/// Pairs the glyphs of two layouts. Only glyphs that show the same thing can be twins. Among those, equal
/// ids decide first, and then nearness.
/// </summary>
internal static class GlyphPairing
{
    public static List<GlyphPair> Pair(IEnumerable<SbmlGlyph> olds, IEnumerable<SbmlGlyph> currents)
    {
        var oldsBySubject = olds.ToLookup(SubjectOf);
        var currentsBySubject = currents.ToLookup(SubjectOf);
        var subjects = oldsBySubject.Concat(currentsBySubject).Select(group => group.Key).Distinct();

        List<GlyphPair> pairs = [];
        foreach (var subject in subjects)
            PairCopies([.. oldsBySubject[subject]], currentsBySubject[subject], pairs);
        return pairs;
    }

    public static SbmlPoint PlaceOf(SbmlGlyph glyph) => new(glyph.X, glyph.Y);

    /// <summary>A glyph that shows nothing of the model is its own subject.</summary>
    private static (GlyphKind Kind, string Id) SubjectOf(SbmlGlyph glyph) =>
        (glyph.TypedKind, glyph.ModelId ?? "#" + glyph.Id);

    private static void PairCopies(
        List<SbmlGlyph> freeOlds,
        IEnumerable<SbmlGlyph> currents,
        List<GlyphPair> pairs
    )
    {
        List<SbmlGlyph> renamed = [];
        foreach (var current in currents)
        {
            if (freeOlds.Find(old => old.Id == current.Id) is { } twin)
                Take(twin, current);
            else
                renamed.Add(current);
        }

        foreach (var current in renamed)
            Take(freeOlds.MinBy(old => PlaceOf(old).DistanceTo(PlaceOf(current))), current);
        pairs.AddRange(freeOlds.Select(old => new GlyphPair(old, Current: null)));

        void Take(SbmlGlyph? old, SbmlGlyph current)
        {
            if (old is not null)
                freeOlds.Remove(old);
            pairs.Add(new GlyphPair(old, current));
        }
    }
}
