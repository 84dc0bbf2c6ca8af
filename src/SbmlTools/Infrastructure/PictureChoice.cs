using SbmlTools.Files;

namespace SbmlTools.Commands;

/// <summary>The layout that a picture cmdlet is to draw, and how.</summary>
internal sealed record PictureChoice(SbmlDocument Document, SbmlLayout Layout, SbmlPictureOptions Options)
{
    /// <summary>
    /// From the values of -Layout, -Style and -Background. A model without a diagram is laid out.
    /// </summary>
    public static PictureChoice Of(
        CommandInput input,
        string? layoutPattern,
        string? stylePattern,
        string? background,
        CancellationToken cancellation
    )
    {
        var layout = input.ChosenLayout(layoutPattern) ?? input.Document.FindOrMakeLayout(cancellation);
        var style = stylePattern is null ? null : FindStyle(input, layout, stylePattern);
        return new PictureChoice(
            input.Document,
            layout,
            new SbmlPictureOptions { Style = style, Background = background }
        );
    }

    /// <summary>A page that opens on this picture and can switch to the document's other layouts.</summary>
    public DrawnFile DrawPage(CancellationToken cancellation)
    {
        var picture = SbmlPicture.Draw(Layout, Options, cancellation);

        // The style belongs to the chosen layout alone.
        var optionsOfOthers = new SbmlPictureOptions { Background = Options.Background };
        var otherLayouts = Document.Layouts.Where(other => other != Layout && other.Glyphs.Count > 0);
        var others = otherLayouts.Select(other => SbmlPicture.Draw(other, optionsOfOthers, cancellation));

        var page = System.Text.Encoding.UTF8.GetBytes(picture.ToHtml(others));
        return new DrawnFile(picture.Diagnostics, path => AtomicFile.Write(path, page));
    }

    /// <summary>By id, or else by name.</summary>
    private static SbmlStyle FindStyle(CommandInput input, SbmlLayout layout, string pattern)
    {
        var styles = SbmlStyle.Of(layout);
        var wanted = new Patterns([pattern]);
        return styles.FirstOrDefault(style => wanted.Matches(style.Id))
            ?? styles.FirstOrDefault(style => wanted.Matches(style.Name))
            ?? throw input.NotFound(
                SbmlError.StyleNotFound,
                "style",
                pattern,
                styles.Select(style => style.Id)
            );
    }
}
