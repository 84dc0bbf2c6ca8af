namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Gives each algebraic rule a variable of its own to determine, by a maximum matching. A rule that is left
/// without one makes the model overdetermined. A variable that is determined so, or by an assignment rule,
/// has no rate that rateOf could give.
/// </summary>
internal sealed class AlgebraicChecks(ModelIndex model, RuleReport report)
{
    private readonly Dictionary<Component, List<string>> candidates = [];
    private readonly Dictionary<string, Component> ruleOfVariable = [];
    private readonly Dictionary<Component, string> variableOfRule = [];

    public void Run()
    {
        MatchRules();
        if (!report.Follows(Specifications.L3V2))
            return;

        HashSet<string?> computed =
        [
            .. ruleOfVariable.Keys,
            .. model.AssignmentRules().Select(rule => rule.Variable),
        ];
        foreach (var element in FormulaChecks.ElementsWithFormulas(model))
        {
            foreach (var rate in MathNode.Walk(element.Math).Where(node => node.IsRateOf))
                CheckRateOf(element, rate, computed);
        }
    }

    private void MatchRules()
    {
        var rules = model.All("algebraicRule").Where(rule => rule.Math is not null).ToList();
        if (rules.Count == 0)
            return;

        var changedByReactions = model
            .All("speciesReference")
            .Select(reference => reference["species"])
            .Where(id => model.Find(id)?.Flag("boundaryCondition") != true);
        HashSet<string?> determined =
        [
            .. changedByReactions,
            .. model.VariableRules().Select(rule => rule.Variable),
        ];
        foreach (var rule in rules)
        {
            candidates[rule] =
            [
                .. MathNode.NamesIn(rule.Math).Where(name => !determined.Contains(name) && MayVary(name)),
            ];
            if (!TryMatch(rule))
                report.Add(10601, rule, "has no variable left to determine, so the model is overdetermined.");
        }
    }

    private bool MayVary(string name) =>
        model.Find(name) is { Name: "compartment" or "species" or "parameter" or "speciesReference" } quantity
        && !AssignmentChecks.IsConstant(quantity, report);

    /// <summary>Searches, breadth first, for a free variable that other rules can make way to.</summary>
    private bool TryMatch(Component start)
    {
        Dictionary<string, Component> reachedFrom = [];
        var waiting = new Queue<Component>([start]);
        while (waiting.Count > 0)
        {
            var rule = waiting.Dequeue();
            foreach (var variable in candidates[rule].Where(name => reachedFrom.TryAdd(name, rule)))
            {
                if (!ruleOfVariable.TryGetValue(variable, out var holder))
                {
                    Reassign(variable, reachedFrom);
                    return true;
                }
                waiting.Enqueue(holder);
            }
        }
        return false;
    }

    private void Reassign(string free, Dictionary<string, Component> reachedFrom)
    {
        string? variable = free;
        while (variable is not null)
        {
            var rule = reachedFrom[variable];
            var released = variableOfRule.GetValueOrDefault(rule);
            variableOfRule[rule] = variable;
            ruleOfVariable[variable] = rule;
            variable = released;
        }
    }

    private void CheckRateOf(Component element, MathNode rate, HashSet<string?> computed)
    {
        if (rate.Children is not [var argument])
            return;
        if (argument.Kind != MathKind.Name || model.Find(argument.Name)?.Name == "reaction")
        {
            report.Add(10223, element, "uses rateOf on something other than the <ci> of one quantity.");
            return;
        }
        if (ReactionChecks.LocalIdsOf(element).Contains(argument.Name))
            return;

        var asks = $"asks for the rate of '{argument.Name}'";
        if (computed.Contains(argument.Name))
            report.Add(10224, element, $"{asks}, which an assignment rule or an algebraic rule determines.");
        if (model.Find(argument.Name, "species") is not { } species)
            return;
        if (species.Flag("hasOnlySubstanceUnits") == false && computed.Contains(species["compartment"]))
        {
            report.Add(
                10225,
                element,
                $"{asks}, whose compartment an assignment rule or an algebraic rule determines."
            );
        }
    }
}
