using System.Text;
using SbmlTools.Layouts;

namespace SbmlTools.Markup;

/// <summary>A name with CellDesigner's escapes, such as <c>_alpha_</c>, decoded.</summary>
internal readonly record struct EscapedName(string Text, IReadOnlyList<ScriptRun> Scripts)
{
    private const string Plain = "0123456789+-=()";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎";
    private const string Greek = "αβγδεζηθικλμνξοπρστυφχψω";
    private const int LongestWord = 10;

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega".Split(
            ' '
        );

    private static readonly Dictionary<string, char> Characters = ListCharacters();

    public static EscapedName Decode(string escaped)
    {
        if (!escaped.Contains('_'))
            return new(escaped, []);
        // A file that went through two editors has its escapes escaped. Only the markers of scripts show it for certain.
        if (
            escaped.Contains("_underscore_super_underscore_", StringComparison.Ordinal)
            || escaped.Contains("_underscore_sub_underscore_", StringComparison.Ordinal)
        )
        {
            escaped = escaped.Replace("_underscore_", "_");
        }

        var text = new StringBuilder(escaped.Length);
        var scripts = new List<ScriptRun>();
        ScriptRun? open = null;
        for (var i = 0; i < escaped.Length; i++)
        {
            var word = escaped[i] == '_' ? WordAt(escaped, i + 1) : "";
            var isClosed = i + word.Length + 1 < escaped.Length && escaped[i + word.Length + 1] == '_';
            if (word is "endsub" or "endsuper" || (isClosed && word is "sub" or "super"))
            {
                Close(open, text, scripts);
                open = word is "sub" or "super" ? new(text.Length, 0, word == "super") : null;
            }
            else if (isClosed && Characters.TryGetValue(word, out var character))
            {
                text.Append(character);
            }
            else
            {
                text.Append(escaped[i]);
                continue;
            }
            i += word.Length + (isClosed ? 1 : 0);
        }
        Close(open, text, scripts);
        return new(text.ToString(), scripts);
    }

    /// <summary>Escapes only what must be, so that the name still reads well in other programs.</summary>
    public string Encode()
    {
        var escaped = new StringBuilder();
        string? open = null;
        for (var i = 0; i < Text.Length; i++)
        {
            var (c, at) = (Text[i], i);
            var run = Scripts.FirstOrDefault(r => at >= r.Start && at < r.Start + r.Length);
            var script =
                Raised.Contains(c) ? "super"
                : Lowered.Contains(c) ? "sub"
                : run.Length == 0 ? null
                : run.IsRaised ? "super"
                : "sub";
            if (script != open)
            {
                escaped
                    .Append(open is null ? "" : $"_end{open}_")
                    .Append(script is null ? "" : $"_{script}_");
            }
            open = script;
            var digit = Math.Max(Raised.IndexOf(c), Lowered.IndexOf(c));
            var needsWord = c == '\n' || c > 127 || (c == '_' && Decode(Text).Text != Text);
            if (needsWord && Characters.FirstOrDefault(entry => entry.Value == c).Key is { } word)
                escaped.Append('_').Append(word).Append('_');
            else
                escaped.Append(digit >= 0 ? Plain[digit] : c);
        }
        return escaped.Append(open is null ? "" : $"_end{open}_").ToString();
    }

    private static string WordAt(string text, int start)
    {
        var end = start;
        while (end < text.Length && end - start <= LongestWord && char.IsLetter(text[end]))
            end++;
        return text.Substring(start, end - start);
    }

    /// <summary>Unicode has raised and lowered digits and signs. Any other script stays in plain letters, with a run that the picture shifts.</summary>
    private static void Close(ScriptRun? open, StringBuilder text, List<ScriptRun> scripts)
    {
        if (open is not { } run || run.Start == text.Length)
            return;
        var content = text.ToString(run.Start, text.Length - run.Start);
        if (!content.All(Plain.Contains))
        {
            scripts.Add(run with { Length = content.Length });
            return;
        }
        for (var i = run.Start; i < text.Length; i++)
            text[i] = (run.IsRaised ? Raised : Lowered)[Plain.IndexOf(text[i])];
    }

    private static Dictionary<string, char> ListCharacters()
    {
        var characters = new Dictionary<string, char>
        {
            ["br"] = '\n',
            ["BR"] = '\n',
            ["space"] = ' ',
            ["plus"] = '+',
            ["minus"] = '-',
            ["slash"] = '/',
            ["underscore"] = '_',
        };
        for (var i = 0; i < Greek.Length; i++)
        {
            characters[GreekNames[i]] = Greek[i];
            characters[char.ToUpperInvariant(GreekNames[i][0]) + GreekNames[i].Substring(1)] =
                char.ToUpperInvariant(Greek[i]);
        }
        return characters;
    }
}
