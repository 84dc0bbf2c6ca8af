using System.Globalization;
using System.Runtime.CompilerServices;

namespace SbmlTools.Compatibility;

/// <summary>
/// Searches in UTF-8 text: with vector instructions on .NET 8, and in plain loops on .NET Framework, which
/// has no spans. A search that fails gives its end.
/// </summary>
internal static class ByteSearch
{
    /// <summary>
    /// For the few methods that a whole file passes through. They are optimised at once, so that the first
    /// file is not read by slow code.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)AggressiveOptimization;

    /// <summary>The value of the option of that name, which .NET Standard does not list.</summary>
    private const int AggressiveOptimization = 512;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(this byte[] text, int start, int end, byte one, byte other)
    {
#if NET
        var found = text.AsSpan(start, end - start).IndexOfAny(one, other);
        return found < 0 ? end : start + found;
#else
        while (start < end && text[start] != one && text[start] != other)
            start++;
        return start;
#endif
    }

    public static int FindLast(this byte[] text, int start, int end, byte wanted)
    {
#if NET
        var found = text.AsSpan(start, end - start).LastIndexOf(wanted);
        return found < 0 ? end : start + found;
#else
        if (end <= start)
            return end;
        var found = Array.LastIndexOf(text, wanted, end - 1, end - start);
        return found < 0 ? end : found;
#endif
    }

    public static int Count(this byte[] text, int start, int end, byte wanted)
    {
#if NET
        return text.AsSpan(start, end - start).Count(wanted);
#else
        var count = 0;
        for (var at = start; at < end; at++)
        {
            if (text[at] == wanted)
            {
                count++;
            }
        }
        return count;
#endif
    }

    /// <summary>
    /// Whether the bytes at two offsets are the same. The first run must lie within the text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Repeats(this byte[] text, int first, int second, int length)
    {
        if (length > text.Length - second)
            return false;
#if NET
        return text.AsSpan(first, length).SequenceEqual(text.AsSpan(second, length));
#else
        while (length > 0 && text[first + length - 1] == text[second + length - 1])
            length--;
        return length == 0;
#endif
    }

    /// <summary>Where the run of bytes at one offset next occurs, from another offset on.</summary>
    public static int FindRepeat(this byte[] text, int first, int length, int start)
    {
#if NET
        var found = text.AsSpan(start).IndexOf(text.AsSpan(first, length));
        return found < 0 ? text.Length : start + found;
#else
        while (start < text.Length && !(text[start] == text[first] && text.Repeats(first, start, length)))
            start++;
        return start;
#endif
    }

    public static bool TryParseNumber(this byte[] text, int start, int end, out double value) =>
#if NET
        double.TryParse(
            text.AsSpan(start, end - start),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out value
        );
#else
        double.TryParse(
            System.Text.Encoding.UTF8.GetString(text, start, end - start),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out value
        );
#endif
}
