using System.Xml.Linq;

namespace SbmlTools.Maths;

internal static class MathMLWriter
{
    private static readonly HashSet<string> BuiltIn =
    [
        "plus",
        "minus",
        "times",
        "divide",
        "power",
        "root",
        "log",
        "ln",
        "exp",
        "abs",
        "floor",
        "ceiling",
        "factorial",
        "sin",
        "cos",
        "tan",
        "arcsin",
        "arccos",
        "arctan",
        "sinh",
        "cosh",
        "tanh",
        "and",
        "or",
        "not",
        "xor",
        "eq",
        "neq",
        "lt",
        "leq",
        "gt",
        "geq",
    ];

    public static XNamespace Namespace { get; } = "http://www.w3.org/1998/Math/MathML";

    public static bool IsBuiltIn(string function) => BuiltIn.Contains(function);

    public static XElement Write(Formula formula) => new(Namespace + "math", ToElement(formula));

    private static XElement ToElement(Formula formula) =>
        formula switch
        {
            Literal literal when literal.Text.Split('e', 'E') is [var mantissa, var exponent] => new(
                Namespace + "cn",
                new XAttribute("type", "e-notation"),
                mantissa,
                new XElement(Namespace + "sep"),
                exponent.TrimStart('+')
            ),
            Literal literal => new(Namespace + "cn", literal.Text),
            Symbol symbol => new(Namespace + "ci", symbol.Name),
            Call { Name: "root" or "log", Arguments: [var qualifier, var argument] } call => new(
                Namespace + "apply",
                new XElement(Namespace + call.Name),
                new XElement(Namespace + (call.Name == "root" ? "degree" : "logbase"), ToElement(qualifier)),
                ToElement(argument)
            ),
            Call call => new(
                Namespace + "apply",
                IsBuiltIn(call.Name)
                    ? new XElement(Namespace + call.Name)
                    : new XElement(Namespace + "ci", call.Name),
                call.Arguments.Select(ToElement)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
}
