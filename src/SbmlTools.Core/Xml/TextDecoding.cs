using System.Text;
using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>Finds the encoding of a file from its bytes first and its declaration second, since editors change one and not the other.</summary>
internal static class TextDecoding
{
    private const string Western = "windows-1252";

    public static int Utf8MarkLength(byte[] bytes) => bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;

    /// <summary>The same array if it is UTF-8 already.</summary>
    public static byte[] ToUtf8(byte[] bytes, DiagnosticLog log)
    {
        if (WideEncoding(bytes) is { } wide)
            return Encoding.Convert(wide, Encoding.UTF8, bytes);
        if (Runtime.IsValidUtf8(bytes))
            return bytes;

        var declared = DeclaredEncoding(bytes) is { } name ? Runtime.FindEncoding(name) : null;
        if (declared is null or UTF8Encoding or UnicodeEncoding or ASCIIEncoding)
        {
            log.Add(
                DiagnosticCode.EncodingGuessed,
                "The file is not valid UTF-8 and names no other usable encoding; it was read as Windows-1252.",
                new(1, 1)
            );
        }
        // Files that say Latin-1 hold Windows-1252 quotes and dashes more often than the control codes of Latin-1.
        var encoding = declared
            is null
                or UTF8Encoding
                or UnicodeEncoding
                or ASCIIEncoding
                or { CodePage: 28591 }
            ? Runtime.FindEncoding(Western) ?? Encoding.GetEncoding(28591)
            : declared;
        var mark = Utf8MarkLength(bytes);
        return Encoding.Convert(encoding, Encoding.UTF8, bytes, mark, bytes.Length - mark);
    }

    /// <summary>XML text as bytes, in the encoding that its declaration names if that can hold it.</summary>
    public static byte[] FromText(string text)
    {
        text = text.TrimStart('\uFEFF');
        var declaration = Declaration(text.Substring(0, Math.Min(text.Length, 300)));
        if (declaration.Success && !declaration.Value.Equals("utf-8", StringComparison.OrdinalIgnoreCase))
            text = text.Remove(declaration.Index, declaration.Length).Insert(declaration.Index, "UTF-8");
        return Encoding.UTF8.GetBytes(text);
    }

    private static Encoding? WideEncoding(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static string? DeclaredEncoding(byte[] bytes) =>
        Declaration(Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 300))) is { Success: true } name
            ? name.Value
            : null;

    private static Group Declaration(string head) =>
        Regex.Match(head, """^[\s?]*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""").Groups[1];
}
