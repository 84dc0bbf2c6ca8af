using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>A run of bytes in a file.</summary>
internal readonly record struct ByteRange(int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>Decodes attribute values and text. Files repeat their ids and keywords many times, so a string that was made lately is given again.</summary>
internal sealed class XmlTexts(byte[] text, int expectedBytes)
{
    private const int LongestShared = 48;

    private static readonly ByteSet Escaped = new(value => value is '&' or '\t' or '\r' or '\n');
    private static readonly ByteSet Suspect = new(value =>
        value is (< ' ' and not ('\t' or '\r' or '\n')) or '&' or ']' or 0xEF
    );

    private readonly (string? Value, int Start, int Length)[] recent = new (string?, int, int)[
        expectedBytes < 20_000 ? 64
        : expectedBytes < 500_000 ? 1024
        : 4096
    ];

    /// <summary>How often "]]&gt;" occurs. Null if there is a character or a reference that XML may not allow.</summary>
    public static int? Screen(byte[] text, int start)
    {
        var sectionEnds = 0;
        for (var at = start; (at = Suspect.FindIn(text, at, text.Length)) < text.Length; at++)
        {
            var (second, third) = at + 2 < text.Length ? (text[at + 1], text[at + 2]) : default;
            if (text[at] == ']')
            {
                sectionEnds += second == ']' && third == '>' ? 1 : 0;
            }
            else if (
                text[at] == '&'
                    ? Reference(text, at).Character < 0
                    : text[at] != 0xEF || (second == 0xBF && third >= 0xBE)
            )
            {
                return null;
            }
        }
        return sectionEnds;
    }

    [MethodImpl(ByteSearch.Hot)]
    public string Decode(ByteRange range, bool isAttribute)
    {
        if (range.Length > LongestShared)
        {
            return IsPlain(range)
                ? Encoding.UTF8.GetString(text, range.Start, range.Length)
                : Unescape(range, isAttribute, hasReferences: true);
        }
        var hash = 0;
        for (var at = Math.Max(range.Start, range.End - 12); at < range.End; at++)
            hash = hash * 31 + text[at];
        ref var slot = ref recent[(hash ^ hash >> 12) & (recent.Length - 1)];
        if (
            slot.Value is not null
            && slot.Length == range.Length
            && text.Repeats(slot.Start, range.Start, range.Length)
        )
        {
            return slot.Value;
        }
        if (!IsPlain(range))
            return Unescape(range, isAttribute, hasReferences: true);
        slot = (Encoding.UTF8.GetString(text, range.Start, range.Length), range.Start, range.Length);
        return slot.Value;
    }

    public string Unescape(ByteRange range, bool isAttribute, bool hasReferences)
    {
        var value = new StringBuilder(range.Length);
        for (var at = range.Start; at < range.End; at++)
        {
            var next = Escaped.FindIn(text, at, range.End);
            value.Append(Encoding.UTF8.GetString(text, at, next - at));
            if ((at = next) == range.End || (text[at] == '\r' && at + 1 < range.End && text[at + 1] == '\n'))
                continue;
            if (text[at] != '&')
            {
                value.Append(
                    isAttribute ? ' '
                    : text[at] == '\t' ? '\t'
                    : '\n'
                );
                continue;
            }
            (var character, at) = hasReferences ? Reference(text, at) : ('&', at);
            value.Append(char.ConvertFromUtf32(character));
        }
        return value.ToString();
    }

    /// <summary>Reads a plain decimal number. False for any other spelling, which may be a number all the same.</summary>
    [MethodImpl(ByteSearch.Hot)]
    public bool TryNumber(ByteRange range, out double value)
    {
        var isNegative = range.Length > 0 && text[range.Start] == '-';
        var (whole, scale, digits) = (0L, 0L, 0);
        for (var at = range.Start + (isNegative ? 1 : 0); at < range.End; at++)
        {
            if (text[at] == '.' && scale == 0)
                scale = 1;
            else if ((uint)(text[at] - '0') <= 9 && ++digits <= 15)
                (whole, scale) = (10 * whole + text[at] - '0', 10 * scale);
            else
                return text.TryParseNumber(range.Start, range.End, out value);
        }
        // Both numbers are exact, so their quotient is rounded correctly.
        value = (isNegative ? -1.0 : 1) * whole / Math.Max(1, scale);
        return digits > 0;
    }

    private bool IsPlain(ByteRange range) => Escaped.FindIn(text, range.Start, range.End) == range.End;

    /// <summary>The character that a reference stands for, or -1, and the offset of its semicolon.</summary>
    private static (int Character, int End) Reference(byte[] text, int start)
    {
        var end = text.Find(start, text.Length, (byte)';', (byte)'<');
        var name =
            end < text.Length && text[end] == ';'
                ? Encoding.ASCII.GetString(text, start + 1, end - start - 1)
                : "";
        return (
            name switch
            {
                "lt" => '<',
                "gt" => '>',
                "amp" => '&',
                "quot" => '"',
                "apos" => '\'',
                ['#', 'x', ..] => Numbered(name.Substring(2), NumberStyles.AllowHexSpecifier),
                ['#', ..] => Numbered(name.Substring(1), NumberStyles.None),
                _ => -1,
            },
            end
        );

        static int Numbered(string digits, NumberStyles style) =>
            int.TryParse(digits, style, CultureInfo.InvariantCulture, out var code)
            && code
                is '\t'
                    or '\n'
                    or '\r'
                    or (>= ' ' and < 0xD800)
                    or (>= 0xE000 and < 0xFFFE)
                    or (>= 0x10000 and <= 0x10FFFF)
                ? code
                : -1;
    }
}
