namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks that each function definition is a lambda that needs nothing but its arguments.</summary>
internal sealed class FunctionChecks(ModelIndex model, RuleReport report)
{
    private const string Function = "functionDefinition";

    private readonly HashSet<string?> earlier = [];

    public void Run()
    {
        foreach (var function in model.All(Function))
        {
            if (function.Math is { Kind: not MathKind.Opaque } formula)
                Check(function, formula);
            earlier.Add(function.Id);
        }

        foreach (var cycle in new Cycles<Component>(CalledBy).From(model.All(Function)))
        {
            var through = Cycles.Through(cycle.Select(function => function.Id));
            report.Add(20303, cycle[0], $"calls itself{through}. SBML has no recursion.");
        }
    }

    private IEnumerable<Component> CalledBy(Component function) =>
        MathNode.CallsIn(function.Math).Select(name => model.Find(name, Function)).OfType<Component>();

    private void Check(Component function, MathNode lambda)
    {
        var isWrappedTooEarly = lambda.IsInSemantics && !report.Follows(Specifications.SinceL2V3);
        if (lambda.Kind != MathKind.Lambda || isWrappedTooEarly)
        {
            report.Add(20301, function, "must have a <lambda>, and nothing else, as its formula.");
            return;
        }
        if (lambda.Children.Count == 0)
        {
            report.Add(99302, function, "has a <lambda> with no body. Add one.");
            return;
        }

        var body = lambda.Children[lambda.Children.Count - 1];
        if (body.Kind is MathKind.Empty or MathKind.Lambda)
            report.Add(20305, function, "gives neither a number nor a truth value.");
        CheckSymbols(function, body);
        foreach (var name in MathNode.NamesIn(body).Except(lambda.Parameters))
            report.Add(20304, function, $"uses '{name}', which is none of its arguments. Pass it as one.");
        foreach (var name in MathNode.CallsIn(body))
            CheckCall(function, name);
    }

    /// <summary>
    /// The last version of each level counts SBML's own symbols among the names that are not bound.
    /// </summary>
    private void CheckSymbols(Component function, MathNode body)
    {
        if (MathNode.Walk(body).Any(node => node.Kind == MathKind.Time))
        {
            var rule = report.Follows(Specifications.L2V5 | Specifications.L3V2) ? 20304 : 99301;
            report.Add(rule, function, "uses the time. Pass it as an argument.");
        }
        if (report.Follows(Specifications.L3V2) && MathNode.Walk(body).Any(IsOtherSymbol))
            report.Add(20304, function, "uses delay, rateOf or avogadro. Pass the value as an argument.");
    }

    private static bool IsOtherSymbol(MathNode node) =>
        node.Kind == MathKind.Avogadro || node.Name is MathOperators.Delay or MathOperators.RateOf;

    private void CheckCall(Component function, string name)
    {
        if (report.Binds(20302) && !earlier.Contains(name) && name != function.Id)
        {
            report.Add(
                20302,
                function,
                $"calls '{name}', which is not defined before it. Define that first."
            );
        }
        else if (model.Find(name, Function) is null)
        {
            report.Add(10214, function, $"calls '{name}', which is no function of the model. Define it.");
        }
    }
}
