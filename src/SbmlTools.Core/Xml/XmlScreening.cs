using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// One quick pass over a file for what <see cref="XmlScanner"/> does not look at: characters and references
/// that XML forbids, and the mark that ends a CDATA section, which may stand nowhere else in text.
/// </summary>
internal static class XmlScreening
{
    /// <summary>
    /// The first byte in UTF-8 of U+FFFE and U+FFFF, and of many characters that are allowed.
    /// </summary>
    private const byte NoncharacterLead = 0xEF;

    private static readonly ByteSet Suspect = new(value =>
        value is (< ' ' and not ('\t' or '\r' or '\n')) or '&' or ']' or NoncharacterLead
    );

    /// <summary>
    /// How often "]]&gt;" occurs. Null if there is a character or a reference that XML may not allow.
    /// </summary>
    public static int? CountSectionEnds(byte[] text, int start)
    {
        var sectionEnds = 0;
        var at = Suspect.FindIn(text, start, text.Length);
        while (at < text.Length)
        {
            if (IsForbidden(text, at))
                return null;
            if (IsSectionEnd(text, at))
                sectionEnds++;
            at = Suspect.FindIn(text, at + 1, text.Length);
        }
        return sectionEnds;
    }

    private static bool IsForbidden(byte[] text, int at) =>
        text[at] switch
        {
            (byte)'&' => CharacterReference.Read(text, at, out _) == CharacterReference.Invalid,
            NoncharacterLead => at + 2 < text.Length && text[at + 1] == 0xBF && text[at + 2] >= 0xBE,
            var other => other < ' ',
        };

    private static bool IsSectionEnd(byte[] text, int at) =>
        text[at] == ']' && at + 2 < text.Length && text[at + 1] == ']' && text[at + 2] == '>';
}
