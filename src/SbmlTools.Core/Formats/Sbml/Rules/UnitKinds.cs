using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// The units that a model may use without defining them. libSBML takes base units in any case.
/// </summary>
internal static class UnitKinds
{
    private const string CommonNames = """
        ampere becquerel candela coulomb dimensionless farad gram gray henry hertz item joule katal kelvin
        kilogram litre lumen lux metre mole newton ohm pascal radian second siemens sievert steradian tesla
        volt watt weber
        """;

    private static readonly HashSet<string> Common = new(
        CommonNames.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly Dictionary<string, Specifications> OfSomeLevels = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["Celsius"] = Level1 | L2V1,
        ["liter"] = Level1,
        ["meter"] = Level1,
        ["avogadro"] = Level3,
    };

    private static readonly Dictionary<string, Specifications> BuiltIn = new()
    {
        ["substance"] = BeforeLevel3,
        ["time"] = BeforeLevel3,
        ["volume"] = BeforeLevel3,
        ["area"] = Level2,
        ["length"] = Level2,
    };

    public static bool IsBaseUnit(string name, Specifications followed) =>
        Common.Contains(name) || (OfSomeLevels.GetValueOrDefault(name) & followed) != None;

    public static bool IsDefined(string name, ModelIndex model, Specifications followed) =>
        model.UnitIds.ContainsKey(name)
        || IsBaseUnit(name, followed)
        || (BuiltIn.GetValueOrDefault(name) & followed) != None;
}
