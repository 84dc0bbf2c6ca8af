using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>What a glyph stands for, in the two forms that other programs understand: a Render role and an SBO term.</summary>
internal static class GlyphTerms
{
    public static (string? Role, string? Term) Of(SbmlGlyph glyph) =>
        (glyph.TypedKind, glyph.Meaning) switch
        {
            (GlyphKind.Compartment, _) => (null, "SBO:0000290"),
            (_, { Entity.Class: not SpeciesClass.Unspecified and var kind }) => (
                Words.Lower(kind, "_"),
                Sbo.TermOf(kind)
            ),
            (_, { Gate: { } gate }) => (
                Words.Lower(gate),
                gate switch
                {
                    LogicGate.And => "SBO:0000173",
                    LogicGate.Or => "SBO:0000174",
                    LogicGate.Not => "SBO:0000238",
                    _ => null,
                }
            ),
            (GlyphKind.Link, { Interaction: not Interaction.Unspecified and var effect }) => (
                Words.Lower(effect, "_"),
                glyph.TypedRole.IsModifier() ? Sbo.TermOfEffect(effect) : null
            ),
            (_, { Interaction: not Interaction.Unspecified and var process }) => (
                Words.Lower(process, "_"),
                Sbo.TermOfProcess(process)
            ),
            _ => default,
        };
}
