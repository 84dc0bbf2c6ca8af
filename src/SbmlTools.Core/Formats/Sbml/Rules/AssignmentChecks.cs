namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks what rules, initial assignments and events set: that it may change, and that nothing else sets it.
/// </summary>
internal sealed class AssignmentChecks(ModelIndex model, RuleReport report)
{
    private readonly Dictionary<string, Component> assignmentRules = [];

    /// <summary>Level 2 has defaults. In Level 3, a missing flag has been reported as that.</summary>
    public static bool IsConstant(Component element, RuleReport report)
    {
        var isConstantByDefault =
            report.Follows(Specifications.Level2) && element.Name is "compartment" or "parameter";
        return element.Flag("constant") ?? isConstantByDefault;
    }

    public void Run()
    {
        foreach (var rule in model.AssignmentRules())
            assignmentRules.TryAdd(rule.Variable!, rule);

        CheckSetOnce(10304, model.VariableRules());
        foreach (var rule in model.VariableRules())
        {
            CheckNotConstant(ModelIndex.IsRateRule(rule) ? 20904 : 20903, rule);
            CheckNotPoint(20911, rule);
        }

        CheckSetOnce(20802, model.All("initialAssignment"));
        foreach (var assignment in model.All("initialAssignment"))
        {
            CheckNotRuled(20803, assignment);
            CheckNotPoint(20806, assignment);
        }

        foreach (var happening in model.All("event"))
            CheckEvent(happening);
    }

    private void CheckEvent(Component happening)
    {
        if (happening.Flag("useValuesFromTriggerTime") == false && happening.Child("delay") is null)
            report.Add(21206, happening, "takes its values after a delay, and has no <delay>. Add one.");

        var assignments = happening.Items("listOfEventAssignments");
        CheckSetOnce(10305, assignments);
        foreach (var assignment in assignments)
        {
            CheckNotRuled(10306, assignment);
            CheckNotConstant(21212, assignment);
        }
    }

    private void CheckSetOnce(int rule, IEnumerable<Component> setters)
    {
        Dictionary<string, Component> firsts = [];
        foreach (var setter in setters)
        {
            if (setter.Variable is { } variable && !firsts.TryAdd(variable, setter))
                ReportRival(rule, setter, firsts[variable]);
        }
    }

    private void CheckNotRuled(int rule, Component setter)
    {
        if (setter.Variable is { } variable && assignmentRules.TryGetValue(variable, out var rival))
            ReportRival(rule, setter, rival);
    }

    private void ReportRival(int rule, Component setter, Component rival) =>
        report.Add(
            rule,
            setter,
            $"sets what the <{rival.Tag}> {report.PlaceOf(rival)} sets too. Remove one."
        );

    private void CheckNotConstant(int rule, Component setter)
    {
        if (model.Find(setter.Variable) is { } target && IsConstant(target, report))
        {
            report.Add(
                rule,
                setter,
                $"sets the constant {RuleReport.Describe(target)}. Give that constant=\"false\"."
            );
        }
    }

    private void CheckNotPoint(int rule, Component setter)
    {
        if (CompartmentChecks.IsPoint(model.Find(setter.Variable)))
            report.Add(rule, setter, "sets the size of a compartment that has no dimensions.");
    }
}
