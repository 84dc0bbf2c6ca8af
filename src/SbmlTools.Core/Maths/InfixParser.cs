using System.Text.RegularExpressions;
using SbmlTools.Text;

namespace SbmlTools.Maths;

/// <summary>Reads the formulas of SBML Level 1, in which a sign binds more tightly than a power and powers group from the left.</summary>
internal sealed class InfixParser
{
    private const int DeepestNesting = 400;
    private const int MostTokens = 20_000;

    private static readonly Regex Tokens = new(
        @"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[A-Za-z_][A-Za-z0-9_]*|\S",
        RegexOptions.CultureInvariant
    );
    private static readonly string[][] Levels =
    [
        ["+", "plus", "-", "minus"],
        ["*", "times", "/", "divide"],
        ["^", "power"],
    ];

    private readonly string[] tokens;
    private int next;

    private InfixParser(string text) => tokens = [.. Tokens.Matches(text).Cast<Match>().Select(m => m.Value)];

    private string? Ahead => next < tokens.Length ? tokens[next] : null;

    /// <summary>Null if the text is not a formula.</summary>
    public static Formula? Parse(string text)
    {
        var parser = new InfixParser(text);
        return
            parser.tokens.Length <= MostTokens && parser.Binary(0, 0) is { } formula && parser.Ahead is null
            ? formula
            : null;
    }

    private bool Accept(string token)
    {
        var found = Ahead == token;
        next += found ? 1 : 0;
        return found;
    }

    private Formula? Binary(int level, int depth)
    {
        if (level == Levels.Length)
            return Operand(depth);
        var left = Binary(level + 1, depth);
        List<Formula>? run = null;
        while (left is not null && Array.IndexOf(Levels[level], Ahead) is var at and >= 0 && at % 2 == 0)
        {
            next++;
            var name = Levels[level][at + 1];
            if (Binary(level + 1, depth) is not { } right)
                return null;
            // A long sum stays flat, so that its depth does not grow with its length.
            if (run is not null && name is "plus" or "times" && ((Call)left).Name == name)
                run.Add(right);
            else if (++depth > DeepestNesting)
                return null;
            else
                left = new Call(name, run = [left, right]);
        }
        return left;
    }

    private Formula? Operand(int depth)
    {
        if (depth > DeepestNesting || Ahead is not { } token)
            return null;
        next++;
        if (token == "+")
            return Operand(depth + 1);
        if (token == "-")
        {
            return Operand(depth + 1) switch
            {
                null => null,
                Literal { Text: not ['-', ..] } number => new Literal("-" + number.Text),
                var inner => new Call("minus", inner),
            };
        }
        if (token == "(")
            return Binary(0, depth + 1) is { } inner && Accept(")") ? inner : null;
        if (Numbers.TryParse(token, out _) && !char.IsLetter(token[0]))
            return new Literal(token);
        if (!IdPool.IsLegal(token))
            return null;
        if (!Accept("("))
            return new Symbol(token);

        var arguments = new List<Formula>();
        while (!Accept(")"))
        {
            if ((arguments.Count > 0 && !Accept(",")) || Binary(0, depth + 1) is not { } argument)
                return null;
            arguments.Add(argument);
        }
        return Function(token, arguments);
    }

    private static Call Function(string name, List<Formula> arguments) =>
        (name, arguments) switch
        {
            ("sqr", [var x]) => new("power", x, new Literal("2")),
            ("sqrt", [var x]) => new("root", new Literal("2"), x),
            ("log10", [var x]) => new("log", new Literal("10"), x),
            ("log", [_]) => new("ln", arguments),
            ("pow", _) => new("power", arguments),
            ("ceil", _) => new("ceiling", arguments),
            ("acos" or "asin" or "atan", _) => new("arc" + name.Substring(1), arguments),
            _ => new(name, arguments),
        };
}
