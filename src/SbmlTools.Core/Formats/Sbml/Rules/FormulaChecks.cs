namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks the formulas of a model, those of its functions aside: that each name in one stands for a value,
/// and that it gives the type of value that its element needs.
/// </summary>
internal sealed class FormulaChecks(ModelIndex model, RuleReport report)
{
    private const int NotNumber = 10217;

    /// <summary>The elements with a formula, what it must give, and the rule that says so.</summary>
    private static readonly (string Element, MathType Type, int Rule)[] Results =
    [
        ("initialAssignment", MathType.Number, NotNumber),
        ("assignmentRule", MathType.Number, NotNumber),
        ("rateRule", MathType.Number, NotNumber),
        ("algebraicRule", MathType.Number, NotNumber),
        ("constraint", MathType.Truth, 21001),
        ("kineticLaw", MathType.Number, NotNumber),
        ("stoichiometryMath", MathType.Number, NotNumber),
        ("trigger", MathType.Truth, 21202),
        ("delay", MathType.Number, NotNumber),
        ("priority", MathType.Number, NotNumber),
        ("eventAssignment", MathType.Number, NotNumber),
    ];

    private readonly MathTypes types = new(model, report);
    private HashSet<string?>? allLocalIds;

    public static IEnumerable<Component> ElementsWithFormulas(ModelIndex model) =>
        Results.SelectMany(result => model.All(result.Element)).Where(element => element.Math is not null);

    public void Run()
    {
        if (report.Follows(Specifications.Level1))
            return;
        foreach (var (name, type, rule) in Results)
        {
            foreach (var element in model.All(name).Where(element => element.Math is not null))
            {
                CheckResult(element, type, rule);
                CheckParts(element);
            }
        }
    }

    private void CheckResult(Component element, MathType wanted, int rule)
    {
        var type = types.Check(element, element.Math!);
        if (type == wanted || type == MathType.Any)
            return;
        var words = wanted == MathType.Number ? "a number" : "true or false";
        report.Add(rule, element, $"must have a formula that gives {words}.");
    }

    private void CheckParts(Component element)
    {
        // A name that is local, or has been looked at, needs no look.
        var settled = ReactionChecks.LocalIdsOf(element);
        foreach (var node in MathNode.Walk(element.Math, enters: node => node.Kind != MathKind.Lambda))
        {
            if (node.Kind == MathKind.Name && settled.Add(node.Name))
            {
                CheckName(element, node.Name);
            }
            else if (node.Kind == MathKind.Call && model.Find(node.Name, "functionDefinition") is null)
            {
                report.Add(
                    10214,
                    element,
                    $"calls '{node.Name}', which is no function of the model. Define it."
                );
            }
            else if (node.Kind == MathKind.Lambda)
            {
                report.Add(10208, element, "has a <lambda>, which only a function definition may have.");
            }
        }
    }

    private void CheckName(Component element, string name)
    {
        var target = model.Find(name);
        if (CompartmentChecks.IsPoint(target))
            report.Add(10222, element, $"uses the size of '{name}', a compartment that has no dimensions.");
        if (HasValue(name))
            return;

        allLocalIds ??= [.. model.All("localParameter").Select(parameter => parameter.Id)];
        var isLocalElsewhere = allLocalIds.Contains(name);

        // Level 2 gives a species reference no value, but libSBML lets this one case pass.
        if (isLocalElsewhere && target?.Name == "speciesReference")
            return;
        if (isLocalElsewhere)
        {
            report.Add(
                10216,
                element,
                $"uses '{name}', which is local to a kinetic law. Make it a parameter of the model."
            );
        }
        else if (target is { } other)
        {
            report.Add(10215, element, $"uses '{name}', and a <{other.Tag}> has no value in a formula.");
        }
        else
        {
            report.Add(
                10215,
                element,
                $"uses '{name}', which is not in the model. Add it, or correct the name."
            );
        }
    }

    private bool HasValue(string name)
    {
        if (Is("species") || Is("parameter") || Is("compartment") || model.OtherIds.Contains(name))
            return true;
        if (Is("reaction"))
            return report.Follows(Specifications.SinceL2V2);
        return Is("speciesReference") && report.Follows(Specifications.Level3);

        bool Is(string element) => model.Find(name, element) is not null;
    }
}
