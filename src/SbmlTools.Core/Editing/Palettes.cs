using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Editing;

/// <summary>Colours that readers with the common kinds of colour blindness can tell apart.</summary>
internal static class Palettes
{
    /// <summary>The power that takes a channel of sRGB to light, near enough.</summary>
    public const double Gamma = 2.2;

    /// <summary>The contrast that WCAG asks of text.</summary>
    private const double LeastContrast = 4.5;

    /// <summary>What WCAG adds to each luminance, for the light that a screen reflects.</summary>
    private const double Flare = 0.05;

    // ColorBrewer's RdBu, PuOr, Blues and Reds, by Cynthia Brewer; viridis, by van der Walt and Smith.
    private static readonly Dictionary<string, string> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["BlueRed"] = "#2166ac #92c5de #f7f7f7 #f4a582 #b2182b",
        ["PurpleOrange"] = "#542788 #b2abd2 #f7f7f7 #fdb863 #b35806",
        ["Viridis"] = "#440154 #3b528b #21918c #5ec962 #fde725",
        ["Blues"] = "#deebf7 #9ecae1 #4292c6 #08519c",
        ["Reds"] = "#fee0d2 #fc9272 #ef3b2c #a50f15",
    };

    private static readonly Color PaleNeutral = new(0xf0, 0xf0, 0xf0);

    /// <summary>Okabe and Ito's colours, and then some of Paul Tol's.</summary>
    public static Color[] Categories { get; } =
        ParseList(
            "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 "
                + "#332288 #999933 #882255 #44aa99 #000000"
        );

    public static IEnumerable<string> Names => Named.Keys;

    public static Color Neutral { get; } = new(0xd9, 0xd9, 0xd9);

    public static Color NeutralLine { get; } = new(0xb0, 0xb0, 0xb0);

    /// <summary>A complex stays paler than its members.</summary>
    public static Color NoData(SbmlGlyph node)
    {
        var showsMembers = node.Meaning is { Entity.Class: SpeciesClass.Complex, View: GlyphView.Usual };
        return showsMembers ? PaleNeutral : Neutral;
    }

    /// <summary>A palette by its name, or from two or more colours.</summary>
    public static Color[] Of(IReadOnlyList<string> words)
    {
        if (words.Count != 1)
            return [.. words.Select(Parse)];
        if (Named.TryGetValue(words[0], out var colors))
            return ParseList(colors);
        throw Invalid(
            $"'{words[0]}' is not a palette. Use {string.Join(", ", Names)}, or two or more colours."
        );
    }

    public static Color Parse(string text) =>
        Color.Parse(text)
        ?? throw Invalid($"'{text}' is not a colour. Use #RRGGBB, #RRGGBBAA or a name such as white.");

    /// <summary>
    /// Black or white, whichever has the better contrast with the worst of the colours under it. Null if
    /// neither can be read on all of them.
    /// </summary>
    public static Color? InkOn(IReadOnlyList<Color> colors)
    {
        var ofBlack = colors.Min(color => Contrast(lighter: Luminance(color), darker: 0));
        var ofWhite = colors.Min(color => Contrast(lighter: 1, darker: Luminance(color)));
        if (Math.Max(ofBlack, ofWhite) < LeastContrast)
            return null;
        return ofBlack >= ofWhite ? Color.Black : Color.White;
    }

    /// <summary>From 0 to 1, on white paper, with sRGB's weights for the three channels.</summary>
    public static double Luminance(Color color)
    {
        var seen = color.OnWhite();
        return 0.2126 * Linear(seen.R) + 0.7152 * Linear(seen.G) + 0.0722 * Linear(seen.B);
    }

    private static double Contrast(double lighter, double darker) => (lighter + Flare) / (darker + Flare);

    private static double Linear(byte channel) => Math.Pow(channel / 255.0, Gamma);

    private static Color[] ParseList(string colors) => [.. colors.Split(' ').Select(Parse)];

    private static SbmlException Invalid(string cause) => new(SbmlError.InvalidColor, path: null, cause);
}
