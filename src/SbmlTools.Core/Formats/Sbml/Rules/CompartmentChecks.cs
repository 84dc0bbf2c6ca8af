using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks how compartments nest, and what one of no dimensions may not have.</summary>
internal sealed class CompartmentChecks(ModelIndex model, RuleReport report)
{
    public static bool IsPoint(Component? element) =>
        element is { Name: "compartment" } compartment && compartment.Number("spatialDimensions") == 0;

    public void Run()
    {
        var compartments = model.All("compartment");
        foreach (var compartment in compartments)
        {
            if (IsPoint(compartment))
            {
                CheckPoint(compartment);
            }
            else if (
                report.Follows(Specifications.Level2) && compartment.Number("spatialDimensions") is < 0 or > 3
            )
            {
                report.Add(
                    GeneralRules.AgainstSchema,
                    compartment,
                    "must have from 0 to 3 dimensions in Level 2."
                );
            }
        }

        foreach (var cycle in new Cycles<Component>(Outside).From(compartments))
        {
            foreach (var compartment in cycle)
            {
                report.Add(
                    20505,
                    compartment,
                    "is inside itself. Break the circle.",
                    DiagnosticCode.CyclicReference
                );
            }
        }
    }

    private IEnumerable<Component> Outside(Component compartment) =>
        model.Find(compartment["outside"], "compartment") is { } outside ? [outside] : [];

    private void CheckPoint(Component compartment)
    {
        if (compartment.Has("size"))
            report.Add(20501, compartment, "has no dimensions, and so may not have a size.");
        if (compartment.Has("units"))
            report.Add(20502, compartment, "has no dimensions, and so may not have units.");
        if (compartment.Flag("constant") == false)
            report.Add(20503, compartment, "has no dimensions, and so must be constant.");
        if (!Outside(compartment).All(outside => IsPoint(outside)))
        {
            report.Add(
                20506,
                compartment,
                $"has no dimensions, and is inside '{compartment["outside"]}', which has some."
            );
        }
    }
}
