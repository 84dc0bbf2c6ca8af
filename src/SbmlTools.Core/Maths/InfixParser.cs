using System.Text.RegularExpressions;
using SbmlTools.Text;

namespace SbmlTools.Maths;

/// <summary>
/// Reads the formulas of SBML Level 1, in which a sign binds more tightly than a power and powers group from
/// the left. It is a recursive descent, whose every step gives null for text that is not a formula.
/// </summary>
internal sealed class InfixParser
{
    private const int DeepestNesting = 400;
    private const int MostTokens = 20_000;

    /// <summary>A number, a name, or any other single character.</summary>
    private static readonly Regex Tokens = new(
        @"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[A-Za-z_][A-Za-z0-9_]*|\S",
        RegexOptions.CultureInvariant
    );

    /// <summary>
    /// The MathML names of the operators, level by level from the loosest binding to the tightest.
    /// </summary>
    private static readonly Dictionary<string, string>[] OperatorLevels =
    [
        new() { ["+"] = "plus", ["-"] = "minus" },
        new() { ["*"] = "times", ["/"] = "divide" },
        new() { ["^"] = "power" },
    ];

    private readonly string[] tokens;
    private int next;

    private InfixParser(string text) => tokens = [.. Tokens.Matches(text).Cast<Match>().Select(m => m.Value)];

    private string? Ahead => next < tokens.Length ? tokens[next] : null;

    /// <summary>Null if the text is not a formula.</summary>
    public static Formula? Parse(string text)
    {
        var parser = new InfixParser(text);
        if (parser.tokens.Length > MostTokens)
            return null;
        var formula = parser.ReadFormula(depth: 0);
        return parser.Ahead is null ? formula : null;
    }

    private bool Accept(string token)
    {
        if (Ahead != token)
            return false;
        next++;
        return true;
    }

    private string? AcceptOperator(int level)
    {
        if (Ahead is not { } token || !OperatorLevels[level].TryGetValue(token, out var name))
            return null;
        next++;
        return name;
    }

    private Formula? ReadFormula(int depth) => ReadLevel(level: 0, depth);

    /// <summary>Reads operands that are joined by the operators of one level.</summary>
    private Formula? ReadLevel(int level, int depth)
    {
        if (level == OperatorLevels.Length)
            return ReadOperand(depth);
        if (ReadLevel(level + 1, depth) is not { } left)
            return null;

        string? lastOperator = null;
        List<Formula>? lastOperands = null;
        while (AcceptOperator(level) is { } name)
        {
            if (ReadLevel(level + 1, depth) is not { } right)
                return null;

            // A long sum or product stays flat, so that its depth does not grow with its length.
            var isAssociative = name is "plus" or "times";
            if (isAssociative && name == lastOperator)
            {
                lastOperands!.Add(right);
                continue;
            }

            depth++;
            if (depth > DeepestNesting)
                return null;
            lastOperator = name;
            lastOperands = [left, right];
            left = new Call(name, lastOperands);
        }
        return left;
    }

    private Formula? ReadOperand(int depth)
    {
        if (depth > DeepestNesting || Ahead is not { } token)
            return null;
        next++;
        return token switch
        {
            "+" => ReadOperand(depth + 1),
            "-" => Negated(ReadOperand(depth + 1)),
            "(" => ReadToClosingBracket(depth + 1),
            _ when IsNumber(token) => new Literal(token),
            _ when IdPool.IsLegal(token) => Accept("(") ? ReadCall(token, depth + 1) : new Symbol(token),
            _ => null,
        };
    }

    /// <summary>Names such as NaN parse as numbers too, and are kept as names.</summary>
    private static bool IsNumber(string token) => Numbers.TryParse(token, out _) && !char.IsLetter(token[0]);

    private static Formula? Negated(Formula? operand) =>
        operand switch
        {
            null => null,
            Literal { Text: not ['-', ..] } number => new Literal("-" + number.Text),
            _ => new Call("minus", operand),
        };

    private Formula? ReadToClosingBracket(int depth)
    {
        var formula = ReadFormula(depth);
        return formula is not null && Accept(")") ? formula : null;
    }

    private Call? ReadCall(string function, int depth)
    {
        var arguments = new List<Formula>();
        while (!Accept(")"))
        {
            if (arguments.Count > 0 && !Accept(","))
                return null;
            if (ReadFormula(depth) is not { } argument)
                return null;
            arguments.Add(argument);
        }
        return InMathMLTerms(function, arguments);
    }

    private static Call InMathMLTerms(string function, List<Formula> arguments) =>
        (function, arguments) switch
        {
            ("sqr", [var x]) => new Call("power", x, new Literal("2")),
            ("sqrt", [var x]) => new Call("root", new Literal("2"), x),
            ("log10", [var x]) => new Call("log", new Literal("10"), x),
            ("log", [_]) => new Call("ln", arguments),
            ("pow", _) => new Call("power", arguments),
            ("ceil", _) => new Call("ceiling", arguments),
            ("acos" or "asin" or "atan", _) => new Call("arc" + function.Substring(1), arguments),
            _ => new Call(function, arguments),
        };
}
