using System.Globalization;
using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>Colours for numbers. A scale that spans zero has the middle of its palette there.</summary>
internal sealed class ColorScale
{
    private readonly Color[] palette;

    public ColorScale(IReadOnlyList<double> values, SbmlOverlayOptions options)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        double low = finite.Min(),
            high = finite.Max();
        if (low < 0 && high > 0)
            (low, high) = (-Math.Max(-low, high), Math.Max(-low, high));
        // One value alone is shown against zero.
        (low, high) =
            low != high ? (low, high)
            : low < 0 ? (low, 0)
            : (0, high > 0 ? high : 1);
        // One fixed end may lie beyond all the data.
        Minimum = options.Minimum ?? (low >= options.Maximum ? options.Maximum.Value - 1 : low);
        Maximum = options.Maximum ?? (high <= Minimum ? Minimum + 1 : high);
        palette = Palettes.Of(
            options.Palette is { Count: > 0 } chosen ? chosen : [Diverges ? "BlueRed" : "Viridis"]
        );
    }

    public double Minimum { get; }
    public double Maximum { get; }

    private bool Diverges => Minimum < 0 && Maximum > 0;

    public IEnumerable<(double Fraction, Color Color)> Stops =>
        palette.Select((color, i) => ((double)i / (palette.Length - 1), color));

    public IEnumerable<(double Fraction, string Text)> Ticks =>
        [(0, Format(Minimum)), (0.5, Format(Diverges ? 0 : Minimum / 2 + Maximum / 2)), (1, Format(Maximum))];

    public Color ColorOf(double value)
    {
        var fraction = Diverges
            ? 0.5 + 0.5 * value / (value < 0 ? -Minimum : Maximum)
            : (value - Minimum) / (Maximum - Minimum);
        var place = Math.Clamp(double.IsNaN(fraction) ? 0.5 : fraction, 0, 1) * (palette.Length - 1);
        var index = Math.Min((int)place, palette.Length - 2);
        return palette[index].Toward(palette[index + 1], place - index);
    }

    /// <summary>The size of a value, from 0 to 1, whatever its sign.</summary>
    public double Magnitude(double value) =>
        Math.Min(1, Math.Abs(value) / Math.Max(Math.Abs(Minimum), Math.Abs(Maximum)));

    private static string Format(double value) =>
        value.ToString(Math.Abs(value) is >= 1000 and < 1e7 ? "F0" : "G3", CultureInfo.InvariantCulture);
}
