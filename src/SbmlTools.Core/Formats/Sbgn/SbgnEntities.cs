using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Works out what an entity glyph stands for from its class and the small glyphs on its outline.</summary>
internal static class SbgnEntities
{
    public const string ActiveState = "active";

    public static GlyphMeaning MeaningOf(StoredGlyph glyph)
    {
        var derived = Derive(glyph);
        // What was written down counts only while the glyph still shows the same class and states.
        return
            glyph.Own?.Meaning is { Entity: { } own } meaning
            && (
                glyph.Class == SbgnClasses.Of(own, inActivityFlow: true)
                || (
                    glyph.Class == SbgnClasses.Of(own, inActivityFlow: false)
                    && States(own).SequenceEqual(States(derived.Entity!))
                )
            )
            ? meaning with
            {
                IsClone = glyph.IsClone,
            }
            : derived;
    }

    /// <summary>Equal for two glyphs that show the same pool. A long one is hashed, or deep nesting would repeat it at every level.</summary>
    public static string Signature(StoredGlyph glyph) =>
        glyph.Signature ??=
            $"{glyph.Class}|{glyph.Text}|{glyph.Details.CloneLabel}({string.Join(",", glyph.Children.Select(Signature).OrderBy(s => s, StringComparer.Ordinal))})"
                is var text
            && text.Length < 500
                ? text
                : Convert.ToBase64String(Runtime.Sha256(System.Text.Encoding.UTF8.GetBytes(text)));

    private static IEnumerable<string> States(Entity entity) =>
        entity
            .Residues.Select(r => r.Symbol)
            .Append(entity.StructuralState ?? "")
            .Where(s => s.Length > 0)
            .OrderBy(s => s, StringComparer.Ordinal);

    private static GlyphMeaning Derive(StoredGlyph glyph)
    {
        var meaning = new GlyphMeaning { IsClone = glyph.IsClone };
        var entity = new Entity(SbgnClasses.EntityOf(glyph.Class)!.Value)
        {
            Multimer = glyph.Class.EndsWith(SbgnClasses.Multimer, StringComparison.Ordinal) ? 2 : 1,
        };
        foreach (var part in glyph.Children)
        {
            var (text, angle) = (
                part.Text?.Trim() ?? "",
                OutlineAngle.FromPoint(glyph.Bounds ?? default, part.Bounds?.Center ?? default)
            );
            if (part.Class == "state variable")
            {
                var (value, variable) = part.State
                    ?? (text.Split('@')[0], text.Contains('@') ? text.Split('@')[1] : null);
                var residue = new SbmlModification(
                    $"rs{Numbers.Whole(entity.Residues.Count + 1)}",
                    variable,
                    SbmlModification.StateOf(value)
                )
                {
                    Angle = angle,
                };
                if (variable is not null || residue.HasStandardState)
                {
                    entity = entity with { Residues = [.. entity.Residues, residue] };
                }
                else if (value == ActiveState)
                {
                    meaning = meaning with { Active = true };
                }
                else
                {
                    (entity, meaning) = (
                        entity with
                        {
                            StructuralState = entity.StructuralState is { } earlier
                                ? $"{earlier}, {value}"
                                : value,
                        },
                        meaning with
                        {
                            StateAngle = meaning.StateAngle ?? angle,
                        }
                    );
                }
            }
            else if (part.Class != "unit of information")
            {
                continue;
            }
            else if (
                entity.Multimer > 1
                && text.StartsWith("N:", StringComparison.Ordinal)
                && Numbers.TryParseCoordinate(text.Substring(2), out var count)
                && count >= 2
            )
            {
                entity = entity with { Multimer = (int)count };
            }
            else if (text.Length > 0)
            {
                entity =
                    entity.Class == SpeciesClass.Gene
                    && text.Contains("RNA", StringComparison.OrdinalIgnoreCase)
                        ? entity with
                        {
                            Class = SpeciesClass.Rna,
                        }
                        : entity;
                meaning = meaning with { InfoUnits = [.. meaning.InfoUnits, new(text, angle)] };
            }
        }
        return meaning with { Entity = entity };
    }
}
