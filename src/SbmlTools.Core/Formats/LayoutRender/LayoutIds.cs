using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// The ids that a layout and its glyphs are written with. They share one space with the ids of the model, so
/// those that are illegal or in use there are changed.
/// </summary>
internal sealed class LayoutIds
{
    private readonly IdPool pool;
    private readonly ILookup<string, string> newByOld;

    public LayoutIds(SbmlLayout layout, List<SbmlGlyph> glyphs, IdPool pool, DiagnosticLog log)
    {
        this.pool = pool;
        OfLayout = pool.Take(layout.Id);

        // Ids that can stay are taken first, so that no new id pushes one of them out.
        HashSet<SbmlGlyph> unchanged = [];
        foreach (var glyph in glyphs)
        {
            if (pool.TryTake(glyph.Id))
                unchanged.Add(glyph);
        }
        foreach (var glyph in glyphs)
            OfGlyphs.Add(glyph, unchanged.Contains(glyph) ? glyph.Id : pool.Take(glyph.Id));
        newByOld = layout.Glyphs.ToLookup(glyph => glyph.Id, glyph => OfGlyphs[glyph]);

        log.Lost(
            DiagnosticCode.IdChanged,
            "Glyph ids that were illegal or already in use were changed",
            layout.Glyphs.Where(glyph => !unchanged.Contains(glyph)).Select(glyph => glyph.Id)
        );
    }

    public string OfLayout { get; }
    public Dictionary<SbmlGlyph, string> OfGlyphs { get; } = [];

    /// <summary>
    /// A link must be inside something, and must lead somewhere. Where it is not or does not, a glyph with no
    /// size stands in.
    /// </summary>
    public List<string> StandIns { get; } = [];

    /// <summary>The stand-in that all links without a target lead to, once there is such a link.</summary>
    public string? Nowhere { get; private set; }

    public bool IsInUse(string id) => pool.Contains(id);

    public string NewStandIn(string name)
    {
        var id = pool.Take($"{OfLayout}_{name}");
        StandIns.Add(id);
        return id;
    }

    public string UseNowhere() => Nowhere ??= NewStandIn("nowhere");

    /// <summary>What an entry of a style's id list has become.</summary>
    public IEnumerable<string> For(string id)
    {
        if (newByOld.Contains(id))
            return newByOld[id];
        return IdPool.IsLegal(id) ? [id] : [];
    }
}
