using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>Recolours a whole map for print or for a dark screen.</summary>
internal static class Themes
{
    /// <summary>The level, out of 255, that black gets in the dark theme.</summary>
    private const double PalestLevel = 232;

    /// <summary>
    /// The share of contrast and saturation that the dark theme keeps, so that pale text can be read on any
    /// fill.
    /// </summary>
    private const double KeptStrength = 0.8;

    public static void Apply(Repainting painting, SbmlTheme theme)
    {
        if (theme == SbmlTheme.Grayscale)
        {
            painting.MapColors(Gray);
            return;
        }
        if (painting.Background.IsDark)
            return;

        painting.MapColors(Dark);

        // A transparent background has no colour to turn.
        if (!painting.Background.IsDark)
            painting.Background = Dark(Color.White);
    }

    /// <summary>
    /// The grey of the same luminance, so that a name keeps its contrast with the fill under it.
    /// </summary>
    public static Color Gray(Color color)
    {
        var luminance = Palettes.Luminance(color with { A = byte.MaxValue });
        var level = (byte)Math.Round(byte.MaxValue * Math.Pow(luminance, 1 / Palettes.Gamma));
        return new Color(level, level, level, color.A);
    }

    /// <summary>Turns light to dark and dark to light, and keeps the hue.</summary>
    public static Color Dark(Color color)
    {
        // The luma of ITU-R BT.601.
        var level = Math.Round(0.299 * color.R + 0.587 * color.G + 0.114 * color.B);
        var turnedLevel = PalestLevel - KeptStrength * level;
        return new Color(Turn(color.R), Turn(color.G), Turn(color.B), color.A);

        byte Turn(byte channel)
        {
            var turned = turnedLevel + KeptStrength * (channel - level);
            return (byte)Math.Clamp(Math.Round(turned), 0, byte.MaxValue);
        }
    }
}
