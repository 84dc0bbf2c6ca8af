using System.Globalization;
using System.Text;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>Reads what an ampersand starts: one of XML's five names, or the number of a character.</summary>
internal static class CharacterReference
{
    public const int Invalid = -1;

    /// <summary>Gives the code point, or <see cref="Invalid"/>, and the offset of the semicolon.</summary>
    public static int Read(byte[] text, int ampersand, out int end)
    {
        end = text.Find(ampersand, text.Length, (byte)';', (byte)'<');
        if (end == text.Length || text[end] != ';')
            return Invalid;

        var name = Encoding.ASCII.GetString(text, ampersand + 1, end - ampersand - 1);
        return name switch
        {
            "lt" => '<',
            "gt" => '>',
            "amp" => '&',
            "quot" => '"',
            "apos" => '\'',
            ['#', 'x', ..] => Numbered(name.Substring(2), NumberStyles.AllowHexSpecifier),
            ['#', ..] => Numbered(name.Substring(1), NumberStyles.None),
            _ => Invalid,
        };
    }

    private static int Numbered(string digits, NumberStyles style)
    {
        var isNumber = int.TryParse(digits, style, CultureInfo.InvariantCulture, out var code);
        return isNumber && IsAllowedInXml(code) ? code : Invalid;
    }

    /// <summary>All of Unicode but most control codes, the surrogates, U+FFFE and U+FFFF.</summary>
    private static bool IsAllowedInXml(int code) =>
        code switch
        {
            < ' ' => code is '\t' or '\n' or '\r',
            >= 0xD800 and <= 0xDFFF => false,
            0xFFFE or 0xFFFF => false,
            _ => code <= 0x10FFFF,
        };
}
