using System.Text;
using SbmlTools.Text;

namespace SbmlTools.Maths;

/// <summary>
/// Writes formulas in the infix syntax of SBML Level 3 tools, with only the brackets that they need.
/// </summary>
internal static class InfixWriter
{
    private static readonly Dictionary<string, (string Text, int Precedence)> Operators = new()
    {
        ["and"] = (" && ", Precedence.Logical),
        ["or"] = (" || ", Precedence.Logical),
        ["eq"] = (" == ", Precedence.Relational),
        ["neq"] = (" != ", Precedence.Relational),
        ["gt"] = (" > ", Precedence.Relational),
        ["geq"] = (" >= ", Precedence.Relational),
        ["lt"] = (" < ", Precedence.Relational),
        ["leq"] = (" <= ", Precedence.Relational),
        ["plus"] = (" + ", Precedence.Sum),
        ["minus"] = (" - ", Precedence.Sum),
        ["times"] = (" * ", Precedence.Product),
        ["divide"] = (" / ", Precedence.Product),
        ["power"] = ("^", Precedence.Power),
    };

    /// <summary>The canonical form spells each number one way, whatever the file did.</summary>
    public static string Write(Formula formula, bool isCanonical = false)
    {
        var text = new StringBuilder();
        Write(isCanonical ? WithPlainNumbers(formula) : formula, Precedence.None, text);
        return text.ToString();
    }

    /// <summary>The canonical form of a Level 1 formula.</summary>
    public static string Normalize(string text) =>
        InfixParser.Parse(text) is { } formula ? Write(formula, isCanonical: true) : text;

    private static Formula WithPlainNumbers(Formula formula) =>
        formula switch
        {
            Literal literal when Numbers.TryParse(literal.Text, out var value) => new Literal(
                Numbers.Exact(value)
            ),
            Call call => call with { Arguments = [.. call.Arguments.Select(WithPlainNumbers)] },
            _ => formula,
        };

    /// <summary>Writes a formula, in brackets if it binds less tightly than its place requires.</summary>
    private static void Write(Formula formula, int required, StringBuilder text)
    {
        formula = Simplify(formula);
        var precedence = PrecedenceOf(formula);
        var needsBrackets = precedence < required;
        if (needsBrackets)
            text.Append('(');
        switch (formula)
        {
            case Literal literal:
                text.Append(literal.Text);
                break;
            case Symbol symbol:
                text.Append(symbol.Name);
                break;
            case Call call when precedence == Precedence.Sign:
                text.Append(call.Name == "not" ? '!' : '-');
                Write(call.Arguments[0], Precedence.Power, text);
                break;
            case Call call when precedence == Precedence.Atom:
                WriteFunction(call, text);
                break;
            case Call call:
                WriteOperation(call, precedence, text);
                break;
        }
        if (needsBrackets)
            text.Append(')');
    }

    private static void WriteFunction(Call call, StringBuilder text)
    {
        text.Append(call.Name).Append('(');
        for (var i = 0; i < call.Arguments.Count; i++)
        {
            if (i > 0)
                text.Append(", ");
            Write(call.Arguments[i], Precedence.None, text);
        }
        text.Append(')');
    }

    private static void WriteOperation(Call call, int precedence, StringBuilder text)
    {
        var groupsFromLeft = precedence is Precedence.Sum or Precedence.Product;
        var isAssociative = call.Name is "plus" or "times" or "and" or "or";
        for (var i = 0; i < call.Arguments.Count; i++)
        {
            if (i > 0)
                text.Append(Operators[call.Name].Text);

            // An operand has to bind more tightly than its operator,
            // unless it reads the same without brackets.
            var operand = call.Arguments[i];
            var hasSameOperator = operand is Call inner && inner.Name == call.Name;
            var mayBindAlike = (i == 0 && groupsFromLeft) || (isAssociative && hasSameOperator);
            Write(operand, mayBindAlike ? precedence : precedence + 1, text);
        }
    }

    private static Formula Simplify(Formula formula) =>
        formula switch
        {
            Call { Name: "plus" or "times" or "and" or "or", Arguments: [var only] } => Simplify(only),
            Call { Name: "plus", Arguments: [] } => new Literal("0"),
            Call { Name: "times", Arguments: [] } => new Literal("1"),
            Call { Name: "root", Arguments: [_] or [Literal { Text: "2" }, _] } call => OfLastArgument(
                "sqrt",
                call
            ),
            Call { Name: "log", Arguments: [_] or [Literal { Text: "10" }, _] } call => OfLastArgument(
                "log10",
                call
            ),
            _ => formula,
        };

    private static Call OfLastArgument(string function, Call call) =>
        new(function, call.Arguments[call.Arguments.Count - 1]);

    private static int PrecedenceOf(Formula formula) =>
        formula switch
        {
            Literal { Text: ['-', ..] } or Call { Name: "minus" or "not", Arguments.Count: 1 } =>
                Precedence.Sign,
            Call { Arguments.Count: > 1 } call when Operators.TryGetValue(call.Name, out var found) =>
                found.Precedence,
            _ => Precedence.Atom,
        };

    /// <summary>How tightly each kind of formula binds: the higher, the more tightly.</summary>
    private static class Precedence
    {
        public const int None = 0;
        public const int Logical = 1;
        public const int Relational = 2;
        public const int Sum = 3;
        public const int Product = 4;
        public const int Sign = 5;
        public const int Power = 6;
        public const int Atom = 7;
    }
}
