using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

internal enum OperatorKind
{
    /// <summary>From numbers to a number.</summary>
    Arithmetic,

    /// <summary>From truth values to a truth value.</summary>
    Logical,

    /// <summary>From values of one type to a truth value.</summary>
    Equality,

    /// <summary>From any values to a truth value.</summary>
    Order,
}

internal sealed record MathOperator(
    OperatorKind Kind,
    int LeastArguments,
    int MostArguments,
    Specifications AllowedIn = AllLevels
);

/// <summary>The operators of MathML that SBML allows.</summary>
internal static class MathOperators
{
    // SBML's own two are written as csymbols, so their names here are those of no element.
    public const string Delay = "csymbol delay";
    public const string RateOf = "csymbol rateOf";

    private const int Any = int.MaxValue;

    private static readonly (string Names, MathOperator Operator)[] Table =
    [
        ("plus times", new(OperatorKind.Arithmetic, 0, Any)),
        ("minus root log", new(OperatorKind.Arithmetic, 1, 2)),
        ("divide power", new(OperatorKind.Arithmetic, 2, 2)),
        ("abs exp ln floor ceiling factorial", new(OperatorKind.Arithmetic, 1, 1)),
        ("sin cos tan sec csc cot sinh cosh tanh sech csch coth", new(OperatorKind.Arithmetic, 1, 1)),
        ("arcsin arccos arctan arcsec arccsc arccot", new(OperatorKind.Arithmetic, 1, 1)),
        ("arcsinh arccosh arctanh arcsech arccsch arccoth", new(OperatorKind.Arithmetic, 1, 1)),
        ("max min", new(OperatorKind.Arithmetic, 0, Any, L3V2)),
        ("quotient rem", new(OperatorKind.Arithmetic, 2, 2, L3V2)),
        ("and or xor", new(OperatorKind.Logical, 0, Any)),
        ("not", new(OperatorKind.Logical, 1, 1)),
        ("implies", new(OperatorKind.Logical, 2, 2, L3V2)),
        ("eq", new(OperatorKind.Equality, 2, Any)),
        ("neq", new(OperatorKind.Equality, 2, 2)),
        ("lt leq gt geq", new(OperatorKind.Order, 2, Any)),
    ];

    private static readonly Dictionary<string, MathOperator> ByName = Index();

    public static MathOperator? Find(string name) => ByName.GetValueOrDefault(name);

    private static Dictionary<string, MathOperator> Index()
    {
        Dictionary<string, MathOperator> byName = new()
        {
            [Delay] = new(OperatorKind.Arithmetic, 2, 2),
            [RateOf] = new(OperatorKind.Arithmetic, 1, 1),
        };
        foreach (var (names, meaning) in Table)
        {
            foreach (var name in names.Split(' '))
                byName[name] = meaning;
        }
        return byName;
    }
}
