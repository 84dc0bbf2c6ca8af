namespace SbmlTools;

/// <summary>Turns the parser's lines and columns into offsets in UTF-8 text, however long the lines are.</summary>
internal sealed class PositionIndex
{
    private const int Stride = 256;

    private readonly byte[] text;
    private readonly int first;
    private readonly long[] checkpoints;

    public PositionIndex(byte[] text, int first)
    {
        this.text = text;
        this.first = first;
        checkpoints = new long[(text.Length - first + Stride - 1) / Stride];
        var position = new SourcePosition(1, 1);
        for (var offset = first; offset < text.Length; offset++)
        {
            if ((offset - first) % Stride == 0)
                checkpoints[(offset - first) / Stride] = Key(position);
            position = Advance(text, offset, position);
        }
    }

    /// <summary>The position after the byte at an offset. Columns count UTF-16 units, as the parser's do.</summary>
    public static SourcePosition Advance(byte[] text, int offset, SourcePosition at) => text[offset] switch
    {
        (byte)'\r' when offset + 1 < text.Length && text[offset + 1] == '\n' => at,
        (byte)'\r' or (byte)'\n' => new(at.Line + 1, 1),
        >= 0x80 and < 0xC0 => at,
        >= 0xF0 => new(at.Line, at.Column + 2),
        _ => new(at.Line, at.Column + 1),
    };

    public int OffsetOf(SourcePosition wanted)
    {
        var found = Array.BinarySearch(checkpoints, Key(wanted));
        var checkpoint = found >= 0 ? found : ~found - 1;
        var position = new SourcePosition((int)(checkpoints[checkpoint] >> 32), (int)checkpoints[checkpoint]);
        var offset = first + checkpoint * Stride;
        for (; offset < text.Length && position != wanted; offset++)
            position = Advance(text, offset, position);
        return offset;
    }

    private static long Key(SourcePosition position) => (long)position.Line << 32 | (uint)position.Column;
}
