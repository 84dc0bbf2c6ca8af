using System.Text;
using SbmlTools.Layouts;
using static SbmlTools.Markup.NameEscapes;

namespace SbmlTools.Markup;

/// <summary>A name with CellDesigner's escapes, such as <c>_alpha_</c>, decoded.</summary>
/// <param name="Text">The name as it is read.</param>
/// <param name="Scripts">The raised and lowered runs that Unicode has no characters for.</param>
internal readonly record struct EscapedName(string Text, IReadOnlyList<ScriptRun> Scripts)
{
    private const char LastAscii = '\x7f';

    public static EscapedName Decode(string escaped)
    {
        if (!escaped.Contains('_'))
            return new EscapedName(escaped, []);
        if (IsEscapedTwice(escaped))
            escaped = escaped.Replace("_underscore_", "_");
        return new Decoder(escaped).Run();
    }

    /// <summary>Escapes only what must be, so that the name still reads well in other programs.</summary>
    public string Encode()
    {
        var escaped = new StringBuilder();
        var underscoresMislead = Decode(Text).Text != Text;
        string? openScript = null;
        for (var i = 0; i < Text.Length; i++)
        {
            var script = ScriptAt(i);
            ChangeScript(escaped, openScript, script);
            openScript = script;
            AppendCharacter(escaped, Text[i], underscoresMislead);
        }
        ChangeScript(escaped, openScript, to: null);
        return escaped.ToString();
    }

    /// <summary>
    /// A file that went through two editors has its escapes escaped. Only the markers of scripts show it for
    /// certain.
    /// </summary>
    private static bool IsEscapedTwice(string escaped) =>
        escaped.Contains("_underscore_super_underscore_", StringComparison.Ordinal)
        || escaped.Contains("_underscore_sub_underscore_", StringComparison.Ordinal);

    /// <summary>The word for the script that a character is in. Null on the baseline.</summary>
    private string? ScriptAt(int index)
    {
        if (RaisedDigits.Contains(Text[index]))
            return Superscript;
        if (LoweredDigits.Contains(Text[index]))
            return Subscript;
        foreach (var run in Scripts)
        {
            if (index >= run.Start && index < run.Start + run.Length)
                return run.IsRaised ? Superscript : Subscript;
        }
        return null;
    }

    private static void ChangeScript(StringBuilder escaped, string? from, string? to)
    {
        if (from == to)
            return;
        if (from is not null)
            AppendWord(escaped, "end" + from);
        if (to is not null)
            AppendWord(escaped, to);
    }

    private static void AppendCharacter(StringBuilder escaped, char character, bool escapesUnderscores)
    {
        var wantsWord = character is '\n' or > LastAscii || (character == '_' && escapesUnderscores);
        if (wantsWord && WordFor(character) is { } word)
        {
            AppendWord(escaped, word);
            return;
        }
        var digit = Math.Max(RaisedDigits.IndexOf(character), LoweredDigits.IndexOf(character));
        escaped.Append(digit >= 0 ? PlainDigits[digit] : character);
    }

    private static void AppendWord(StringBuilder escaped, string word) =>
        escaped.Append('_').Append(word).Append('_');

    private sealed class Decoder(string escaped)
    {
        private const int LongestWord = 10;

        private readonly StringBuilder text = new(escaped.Length);
        private readonly List<ScriptRun> scripts = [];
        private ScriptRun? openScript;

        public EscapedName Run()
        {
            var at = 0;
            while (at < escaped.Length)
            {
                if (escaped[at] == '_' && ReadEscape(at) is { } end)
                {
                    at = end;
                    continue;
                }
                text.Append(escaped[at]);
                at++;
            }
            CloseScript();
            return new EscapedName(text.ToString(), scripts);
        }

        /// <summary>
        /// Acts on the escape that starts at an underscore, and gives its end. Null if it starts none.
        /// </summary>
        private int? ReadEscape(int start)
        {
            var word = WordAt(start + 1);
            var end = start + 1 + word.Length;
            var isClosed = end < escaped.Length && escaped[end] == '_';

            // Real files leave off the last underscore of these two.
            if (word is EndOfSubscript or EndOfSuperscript)
            {
                CloseScript();
                return isClosed ? end + 1 : end;
            }
            if (!isClosed)
                return null;

            if (word is Subscript or Superscript)
            {
                CloseScript();
                openScript = new ScriptRun(text.Length, 0, IsRaised: word == Superscript);
                return end + 1;
            }
            if (CharacterOf(word) is not { } character)
                return null;
            text.Append(character);
            return end + 1;
        }

        private string WordAt(int start)
        {
            var end = start;
            while (end < escaped.Length && end - start <= LongestWord && char.IsLetter(escaped[end]))
                end++;
            return escaped.Substring(start, end - start);
        }

        /// <summary>
        /// Digits and signs become Unicode's own. Any other script stays in plain letters, with a run that
        /// the picture shifts.
        /// </summary>
        private void CloseScript()
        {
            if (openScript is not { } run)
                return;
            openScript = null;

            var content = text.ToString(run.Start, text.Length - run.Start);
            if (!content.All(PlainDigits.Contains))
            {
                scripts.Add(run with { Length = content.Length });
                return;
            }
            var shifted = run.IsRaised ? RaisedDigits : LoweredDigits;
            for (var i = run.Start; i < text.Length; i++)
                text[i] = shifted[PlainDigits.IndexOf(text[i])];
        }
    }
}
