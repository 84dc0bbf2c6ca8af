using SbmlTools.Text;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks unit definitions, and the few attributes that Levels 1 and 2 tie to one dimension. Whether the
/// units of a formula agree is not looked at.
/// </summary>
internal sealed class UnitChecks(ModelIndex model, RuleReport report)
{
    private static readonly Power Dimensionless = new("dimensionless", 1);

    /// <summary>What each built-in unit may be redefined as, at any scale.</summary>
    private static readonly Dictionary<string, Dimension> Dimensions = new()
    {
        ["substance"] = new(20402, [new("mole", 1), new("item", 1)])
        {
            SinceL2V2 = [new("gram", 1), new("kilogram", 1)],
        },
        ["length"] = new(20403, [new("metre", 1)]),
        ["area"] = new(20404, [new("metre", 2)]),
        ["time"] = new(20405, [new("second", 1)]),
        ["volume"] = new(20406, [new("litre", 1)]) { SinceLevel2 = [new("metre", 3)] },
    };

    /// <summary>By the number of dimensions of a species' compartment, from one on.</summary>
    private static readonly (string Dimension, int Rule)[] SpatialSizes =
    [
        ("length", 20605),
        ("area", 20606),
        ("volume", 20607),
    ];

    public void Run()
    {
        foreach (var definition in model.All("unitDefinition"))
            CheckDefinition(definition);
        foreach (var unit in model.All("unit"))
            CheckKind(unit);
        foreach (var species in model.All("species"))
            CheckSpatialSize(species);
        foreach (var happening in model.All("event"))
            CheckUse(happening, "timeUnits", "time", 21204);
    }

    private void CheckDefinition(Component definition)
    {
        if (definition.Id is not { } id)
            return;
        if (UnitKinds.IsBaseUnit(id, report.Followed))
        {
            report.Add(
                20401,
                definition,
                "has the name of a base unit, which cannot be redefined. Rename it."
            );
        }

        if (!Dimensions.TryGetValue(id, out var dimension))
            return;

        var power = Simplify(definition);
        if (Allowed(dimension).Contains(power))
            return;
        var choices = string.Join(" or ", Allowed(dimension));
        report.Add(RuleAgainst(power, id) ?? dimension.Rule, definition, $"must be a multiple of {choices}.");
    }

    /// <summary>Early versions have rules of their own on the exponent of a volume.</summary>
    private int? RuleAgainst(Power? power, string id)
    {
        int? rule = power?.Kind switch
        {
            "litre" => 20407,
            "metre" => 20408,
            _ => null,
        };
        return id == "volume" && rule is not null && report.Binds(rule.Value) ? rule : null;
    }

    private void CheckKind(Component unit)
    {
        if (unit["kind"] is not { } kind || UnitKinds.IsBaseUnit(kind, report.Followed))
            return;
        var isWithdrawn = kind.Equals("Celsius", StringComparison.OrdinalIgnoreCase);
        var rule = isWithdrawn ? GeneralRules.AgainstSchema : 20410;
        report.Add(rule, unit, $"has kind=\"{kind}\", which is no base unit in this version of SBML.");
        if (isWithdrawn && report.Follows(Level2))
        {
            report.Add(
                20412,
                unit,
                "is in degrees Celsius, which Level 2 had only in Version 1. Use kelvin."
            );
        }
    }

    private void CheckSpatialSize(Component species)
    {
        const string Attribute = "spatialSizeUnits";
        if (
            !species.Has(Attribute)
            || model.Find(species["compartment"], "compartment") is not { } compartment
        )
        {
            return;
        }

        if (species.Flag("hasOnlySubstanceUnits") == true)
            report.Add(20602, species, $"has only substance units, and so may not have {Attribute}.");

        var count = (int)(compartment.Number("spatialDimensions") ?? SpatialSizes.Length);
        if (count == 0)
        {
            report.Add(
                20603,
                species,
                $"is in a compartment of no dimensions, and so may not have {Attribute}."
            );
        }
        else if (count >= 1 && count <= SpatialSizes.Length)
        {
            CheckUse(species, Attribute, SpatialSizes[count - 1].Dimension, SpatialSizes[count - 1].Rule);
        }
    }

    private void CheckUse(Component element, string attribute, string dimension, int rule)
    {
        if (element[attribute] is not { } name || name == dimension)
            return;
        var power = model.UnitIds.TryGetValue(name, out var definition)
            ? Simplify(definition)
            : new Power(name, 1);
        if (!Allowed(Dimensions[dimension]).Contains(power))
            report.Add(rule, element, $"has {attribute}=\"{name}\", which is not a unit of {dimension}.");
    }

    private List<Power?> Allowed(Dimension dimension)
    {
        List<Power?> allowed = [.. dimension.Always];
        if (report.Follows(SinceLevel2))
            allowed.AddRange(dimension.SinceLevel2);
        if (report.Follows(SinceL2V2))
            allowed.AddRange([.. dimension.SinceL2V2, Dimensionless]);
        return allowed;
    }

    /// <summary>
    /// The one power of a base unit that a definition comes to. Null if there is none such.
    /// </summary>
    private Power? Simplify(Component definition)
    {
        var units = definition.Items("listOfUnits");
        var powers = units
            .GroupBy(unit => Respell(unit["kind"]))
            .Select(kind => new Power(kind.Key, kind.Sum(unit => unit.Number("exponent") ?? 1)))
            .Where(power => power.Exponent != 0 && power.Kind != Dimensionless.Kind)
            .ToList();
        if (powers.Count > 0)
            return powers.Count == 1 ? powers[0] : null;

        // To libSBML, units that only cancel each other are not dimensionless.
        return units.Any(unit => unit["kind"] == Dimensionless.Kind) ? Dimensionless : null;
    }

    private string Respell(string? kind) =>
        kind switch
        {
            "liter" when report.Follows(Level1) => "litre",
            "meter" when report.Follows(Level1) => "metre",
            _ => kind ?? "",
        };

    private sealed record Power(string Kind, double Exponent)
    {
        public override string ToString() => Exponent == 1 ? Kind : $"{Kind}^{Numbers.Exact(Exponent)}";
    }

    private sealed record Dimension(int Rule, Power[] Always)
    {
        public Power[] SinceLevel2 { get; init; } = [];
        public Power[] SinceL2V2 { get; init; } = [];
    }
}
