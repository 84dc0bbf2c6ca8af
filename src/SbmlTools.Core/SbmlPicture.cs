using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Pictures;
using SbmlTools.Scenes;
using SbmlTools.Styles;

namespace SbmlTools;

public sealed class SbmlPictureOptions
{
    /// <summary>One of the layout's styles. Null takes its first.</summary>
    public SbmlStyle? Style { get; set; }

    /// <summary>A colour as <c>#RRGGBB</c>, <c>#RRGGBBAA</c> or a common name, or <c>none</c>. Null takes the style's, or white.</summary>
    public string? Background { get; set; }
}

/// <summary>A layout that has been drawn and can be written out.</summary>
public sealed class SbmlPicture
{
    private SbmlPicture(SbmlLayout layout, Scene scene, DiagnosticLog log)
    {
        (Layout, Scene) = (layout, scene);
        Diagnostics = log.Entries.ToSbmlList();
    }

    public SbmlLayout Layout { get; }

    /// <summary>What could not be drawn.</summary>
    public SbmlList<SbmlDiagnostic> Diagnostics { get; }

    internal Scene Scene { get; }

    /// <exception cref="SbmlException">The background is not a colour.</exception>
    public static SbmlPicture Draw(
        SbmlLayout layout,
        SbmlPictureOptions? options = null,
        CancellationToken cancellation = default
    ) => Draw(layout, options, null, cancellation);

    public string ToSvg() => SvgWriter.Write(Scene);

    /// <summary>One page to explore the picture in, which needs no other file and no network.</summary>
    /// <param name="others">More pictures that the reader can switch to.</param>
    public string ToHtml(IEnumerable<SbmlPicture>? others = null) =>
        HtmlWriter.Write(
            Scene.Title ?? Layout.Id,
            [
                .. (others ?? [])
                    .Prepend(this)
                    .Select(
                        (p, i) =>
                            new PageMap(
                                $"{p.Layout.Name ?? p.Layout.Id} ({p.Layout.Format})",
                                p.Scene,
                                i > 0 && p.Layout.Network == Layout.Network
                                    ? []
                                    : PageEntries.Of(p.Layout.Network)
                            )
                    ),
            ]
        );

    /// <summary>Draws straight into SVG, so that a large map's shapes are never all in memory. Gives what could not be drawn.</summary>
    internal static SbmlList<SbmlDiagnostic> DrawSvg(
        SbmlLayout layout,
        SbmlPictureOptions? options,
        Utf8Text svg,
        CancellationToken cancellation
    )
    {
        var writer = new SvgWriter(svg);
        var rest = Draw(layout, options, writer.WriteNode, cancellation);
        writer.Finish(rest.Scene);
        return rest.Diagnostics;
    }

    internal static Color ParseBackground(string text) =>
        text.Equals(Presentation.NoPaint, StringComparison.OrdinalIgnoreCase)
            ? Color.Transparent
            : Color.Parse(text)
                ?? throw new SbmlException(
                    SbmlError.InvalidColor,
                    null,
                    $"'{text}' is not a colour. Use #RRGGBB, #RRGGBBAA, a name such as white, or none."
                );

    private static SbmlPicture Draw(
        SbmlLayout layout,
        SbmlPictureOptions? options,
        Action<SceneNode>? take,
        CancellationToken cancellation
    )
    {
        var log = new DiagnosticLog(layout.Path);
        var drawing = Drawing.Of(layout, options?.Style?.Information);
        var images = new ImageFolder(layout.Path, (layout.Owner as SbmlDocument)?.ArchiveEntry, log);
        var builder = new SceneBuilder(drawing.Styles, images, log, cancellation)
        {
            HigherZIsInFront = layout.HigherZIsInFront,
        };
        var scene = builder.Build(drawing.Glyphs, take);
        scene.Title = layout.Network.Name
            ?? layout.Name
            ?? (layout.Network.Id.Length > 0 ? layout.Network.Id : layout.Id);
        if (options?.Background is { } background)
            scene.Background = ParseBackground(background);
        return new(layout, scene, log);
    }
}
