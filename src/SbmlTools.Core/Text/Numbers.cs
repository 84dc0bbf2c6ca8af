using System.Globalization;
using System.Text;

namespace SbmlTools.Text;

/// <summary>Numbers as text, the same in every culture and on every runtime.</summary>
internal static class Numbers
{
    /// <summary>
    /// No diagram is this large; beyond it, sums and products stop being exact enough to draw.
    /// </summary>
    public const double LargestCoordinate = 1e9;

    /// <summary>Bytes enough for whatever <see cref="WriteShort"/> writes.</summary>
    public const int LongestShort = 24;

    /// <summary>Larger values are written as this, which with six decimals still fits in a long.</summary>
    private const double LargestShort = 1e12;

    /// <summary>
    /// A little over a half, so that values on a half round the same way however they were computed.
    /// </summary>
    private const double RoundingOffset = 0.5001;

    private static readonly long[] PowersOfTen = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000];

    public static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool TryParseCoordinate(string text, out double value) =>
        TryParse(text, out value) && Math.Abs(value) <= LargestCoordinate;

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Twelve digits, since programs round the last few of a double differently.</summary>
    public static string Significant(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A value rounded to at most six decimals, without trailing zeros or an exponent.</summary>
    public static string Short(double value, int decimals = 2)
    {
        var digits = new byte[LongestShort];
        return Encoding.ASCII.GetString(digits, 0, WriteShort(value, decimals, digits, at: 0));
    }

    /// <summary>Writes <see cref="Short"/> at an offset, and gives the offset after it.</summary>
    public static int WriteShort(double value, int decimals, byte[] into, int at)
    {
        var digits = RoundedDigits(value, decimals);
        if (digits < 0)
        {
            into[at++] = (byte)'-';
            digits = -digits;
        }
        while (decimals > 0 && digits % 10 == 0)
        {
            digits /= 10;
            decimals--;
        }

        // Written from the last digit back, with at least one before the point.
        var point = at + Math.Max(1, CountDigits(digits) - decimals);
        var end = decimals > 0 ? point + 1 + decimals : point;
        for (var i = end - 1; i >= at; i--)
        {
            if (i == point)
            {
                into[i] = (byte)'.';
                continue;
            }
            into[i] = (byte)('0' + digits % 10);
            digits /= 10;
        }
        return end;
    }

    /// <summary>The value without its point: 1.5 with two decimals is 150.</summary>
    private static long RoundedDigits(double value, int decimals)
    {
        if (double.IsNaN(value))
            return 0;
        var bounded = Math.Clamp(value, -LargestShort, LargestShort);
        return (long)Math.Floor(bounded * PowersOfTen[decimals] + RoundingOffset);
    }

    private static int CountDigits(long value)
    {
        var count = 1;
        for (var rest = value / 10; rest > 0; rest /= 10)
            count++;
        return count;
    }
}
