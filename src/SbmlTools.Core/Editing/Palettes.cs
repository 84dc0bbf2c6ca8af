using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Editing;

/// <summary>Colours that readers with the common kinds of colour blindness can tell apart.</summary>
internal static class Palettes
{
    /// <summary>The power that takes a channel of sRGB to light, near enough.</summary>
    public const double Gamma = 2.2;

    // ColorBrewer's RdBu, PuOr, Blues and Reds, by Cynthia Brewer; viridis, by van der Walt and Smith.
    private static readonly Dictionary<string, string> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["BlueRed"] = "#2166ac #92c5de #f7f7f7 #f4a582 #b2182b",
        ["PurpleOrange"] = "#542788 #b2abd2 #f7f7f7 #fdb863 #b35806",
        ["Viridis"] = "#440154 #3b528b #21918c #5ec962 #fde725",
        ["Blues"] = "#deebf7 #9ecae1 #4292c6 #08519c",
        ["Reds"] = "#fee0d2 #fc9272 #ef3b2c #a50f15",
    };

    /// <summary>Okabe and Ito's colours, and then some of Paul Tol's.</summary>
    public static Color[] Categories { get; } =
        Parse(
            XmlValues.SplitList(
                "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #332288 #999933 #882255 #44aa99 #000000"
            )
        );

    public static IEnumerable<string> Names => Named.Keys;

    public static Color Neutral { get; } = new(0xd9, 0xd9, 0xd9);
    public static Color NeutralLine { get; } = new(0xb0, 0xb0, 0xb0);

    /// <summary>A complex stays paler than its members.</summary>
    public static Color NoData(SbmlGlyph node) =>
        node.Meaning is { Entity.Class: SpeciesClass.Complex, View: GlyphView.Usual }
            ? new(0xf0, 0xf0, 0xf0)
            : Neutral;

    /// <summary>A palette by its name, or from two or more colours.</summary>
    public static Color[] Of(IReadOnlyList<string> words) =>
        words is [var name]
            ? Parse(
                XmlValues.SplitList(
                    Named.GetValueOrDefault(name)
                        ?? throw new SbmlException(
                            SbmlError.InvalidColor,
                            null,
                            $"'{name}' is not a palette. Use {string.Join(", ", Names)}, or two or more colours."
                        )
                )
            )
            : Parse(words);

    public static Color Parse(string text) =>
        Color.Parse(text)
        ?? throw new SbmlException(
            SbmlError.InvalidColor,
            null,
            $"'{text}' is not a colour. Use #RRGGBB, #RRGGBBAA or a name such as white."
        );

    /// <summary>Black or white, whichever has the better contrast with the worst of the colours under it. Null if neither reaches WCAG's 4.5.</summary>
    public static Color? InkOn(IReadOnlyList<Color> colors)
    {
        double black = colors.Min(c => (Luminance(c) + 0.05) / 0.05),
            white = colors.Min(c => 1.05 / (Luminance(c) + 0.05));
        return Math.Max(black, white) < 4.5 ? null
            : black >= white ? Color.Black
            : Color.White;
    }

    private static Color[] Parse(IReadOnlyList<string> words) => [.. words.Select(Parse)];

    public static double Luminance(Color color) =>
        color.OnWhite() is var (r, g, b, _)
            ? 0.2126 * Linear(r) + 0.7152 * Linear(g) + 0.0722 * Linear(b)
            : 0;

    private static double Linear(byte channel) => Math.Pow(channel / 255.0, Gamma);
}
