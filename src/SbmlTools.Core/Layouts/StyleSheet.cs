using SbmlTools.Styles;

namespace SbmlTools.Layouts;

/// <summary>The styles that apply to a layout when it is drawn with one of its render informations.</summary>
internal sealed class StyleSheet
{
    private readonly RenderInformation? chosen;

    /// <summary>Searched in order. Each is made only when a glyph does not know its own style.</summary>
    private readonly List<Lazy<StyleSelectors>> sources = [];

    private readonly Dictionary<SbmlGlyph, RenderGroup> assigned = [];

    /// <param name="layout">The layout.</param>
    /// <param name="chosen">One of its render informations. Null takes <see cref="DefaultOf"/>.</param>
    /// <param name="builtIn">More definitions, for the looks that will be assigned.</param>
    public StyleSheet(SbmlLayout layout, RenderInformation? chosen, RenderInformation? builtIn = null)
    {
        chosen ??= DefaultOf(layout);
        this.chosen = chosen;
        Definitions = new StyleDefinitions(layout, chosen, builtIn);

        var chain = StyleDefinitions.ChainOf(layout, chosen);
        sources.Add(new Lazy<StyleSelectors>(() => new StyleSelectors(chain)));

        // Local styles that leave glyphs out lean on the global ones, whether or not they say so.
        var global = layout.GlobalStyles.Count > 0 ? layout.GlobalStyles[0] : null;
        if (global is not null && !chain.Any(layout.GlobalStyles.Contains))
        {
            sources.Add(
                new Lazy<StyleSelectors>(() => new StyleSelectors(StyleDefinitions.ChainOf(layout, global)))
            );
        }

        Defaults = (chosen?.Defaults ?? Presentation.Unset).Over(global?.Defaults ?? Presentation.Unset);
        var stated = chain.Select(render => render.Background).FirstOrDefault(paint => paint is not null);
        Background = BackgroundOf(stated ?? chosen?.DefaultBackground ?? global?.DefaultBackground);
    }

    public StyleDefinitions Definitions { get; }
    public Presentation Defaults { get; }
    public Color Background { get; }

    /// <summary>
    /// The first render information that has styles, its own or inherited; local before global.
    /// </summary>
    public static RenderInformation? DefaultOf(SbmlLayout layout)
    {
        var all = layout.LocalStyles.Concat(layout.GlobalStyles);
        return all.FirstOrDefault(HasStyles) ?? all.FirstOrDefault();

        bool HasStyles(RenderInformation render) =>
            StyleDefinitions.ChainOf(layout, render).Exists(link => link.Styles.Count > 0);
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

    private Color BackgroundOf(string? paint)
    {
        if (paint is null)
            return Color.White;
        return Definitions.FindPaint(paint).Color ?? Color.White;
    }
}
