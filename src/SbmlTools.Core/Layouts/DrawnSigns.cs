using SbmlTools.Model;

namespace SbmlTools.Layouts;

/// <summary>Reads from a diagram what modifiers do, where their model leaves that open.</summary>
internal static class DrawnSigns
{
    /// <summary>A modifier whose lines disagree is left out, since no one effect is true of it.</summary>
    public static Dictionary<SbmlParticipant, Interaction> Of(SbmlLayout layout)
    {
        Dictionary<SbmlParticipant, Interaction> effects = [];
        HashSet<SbmlParticipant> contested = [];
        foreach (var link in layout.Glyphs)
        {
            if (!IsSignedModifierLink(link) || FindUnsignedModifier(link, layout.Network) is not { } modifier)
                continue;
            if (!effects.TryAdd(modifier, link.Effect()) && effects[modifier] != link.Effect())
                contested.Add(modifier);
        }

        foreach (var modifier in contested)
            effects.Remove(modifier);
        return effects;
    }

    private static bool IsSignedModifierLink(SbmlGlyph glyph)
    {
        var isModifierLink = glyph.TypedKind == GlyphKind.Link && glyph.TypedRole.IsModifier();
        return isModifierLink
            && glyph.Parent?.TypedKind == GlyphKind.Reaction
            && glyph.Effect() != Interaction.Unspecified;
    }

    /// <summary>A line from a member of a complex stands for the complex.</summary>
    private static SbmlParticipant? FindUnsignedModifier(SbmlGlyph link, Network model)
    {
        if (model.Find(link.Parent!.ModelId) is not SbmlReaction reaction)
            return null;
        if (model.Find(link.ModelId) is not SbmlSpecies species)
            return null;

        var wholeId = model.OutermostComplexOf(species).Id;
        for (var i = 0; i < reaction.Modifiers.Count; i++)
        {
            var modifier = reaction.Modifiers[i];
            if (modifier.Species == species.Id || modifier.Species == wholeId)
                return modifier.Effect == Interaction.Unspecified ? modifier : null;
        }
        return null;
    }
}
