using System.Globalization;
using System.Text;

namespace SbmlTools.Text;

/// <summary>Numbers as text, the same in every culture and on every runtime.</summary>
internal static class Numbers
{
    /// <summary>No diagram is this large; beyond it, sums and products stop being exact enough to draw.</summary>
    public const double LargestCoordinate = 1e9;

    public const int LongestShort = 24;

    private static readonly long[] PowersOfTen = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000];

    public static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool TryParseCoordinate(string text, out double value) =>
        TryParse(text, out value) && Math.Abs(value) <= LargestCoordinate;

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A value rounded to at most six decimals, without trailing zeros or an exponent.</summary>
    public static string Short(double value, int decimals = 2)
    {
        var digits = new byte[LongestShort];
        return Encoding.ASCII.GetString(digits, 0, WriteShort(value, decimals, digits, 0));
    }

    /// <summary>Writes <see cref="Short"/> at an offset, and gives the offset after it.</summary>
    public static int WriteShort(double value, int decimals, byte[] into, int at)
    {
        // The nudge sends values that lie on a half the same way, however they were computed.
        var units = double.IsNaN(value)
            ? 0
            : (long)Math.Floor(Math.Clamp(value, -1e12, 1e12) * PowersOfTen[decimals] + 0.5001);
        if (units < 0)
            (into[at++], units) = ((byte)'-', -units);
        for (; decimals > 0 && units % 10 == 0; decimals--)
            units /= 10;
        var count = 1;
        for (var rest = units / 10; rest > 0 || count <= decimals; rest /= 10)
            count++;
        var end = at + count + Math.Sign(decimals);
        for (var i = end - 1; i >= at; i--)
        {
            (into[i], units) =
                decimals > 0 && i == end - 1 - decimals
                    ? ((byte)'.', units)
                    : ((byte)('0' + units % 10), units / 10);
        }
        return end;
    }
}
