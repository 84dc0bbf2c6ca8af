using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.LayoutRender;

internal sealed record StoredMeaning(
    string? Shows,
    string? Label,
    string? In,
    string? Target,
    string? Via,
    bool IsUnderlined,
    GlyphMeaning Meaning
);

/// <summary>What this library's annotation says of one layout.</summary>
internal sealed class LayoutMeaning(bool isComplete, bool isAuxiliary, HashSet<string> standIns)
{
    public Dictionary<string, StoredMeaning> Glyphs { get; } = [];

    /// <summary>Takes out the glyphs that were written only to satisfy the schema, and all references to them.</summary>
    public void RemoveStandIns(StoredLayout layout)
    {
        layout.Glyphs.RemoveAll(s => standIns.Contains(s.Glyph.Id));
        foreach (var stored in layout.Glyphs)
        {
            if (stored.GlyphReference is { } id && standIns.Contains(id))
                stored.GlyphReference = Glyphs.GetValueOrDefault(stored.Glyph.Id)?.Target;
            if (stored.Glyph.Parent is { } parent && standIns.Contains(parent.Id))
                stored.Glyph.Parent = null;
        }
    }

    public void ApplyTo(SbmlLayout layout)
    {
        (layout.IsComplete, layout.IsAuxiliary) = (isComplete, isAuxiliary);
        var byId = layout.Glyphs.ToLookup(g => g.Id);
        var styles = new Lazy<StyleSheet>(() => new(layout, null));
        foreach (var glyph in layout.Glyphs)
        {
            if (!Glyphs.TryGetValue(glyph.Id, out var stored))
                continue;
            glyph.Label = stored.Label ?? glyph.Label;
            if (
                Find(stored.In) is { } holder
                && glyph is { IsPart: false, TypedKind: not (GlyphKind.Link or GlyphKind.Text) }
                && !holder.IsWithin(glyph)
            )
            {
                glyph.Parent = holder;
            }
            glyph.Meaning = stored.Meaning with
            {
                Entity = stored.Meaning.Entity ?? glyph.Meaning.Entity,
                Interaction =
                    stored.Meaning.Interaction == Interaction.Unspecified
                        ? glyph.Meaning.Interaction
                        : stored.Meaning.Interaction,
                Via = Find(stored.Via),
            };
            if (stored.IsUnderlined && styles.Value.FindStyle(glyph) is { } style)
                style.Group = style.Group with { Look = style.Group.Look with { Underline = true } };
        }

        SbmlGlyph? Find(string? id) => id is null ? null : byId[id].FirstOrDefault();
    }
}
