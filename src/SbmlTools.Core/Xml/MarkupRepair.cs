using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>
/// Mends the faults of programs that paste text into XML, where only one reading is possible: HTML's names
/// for characters, an ampersand that starts no reference, and pairs of bare quotes in a value.
/// Every line stays where it is.
/// </summary>
internal sealed class MarkupRepair
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly Regex Reference = new(@"\G&(?<name>#?[\w.:-]{1,64});", Options);

    /// <summary>
    /// What may follow the quote that closes a value: the next attribute, or the end of the tag.
    /// </summary>
    private static readonly Regex AfterValue = new(@"\G(\s*/?>|\s+[\w:.-]+\s*=\s*[""'])", Options);

    private static readonly (string Open, string Close)[] Verbatim =
    [
        ("<!--", "-->"),
        ("<![CDATA[", "]]>"),
        ("<?", "?>"),
        ("<!", ">"),
    ];

    /// <summary>References that lack only their semicolon. What was meant by them is not certain.</summary>
    private static readonly string[] Unfinished = ["&#", "&amp", "&lt", "&gt", "&quot", "&apos", "&nbsp"];

    private readonly string text;
    private readonly StringBuilder mended = new();
    private readonly List<(int Offset, string Message)> repairs = [];
    private readonly HashSet<string> messages = [];
    private int at;

    private MarkupRepair(string text) => this.text = text;

    /// <summary>
    /// The mended text, with each kind of repair in the log. Null if there was nothing to mend.
    /// </summary>
    public static byte[]? Apply(byte[] utf8, DiagnosticLog log, CancellationToken cancellation)
    {
        var repair = new MarkupRepair(Encoding.UTF8.GetString(utf8));

        // The file may give a name a meaning of its own, and entities are never expanded.
        if (repair.text.Contains("<!ENTITY", StringComparison.Ordinal))
            return null;
        repair.Run(cancellation);
        if (repair.repairs.Count == 0)
            return null;

        repair.Report(log);
        return Encoding.UTF8.GetBytes(repair.mended.ToString());
    }

    private void Run(CancellationToken cancellation)
    {
        while (at < text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (text[at] != '<')
                CopyCharacter();
            else if (Array.Find(Verbatim, pair => StartsHere(pair.Open)).Close is { } close)
                CopyThrough(close);
            else
                CopyTag();
        }
    }

    private bool StartsHere(string markup) => string.CompareOrdinal(text, at, markup, 0, markup.Length) == 0;

    private void CopyThrough(string close)
    {
        var found = text.IndexOf(close, at, StringComparison.Ordinal);
        var end = found < 0 ? text.Length : found + close.Length;
        mended.Append(text, at, end - at);
        at = end;
    }

    private void CopyTag()
    {
        while (at < text.Length && text[at] != '>')
        {
            if (text[at] is '"' or '\'')
                CopyValue(text[at]);
            else
                mended.Append(text[at++]);
        }
    }

    private void CopyValue(char quote)
    {
        mended.Append(text[at++]);
        var end = EndOfValue(quote);
        while (at < end)
        {
            if (text[at] != quote)
            {
                CopyCharacter();
                continue;
            }
            Note("A value has quotes in it that are not escaped; they were read as part of it.");
            mended.Append(quote == '"' ? "&quot;" : "&apos;");
            at++;
        }
        if (at < text.Length)
            mended.Append(text[at++]);
    }

    /// <summary>
    /// The next quote, unless no tag could go on after it. Then a later one closes the value, if the quotes
    /// between are in pairs and nothing else between looks like markup.
    /// </summary>
    private int EndOfValue(char quote)
    {
        var first = text.IndexOf(quote, at);
        if (first < 0)
            return text.Length;

        var bareQuotes = 0;
        for (var i = first; i < text.Length && text[i] is not ('<' or '>' or '=' or '\n'); i++)
        {
            if (text[i] != quote)
                continue;
            if (AfterValue.IsMatch(text, i + 1))
                return bareQuotes % 2 == 0 ? i : first;
            bareQuotes++;
        }
        return first;
    }

    private void CopyCharacter()
    {
        if (text[at] != '&')
        {
            mended.Append(text[at++]);
            return;
        }

        var reference = Reference.Match(text, at);
        if (reference.Success)
        {
            CopyReference(reference.Value, reference.Groups["name"].Value);
            return;
        }

        var isBare = !Array.Exists(Unfinished, StartsHere);
        if (isBare)
            Note("An ampersand is not escaped; it was read as itself.");
        mended.Append(isBare ? "&amp;" : "&");
        at++;
    }

    private void CopyReference(string reference, string name)
    {
        var isXml = name[0] == '#' || name is "amp" or "lt" or "gt" or "quot" or "apos";
        var character = isXml ? reference : WebUtility.HtmlDecode(reference);
        if (character != reference)
            Note($"{reference} is HTML and not XML; it was read as the character that it names.");
        mended.Append(character);
        at += reference.Length;
    }

    /// <summary>A producer repeats its habit on every line, so each kind is told once.</summary>
    private void Note(string message)
    {
        if (messages.Add(message))
            repairs.Add((at, message));
    }

    private void Report(DiagnosticLog log)
    {
        var line = 1;
        var lineStart = 0;
        var counted = 0;
        foreach (var (offset, message) in repairs)
        {
            for (; counted < offset; counted++)
            {
                if (text[counted] == '\n' || (text[counted] == '\r' && text[counted + 1] != '\n'))
                {
                    line++;
                    lineStart = counted + 1;
                }
            }
            log.Add(DiagnosticCode.MarkupRepaired, message, new SourcePosition(line, offset - lineStart + 1));
        }
    }
}
