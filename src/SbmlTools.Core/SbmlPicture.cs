using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Pictures;
using SbmlTools.Scenes;
using SbmlTools.Styles;

namespace SbmlTools;

/// <summary>A layout that has been drawn and can be written out.</summary>
public sealed class SbmlPicture
{
    private SbmlPicture(SbmlLayout layout, Scene scene, DiagnosticLog log)
    {
        Layout = layout;
        Scene = scene;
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
    ) => Draw(layout, options, takeNode: null, cancellation);

    public string ToSvg() => SvgWriter.Write(Scene);

    /// <summary>One page to explore the picture in, which needs no other file and no network.</summary>
    /// <param name="others">More pictures that the reader can switch to.</param>
    public string ToHtml(IEnumerable<SbmlPicture>? others = null)
    {
        List<PageMap> maps = [ToPageMap(withEntries: true)];
        foreach (var other in others ?? [])
        {
            // The maps of one model share the entries of the first.
            maps.Add(other.ToPageMap(withEntries: other.Layout.Network != Layout.Network));
        }
        return HtmlWriter.Write(Scene.Title ?? Layout.Id, maps);
    }

    /// <summary>Draws straight into SVG, so that a large map's shapes are never all in memory.</summary>
    /// <returns>What could not be drawn.</returns>
    internal static SbmlList<SbmlDiagnostic> DrawSvg(
        SbmlLayout layout,
        SbmlPictureOptions? options,
        Utf8Text svg,
        CancellationToken cancellation
    )
    {
        var writer = new SvgWriter(svg);
        var frame = Draw(layout, options, writer.WriteNode, cancellation);
        writer.Finish(frame.Scene);
        return frame.Diagnostics;
    }

    internal static Color ParseBackground(string text)
    {
        if (text.Equals(Presentation.NoPaint, StringComparison.OrdinalIgnoreCase))
            return Color.Transparent;
        if (Color.Parse(text) is { } color)
            return color;
        var cause = $"'{text}' is not a colour. Use #RRGGBB, #RRGGBBAA, a name such as white, or none.";
        throw new SbmlException(SbmlError.InvalidColor, path: null, cause);
    }

    private static SbmlPicture Draw(
        SbmlLayout layout,
        SbmlPictureOptions? options,
        Action<SceneNode>? takeNode,
        CancellationToken cancellation
    )
    {
        var log = new DiagnosticLog(layout.Path);
        var drawing = Drawing.Of(layout, options?.Style?.Information);
        var images = new ImageFolder(layout.Origin, log);
        var builder = new SceneBuilder(drawing.Styles, images, log, cancellation)
        {
            HigherZIsInFront = layout.HigherZIsInFront,
        };

        var scene = builder.Build(drawing.Glyphs, takeNode);
        scene.Title = TitleOf(layout);
        if (options?.Background is { } background)
            scene.Background = ParseBackground(background);
        return new SbmlPicture(layout, scene, log);
    }

    private static string TitleOf(SbmlLayout layout)
    {
        var model = layout.Network;
        var id = model.Id.Length > 0 ? model.Id : layout.Id;
        return model.Name ?? layout.Name ?? id;
    }

    private PageMap ToPageMap(bool withEntries)
    {
        var title = $"{Layout.Name ?? Layout.Id} ({Layout.Format})";
        return new PageMap(title, Scene, withEntries ? PageEntries.Of(Layout.Network) : []);
    }
}
