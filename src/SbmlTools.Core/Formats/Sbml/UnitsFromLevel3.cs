using System.Globalization;
using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 3 names the model's units in attributes. In Level 2 they become redefinitions of the predefined
/// units, where that is allowed.
/// </summary>
internal sealed class UnitsFromLevel3(LevelChange change)
{
    /// <summary>Avogadro's number, which Level 3 has as a symbol and as a unit.</summary>
    public const string Avogadro = "6.02214179e23";

    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        var model = file.Model;
        var definitions = change.All("unitDefinition");
        var substanceUnits = model.Get("substanceUnits") ?? "mole";
        change.Drop(
            model,
            "extentUnits",
            "extent units that differ from substance units",
            harmless: substanceUnits
        );
        foreach (var builtIn in BuiltInUnit.All)
        {
            if (model.TakeAttribute(builtIn.ModelAttribute) is { } chosen && chosen != builtIn.Id)
                Redefine(builtIn, chosen, definitions);
        }
        foreach (var unit in change.All("unit"))
        {
            RoundExponent(unit);
            ReplaceAvogadro(unit);
        }
    }

    private void Redefine(BuiltInUnit builtIn, string chosen, List<XElement> definitions)
    {
        var idIsTaken = definitions.Exists(definition => definition.Get("id") == builtIn.Id);
        if (idIsTaken || PartsOf(chosen, definitions) is not [var part] || !CanRedefine(builtIn, part))
        {
            change.Lose($"'{chosen}' as the model's unit of {builtIn.Id}", file.Model);
            return;
        }
        if (chosen == builtIn.Kind)
            return;

        var copy = new XElement(part.Name, part.Attributes().Where(attribute => attribute.Name != "metaid"));
        change.AddTo("listOfUnitDefinitions", builtIn.DefineAs(copy));
    }

    /// <summary>The units of a definition. A name that has no definition is that of a base unit.</summary>
    private List<XElement> PartsOf(string name, List<XElement> definitions)
    {
        if (definitions.Find(definition => definition.Get("id") == name) is { } found)
            return [.. found.Descendants(file.Core + "unit")];
        return [new XElement(file.Core + "unit", Attr("kind", name))];
    }

    private static bool CanRedefine(BuiltInUnit builtIn, XElement part)
    {
        if (!Numbers.TryParse(part.Get("exponent") ?? "1", out var exponent))
            return false;
        var kind = part.Get("kind");
        if (kind == "dimensionless" || (kind == builtIn.Kind && exponent == builtIn.Exponent))
            return true;
        return builtIn.Id switch
        {
            "substance" => (kind is "item" or "gram" or "kilogram") && exponent == 1,
            "volume" => kind == "metre" && exponent == 3,
            _ => false,
        };
    }

    private void RoundExponent(XElement unit)
    {
        if (!Numbers.TryParse(unit.Get("exponent") ?? "", out var exponent))
            return;
        var whole = Math.Round(exponent);
        unit.SetAttributeValue("exponent", Numbers.Short(whole));
        if (exponent != whole)
            change.Lose("units with a fractional exponent", unit);
    }

    private static void ReplaceAvogadro(XElement unit)
    {
        if (unit.Get("kind") != "avogadro")
            return;
        if (!Numbers.TryParse(unit.Get("multiplier") ?? "1", out var multiplier))
            return;
        var count = double.Parse(Avogadro, CultureInfo.InvariantCulture);
        unit.SetAttributeValue("kind", "dimensionless");
        unit.SetAttributeValue("multiplier", Numbers.Exact(multiplier * count));
    }
}
