using System.Runtime.CompilerServices;

namespace SbmlTools.Compatibility;

/// <summary>Searches in UTF-8 text: with vector instructions on .NET 8, and in plain loops on .NET Framework, which has no spans. A search that fails gives its end.</summary>
internal static class ByteSearch
{
    /// <summary>For the few methods that a whole file passes through. They are optimised at once, so that the first file is not read by slow code.</summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(this byte[] text, int start, int end, byte one, byte other)
    {
#if NET
        return text.AsSpan(start, end - start).IndexOfAny(one, other) is var found and >= 0
            ? start + found
            : end;
#else
        while (start < end && text[start] != one && text[start] != other)
            start++;
        return start;
#endif
    }

    public static int FindLast(this byte[] text, int start, int end, byte wanted)
    {
#if NET
        return text.AsSpan(start, end - start).LastIndexOf(wanted) is var found and >= 0
            ? start + found
            : end;
#else
        return end > start && Array.LastIndexOf(text, wanted, end - 1, end - start) is var found and >= 0
            ? found
            : end;
#endif
    }

    public static int Count(this byte[] text, int start, int end, byte wanted)
    {
#if NET
        return text.AsSpan(start, end - start).Count(wanted);
#else
        var count = 0;
        for (; start < end; start++)
            count += text[start] == wanted ? 1 : 0;
        return count;
#endif
    }

    /// <summary>Whether the bytes at two offsets are the same. The first run must lie within the text.</summary>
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

    public static bool TryParseNumber(this byte[] text, int start, int end, out double value) =>
#if NET
        double.TryParse(
            text.AsSpan(start, end - start),
            System.Globalization.NumberStyles.Float,
            System.Globalization.CultureInfo.InvariantCulture,
            out value
        );
#else
        double.TryParse(
            System.Text.Encoding.UTF8.GetString(text, start, end - start),
            System.Globalization.NumberStyles.Float,
            System.Globalization.CultureInfo.InvariantCulture,
            out value
        );
#endif
}

/// <summary>A set of bytes to search for.</summary>
internal sealed class ByteSet(Func<int, bool> includes)
{
#if NET
    private readonly System.Buffers.SearchValues<byte> members = System.Buffers.SearchValues.Create(
        Members(includes)
    );

    public int FindIn(byte[] text, int start, int end) =>
        text.AsSpan(start, end - start).IndexOfAny(members) is var found and >= 0 ? start + found : end;

    private static byte[] Members(Func<int, bool> includes)
    {
        var members = new List<byte>();
        for (var value = 0; value < 256; value++)
        {
            if (includes(value))
                members.Add((byte)value);
        }
        return [.. members];
    }
#else
    private readonly bool[] members = [.. Enumerable.Range(0, 256).Select(includes)];

    public int FindIn(byte[] text, int start, int end)
    {
        while (start < end && !members[text[start]])
            start++;
        return start;
    }
#endif
}
