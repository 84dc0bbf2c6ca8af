using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>Turns offsets in UTF-8 text, asked for in rising order, into lines and columns. Columns count UTF-16 units, as those of XmlReader do.</summary>
internal sealed class LineCounter(byte[] text, SourcePosition start)
{
    private static readonly ByteSet Irregular = new(value => value is '\r' or >= 0x80);

    private SourcePosition last = start;

    /// <summary>The position after the byte that another is at.</summary>
    public static SourcePosition Advance(byte[] text, SourcePosition at) =>
        text[at.Offset] switch
        {
            (byte)'\r' when at.Offset + 1 < text.Length && text[at.Offset + 1] == '\n' => new(
                at.Line,
                at.Column,
                at.Offset + 1
            ),
            (byte)'\r' or (byte)'\n' => new(at.Line + 1, 1, at.Offset + 1),
            >= 0x80 and < 0xC0 => new(at.Line, at.Column, at.Offset + 1),
            >= 0xF0 => new(at.Line, at.Column + 2, at.Offset + 1),
            _ => new(at.Line, at.Column + 1, at.Offset + 1),
        };

    public SourcePosition At(int offset)
    {
        while (last.Offset < offset)
        {
            var end = Irregular.FindIn(text, last.Offset, offset);
            var lineEnd = text.FindLast(last.Offset, end, (byte)'\n');
            last =
                lineEnd == end
                    ? new(last.Line, last.Column + end - last.Offset, end)
                    : new(last.Line + 1 + text.Count(last.Offset, lineEnd, (byte)'\n'), end - lineEnd, end);
            if (end < offset)
                last = Advance(text, last);
        }
        return last;
    }
}
