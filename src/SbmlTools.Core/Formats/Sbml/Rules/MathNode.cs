namespace SbmlTools.Formats.Sbml.Rules;

internal enum MathKind
{
    /// <summary>An element with nothing in it.</summary>
    Empty,

    /// <summary>What has been reported already, or belongs to a package that is not checked.</summary>
    Opaque,
    Number,
    Truth,
    Name,
    Time,
    Avogadro,

    /// <summary>An operator of MathML, or delay or rateOf, with its arguments.</summary>
    Operation,

    /// <summary>A function of the model, with its arguments.</summary>
    Call,

    /// <summary>Values and conditions in turn, and at the end any value for the remaining cases.</summary>
    Piecewise,

    /// <summary>A function. Its one child is its body.</summary>
    Lambda,
}

/// <summary>A formula, with what the rules ask about it and without its numbers.</summary>
internal sealed record MathNode(MathKind Kind, string Name = "")
{
    public static readonly MathNode Empty = new(MathKind.Empty);
    public static readonly MathNode Opaque = new(MathKind.Opaque);
    public static readonly MathNode Number = new(MathKind.Number);
    public static readonly MathNode Truth = new(MathKind.Truth);
    public static readonly MathNode Time = new(MathKind.Time);
    public static readonly MathNode Avogadro = new(MathKind.Avogadro);

    public IReadOnlyList<MathNode> Children { get; init; } = [];

    /// <summary>The bound variables of a lambda.</summary>
    public IReadOnlyList<string> Parameters { get; init; } = [];

    /// <summary>The units of a number.</summary>
    public string? Units { get; init; }

    public bool IsInSemantics { get; init; }

    public bool IsRateOf => Kind == MathKind.Operation && Name == MathOperators.RateOf;

    /// <summary>Each name of a value that a formula uses, once.</summary>
    public static IEnumerable<string> NamesIn(MathNode? formula) => NamesOf(MathKind.Name, formula);

    /// <summary>Each function of the model that a formula calls, once.</summary>
    public static IEnumerable<string> CallsIn(MathNode? formula) => NamesOf(MathKind.Call, formula);

    /// <summary>The nodes of a formula, from left to right. The test says where to look inside.</summary>
    public static IEnumerable<MathNode> Walk(MathNode? formula, Func<MathNode, bool>? enters = null)
    {
        if (formula is null)
            yield break;
        var waiting = new Stack<MathNode>([formula]);
        while (waiting.Count > 0)
        {
            var node = waiting.Pop();
            yield return node;
            if (enters?.Invoke(node) == false)
                continue;
            for (var i = node.Children.Count - 1; i >= 0; i--)
                waiting.Push(node.Children[i]);
        }
    }

    private static IEnumerable<string> NamesOf(MathKind kind, MathNode? formula) =>
        Walk(formula).Where(node => node.Kind == kind).Select(node => node.Name).Distinct();
}
