namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks the levels of a logical model, and what its transitions may do to each species.</summary>
internal sealed class QualChecks(ModelIndex model, RuleReport report)
{
    private static readonly (string Element, string Attribute, int Rule)[] NeverNegative =
    [
        ("qualitativeSpecies", "initialLevel", 3020312),
        ("qualitativeSpecies", "maxLevel", 3020313),
        ("input", "thresholdLevel", 3020510),
        ("output", "outputLevel", 3020610),
        ("defaultTerm", "resultLevel", 3020705),
        ("functionTerm", "resultLevel", 3020806),
    ];

    private readonly Dictionary<Component, Component> firstAssignments = [];

    public void Run()
    {
        foreach (var (name, attribute, rule) in NeverNegative)
        {
            foreach (var element in model.All(name).Where(element => element.Number(attribute) < 0))
            {
                report.Add(
                    rule,
                    element,
                    $"has {attribute}=\"{element[attribute]}\", which may not be negative."
                );
            }
        }
        foreach (var species in model.All("qualitativeSpecies"))
        {
            if (species.Number("initialLevel") > species.Number("maxLevel"))
                report.Add(3020309, species, "has an initial level above its maximum level.");
        }
        foreach (var input in model.All("input"))
        {
            if (input["transitionEffect"] == "consumption" && SpeciesOf(input)?.Flag("constant") == true)
                report.Add(3020509, input, $"consumes '{input["qualitativeSpecies"]}', which is constant.");
        }
        foreach (var output in model.All("output"))
            CheckOutput(output);
        foreach (var term in model.All("functionTerm").Where(term => term.Math is not null))
            CheckCondition(term);
    }

    private Component? SpeciesOf(Component participant) =>
        model.Find(participant["qualitativeSpecies"], "qualitativeSpecies");

    private void CheckOutput(Component output)
    {
        var isProduction = output["transitionEffect"] == "production";
        if (isProduction && !output.Has("outputLevel"))
            report.Add(3020609, output, "is a production, and so needs an 'outputLevel'. Add it.");
        if (SpeciesOf(output) is not { } species)
            return;

        if (species.Flag("constant") == true)
            report.Add(3020608, output, $"changes '{species.Id}', which is constant.");
        if (!isProduction && !firstAssignments.TryAdd(species, output))
        {
            report.Add(
                3020311,
                output,
                $"sets '{species.Id}', as the output {report.PlaceOf(firstAssignments[species])} does."
            );
        }

        foreach (var term in output.Owner.Items("listOfFunctionTerms"))
        {
            var level = term.Number("resultLevel");
            if (level > species.Number("maxLevel"))
                report.Add(3020413, term, $"would raise '{species.Id}' above its maximum level.");
            if (level < 0)
                report.Add(3020414, term, $"would lower '{species.Id}' below zero.");
        }
    }

    private void CheckCondition(Component term)
    {
        var formula = term.Math!;
        if (formula.Kind is MathKind.Number or MathKind.Name || IsArithmetic(formula))
            report.Add(3010201, term, "should have a formula that gives true or false.");
        if (
            MathNode.Walk(formula).Any(node => node.Kind == MathKind.Time || node.Name == MathOperators.Delay)
        )
        {
            report.Add(3010202, term, "uses time or delay, which a logical model does not have.");
        }

        foreach (var name in MathNode.NamesIn(formula))
        {
            if (model.Find(name) is null && !model.OtherIds.Contains(name))
            {
                report.Warn(
                    10215,
                    term,
                    $"uses '{name}', which is not in the model. Add it, or correct the name."
                );
            }
        }
    }

    private static bool IsArithmetic(MathNode node) =>
        node.Kind == MathKind.Operation && MathOperators.Find(node.Name)!.Kind == OperatorKind.Arithmetic;
}
