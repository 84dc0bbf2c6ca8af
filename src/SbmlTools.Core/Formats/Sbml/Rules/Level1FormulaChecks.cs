using SbmlTools.Maths;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks the text formulas of Level 1, which may use the model's quantities and a fixed set of functions.
/// It leaves each as a <see cref="MathNode"/> of its names, for the rules on dependencies.
/// </summary>
internal sealed class Level1FormulaChecks(ModelIndex model, RuleReport report)
{
    private const int UnknownName = 99129;

    private const string RateLawNames = """
        hilli hillmmr hillmr hillr isouur mass massi massr ordbbr ordbur ordubr ppbr uai uaii ualii uar ucii
        ucir ucti uctr uhmi uhmr umai umar umi umr unii unir usii usir uuci uucr uuhr uui uur
        """;

    /// <summary>The operators and functions, by the names that the parser gives them.</summary>
    private const string FunctionNames = """
        plus minus times divide power abs arccos arcsin arctan ceiling cos exp floor ln log root sin tan
        """;

    private static readonly HashSet<string> Functions = [.. FunctionNames.Split(' ')];
    private static readonly HashSet<string> RateLaws = [.. RateLawNames.Split([' ', '\r', '\n'])];

    private static readonly HashSet<string> Constants = new(["INF", "NaN"], StringComparer.OrdinalIgnoreCase);

    public void Run()
    {
        if (!report.Follows(Specifications.Level1))
            return;
        foreach (var element in model.Components)
        {
            if (element["formula"] is { } text)
                Check(element, text);
        }
    }

    private void Check(Component element, string text)
    {
        if (InfixParser.Parse(text) is not { } formula)
        {
            report.Warn(UnknownName, element, $"has the formula '{text}', which cannot be read. Correct it.");
            return;
        }

        element.SetMath(ToNode(formula));
        var localIds = ReactionChecks.LocalIdsOf(element);
        foreach (var name in MathNode.NamesIn(element.Math))
        {
            var isQuantity = model.Find(name)?.Name is "compartment" or "species" or "parameter";
            if (!isQuantity && !localIds.Contains(name) && !Constants.Contains(name))
            {
                ReportUnknown(
                    element,
                    $"uses '{name}', which is not in the model. Add it, or correct the name."
                );
            }
        }
        foreach (var name in MathNode.CallsIn(element.Math))
        {
            if (!Functions.Contains(name) && !RateLaws.Contains(name))
                ReportUnknown(element, $"calls '{name}', which is no function of Level 1.");
        }
    }

    /// <summary>libSBML does not look into algebraic rules.</summary>
    private void ReportUnknown(Component element, string predicate)
    {
        if (element.Name == "algebraicRule")
            report.Warn(UnknownName, element, predicate);
        else
            report.Add(UnknownName, element, predicate);
    }

    private static MathNode ToNode(Formula formula) =>
        formula switch
        {
            Symbol symbol => new MathNode(MathKind.Name, symbol.Name),
            Call call => new MathNode(MathKind.Call, call.Name)
            {
                Children = [.. call.Arguments.Select(ToNode)],
            },
            _ => MathNode.Number,
        };
}
