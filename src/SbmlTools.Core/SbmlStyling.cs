using SbmlTools.Editing;
using SbmlTools.Overlays;
using SbmlTools.Styles;

namespace SbmlTools;

/// <summary>Changes how a map looks. Each gives a new SBML document, whose diagram is SBML Layout and Render.</summary>
public static class SbmlStyling
{
    /// <exception cref="SbmlException">The table or the options cannot be used.</exception>
    public static SbmlDocument AddOverlay(
        this SbmlDocument document,
        SbmlTable data,
        SbmlOverlayOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        if (
            options.Minimum >= options.Maximum
            || !double.IsFinite((options.Minimum ?? 0) - (options.Maximum ?? 0))
        )
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                null,
                "The minimum and the maximum must be numbers, and the minimum the smaller."
            );
        }
        var painting = new Repainting(document, options.Layout, cancellation);
        new Overlay(painting, data, options).Apply();
        return painting.ToDocument();
    }

    /// <summary>Restyles the glyphs of some compartments, species or reactions.</summary>
    /// <exception cref="SbmlException">A colour cannot be read.</exception>
    public static SbmlDocument Highlight(
        this SbmlDocument document,
        IEnumerable<string> modelIds,
        SbmlHighlight look,
        SbmlLayout? layout = null,
        CancellationToken cancellation = default
    )
    {
        Color? fill = look.Fill is null ? null : Palettes.Parse(look.Fill),
            stroke = look.Stroke is null ? null : Palettes.Parse(look.Stroke);
        var (painting, ids) = (new Repainting(document, layout, cancellation), modelIds.ToHashSet());
        foreach (
            var glyph in painting.Glyphs.Where(g =>
                g.TypedKind is not (GlyphKind.Link or GlyphKind.Text)
                && g.ModelId is not null
                && ids.Contains(g.ModelId)
            )
        )
        {
            // A reaction has no area to speak of, so either colour goes to its lines.
            var line = glyph.TypedKind == GlyphKind.Reaction ? stroke ?? fill : stroke;
            if (fill is { } color && glyph.TypedKind != GlyphKind.Reaction)
                painting.Fill(glyph, [color]);
            if (line is not null || look.StrokeWidth is not null)
                painting.Stroke(glyph, line, look.StrokeWidth);
            if (look.FontSize is { } size)
                painting.SetFontSize(glyph, size);
        }
        return painting.ToDocument();
    }

    /// <summary>Recolours the whole map. <see cref="SbmlTheme.Original"/> takes off every theme, highlight and overlay.</summary>
    public static SbmlDocument ApplyTheme(
        this SbmlDocument document,
        SbmlTheme theme,
        SbmlLayout? layout = null,
        CancellationToken cancellation = default
    )
    {
        if (theme == SbmlTheme.Original)
            return Repainting.Undo(document, layout, cancellation);
        var painting = new Repainting(document, layout, cancellation);
        if (theme == SbmlTheme.Grayscale || !painting.Background.IsDark)
            painting.MapColors(theme == SbmlTheme.Grayscale ? Themes.Gray : Themes.Dark);
        painting.Background =
            theme == SbmlTheme.Dark && !painting.Background.IsDark
                ? Themes.Dark(Color.White)
                : painting.Background;
        return painting.ToDocument();
    }
}
