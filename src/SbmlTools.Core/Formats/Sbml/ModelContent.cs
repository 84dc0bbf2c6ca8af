using System.Xml.Linq;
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
        var present = components
            .Where(element => element.HasElements || element.HasAttributes)
            .Select(element => element.Name.LocalName)
            .ToHashSet();
        List<string> lost =
        [
            .. Parts.Where(part => present.Contains(part.Element)).Select(part => part.Words),
        ];

        var network = file.Network;
        if (network.Species.Any(species => (species.InitialAmount ?? species.InitialConcentration ?? 0) != 0))
            lost.Add("initial amounts");
        if (network.Species.Any(species => species.BoundaryCondition))
            lost.Add("boundary conditions");
        if (network.Compartments.Any(compartment => compartment.Size is not (null or 1)))
            lost.Add("sizes of compartments");
        if (components.Exists(DefinesNewUnit))
            lost.Add("units");

        var packages = components
            .Select(element => SbmlNamespaces.PackageOf(element.Name.NamespaceName))
            .Where(package => package is not (null or "layout" or "render"))
            .Distinct();
        lost.AddRange(packages.Select(package => $"the {package} package"));
        return lost;
    }

    private static bool DefinesNewUnit(XElement element)
    {
        if (element.Name.LocalName != "unitDefinition")
            return false;
        var id = element.Get("id") ?? element.Get("name");
        return !BuiltInUnit.All.Any(unit => unit.Id == id);
    }
}
