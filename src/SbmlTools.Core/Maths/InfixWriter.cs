using System.Text;
using SbmlTools.Text;

namespace SbmlTools.Maths;

/// <summary>Writes formulas in the infix syntax of SBML Level 3 tools, with only the brackets that they need.</summary>
internal static class InfixWriter
{
    private enum Binding
    {
        None,
        Logical,
        Relational,
        Sum,
        Product,
        Sign,
        Power,
        Atom,
    }

    private static readonly Dictionary<string, (string Text, Binding Binding)> Operators = new()
    {
        ["and"] = (" && ", Binding.Logical),
        ["or"] = (" || ", Binding.Logical),
        ["eq"] = (" == ", Binding.Relational),
        ["neq"] = (" != ", Binding.Relational),
        ["gt"] = (" > ", Binding.Relational),
        ["geq"] = (" >= ", Binding.Relational),
        ["lt"] = (" < ", Binding.Relational),
        ["leq"] = (" <= ", Binding.Relational),
        ["plus"] = (" + ", Binding.Sum),
        ["minus"] = (" - ", Binding.Sum),
        ["times"] = (" * ", Binding.Product),
        ["divide"] = (" / ", Binding.Product),
        ["power"] = ("^", Binding.Power),
    };

    /// <summary>The canonical form spells each number one way, whatever the file did.</summary>
    public static string Write(Formula formula, bool isCanonical = false)
    {
        var text = new StringBuilder();
        Write(isCanonical ? WithPlainNumbers(formula) : formula, Binding.None, text);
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
    private static void Write(Formula formula, Binding required, StringBuilder text)
    {
        formula = Simplify(formula);
        var binding = BindingOf(formula);
        text.Append(binding < required ? "(" : "");
        switch (formula)
        {
            case Literal literal:
                text.Append(literal.Text);
                break;
            case Symbol symbol:
                text.Append(symbol.Name);
                break;
            case Call call when binding == Binding.Sign:
                Write(call.Arguments[0], Binding.Power, text.Append(call.Name == "not" ? '!' : '-'));
                break;
            case Call call when binding == Binding.Atom:
                text.Append(call.Name).Append('(');
                for (var i = 0; i < call.Arguments.Count; i++)
                    Write(call.Arguments[i], Binding.None, text.Append(i > 0 ? ", " : ""));
                text.Append(')');
                break;
            case Call call:
                for (var i = 0; i < call.Arguments.Count; i++)
                {
                    var argument = call.Arguments[i];
                    var chains =
                        (i == 0 && binding is Binding.Sum or Binding.Product)
                        || (
                            call.Name is "plus" or "times" or "and" or "or"
                            && (argument as Call)?.Name == call.Name
                        );
                    Write(
                        argument,
                        chains ? binding : binding + 1,
                        text.Append(i > 0 ? Operators[call.Name].Text : "")
                    );
                }
                break;
        }
        text.Append(binding < required ? ")" : "");
    }

    private static Formula Simplify(Formula formula) =>
        formula switch
        {
            Call { Name: "plus" or "times" or "and" or "or", Arguments: [var only] } => Simplify(only),
            Call { Name: "plus", Arguments: [] } => new Literal("0"),
            Call { Name: "times", Arguments: [] } => new Literal("1"),
            Call { Name: "root", Arguments: [_] or [Literal { Text: "2" }, _] } call => new Call(
                "sqrt",
                call.Arguments[call.Arguments.Count - 1]
            ),
            Call { Name: "log", Arguments: [_] or [Literal { Text: "10" }, _] } call => new Call(
                "log10",
                call.Arguments[call.Arguments.Count - 1]
            ),
            _ => formula,
        };

    private static Binding BindingOf(Formula formula) =>
        formula switch
        {
            Literal { Text: ['-', ..] } or Call { Name: "minus" or "not", Arguments.Count: 1 } =>
                Binding.Sign,
            Call { Arguments.Count: > 1 } call when Operators.TryGetValue(call.Name, out var found) =>
                found.Binding,
            _ => Binding.Atom,
        };
}
