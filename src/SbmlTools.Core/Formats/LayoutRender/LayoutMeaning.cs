using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>What this library's annotation says of one glyph. Other glyphs are named by their ids.</summary>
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

    /// <summary>
    /// Takes out the glyphs that were written only to satisfy the schema, and all references to them.
    /// </summary>
    public void RemoveStandIns(StoredLayout layout)
    {
        layout.Glyphs.RemoveAll(stored => standIns.Contains(stored.Glyph.Id));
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
        layout.IsComplete = isComplete;
        layout.IsAuxiliary = isAuxiliary;
        var byId = layout.Glyphs.ToLookup(glyph => glyph.Id);
        StyleSheet? styles = null;
        foreach (var glyph in layout.Glyphs)
        {
            if (!Glyphs.TryGetValue(glyph.Id, out var stored))
                continue;
            glyph.Label = stored.Label ?? glyph.Label;
            if (Find(stored.In) is { } holder && CanHold(holder, glyph))
                glyph.Parent = holder;
            glyph.Meaning = Merge(stored.Meaning, glyph.Meaning, via: Find(stored.Via));
            if (stored.IsUnderlined)
            {
                styles ??= new StyleSheet(layout, chosen: null);
                Underline(styles.FindStyle(glyph));
            }
        }

        SbmlGlyph? Find(string? id) => id is null ? null : byId[id].FirstOrDefault();
    }

    /// <summary>Parts, links and texts have their parents from the layout itself.</summary>
    private static bool CanHold(SbmlGlyph holder, SbmlGlyph glyph) =>
        glyph is { IsPart: false, TypedKind: not (GlyphKind.Link or GlyphKind.Text) }
        && !holder.IsWithin(glyph);

    /// <summary>The annotation leaves out an entity or an interaction that can be derived.</summary>
    private static GlyphMeaning Merge(GlyphMeaning stored, GlyphMeaning derived, SbmlGlyph? via)
    {
        var statesInteraction = stored.Interaction != Interaction.Unspecified;
        return stored with
        {
            Entity = stored.Entity ?? derived.Entity,
            Interaction = statesInteraction ? stored.Interaction : derived.Interaction,
            Via = via,
        };
    }

    private static void Underline(Style? style)
    {
        if (style is not null)
            style.Group = style.Group with { Look = style.Group.Look with { Underline = true } };
    }
}
