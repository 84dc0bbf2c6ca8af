using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Names what an SBML model holds beyond its network, for formats that have no place for it.
/// </summary>
internal static class ModelContent
{
    private static readonly (string Element, string Words)[] Parts =
    [
        ("kineticLaw", "kinetic laws"),
        ("parameter", "parameters"),
        ("listOfRules", "rules"),
        ("event", "events"),
        ("functionDefinition", "functions"),
        ("initialAssignment", "initial assignments"),
        ("constraint", "constraints"),
    ];

    public static List<string> BeyondNetwork(SbmlFile file)
    {
        var components = file.Components();
        var names = components
            .Where(e => e.HasElements || e.HasAttributes)
            .Select(e => e.Name.LocalName)
            .ToHashSet();
        List<string> lost = [.. Parts.Where(p => names.Contains(p.Element)).Select(p => p.Words)];
        if (file.Network.Species.Any(s => (s.InitialAmount ?? s.InitialConcentration ?? 0) != 0))
            lost.Add("initial amounts");
        if (file.Network.Species.Any(s => s.BoundaryCondition))
            lost.Add("boundary conditions");
        if (file.Network.Compartments.Any(c => c.Size is not (null or 1)))
            lost.Add("sizes of compartments");
        if (
            components.Any(e =>
                e.Name.LocalName == "unitDefinition"
                && !BuiltInUnit.All.Any(unit => unit.Id == (e.Get("id") ?? e.Get("name")))
            )
        )
        {
            lost.Add("units");
        }
        lost.AddRange(
            components
                .Select(e => SbmlNamespaces.PackageOf(e.Name.NamespaceName))
                .Where(p => p is not (null or "layout" or "render"))
                .Distinct()
                .Select(p => $"the {p} package")
        );
        return lost;
    }
}
