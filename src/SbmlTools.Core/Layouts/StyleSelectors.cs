using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Layouts;

/// <summary>
/// Chooses the style of a glyph as SBML Render says: by id, then by role, then by type, each along the whole
/// chain of render informations.
/// </summary>
internal sealed class StyleSelectors
{
    private readonly Dictionary<string, Style> byId = [];
    private readonly Dictionary<string, Style> byRole = [];
    private readonly List<Style> byType;

    public StyleSelectors(List<RenderInformation> chain)
    {
        List<Style> styles = [.. chain.SelectMany(render => render.Styles)];
        byId.EnsureCapacity(styles.Sum(style => style.Ids.Count));
        foreach (var style in styles)
        {
            foreach (var id in style.Ids)
                byId.TryAdd(id, style);
            foreach (var role in style.Roles)
                byRole.TryAdd(role, style);
        }

        // A style for one type wins over one for several, and that over one for any.
        byType =
        [
            .. styles
                .Where(style => style.Types != GlyphTypes.None)
                .OrderBy(style => style.Types == GlyphTypes.Any)
                .ThenBy(style => AreSeveral(style.Types)),
        ];
    }

    public Style? Find(SbmlGlyph glyph) =>
        byId.GetValueOrDefault(glyph.Id) ?? FindByModelId(glyph) ?? FindByRole(glyph) ?? FindByType(glyph);

    /// <summary>Taking off the lowest flag leaves some.</summary>
    private static bool AreSeveral(GlyphTypes types) => (types & (types - 1)) != 0;

    /// <summary>Some producers list model ids in place of glyph ids.</summary>
    private Style? FindByModelId(SbmlGlyph glyph)
    {
        var id = glyph.TypedKind switch
        {
            GlyphKind.Link => glyph.ParticipantId,
            GlyphKind.Text => null,
            _ => glyph.ModelId,
        };
        return id is null ? null : byId.GetValueOrDefault(id);
    }

    private Style? FindByRole(SbmlGlyph glyph)
    {
        if (byRole.Count == 0)
            return null;
        if (glyph.ObjectRole is { } role && byRole.TryGetValue(role, out var style))
            return style;
        if (glyph.TypedKind == GlyphKind.Link && byRole.TryGetValue(LinkRoleOf(glyph), out style))
            return style;

        var term = glyph.SboTerm ?? glyph.ModelSboTerm;
        return term is null ? null : FindByTerm(term);
    }

    private static string LinkRoleOf(SbmlGlyph link) => link.FreeRole ?? Words.Lower(link.TypedRole);

    /// <summary>Producers spell a term in a list of roles in three ways.</summary>
    private Style? FindByTerm(string term) =>
        byRole.GetValueOrDefault(term)
        ?? byRole.GetValueOrDefault(term.Replace(':', '-'))
        ?? byRole.GetValueOrDefault(term.Replace(":", ""));

    private Style? FindByType(SbmlGlyph glyph) =>
        glyph.TypedKind switch
        {
            GlyphKind.Compartment => OfType(GlyphTypes.CompartmentGlyph),
            GlyphKind.Species => OfType(GlyphTypes.SpeciesGlyph),
            GlyphKind.Reaction => OfType(GlyphTypes.ReactionGlyph),
            GlyphKind.Link => OfType(GlyphTypes.SpeciesReferenceGlyph),
            GlyphKind.Text => OfType(GlyphTypes.TextGlyph),
            _ when glyph.IsBareObject => OfType(GlyphTypes.GraphicalObject),
            _ => OfType(GlyphTypes.GeneralGlyph) ?? OfType(GlyphTypes.GraphicalObject),
        };

    private Style? OfType(GlyphTypes type)
    {
        foreach (var style in byType)
        {
            if ((style.Types & type) != 0)
                return style;
        }
        return null;
    }
}
