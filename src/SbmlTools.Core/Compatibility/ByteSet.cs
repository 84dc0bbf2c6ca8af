namespace SbmlTools.Compatibility;

/// <summary>A set of bytes to search for. A search that fails gives its end.</summary>
internal sealed class ByteSet(Func<int, bool> includes)
{
#if NET
    private readonly System.Buffers.SearchValues<byte> members = System.Buffers.SearchValues.Create(
        Members(includes)
    );

    public int FindIn(byte[] text, int start, int end)
    {
        var found = text.AsSpan(start, end - start).IndexOfAny(members);
        return found < 0 ? end : start + found;
    }

    private static byte[] Members(Func<int, bool> includes)
    {
        var members = new List<byte>();
        for (var value = 0; value <= byte.MaxValue; value++)
        {
            if (includes(value))
                members.Add((byte)value);
        }
        return [.. members];
    }
#else
    private readonly bool[] members = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(includes)];

    public int FindIn(byte[] text, int start, int end)
    {
        while (start < end && !members[text[start]])
            start++;
        return start;
    }
#endif
}
