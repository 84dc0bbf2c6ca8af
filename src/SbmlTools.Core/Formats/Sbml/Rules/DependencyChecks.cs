namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Finds values that are worked out from themselves. A value depends on the formula that assigns it, and
/// a reaction on its kinetic law. A rate, which only rateOf can ask for, depends on its rate rule or on the
/// reactions that change it.
/// </summary>
internal sealed class DependencyChecks(ModelIndex model, RuleReport report)
{
    private readonly Dictionary<Quantity, List<Quantity>> needs = [];
    private readonly Dictionary<Quantity, Component> sources = [];

    public void Run()
    {
        if (report.Binds(99106))
        {
            CheckOrderOfRules();
            return;
        }

        foreach (var setter in model.All("initialAssignment").Concat(model.VariableRules()))
            AddFormula(setter.Variable, ModelIndex.IsRateRule(setter), setter);
        foreach (var law in model.All("kineticLaw"))
            AddFormula(law.Parent.Id, isRate: false, law);
        if (report.Follows(Specifications.L3V2) && needs.Count > 0)
            AddRatesOfSpecies();

        var cycles = new Cycles<Quantity>(quantity => needs.GetValueOrDefault(quantity) ?? []);
        foreach (var cycle in cycles.From(needs.Keys))
        {
            var rule = cycle.Exists(quantity => quantity.IsRate) ? 20912 : 20906;
            var through = Cycles.Through(cycle.Select(quantity => quantity.Id));
            report.Add(rule, sources[cycle[0]], $"depends on its own result{through}. Break the circle.");
        }
    }

    /// <summary>The first versions work out assignment rules in the order of the file.</summary>
    private void CheckOrderOfRules()
    {
        var notYetSet = model.AssignmentRules().Select(rule => rule.Variable).ToHashSet();
        foreach (var rule in model.AssignmentRules())
        {
            foreach (var name in MathNode.NamesIn(rule.Math).Where(notYetSet.Contains))
            {
                report.Add(
                    99106,
                    rule,
                    $"uses '{name}' before the rule for that has set it. Reorder the rules."
                );
            }

            notYetSet.Remove(rule.Variable);
        }
    }

    private void AddFormula(string? id, bool isRate, Component source)
    {
        if (id is null)
            return;

        var localIds = ReactionChecks.LocalIdsOf(source);
        var result = new Quantity(id, isRate);
        foreach (var name in MathNode.NamesIn(source.Math).Where(name => !localIds.Contains(name)))
        {
            Add(result, new Quantity(name, IsRate: false), source);
            if (!isRate && IsConcentrationIn(id, name))
                Add(result, result, source);
        }
        if (!report.Follows(Specifications.L3V2))
            return;

        var rates = MathNode.Walk(source.Math).Where(node => node.IsRateOf).SelectMany(MathNode.NamesIn);
        foreach (var name in rates.Where(name => !localIds.Contains(name)))
            Add(result, new Quantity(name, IsRate: true), source);
    }

    /// <summary>
    /// A concentration is an amount over the size of the compartment, and so needs that size.
    /// </summary>
    private bool IsConcentrationIn(string compartment, string name) =>
        model.Find(name, "species") is { } species
        && species["compartment"] == compartment
        && species.Flag("hasOnlySubstanceUnits") != true;

    private void AddRatesOfSpecies()
    {
        foreach (var reference in model.All("speciesReference"))
        {
            if (model.Find(reference["species"], "species") is not { } species)
                continue;
            if (species.Flag("boundaryCondition") == false && reference.Owner.Id is { } reaction)
            {
                Add(
                    new Quantity(species.Id!, IsRate: true),
                    new Quantity(reaction, IsRate: false),
                    reference
                );
            }
        }
    }

    private void Add(Quantity result, Quantity needed, Component source)
    {
        if (sources.TryAdd(result, source))
            needs[result] = [];
        needs[result].Add(needed);
    }

    /// <summary>The value that an id stands for, or its rate of change.</summary>
    private readonly record struct Quantity(string Id, bool IsRate);
}
