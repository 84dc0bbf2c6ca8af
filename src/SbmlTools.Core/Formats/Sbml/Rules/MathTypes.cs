using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Rules;

internal enum MathType
{
    /// <summary>Not known, and so never wrong.</summary>
    Any,
    Number,
    Truth,

    /// <summary>Neither a number nor a truth value.</summary>
    Nothing,
}

/// <summary>
/// Works out whether a formula gives a number or a truth value, and on the way checks the number and the
/// types of all arguments. The arguments of a function have no declared types, so its body is looked at once
/// for each combination of types that it is called with.
/// </summary>
internal sealed class MathTypes(ModelIndex model, RuleReport report)
{
    private static readonly Dictionary<string, MathType> NoArguments = [];

    private readonly Dictionary<string, MathType> resultsOfCalls = [];
    private Component owner;
    private int depth;

    public MathType Check(Component element, MathNode formula)
    {
        owner = element;
        return TypeOf(formula, NoArguments);
    }

    private MathType TypeOf(MathNode node, Dictionary<string, MathType> arguments)
    {
        // Calls can nest more deeply than the XML does.
        if (depth >= Limits.Nesting)
            return MathType.Any;

        depth++;
        var types = new MathType[node.Children.Count];
        for (var i = 0; i < types.Length; i++)
            types[i] = TypeOf(node.Children[i], arguments);
        var type = node.Kind switch
        {
            MathKind.Empty => MathType.Nothing,
            MathKind.Number => CheckNumber(node),
            MathKind.Time or MathKind.Avogadro => MathType.Number,
            MathKind.Truth => MathType.Truth,
            MathKind.Name => arguments.GetValueOrDefault(node.Name, MathType.Number),
            MathKind.Operation => CheckOperation(node, types),
            MathKind.Piecewise => CheckPiecewise(types),
            MathKind.Call => CheckCall(node.Name, types),
            _ => MathType.Any,
        };
        depth--;
        return type;
    }

    private MathType CheckNumber(MathNode number)
    {
        if (number.Units is { } units && !UnitKinds.IsDefined(units, model, report.Followed))
            report.Add(10221, owner, $"has a number in '{units}', which is neither a base unit nor defined.");
        return MathType.Number;
    }

    private MathType CheckOperation(MathNode operation, MathType[] types)
    {
        var name = operation.Name;
        var meaning = MathOperators.Find(name)!;
        if (types.Length < meaning.LeastArguments || types.Length > meaning.MostArguments)
            report.Add(10218, owner, $"gives <{name}> {Count(types.Length)}, which it cannot take.");

        if (meaning.Kind == OperatorKind.Arithmetic && !AreAll(MathType.Number, types))
            report.Add(10210, owner, $"gives <{name}> an argument that is not a number.");

        // libSBML trusts what a function gives to a logical operator, and compares only two arguments.
        if (meaning.Kind == OperatorKind.Logical && !AreAll(MathType.Truth, WithoutCalls(operation, types)))
            report.Add(10209, owner, $"gives <{name}> an argument that is not true or false.");
        if (meaning.Kind == OperatorKind.Equality && types.Length >= 2 && AreMixed([types[0], types[1]]))
            report.Add(10211, owner, $"compares a number with a truth value in <{name}>.");
        return meaning.Kind == OperatorKind.Arithmetic ? MathType.Number : MathType.Truth;
    }

    private MathType CheckPiecewise(MathType[] types)
    {
        if (types.Length == 0)
        {
            report.Add(10218, owner, "has a <piecewise> with no pieces.");
            return MathType.Any;
        }

        MathType[] values = [.. types.Where((_, index) => index % 2 == 0)];
        MathType[] conditions = [.. types.Where((_, index) => index % 2 == 1)];
        if (!AreAll(MathType.Truth, conditions))
            report.Add(10213, owner, "has a <piece> whose condition is not true or false.");
        if (!AreMixed(values))
            return values[0];
        report.Add(
            10212,
            owner,
            "has a <piecewise> that gives a number in one case and a truth value in another."
        );
        return MathType.Any;
    }

    private MathType CheckCall(string name, MathType[] types)
    {
        var lambda = model.Find(name, "functionDefinition")?.Math;
        if (lambda is not { Kind: MathKind.Lambda, Children: [.., var body] })
            return MathType.Any;
        if (lambda.Parameters.Count != types.Length)
        {
            var wanted = Count(lambda.Parameters.Count);
            report.Add(
                report.Binds(10219) ? 10219 : 10218,
                owner,
                $"calls '{name}' with {Count(types.Length)}, and it takes {wanted}."
            );
        }

        // The entry is made first, so that a function which calls itself comes to an end.
        var call = $"{name}({string.Join(",", types)})";
        if (!resultsOfCalls.TryAdd(call, MathType.Any))
            return resultsOfCalls[call];

        Dictionary<string, MathType> arguments = [];
        for (var i = 0; i < lambda.Parameters.Count; i++)
            arguments[lambda.Parameters[i]] = i < types.Length ? types[i] : MathType.Any;
        var result = TypeOf(body, arguments);
        resultsOfCalls[call] = result;
        return result;
    }

    private static MathType[] WithoutCalls(MathNode operation, MathType[] types) =>
        [.. types.Where((_, index) => operation.Children[index].Kind != MathKind.Call)];

    private static bool AreAll(MathType wanted, MathType[] types)
    {
        foreach (var type in types)
        {
            if (type != wanted && type != MathType.Any)
                return false;
        }
        return true;
    }

    private static bool AreMixed(MathType[] types) =>
        types.Contains(MathType.Number) && types.Contains(MathType.Truth);

    private static string Count(int arguments) =>
        arguments == 1 ? "1 argument" : $"{Numbers.Whole(arguments)} arguments";
}
