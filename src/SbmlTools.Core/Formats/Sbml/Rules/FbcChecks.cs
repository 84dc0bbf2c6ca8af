namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks gene rules and flux bounds, and what a model promises with <c>fbc:strict</c>.</summary>
internal sealed class FbcChecks(ModelIndex model, RuleReport report)
{
    private const string Strict = "in a strict model";

    private readonly HashSet<string?> initiallyAssigned = [];

    public void Run()
    {
        CheckObjectives();
        CheckGeneRules();
        CheckLabels();
        CheckBoundsAgree();
        if (model.Root.Flag("strict") != true)
            return;

        initiallyAssigned.UnionWith(model.All("initialAssignment").Select(assignment => assignment.Variable));
        initiallyAssigned.Remove(null);
        foreach (var reaction in model.All("reaction"))
            CheckStrictBounds(reaction);
        foreach (var reference in model.All("speciesReference"))
            CheckStrictStoichiometry(reference);
        foreach (var term in model.All("fluxObjective"))
        {
            if (term.Number("coefficient") is { } coefficient && !double.IsFinite(coefficient))
                report.Add(2020608, term, $"must have a finite coefficient {Strict}.");
        }
    }

    private void CheckObjectives()
    {
        foreach (var list in model.All("listOfObjectives").Where(list => list.ChildCount > 0))
        {
            if (list["activeObjective"] is not { } active)
                report.Add(2020207, list, "lacks the attribute 'fbc:activeObjective'. Add it.");
            else if (model.Find(active, "objective") is null)
                report.Add(2020208, list, $"has activeObjective=\"{active}\", and no such objective.");
        }
        foreach (
            var objective in model.All("objective").Where(one => one.Child("listOfFluxObjectives") is null)
        )
        {
            report.Add(2020506, objective, "has no <listOfFluxObjectives>. Add one.");
        }
    }

    private void CheckGeneRules()
    {
        foreach (var association in model.All("geneProductAssociation").Where(one => one.ChildCount != 1))
            report.Add(2020805, association, "must hold exactly one <and>, <or> or <geneProductRef>.");
        foreach (var all in model.All("and").Where(one => one.ChildCount < 2))
            report.Add(2021003, all, "must join at least two parts.");
        foreach (var any in model.All("or").Where(one => one.ChildCount < 2))
            report.Add(2021103, any, "must join at least two parts.");
    }

    private void CheckLabels()
    {
        Dictionary<string, Component> firsts = [];
        foreach (var gene in model.All("geneProduct"))
        {
            if (gene["label"] is { Length: > 0 } label && !firsts.TryAdd(label, gene))
            {
                report.Add(
                    2021205,
                    gene,
                    $"repeats the label '{label}' of '{firsts[label].Id}'. Change one."
                );
            }
        }
    }

    /// <summary>
    /// In version 1, a reaction's bounds are separate elements, and two may set the same side.
    /// </summary>
    private void CheckBoundsAgree()
    {
        Dictionary<(string? Reaction, string Side), Component> firsts = [];
        foreach (var bound in model.All("fluxBound"))
        {
            foreach (var side in SidesOf(bound["operation"]))
            {
                var key = (bound["reaction"], side);
                if (firsts.TryAdd(key, bound) || firsts[key].Number("value") == bound.Number("value"))
                    continue;
                report.Add(
                    2020409,
                    bound,
                    $"sets another {side} bound than the one {report.PlaceOf(firsts[key])}."
                );
            }
        }
    }

    private static string[] SidesOf(string? operation) =>
        operation switch
        {
            "lessEqual" or "less" => ["upper"],
            "greaterEqual" or "greater" => ["lower"],
            "equal" => ["lower", "upper"],
            _ => [],
        };

    private void CheckStrictBounds(Component reaction)
    {
        if (!reaction.Has("lowerFluxBound") || !reaction.Has("upperFluxBound"))
            report.Add(2020707, reaction, $"must have a lower and an upper flux bound {Strict}.");

        var lower = CheckStrictBound(reaction, "lowerFluxBound");
        var upper = CheckStrictBound(reaction, "upperFluxBound");
        if (lower == double.PositiveInfinity)
            report.Add(2020711, reaction, $"may not have a lower bound of infinity {Strict}.");
        else if (upper == double.NegativeInfinity)
            report.Add(2020712, reaction, $"may not have an upper bound of minus infinity {Strict}.");
        else if (lower > upper)
            report.Add(2020713, reaction, $"may not have a lower bound above its upper bound {Strict}.");
    }

    /// <summary>Gives the value of the bound, if it has one.</summary>
    private double? CheckStrictBound(Component reaction, string attribute)
    {
        if (model.Find(reaction[attribute], "parameter") is not { } bound)
            return null;

        var value = bound.Number("value");
        if (bound.Flag("constant") == false)
            report.Add(2020708, reaction, $"has the bound '{bound.Id}', which must be constant {Strict}.");
        if (value is null or double.NaN)
            report.Add(2020709, reaction, $"has the bound '{bound.Id}', which must have a value {Strict}.");
        if (initiallyAssigned.Count > 0 && initiallyAssigned.Contains(bound.Id))
        {
            report.Add(
                2020710,
                reaction,
                $"has the bound '{bound.Id}', which may have no initial assignment {Strict}."
            );
        }

        return value;
    }

    private void CheckStrictStoichiometry(Component reference)
    {
        if (reference.Flag("constant") == false)
            report.Add(2020714, reference, $"must be constant {Strict}.");
        if (!double.IsFinite(reference.Number("stoichiometry") ?? double.NaN))
            report.Add(2020715, reference, $"must have a finite stoichiometry {Strict}.");
        if (initiallyAssigned.Count > 0 && initiallyAssigned.Contains(reference.Id))
            report.Add(2020716, reference, $"may have no initial assignment {Strict}.");
    }
}
