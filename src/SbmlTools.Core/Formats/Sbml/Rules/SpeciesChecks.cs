namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks the attributes of species against each other and against their compartments.</summary>
internal sealed class SpeciesChecks(ModelIndex model, RuleReport report)
{
    private readonly Dictionary<(string? Compartment, string Type), Component> firstOfType = [];

    public void Run()
    {
        var all = model.All("species");
        if (all.Count > 0 && model.All("compartment").Count == 0)
            report.Add(20204, model.Root, "has species and no compartment. Add one.");

        CheckConversionFactor(model.Root);
        foreach (var species in all)
        {
            CheckInitialValue(species);
            CheckType(species);
            CheckConversionFactor(species);
        }
    }

    private void CheckInitialValue(Component species)
    {
        if (!species.Has("initialConcentration"))
            return;
        if (species.Has("initialAmount"))
        {
            report.Add(
                20609,
                species,
                "has both an initial amount and an initial concentration. Remove one."
            );
        }

        if (CompartmentChecks.IsPoint(model.Find(species["compartment"])))
        {
            report.Add(
                20604,
                species,
                "has a concentration in a compartment of no dimensions. Give an amount."
            );
        }
    }

    private void CheckType(Component species)
    {
        if (species["speciesType"] is not { } type)
            return;
        var key = (species["compartment"], type);
        if (!firstOfType.TryAdd(key, species))
        {
            report.Add(
                20613,
                species,
                $"has the same type and compartment as '{firstOfType[key].Id}'. Merge them."
            );
        }
    }

    private void CheckConversionFactor(Component element)
    {
        if (
            model.Find(element["conversionFactor"], "parameter") is { } factor
            && factor.Flag("constant") == false
        )
        {
            report.Add(20705, element, $"has the conversion factor '{factor.Id}', which must be constant.");
        }
    }
}
