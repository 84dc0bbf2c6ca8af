using System.Runtime.CompilerServices;
using System.Text;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// Decodes attribute values and text. Files repeat their ids and keywords many times,
/// so a short string that was made lately is given again.
/// </summary>
internal sealed class XmlTexts(byte[] text, int expectedBytes)
{
    private const int LongestShared = 48;

    /// <summary>Only so many bytes at the end of a text choose its slot in the cache.</summary>
    private const int HashedBytes = 12;

    /// <summary>A double holds any whole number of so many digits exactly.</summary>
    private const int MostExactDigits = 15;

    /// <summary>The bytes that may not stand for themselves.</summary>
    private static readonly ByteSet Special = new(value => value is '&' or '\t' or '\r' or '\n');

    private readonly SharedText[] recent = new SharedText[CacheSizeFor(expectedBytes)];

    [MethodImpl(ByteSearch.Hot)]
    public string Decode(ByteRange range, bool isAttribute)
    {
        if (range.Length > LongestShared)
            return IsPlain(range) ? Verbatim(range) : Unescape(range, isAttribute, hasReferences: true);

        ref var slot = ref recent[SlotOf(range)];
        var mayRepeat = slot.Value is not null && slot.Length == range.Length;
        if (mayRepeat && text.Repeats(slot.Start, range.Start, range.Length))
            return slot.Value!;
        if (!IsPlain(range))
            return Unescape(range, isAttribute, hasReferences: true);

        var value = Verbatim(range);
        slot = new SharedText(value, range.Start, range.Length);
        return value;
    }

    /// <summary>The content of a CDATA section, in which an ampersand is itself.</summary>
    public string DecodeSection(ByteRange range) => Unescape(range, isAttribute: false, hasReferences: false);

    /// <summary>
    /// Reads a plain decimal number. False for any other spelling, which may be a number all the same.
    /// </summary>
    [MethodImpl(ByteSearch.Hot)]
    public bool TryNumber(ByteRange range, out double value)
    {
        var isNegative = range.Length > 0 && text[range.Start] == '-';
        var digits = 0;
        var withoutPoint = 0L;

        // Zero until the point is met, and then ten to the power of the digits after it.
        var divisor = 0L;
        for (var at = isNegative ? range.Start + 1 : range.Start; at < range.End; at++)
        {
            var digit = text[at] - '0';
            if (digit is >= 0 and <= 9 && digits < MostExactDigits)
            {
                digits++;
                withoutPoint = 10 * withoutPoint + digit;
                divisor *= 10;
            }
            else if (text[at] == '.' && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return text.TryParseNumber(range.Start, range.End, out value);
            }
        }

        // Both numbers are exact, so their quotient is rounded correctly.
        var sign = isNegative ? -1.0 : 1.0;
        value = sign * withoutPoint / Math.Max(1, divisor);
        return digits > 0;
    }

    /// <summary>A power of two, so that a mask turns a hash into a slot.</summary>
    private static int CacheSizeFor(int fileBytes) =>
        fileBytes switch
        {
            < 20_000 => 64,
            < 500_000 => 1024,
            _ => 4096,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ByteRange range)
    {
        var hash = 0;
        for (var at = Math.Max(range.Start, range.End - HashedBytes); at < range.End; at++)
            hash = hash * 31 + text[at];
        return (hash ^ (hash >> 12)) & (recent.Length - 1);
    }

    private bool IsPlain(ByteRange range) => Special.FindIn(text, range.Start, range.End) == range.End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string Verbatim(ByteRange range) => Encoding.UTF8.GetString(text, range.Start, range.Length);

    private string Unescape(ByteRange range, bool isAttribute, bool hasReferences)
    {
        var value = new StringBuilder(range.Length);
        var at = range.Start;
        while (at < range.End)
        {
            var special = Special.FindIn(text, at, range.End);
            value.Append(Verbatim(new ByteRange(at, special)));
            if (special == range.End)
                break;

            at = special + 1;
            var startsLineBreakPair = text[special] == '\r' && at < range.End && text[at] == '\n';
            if (text[special] == '&' && hasReferences)
            {
                value.Append(
                    char.ConvertFromUtf32(CharacterReference.Read(text, special, out var semicolon))
                );
                at = semicolon + 1;
            }
            else if (!startsLineBreakPair)
            {
                value.Append(Normalized((char)text[special], isAttribute));
            }
        }
        return value.ToString();
    }

    /// <summary>
    /// XML reads every line break as a line feed, and in an attribute all white space as spaces.
    /// </summary>
    private static char Normalized(char character, bool isAttribute) =>
        character switch
        {
            '\t' or '\r' or '\n' when isAttribute => ' ',
            '\r' => '\n',
            _ => character,
        };

    /// <summary>A string, and the bytes that it was made from.</summary>
    private readonly record struct SharedText(string? Value, int Start, int Length);
}
