using System.Globalization;
using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>Colours for numbers. A scale that spans zero has the middle of its palette there.</summary>
internal sealed class ColorScale
{
    private const string DivergingPalette = "BlueRed";
    private const string SequentialPalette = "Viridis";

    private readonly Color[] palette;

    public ColorScale(IReadOnlyList<double> values, SbmlOverlayOptions options)
    {
        var (low, high) = RangeOf(values);

        // One fixed end may lie beyond all the data.
        if (low >= options.Maximum)
            low = options.Maximum.Value - 1;
        Minimum = options.Minimum ?? low;
        if (high <= Minimum)
            high = Minimum + 1;
        Maximum = options.Maximum ?? high;

        var usualPalette = Diverges ? DivergingPalette : SequentialPalette;
        palette = Palettes.Of(options.Palette is { Count: > 0 } chosen ? chosen : [usualPalette]);
    }

    public double Minimum { get; }
    public double Maximum { get; }

    public IEnumerable<(double Fraction, Color Color)> Stops =>
        palette.Select((color, i) => ((double)i / (palette.Length - 1), color));

    public IEnumerable<(double Fraction, string Text)> Ticks =>
        [(0, Format(Minimum)), (0.5, Format(Middle)), (1, Format(Maximum))];

    private bool Diverges => Minimum < 0 && Maximum > 0;

    /// <summary>Each end is halved first, since their sum may overflow.</summary>
    private double Middle => Diverges ? 0 : Minimum / 2 + Maximum / 2;

    public Color ColorOf(double value)
    {
        var fraction = FractionOf(value);
        if (double.IsNaN(fraction))
            fraction = 0.5;

        var place = Math.Clamp(fraction, 0, 1) * (palette.Length - 1);
        var below = Math.Min((int)place, palette.Length - 2);
        return palette[below].Toward(palette[below + 1], place - below);
    }

    /// <summary>The size of a value, from 0 to 1, whatever its sign.</summary>
    public double Magnitude(double value)
    {
        var largest = Math.Max(Math.Abs(Minimum), Math.Abs(Maximum));
        return Math.Min(1, Math.Abs(value) / largest);
    }

    private static (double Low, double High) RangeOf(IReadOnlyList<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        var low = finite.Min();
        var high = finite.Max();
        if (low < 0 && high > 0)
        {
            var reach = Math.Max(-low, high);
            return (-reach, reach);
        }
        if (low != high)
            return (low, high);

        // One value alone is shown against zero.
        return low switch
        {
            < 0 => (low, 0),
            > 0 => (0, low),
            _ => (0, 1),
        };
    }

    private double FractionOf(double value)
    {
        if (!Diverges)
            return (value - Minimum) / (Maximum - Minimum);
        var reachOfItsSide = value < 0 ? -Minimum : Maximum;
        return 0.5 + 0.5 * value / reachOfItsSide;
    }

    /// <summary>
    /// Three digits, but thousands and millions in full, which read better than an exponent.
    /// </summary>
    private static string Format(double value)
    {
        var isWrittenInFull = Math.Abs(value) is >= 1000 and < 1e7;
        return value.ToString(isWrittenInFull ? "F0" : "G3", CultureInfo.InvariantCulture);
    }
}
