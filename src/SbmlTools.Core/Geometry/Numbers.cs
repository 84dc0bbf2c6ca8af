using System.Globalization;
using System.Text;

namespace SbmlTools;

/// <summary>Numbers as text, the same in every culture and on every runtime.</summary>
internal static class Numbers
{
    /// <summary>No diagram is this large; beyond it, sums and products stop being exact enough to draw.</summary>
    public const double LargestCoordinate = 1e9;

    private static readonly long[] PowersOfTen = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000];

    public static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool TryParseCoordinate(string text, out double value) => TryParse(text, out value) && Math.Abs(value) <= LargestCoordinate;

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Short(double value, int decimals = 2) => new StringBuilder().AppendNumber(value, decimals).ToString();

    /// <summary>Appends a value rounded to at most six decimals, without trailing zeros or an exponent.</summary>
    public static StringBuilder AppendNumber(this StringBuilder text, double value, int decimals = 2)
    {
        var scale = PowersOfTen[decimals];
        // The nudge sends values that lie on a half the same way, however they were computed.
        var units = double.IsNaN(value) ? 0 : (long)Math.Floor(Math.Clamp(value, -1e12, 1e12) * scale + 0.5001);
        if (units < 0)
        {
            text.Append('-');
            units = -units;
        }
        text.Append(units / scale);
        var fraction = units % scale;
        if (fraction > 0)
            text.Append('.');
        while (fraction > 0)
        {
            scale /= 10;
            text.Append((char)('0' + fraction / scale));
            fraction %= scale;
        }
        return text;
    }
}
