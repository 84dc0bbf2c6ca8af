using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Works out what an entity glyph stands for from its class and the marks on its outline.</summary>
internal static class SbgnEntities
{
    public const string ActiveState = "active";

    /// <summary>Starts the unit of information that counts the copies in a multimer, as in "N:3".</summary>
    public const string CountPrefix = "N:";

    private const int SmallestMultimer = 2;

    /// <summary>A signature this long is hashed, or deep nesting would repeat it at every level.</summary>
    private const int HashedLength = 500;

    public static GlyphMeaning MeaningOf(StoredGlyph glyph)
    {
        var shown = Derive(glyph);
        if (glyph.Own?.Meaning is { Entity: { } recorded } own && StillShows(glyph, shown.Entity!, recorded))
            return own with { IsClone = glyph.IsClone };
        return shown;
    }

    /// <summary>Equal for two glyphs that show the same pool.</summary>
    public static string Signature(StoredGlyph glyph) => glyph.Signature ??= NewSignature(glyph);

    private static string NewSignature(StoredGlyph glyph)
    {
        var children = glyph.Children.Select(Signature).OrderBy(child => child, StringComparer.Ordinal);
        var text = $"{glyph.Class}|{glyph.Text}|{glyph.Details.CloneLabel}({string.Join(",", children)})";
        if (text.Length < HashedLength)
            return text;
        return Convert.ToBase64String(Runtime.Sha256(System.Text.Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>What was written down counts only while the glyph shows the same class and states.</summary>
    private static bool StillShows(StoredGlyph glyph, Entity shown, Entity recorded)
    {
        // Activity Flow shows no states.
        if (glyph.Class == SbgnClasses.Of(recorded, inActivityFlow: true))
            return true;
        return glyph.Class == SbgnClasses.Of(recorded, inActivityFlow: false)
            && States(recorded).SequenceEqual(States(shown));
    }

    private static IEnumerable<string> States(Entity entity) =>
        entity
            .Residues.Select(residue => residue.Symbol)
            .Append(entity.StructuralState ?? "")
            .Where(state => state.Length > 0)
            .OrderBy(state => state, StringComparer.Ordinal);

    private static GlyphMeaning Derive(StoredGlyph glyph)
    {
        var entity = new Entity(SbgnClasses.EntityOf(glyph.Class)!.Value)
        {
            Multimer = glyph.IsMultimer ? SmallestMultimer : 1,
        };
        var meaning = new GlyphMeaning { Entity = entity, IsClone = glyph.IsClone };
        foreach (var mark in glyph.Children)
        {
            var text = mark.Text?.Trim() ?? "";
            var angle = OutlineAngle.FromPoint(glyph.Bounds ?? default, mark.Bounds?.Center ?? default);
            if (mark.Class == GlyphClass.StateVariable)
                meaning = WithState(meaning, mark.State ?? StateInLabel(text), angle);
            else if (mark.Class == GlyphClass.UnitOfInformation && text.Length > 0)
                meaning = WithInformation(meaning, text, angle);
        }
        return meaning;
    }

    private static StateVariable StateInLabel(string text)
    {
        var parts = text.Split(StateVariable.Separator);
        return new StateVariable(parts[0], parts.Length > 1 ? parts[1] : null);
    }

    /// <summary>A state variable is a residue, the entity's activity, or else a state of the whole.</summary>
    private static GlyphMeaning WithState(GlyphMeaning meaning, StateVariable state, double angle)
    {
        var entity = meaning.Entity!;
        var residueId = $"rs{Numbers.Whole(entity.Residues.Count + 1)}";
        var residue = new SbmlModification(residueId, state.Variable, SbmlModification.StateOf(state.Value))
        {
            Angle = angle,
        };
        if (state.Variable is not null || residue.HasStandardState)
            return meaning with { Entity = entity with { Residues = [.. entity.Residues, residue] } };
        if (state.Value == ActiveState)
            return meaning with { Active = true };

        var states = entity.StructuralState is { } earlier ? $"{earlier}, {state.Value}" : state.Value;
        return meaning with
        {
            Entity = entity with { StructuralState = states },
            StateAngle = meaning.StateAngle ?? angle,
        };
    }

    private static GlyphMeaning WithInformation(GlyphMeaning meaning, string text, double angle)
    {
        var entity = meaning.Entity!;
        if (entity.Multimer > 1 && CountIn(text) is { } count)
            return meaning with { Entity = entity with { Multimer = count } };

        // Genes and RNAs are both nucleic acid features, and only a unit of information tells them apart.
        if (entity.Class == SpeciesClass.Gene && text.Contains("RNA", StringComparison.OrdinalIgnoreCase))
            entity = entity with { Class = SpeciesClass.Rna };
        return meaning with
        {
            Entity = entity,
            InfoUnits = [.. meaning.InfoUnits, new InfoUnit(text, angle)],
        };
    }

    private static int? CountIn(string text)
    {
        if (!text.StartsWith(CountPrefix, StringComparison.Ordinal))
            return null;
        var isNumber = Numbers.TryParseCoordinate(text.Substring(CountPrefix.Length), out var count);
        return isNumber && count >= SmallestMultimer ? (int)count : null;
    }
}
