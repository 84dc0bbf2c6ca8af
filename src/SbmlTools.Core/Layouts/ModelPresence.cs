using SbmlTools.Compatibility;
using SbmlTools.Model;

namespace SbmlTools.Layouts;

/// <summary>
/// How many of a diagram's species glyphs name a species, and how many of those the model lacks.
/// </summary>
internal readonly record struct ModelPresence(int Named, int Missing)
{
    /// <summary>
    /// Whether the diagram is left from an older model. One missing species is only a broken reference.
    /// </summary>
    public bool IsStale => Missing >= 2 && 2 * Missing > Named;

    public static ModelPresence Of(IEnumerable<SbmlGlyph> speciesGlyphs, Network model)
    {
        var named = speciesGlyphs.Where(glyph => glyph.ModelId is not null).ToList();
        return new(named.Count, named.Count(glyph => model.Find(glyph.ModelId) is null));
    }
}
