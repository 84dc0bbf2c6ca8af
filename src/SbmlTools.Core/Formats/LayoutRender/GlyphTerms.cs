using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// What a glyph stands for, in the two forms that other programs understand: a Render role and an SBO term.
/// </summary>
internal readonly record struct GlyphTerms(string? Role, string? SboTerm)
{
    private const string CompartmentTerm = "SBO:0000290";

    public static GlyphTerms Of(SbmlGlyph glyph)
    {
        var meaning = glyph.Meaning;
        if (glyph.TypedKind == GlyphKind.Compartment)
            return new GlyphTerms(Role: null, CompartmentTerm);
        if (meaning.Entity is { Class: not SpeciesClass.Unspecified } entity)
            return new GlyphTerms(Words.Lower(entity.Class, "_"), Sbo.TermOf(entity.Class));
        if (meaning.Gate is { } gate)
            return new GlyphTerms(Words.Lower(gate), TermOfGate(gate));
        if (meaning.Interaction != Interaction.Unspecified)
            return new GlyphTerms(Words.Lower(meaning.Interaction, "_"), TermOfInteraction(glyph));
        return new GlyphTerms(Role: null, SboTerm: null);
    }

    private static string? TermOfGate(LogicGate gate) =>
        gate switch
        {
            LogicGate.And => "SBO:0000173",
            LogicGate.Or => "SBO:0000174",
            LogicGate.Not => "SBO:0000238",
            _ => null,
        };

    private static string? TermOfInteraction(SbmlGlyph glyph)
    {
        var interaction = glyph.Meaning.Interaction;
        if (glyph.TypedKind != GlyphKind.Link)
            return Sbo.TermOfProcess(interaction);
        return glyph.TypedRole.IsModifier() ? Sbo.TermOfEffect(interaction) : null;
    }
}
