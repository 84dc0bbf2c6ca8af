using System.Collections.Concurrent;
using SbmlTools.Scenes;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>
/// Finds installed typefaces. Skia's build for Linux knows no aliases and no fallback, and its default may
/// be a serif, so the search is done here. It tries the families that a font names, then the common
/// sans-serif ones, then every installed one, and takes the first that has the character.
/// </summary>
internal static class Typefaces
{
    /// <summary>The slant given to a typeface that has no italic of its own.</summary>
    private const float ItalicSkew = -0.2f;

    private static readonly Dictionary<string, string[]> GenericFamilies = new()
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

    private static readonly Lazy<string[]> InstalledFamilies = new(ListInstalledFamilies);

    private static readonly ConcurrentDictionary<FaceKey, SKTypeface?> ByName = new();
    private static readonly ConcurrentDictionary<(FaceKey, int Character), SKTypeface> ByCharacter = new();
    private static readonly ConcurrentDictionary<(FaceKey, string Cluster), SKTypeface> ByCluster = new();

    /// <summary>What the choice of a typeface depends on.</summary>
    private readonly record struct FaceKey(string Family, bool Bold, bool Italic);

    /// <summary>The first of a font's typefaces that has a character or, failing that, any other.</summary>
    public static SKTypeface For(Font font, int character) =>
        ByCharacter.GetOrAdd((KeyOf(font), character), _ => FindForCharacter(font, character));

    /// <summary>The same for a letter with its marks, which have to come from one typeface.</summary>
    public static SKTypeface For(Font font, string cluster) =>
        ByCluster.GetOrAdd((KeyOf(font), cluster), _ => FindForCluster(font, cluster));

    /// <summary>A typeface at a font's size, made bold or slanted if it is not so itself.</summary>
    public static SKFont Sized(SKTypeface face, Font font, bool? isRaised)
    {
        var scale = isRaised is null ? 1 : SceneText.ScriptScale;
        return new SKFont(face, (float)(font.Size * scale))
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
            BaselineSnap = false,
            Embolden = font.Bold && !face.IsBold,
            SkewX = font.Italic && !face.IsItalic ? ItalicSkew : 0,
        };
    }

    private static FaceKey KeyOf(Font font) => new(font.Family, font.Bold, font.Italic);

    private static SKTypeface FindForCharacter(Font font, int character)
    {
        var withCharacter = Candidates(font).FirstOrDefault(face => HasGlyph(face, character));
        if (withCharacter is not null)
            return withCharacter;

        // Any typeface can draw the box that stands for a missing glyph.
        var fallback = Candidates(font).FirstOrDefault();
        if (fallback is not null)
            return fallback;

        throw new SbmlException(
            SbmlError.ImagingUnavailable,
            null,
            "No font is installed, so no text can be drawn. Install one, such as Liberation Sans; "
                + "SVG and HTML need none."
        );
    }

    private static SKTypeface FindForCluster(Font font, string cluster)
    {
        var letter = char.ConvertToUtf32(cluster, 0);
        var withLetter = Candidates(font).Where(face => HasGlyph(face, letter));
        var withWholeCluster = withLetter.FirstOrDefault(face => Shaper.CanShape(face, cluster));
        return withWholeCluster ?? For(font, letter);
    }

    /// <summary>The typefaces to try, the best first. Each is opened only when it is reached.</summary>
    private static IEnumerable<SKTypeface> Candidates(Font font)
    {
        foreach (var family in PreferredFamilies(font).Concat(InstalledFamilies.Value))
        {
            var key = new FaceKey(family, font.Bold, font.Italic);
            var face = ByName.GetOrAdd(key, Open);
            if (face is not null)
                yield return face;
            if (!font.Italic)
                continue;

            // Many families have Arabic in their upright faces only.
            var upright = ByName.GetOrAdd(key with { Italic = false }, Open);
            if (upright is not null)
                yield return upright;
        }
    }

    private static IEnumerable<string> PreferredFamilies(Font font)
    {
        // As in CSS, a font's family is a list of names, which may be quoted.
        var names = font.Family.Split(',').Select(name => name.Trim(' ', '\''));
        var families = names.SelectMany(ExpandGenericFamily).Concat(GenericFamilies["sans-serif"]);
        return families.Where(IsInstalled);
    }

    private static string[] ExpandGenericFamily(string name) =>
        GenericFamilies.TryGetValue(name, out var families) ? families : [name];

    private static bool IsInstalled(string family) =>
        InstalledFamilies.Value.Contains(family, StringComparer.OrdinalIgnoreCase);

    /// <summary>Sorted, so that the same fonts give the same picture on any machine.</summary>
    private static string[] ListInstalledFamilies()
    {
        var names = SKFontManager.Default.FontFamilies.Where(name => name.Length > 0);
        return [.. names.OrderBy(name => name, StringComparer.Ordinal)];
    }

    private static SKTypeface? Open(FaceKey key)
    {
        var installedName = InstalledFamilies.Value.First(name =>
            name.Equals(key.Family, StringComparison.OrdinalIgnoreCase)
        );
        var weight = key.Bold ? SKFontStyleWeight.Bold : SKFontStyleWeight.Normal;
        var slant = key.Italic ? SKFontStyleSlant.Italic : SKFontStyleSlant.Upright;
        using var style = new SKFontStyle(weight, SKFontStyleWidth.Normal, slant);
        return SKFontManager.Default.MatchFamily(installedName, style);
    }

    private static bool HasGlyph(SKTypeface face, int character)
    {
        using var font = new SKFont(face);
        return font.ContainsGlyph(character);
    }
}
