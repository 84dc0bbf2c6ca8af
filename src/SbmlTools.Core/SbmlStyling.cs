using SbmlTools.Editing;
using SbmlTools.Overlays;

namespace SbmlTools;

/// <summary>
/// Changes how a map looks. Each gives a new SBML document, whose diagram is SBML Layout and Render.
/// </summary>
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
        options ??= new SbmlOverlayOptions();
        Overlay.CheckRange(options);
        return document.Repaint(
            options.Layout,
            painting => new Overlay(painting, data, options).Apply(),
            cancellation
        );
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
        var highlighter = new Highlighter(look);
        return document.Repaint(layout, painting => highlighter.Apply(painting, [.. modelIds]), cancellation);
    }

    /// <summary>
    /// Recolours the whole map. <see cref="SbmlTheme.Original"/> takes off every theme, highlight and
    /// overlay.
    /// </summary>
    public static SbmlDocument ApplyTheme(
        this SbmlDocument document,
        SbmlTheme theme,
        SbmlLayout? layout = null,
        CancellationToken cancellation = default
    )
    {
        if (theme != SbmlTheme.Original)
            return document.Repaint(layout, painting => Themes.Apply(painting, theme), cancellation);

        var painted = layout ?? document.FindLayout();
        if (painted is null || Repainting.Undo(painted) is not { } edit)
            return document;
        return document.Apply(edit with { DropsOthers = layout is not null }, cancellation);
    }

    /// <summary>
    /// Changes the look of a chosen layout or else of the main one, which may have to be made first.
    /// </summary>
    internal static SbmlDocument Repaint(
        this SbmlDocument document,
        SbmlLayout? chosen,
        Action<Repainting> paint,
        CancellationToken cancellation
    )
    {
        if (chosen is null)
            document = document.WholeToDraw(cancellation);
        var painting = new Repainting(chosen ?? document.FindOrMakeOwnLayout(cancellation), cancellation);
        paint(painting);
        return document.Apply(painting.ToEdit() with { DropsOthers = chosen is not null }, cancellation);
    }
}
