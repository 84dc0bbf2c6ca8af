using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// The glyphs of a stored layout by id. Of two with one id the first counts, and a glyph with none gets one.
/// </summary>
internal sealed class GlyphIndex
{
    private readonly Network model;
    private readonly DiagnosticLog log;
    private readonly Dictionary<string, SbmlGlyph> byId;

    public GlyphIndex(StoredLayout layout, Network model, DiagnosticLog log)
    {
        this.model = model;
        this.log = log;
        byId = new Dictionary<string, SbmlGlyph>(layout.Glyphs.Count);

        IdPool? madeUpIds = null;
        foreach (var stored in layout.Glyphs)
        {
            if (stored.Glyph.Id.Length == 0)
            {
                madeUpIds ??= new IdPool(layout.Glyphs.Select(other => other.Glyph.Id));
                MakeUpId(stored.Glyph, madeUpIds);
            }
            Add(stored.Glyph);
        }
    }

    public SbmlGlyph? Find(string id) => byId.GetValueOrDefault(id);

    /// <summary>The glyph that another one names. It is reported if there is none.</summary>
    public SbmlGlyph? FindNamedBy(StoredGlyph stored)
    {
        if (stored.GlyphReference is not { } id)
            return null;
        if (!byId.TryGetValue(id, out var found))
            log.Dangling("glyph", stored.Glyph.Id, "glyph", id, stored.Glyph.Position);
        return found;
    }

    /// <summary>Whether anything in the layout or its model has the id.</summary>
    public bool IsKnown(string id) => byId.ContainsKey(id) || id == model.Id || IsInModel(id);

    private bool IsInModel(string id) =>
        model.Find(id) is not null || model.FindParticipant(id) is not null || model.OtherIds.Contains(id);

    private void MakeUpId(SbmlGlyph glyph, IdPool ids)
    {
        glyph.Id = ids.Take(Words.Lower(glyph.TypedKind) + "Glyph");
        log.AddOnce(DiagnosticCode.MissingId, "Some glyphs have no id; ids were made up.", glyph.Position);
    }

    private void Add(SbmlGlyph glyph)
    {
        if (byId.TryAdd(glyph.Id, glyph))
            return;
        var message = $"Two glyphs have the id '{glyph.Id}'; references go to the first.";
        log.Add(DiagnosticCode.DuplicateId, message, glyph.Position, glyph.Id);
    }
}
