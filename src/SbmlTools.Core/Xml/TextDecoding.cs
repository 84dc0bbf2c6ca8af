using System.Text;
using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>
/// Finds the encoding of a file from its bytes first and its declaration second, since editors change one and
/// not the other.
/// </summary>
internal static class TextDecoding
{
    private const string Western = "windows-1252";
    private const int Latin1CodePage = 28591;

    /// <summary>How far into a file its declaration is looked for.</summary>
    private const int HeadLength = 300;

    public static int Utf8MarkLength(byte[] bytes) => bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;

    /// <summary>The same array if it is UTF-8 already.</summary>
    public static byte[] ToUtf8(byte[] bytes, DiagnosticLog log)
    {
        if (WideEncoding(bytes) is { } wide)
            return Encoding.Convert(wide, Encoding.UTF8, bytes);
        if (Runtime.IsValidUtf8(bytes))
            return bytes;

        var encoding = ChooseLegacyEncoding(bytes, log);
        var mark = Utf8MarkLength(bytes);
        return Encoding.Convert(encoding, Encoding.UTF8, bytes, mark, bytes.Length - mark);
    }

    /// <summary>XML text as UTF-8, with its declaration changed to say so.</summary>
    public static byte[] FromText(string text)
    {
        text = text.TrimStart('\uFEFF');
        var name = EncodingNameIn(text.Substring(0, Math.Min(text.Length, HeadLength)));
        if (name.Success && !name.Value.Equals("utf-8", StringComparison.OrdinalIgnoreCase))
            text = text.Remove(name.Index, name.Length).Insert(name.Index, "UTF-8");
        return Encoding.UTF8.GetBytes(text);
    }

    /// <summary>
    /// The encoding that the XML declaration at the start of a text names, if it names one.
    /// </summary>
    public static string? DeclaredEncodingName(string head) =>
        EncodingNameIn(head) is { Success: true } name ? name.Value : null;

    /// <summary>The encoding of bytes that are in no form of Unicode.</summary>
    private static Encoding ChooseLegacyEncoding(byte[] bytes, DiagnosticLog log)
    {
        var declared = DeclaredEncoding(bytes);
        if (declared is null or UTF8Encoding or UnicodeEncoding or ASCIIEncoding)
        {
            log.Add(
                DiagnosticCode.EncodingGuessed,
                "The file is not valid UTF-8 and names no other usable encoding; "
                    + "it was read as Windows-1252.",
                new SourcePosition(1, 1)
            );
            return WesternEncoding();
        }

        // Files that say Latin-1 hold Windows-1252 quotes and dashes more often than its control codes.
        return declared.CodePage == Latin1CodePage ? WesternEncoding() : declared;
    }

    private static Encoding WesternEncoding() =>
        Runtime.FindEncoding(Western) ?? Encoding.GetEncoding(Latin1CodePage);

    /// <summary>
    /// UTF-32 or UTF-16, known by a byte order mark or by the zeros between ASCII characters.
    /// </summary>
    private static Encoding? WideEncoding(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static Encoding? DeclaredEncoding(byte[] bytes)
    {
        var name = EncodingNameIn(Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, HeadLength)));
        return name.Success ? Runtime.FindEncoding(name.Value) : null;
    }

    /// <summary>The name of the encoding in an XML declaration.</summary>
    private static Group EncodingNameIn(string head) =>
        Regex.Match(head, """^[\s?]*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""").Groups[1];
}
