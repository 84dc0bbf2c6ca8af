namespace SbmlTools.Overlays;

internal static class Themes
{
    public static Color Gray(Color color) => (byte)Math.Round(0.299 * color.R + 0.587 * color.G + 0.114 * color.B) is var level ? new(level, level, level, color.A) : default;

    /// <summary>Turns light to dark and dark to light, and keeps the hue. Strong colours are toned down, so that pale text can be read on them.</summary>
    public static Color Dark(Color color)
    {
        var level = Gray(color).R;
        var turned = 232 - 0.8 * level;
        return new(Shift(color.R), Shift(color.G), Shift(color.B), color.A);

        byte Shift(byte channel) => (byte)Math.Clamp(Math.Round(turned + 0.8 * (channel - level)), 0, 255);
    }
}
