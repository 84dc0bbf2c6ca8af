using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

internal static class Themes
{
    /// <summary>The grey of the same luminance, so that a name keeps its contrast with the fill under it.</summary>
    public static Color Gray(Color color)
    {
        var level = (byte)
            Math.Round(255 * Math.Pow(Palettes.Luminance(color with { A = 255 }), 1 / Palettes.Gamma));
        return new(level, level, level, color.A);
    }

    /// <summary>Turns light to dark and dark to light, and keeps the hue. Strong colours are toned down, so that pale text can be read on them.</summary>
    public static Color Dark(Color color)
    {
        var level = Math.Round(0.299 * color.R + 0.587 * color.G + 0.114 * color.B);
        var turned = 232 - 0.8 * level;
        return new(Shift(color.R), Shift(color.G), Shift(color.B), color.A);

        byte Shift(byte channel) => (byte)Math.Clamp(Math.Round(turned + 0.8 * (channel - level)), 0, 255);
    }
}
