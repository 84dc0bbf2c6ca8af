using System.Xml.Linq;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// The five units that Level 2 predefines, and that Level 3 names in attributes of the model.
/// </summary>
internal sealed record BuiltInUnit(string Id, string Kind, int Exponent = 1)
{
    public static IReadOnlyList<BuiltInUnit> All { get; } =
    [
        new("substance", "mole"),
        new("time", "second"),
        new("volume", "litre"),
        new("area", "metre", Exponent: 2),
        new("length", "metre"),
    ];

    public string ModelAttribute => Id + "Units";

    /// <summary>Level 3 adds the extent of reactions, which Level 2 measures as substance.</summary>
    public static bool IsModelAttribute(string name) =>
        name == "extentUnits" || All.Any(unit => unit.ModelAttribute == name);

    /// <summary>The definition that says what Level 2 takes for granted.</summary>
    public XElement Define(XNamespace core) =>
        DefineAs(
            new XElement(core + "unit", new XAttribute("kind", Kind), new XAttribute("exponent", Exponent))
        );

    public XElement DefineAs(XElement unit)
    {
        var core = unit.Name.Namespace;
        return new XElement(
            core + "unitDefinition",
            new XAttribute("id", Id),
            new XElement(core + "listOfUnits", unit)
        );
    }
}
