using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Layouts;

/// <summary>Chooses the style of each glyph: by id, then by role, then by type, each along the whole chain of references.</summary>
internal sealed class StyleSheet
{
    private readonly RenderInformation? chosen;
    private readonly List<Lazy<Selectors>> sources = [];
    private readonly Dictionary<SbmlGlyph, RenderGroup> assigned = [];

    public StyleSheet(SbmlLayout layout, RenderInformation? chosen, RenderInformation? builtIn = null)
    {
        this.chosen = chosen ??= DefaultOf(layout);
        Definitions = new(layout, chosen, builtIn);
        var chain = StyleDefinitions.ChainOf(layout, chosen);
        sources.Add(new(() => new(chain)));
        // Local styles that leave glyphs out lean on the global ones, whether or not they say so.
        if (layout.GlobalStyles.Count > 0 && !chain.Any(layout.GlobalStyles.Contains))
            sources.Add(new(() => new(StyleDefinitions.ChainOf(layout, layout.GlobalStyles[0]))));

        var global = layout.GlobalStyles.Count > 0 ? layout.GlobalStyles[0] : null;
        Defaults = (chosen?.Defaults ?? Presentation.Unset).Over(global?.Defaults ?? Presentation.Unset);
        var background = chain.Select(i => i.Background).FirstOrDefault(b => b is not null)
            ?? chosen?.DefaultBackground
            ?? global?.DefaultBackground;
        Background = (background is null ? null : Definitions.FindPaint(background).Color) ?? Color.White;
    }

    public StyleDefinitions Definitions { get; }
    public Presentation Defaults { get; }
    public Color Background { get; }

    /// <summary>The first render information that has styles, its own or inherited; local before global.</summary>
    public static RenderInformation? DefaultOf(SbmlLayout layout)
    {
        var all = layout.LocalStyles.Concat(layout.GlobalStyles);
        return all.FirstOrDefault(i => StyleDefinitions.ChainOf(layout, i).Any(link => link.Styles.Count > 0))
            ?? all.FirstOrDefault();
    }

    /// <summary>Gives a glyph a look that the file does not.</summary>
    public void Assign(SbmlGlyph glyph, RenderGroup look) => assigned[glyph] = look;

    public RenderGroup? Find(SbmlGlyph glyph) =>
        assigned.TryGetValue(glyph, out var look) ? look : FindStyle(glyph)?.Group;

    /// <summary>The file's own style for a glyph.</summary>
    public Style? FindStyle(SbmlGlyph glyph)
    {
        if (glyph.OwnStyle is { } own && own.SoleIn == chosen)
            return own;
        foreach (var source in sources)
        {
            if (source.Value.Find(glyph) is { } style)
                return style;
        }
        return null;
    }

    private sealed class Selectors
    {
        private readonly Dictionary<string, Style> byId = [];
        private readonly Dictionary<string, Style> byRole = [];
        private readonly List<Style> byType;

        public Selectors(List<RenderInformation> chain)
        {
            List<Style> styles = [.. chain.SelectMany(i => i.Styles)];
            byId.EnsureCapacity(styles.Sum(s => s.Ids.Count));
            foreach (var style in styles)
            {
                foreach (var id in style.Ids)
                    byId.TryAdd(id, style);
                foreach (var role in style.Roles)
                    byRole.TryAdd(role, style);
            }
            byType =
            [
                .. styles
                    .Where(s => s.Types != GlyphTypes.None)
                    .OrderBy(s =>
                        s.Types == GlyphTypes.Any ? 2
                        : (s.Types & (s.Types - 1)) != 0 ? 1
                        : 0
                    ),
            ];
        }

        public Style? Find(SbmlGlyph glyph) =>
            byId.GetValueOrDefault(glyph.Id)
            ?? FindByModelId(glyph)
            ?? FindByRole(glyph)
            ?? FindByType(glyph);

        // Some producers list model ids in place of glyph ids.
        private Style? FindByModelId(SbmlGlyph glyph) =>
            (
                glyph.TypedKind == GlyphKind.Link ? glyph.ParticipantId
                : glyph.TypedKind == GlyphKind.Text ? null
                : glyph.ModelId
            )
                is { } id
                ? byId.GetValueOrDefault(id)
                : null;

        private Style? FindByRole(SbmlGlyph glyph)
        {
            if (byRole.Count == 0)
                return null;
            if (glyph.ObjectRole is { } role && byRole.TryGetValue(role, out var style))
                return style;
            if (
                glyph.TypedKind == GlyphKind.Link
                && byRole.TryGetValue(glyph.FreeRole ?? Words.Lower(glyph.TypedRole), out style)
            )
            {
                return style;
            }
            return (glyph.SboTerm ?? glyph.ModelSboTerm) is { } term
                ? byRole.GetValueOrDefault(term)
                    ?? byRole.GetValueOrDefault(term.Replace(':', '-'))
                    ?? byRole.GetValueOrDefault(term.Replace(":", ""))
                : null;
        }

        private Style? FindByType(SbmlGlyph glyph) =>
            glyph.TypedKind switch
            {
                GlyphKind.Compartment => OfType(GlyphTypes.CompartmentGlyph),
                GlyphKind.Species => OfType(GlyphTypes.SpeciesGlyph),
                GlyphKind.Reaction => OfType(GlyphTypes.ReactionGlyph),
                GlyphKind.Link => OfType(GlyphTypes.SpeciesReferenceGlyph),
                GlyphKind.Text => OfType(GlyphTypes.TextGlyph),
                _ => glyph.IsBareObject
                    ? OfType(GlyphTypes.GraphicalObject)
                    : OfType(GlyphTypes.GeneralGlyph) ?? OfType(GlyphTypes.GraphicalObject),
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
}
