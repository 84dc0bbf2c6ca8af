using System.Collections.Concurrent;
using SbmlTools.Scenes;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>
/// Finds installed typefaces. Skia's build for Linux knows no aliases and no fallback, and its default may
/// be a serif, so the search is done here.
/// </summary>
internal static class Typefaces
{
    /// <summary>The slant given to a typeface that has no italic of its own.</summary>
    private const float ItalicSkew = -0.2f;

    private static readonly Dictionary<string, string[]> Generic = new()
    {
        ["sans-serif"] =
        [
            "Arial",
            "Liberation Sans",
            "Arimo",
            "Helvetica",
            "DejaVu Sans",
            "Noto Sans",
            "Segoe UI",
        ],
        ["serif"] = ["DejaVu Serif", "Times New Roman", "Liberation Serif", "Times", "Noto Serif"],
        ["monospace"] =
        [
            "DejaVu Sans Mono",
            "Consolas",
            "Menlo",
            "Liberation Mono",
            "Courier New",
            "Noto Sans Mono",
        ],
    };

    private static readonly Lazy<string[]> Installed = new(() =>
        [
            .. SKFontManager
                .Default.FontFamilies.Where(name => name.Length > 0)
                .OrderBy(name => name, StringComparer.Ordinal),
        ]
    );

    // Each is keyed by family, bold and italic, and then by what is to be drawn.
    private static readonly ConcurrentDictionary<(string, bool, bool), SKTypeface?> ByName = new();
    private static readonly ConcurrentDictionary<(string, bool, bool, int), SKTypeface> ByCharacter = new();
    private static readonly ConcurrentDictionary<(string, bool, bool, string), SKTypeface> ByCluster = new();

    /// <summary>The first of a font's typefaces that has a character or, failing that, any other.</summary>
    public static SKTypeface For(Font font, int character) =>
        ByCharacter.GetOrAdd((font.Family, font.Bold, font.Italic, character), _ =>
            Candidates(font).FirstOrDefault(face => Has(face, character))
            ?? Candidates(font).FirstOrDefault()
            ?? throw new SbmlException(
                SbmlError.ImagingUnavailable,
                null,
                "No font is installed, so no text can be drawn. Install one, such as Liberation Sans; "
                    + "SVG and HTML need none."
            )
        );

    /// <summary>The same for a letter with its marks, which have to come from one typeface.</summary>
    public static SKTypeface For(Font font, string cluster) =>
        ByCluster.GetOrAdd((font.Family, font.Bold, font.Italic, cluster), _ =>
        {
            var letter = char.ConvertToUtf32(cluster, 0);
            var withLetter = Candidates(font).Where(face => Has(face, letter));
            return withLetter.FirstOrDefault(face => Shaper.CanShape(face, cluster)) ?? For(font, letter);
        });

    /// <summary>A typeface at a font's size, made bold or slanted if it is not so itself.</summary>
    public static SKFont Sized(SKTypeface face, Font font, bool? isRaised)
    {
        var scale = isRaised is null ? 1 : SceneText.ScriptScale;
        return new(face, (float)(font.Size * scale))
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
            BaselineSnap = false,
            Embolden = font.Bold && !face.IsBold,
            SkewX = font.Italic && !face.IsItalic ? ItalicSkew : 0,
        };
    }

    private static IEnumerable<SKTypeface> Candidates(Font font)
    {
        var wanted = font
            .Family.Split(',')
            .Select(name => name.Trim(' ', '\''))
            .SelectMany(name => Generic.TryGetValue(name, out var several) ? several : [name])
            .Concat(Generic["sans-serif"])
            .Where(name => Installed.Value.Contains(name, StringComparer.OrdinalIgnoreCase));
        foreach (var name in wanted.Concat(Installed.Value))
        {
            if (Open(name, font.Bold, font.Italic) is { } face)
                yield return face;
            // Many families have Arabic in their upright faces only.
            if (font.Italic && Open(name, font.Bold, italic: false) is { } upright)
                yield return upright;
        }
    }

    private static SKTypeface? Open(string name, bool bold, bool italic) =>
        ByName.GetOrAdd((name, bold, italic), _ =>
        {
            var family = Installed.Value.First(it => it.Equals(name, StringComparison.OrdinalIgnoreCase));
            var weight = bold ? SKFontStyleWeight.Bold : SKFontStyleWeight.Normal;
            var slant = italic ? SKFontStyleSlant.Italic : SKFontStyleSlant.Upright;
            using var style = new SKFontStyle(weight, SKFontStyleWidth.Normal, slant);
            return SKFontManager.Default.MatchFamily(family, style);
        });

    private static bool Has(SKTypeface face, int character)
    {
        using var font = new SKFont(face);
        return font.ContainsGlyph(character);
    }
}
