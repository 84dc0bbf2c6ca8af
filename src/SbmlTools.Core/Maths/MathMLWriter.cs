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
            Literal literal => NumberElement(literal.Text),
            Symbol symbol => Identifier(symbol.Name),
            Call call => new XElement(
                Namespace + "apply",
                FunctionElement(call.Name),
                ArgumentElements(call)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };

    private static XElement NumberElement(string text)
    {
        if (text.Split('e', 'E') is not [var mantissa, var exponent])
            return new XElement(Namespace + "cn", text);
        return new XElement(
            Namespace + "cn",
            new XAttribute("type", "e-notation"),
            mantissa,
            new XElement(Namespace + "sep"),
            exponent.TrimStart('+')
        );
    }

    private static XElement Identifier(string name) => new(Namespace + "ci", name);

    private static XElement FunctionElement(string name) =>
        IsBuiltIn(name) ? new XElement(Namespace + name) : Identifier(name);

    /// <summary>The degree of a root and the base of a logarithm stand in elements of their own.</summary>
    private static IEnumerable<XElement> ArgumentElements(Call call)
    {
        if (call is not { Name: "root" or "log", Arguments: [var qualifier, var argument] })
            return call.Arguments.Select(ToElement);
        var qualifierName = call.Name == "root" ? "degree" : "logbase";
        return [new XElement(Namespace + qualifierName, ToElement(qualifier)), ToElement(argument)];
    }
}
