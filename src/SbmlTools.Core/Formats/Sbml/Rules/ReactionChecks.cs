namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks the participants of reactions, and the species and parameters of their kinetic laws.
/// </summary>
internal sealed class ReactionChecks(ModelIndex model, RuleReport report)
{
    private static readonly string[] ParticipantLists =
    [
        "listOfReactants",
        "listOfProducts",
        "listOfModifiers",
    ];

    public void Run()
    {
        foreach (var reaction in model.All("reaction"))
        {
            if (!reaction.HasItems("listOfReactants") && !reaction.HasItems("listOfProducts"))
                report.Add(21101, reaction, "has neither a reactant nor a product. Add one.");
        }

        CheckSpeciesMayChange();
        foreach (var formula in model.All("stoichiometryMath"))
            CheckStoichiometry(formula);
        foreach (var law in model.All("kineticLaw"))
            CheckKineticLaw(law);
    }

    public static HashSet<string?> LocalIdsOf(Component element) =>
        [.. element.Items("listOfLocalParameters").Select(parameter => parameter.Id)];

    private void CheckSpeciesMayChange()
    {
        var ruled = model.VariableRules().Select(rule => rule.Variable).ToHashSet();
        var fixedIds = model
            .All("species")
            .Where(species => species.Flag("boundaryCondition") != true)
            .Where(species => species.Flag("constant") == true || ruled.Contains(species.Id))
            .Select(species => species.Id)
            .ToHashSet();
        if (fixedIds.Count == 0)
            return;

        foreach (var reference in model.All("speciesReference"))
        {
            if (
                fixedIds.Contains(reference["species"])
                && model.Find(reference["species"], "species") is { } species
            )
            {
                ReportChange(reference, species);
            }
        }
    }

    private void ReportChange(Component reference, Component species)
    {
        const string Advice = "Set its boundaryCondition to true.";
        var change = $"would change the {RuleReport.Describe(species)}";
        if (species.Flag("constant") == true)
            report.Add(20611, reference, $"{change}, which is constant. {Advice}");
        else
            report.Add(20610, reference, $"{change}, which a rule sets. {Advice}");
    }

    private void CheckStoichiometry(Component formula)
    {
        var reference = formula.Parent;
        if (reference.Has("stoichiometry"))
            report.Add(21113, reference, "has both a stoichiometry and a formula for it. Remove one.");
        CheckSpeciesAreListed(21131, formula, SpeciesOf(reference.Owner));
    }

    private void CheckKineticLaw(Component law)
    {
        var listed = SpeciesOf(law.Parent);
        foreach (var parameter in law.Items("listOfLocalParameters"))
        {
            if (parameter.Flag("constant") == false)
                report.Add(21124, parameter, "is local to a kinetic law, and so must be constant.");
            if (listed.Contains(parameter.Id))
                report.Add(21173, parameter, "hides a species of its reaction. Rename it.");
        }
        listed.UnionWith(LocalIdsOf(law));
        CheckSpeciesAreListed(21121, law, listed);
    }

    private void CheckSpeciesAreListed(int rule, Component element, HashSet<string?> listed)
    {
        foreach (var name in MathNode.NamesIn(element.Math))
        {
            if (listed.Contains(name) || model.Find(name, "species") is not { } species)
                continue;
            var predicate = $"uses the {RuleReport.Describe(species)}, which the reaction does not list.";
            report.Add(rule, element, $"{predicate} Add it as a modifier.");
        }
    }

    private static HashSet<string?> SpeciesOf(Component reaction) =>
        [.. ParticipantLists.SelectMany(reaction.Items).Select(reference => reference["species"])];
}
