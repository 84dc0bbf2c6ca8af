using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Maths;

namespace SbmlTools.Model;

/// <summary>
/// Reads a gene rule from text such as "(b1 and b2) or b3", by recursive descent. "And" binds more tightly
/// than "or". Both may be in any letter case, or written with ampersands and bars.
/// </summary>
internal sealed class GeneRuleParser
{
    private static readonly Regex Word = new(@"[()]|&+|\|+|[^\s()&|]+", RegexOptions.CultureInvariant);

    private readonly Queue<string> words;
    private int depth;

    private GeneRuleParser(string text) => words = new(WordsOf(text));

    /// <summary>Null if the text is no rule.</summary>
    public static Formula? Parse(string text)
    {
        var parser = new GeneRuleParser(text);
        var rule = parser.ReadAlternatives();
        return parser.words.Count == 0 ? rule : null;
    }

    /// <summary>
    /// Whatever in a text could be a gene. None for a text such as "()", which some programs write.
    /// </summary>
    public static IEnumerable<string> NamesIn(string text) =>
        WordsOf(text.Replace(',', ' ').Replace(';', ' ')).Where(IsName).Distinct();

    private static IEnumerable<string> WordsOf(string text) =>
        Word.Matches(text).Cast<Match>().Select(match => WithOperatorsSpeltOut(match.Value));

    private static string WithOperatorsSpeltOut(string word) =>
        word.ToLowerInvariant() switch
        {
            GeneRule.And or "&" or "&&" => GeneRule.And,
            GeneRule.Or or "|" or "||" => GeneRule.Or,
            _ => word,
        };

    private static bool IsName(string word) => word is not ("(" or ")" or GeneRule.And or GeneRule.Or);

    private Formula? ReadAlternatives() => ReadJoined(GeneRule.Or, ReadComplex);

    private Formula? ReadComplex() => ReadJoined(GeneRule.And, ReadOperand);

    private Formula? ReadJoined(string operatorName, Func<Formula?> readOperand)
    {
        List<Formula> operands = [];
        do
        {
            if (readOperand() is not { } operand)
                return null;
            operands.Add(operand);
        } while (Accept(operatorName));
        return GeneRule.Join(operatorName, operands);
    }

    private Formula? ReadOperand()
    {
        if (words.Count > 0 && IsName(words.Peek()))
            return new Symbol(words.Dequeue());
        if (depth >= Limits.Nesting || !Accept("("))
            return null;

        depth++;
        var inner = ReadAlternatives();
        depth--;
        return Accept(")") ? inner : null;
    }

    private bool Accept(string word)
    {
        if (words.Count == 0 || words.Peek() != word)
            return false;
        words.Dequeue();
        return true;
    }
}
