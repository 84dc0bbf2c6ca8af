using System.Collections.Concurrent;
using SbmlTools.Scenes;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Finds installed typefaces. Skia's build for Linux knows no aliases and no fallback, and its default may be a serif, so the search is done here.</summary>
internal static class Typefaces
{
    private static readonly Dictionary<string, string[]> Generic = new()
    {
        ["sans-serif"] = ["Arial", "Liberation Sans", "Arimo", "Helvetica", "DejaVu Sans", "Noto Sans", "Segoe UI"],
        ["serif"] = ["DejaVu Serif", "Times New Roman", "Liberation Serif", "Times", "Noto Serif"],
        ["monospace"] = ["DejaVu Sans Mono", "Consolas", "Menlo", "Liberation Mono", "Courier New", "Noto Sans Mono"],
    };

    private static readonly Lazy<string[]> Installed = new(() => [.. SKFontManager.Default.FontFamilies.Where(name => name.Length > 0).OrderBy(name => name, StringComparer.Ordinal)]);
    private static readonly ConcurrentDictionary<(string, bool, bool), SKTypeface?> ByName = new();
    private static readonly ConcurrentDictionary<(string, bool, bool, int), SKTypeface> ByCharacter = new();

    /// <summary>The first of a font's typefaces that has a character or, failing that, any that has it.</summary>
    public static SKTypeface For(Font font, int character) => ByCharacter.GetOrAdd((font.Family, font.Bold, font.Italic, character), _ =>
    {
        var wanted = font.Family.Split(',').Select(name => name.Trim(' ', '\'')).SelectMany(name => Generic.TryGetValue(name, out var several) ? several : [name]).Concat(Generic["sans-serif"]);
        var faces = wanted.Where(name => Installed.Value.Contains(name, StringComparer.OrdinalIgnoreCase)).Concat(Installed.Value).Select(name => Open(name, font)).OfType<SKTypeface>();
        return faces.FirstOrDefault(face => Has(face, character)) ?? faces.FirstOrDefault()
            ?? throw new SbmlException(SbmlError.ImagingUnavailable, null, "No font is installed, so no text can be drawn. Install one, such as Liberation Sans; SVG and HTML need none.");
    });

    private static SKTypeface? Open(string name, Font font) => ByName.GetOrAdd((name, font.Bold, font.Italic), _ => SKFontManager.Default.MatchFamily(
        Installed.Value.First(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)),
        font.Bold ? font.Italic ? SKFontStyle.BoldItalic : SKFontStyle.Bold : font.Italic ? SKFontStyle.Italic : SKFontStyle.Normal));

    private static bool Has(SKTypeface face, int character)
    {
        using var font = new SKFont(face);
        return font.ContainsGlyph(character);
    }
}
