using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>
/// Turns offsets in UTF-8 text, asked for in rising order, into lines and columns.
/// Columns count UTF-16 units, as those of XmlReader do.
/// </summary>
internal sealed class LineCounter(byte[] text, SourcePosition start)
{
    /// <summary>The bytes that have to be looked at one by one.</summary>
    private static readonly ByteSet Irregular = new(value => value is '\r' or >= 0x80);

    private SourcePosition last = start;

    /// <summary>The position after the byte that another is at.</summary>
    public static SourcePosition Advance(byte[] text, SourcePosition at)
    {
        var current = text[at.Offset];
        var next = at.Offset + 1;
        var startsLineBreakPair = current == '\r' && next < text.Length && text[next] == '\n';
        if (startsLineBreakPair)
            return new SourcePosition(at.Line, at.Column, next);
        if (current == '\r' || current == '\n')
            return new SourcePosition(at.Line + 1, 1, next);
        return new SourcePosition(at.Line, at.Column + Utf16Units(current), next);
    }

    public SourcePosition At(int offset)
    {
        while (last.Offset < offset)
        {
            var irregular = Irregular.FindIn(text, last.Offset, offset);
            last = AdvanceThroughPlainText(irregular);
            if (irregular < offset)
                last = Advance(text, last);
        }
        return last;
    }

    /// <summary>A character counts at its first byte, and one of four bytes takes a surrogate pair.</summary>
    private static int Utf16Units(byte utf8) =>
        utf8 switch
        {
            >= 0x80 and < 0xC0 => 0,
            >= 0xF0 => 2,
            _ => 1,
        };

    private SourcePosition AdvanceThroughPlainText(int end)
    {
        var lastBreak = text.FindLast(last.Offset, end, (byte)'\n');
        if (lastBreak == end)
            return new SourcePosition(last.Line, last.Column + end - last.Offset, end);

        var breaks = text.Count(last.Offset, lastBreak, (byte)'\n') + 1;
        return new SourcePosition(last.Line + breaks, end - lastBreak, end);
    }
}
