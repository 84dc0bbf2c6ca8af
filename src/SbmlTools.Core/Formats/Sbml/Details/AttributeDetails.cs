using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Details;

/// <summary>
/// Itemizes the attributes of SBML core and of the packages that are read into typed objects.
/// </summary>
internal sealed class AttributeDetails(Dialects dialects)
{
    private static readonly HashSet<string> Typed = Set(
        "size volume spatialDimensions outside compartment speciesType initialAmount initialConcentration",
        "boundaryCondition constant value units reversible species specie stoichiometry denominator formula",
        "variable symbol type kind exponent scale multiplier",
        "charge chemicalFormula lowerFluxBound upperFluxBound label associatedSpecies geneProduct reference",
        "reaction reaction2 operation coefficient variableType variable2 lowerBound upperBound",
        "idRef metaIdRef qualitativeSpecies sign resultLevel initialLevel maxLevel"
    );

    /// <summary>
    /// What only some levels or versions have, and others take for granted or say in another place.
    /// </summary>
    private static readonly HashSet<string> BoundToDialect = Set(
        "level version required strict compartmentType"
    );

    /// <summary>What Level 2 takes for granted and Level 3 spells out.</summary>
    private static readonly Dictionary<string, string> Defaults = new()
    {
        ["boundaryCondition"] = "false",
        ["hasOnlySubstanceUnits"] = "false",
        ["fast"] = "false",
        ["reversible"] = "true",
        ["useValuesFromTriggerTime"] = "true",
        ["persistent"] = "true",
        ["initialValue"] = "true",
        ["stoichiometry"] = "1",
        ["denominator"] = "1",
        ["spatialDimensions"] = "3",
        ["exponent"] = "1",
        ["scale"] = "0",
        ["multiplier"] = "1",
        ["offset"] = "0",
        ["type"] = "scalar",
    };

    /// <param name="element">The XML.</param>
    /// <param name="typed">The model element that was read from it, if one was.</param>
    /// <param name="participant">The participant that was read from it, if one was.</param>
    public IEnumerable<Detail> Of(XElement element, SbmlElement? typed, SbmlParticipant? participant)
    {
        foreach (var attribute in MarkupDetails.AttributesOf(element))
        {
            var name = attribute.Name.LocalName;
            if (IsSaidElsewhere(attribute, typed, participant))
                continue;

            var value = ValueOf(attribute);
            if (dialects.HasDefaults && value == DefaultOf(element, name))
                continue;
            yield return new Detail(name, CoverageOf(element, name, typed), value)
            {
                IsIncidental = IsHandle(name, typed),
            };
        }
    }

    private static HashSet<string> Set(params string[] rows) => [.. rows.SelectMany(row => row.Split(' '))];

    /// <summary>A writer gives a participant an id so that a diagram can point at it.</summary>
    private static bool IsHandle(string name, SbmlElement? typed) => name == "id" && typed is null;

    private static bool IsSaidElsewhere(
        XAttribute attribute,
        SbmlElement? typed,
        SbmlParticipant? participant
    ) =>
        attribute.Name.LocalName switch
        {
            "name" => typed is not null,
            "id" => typed is not (null or Network) && typed.Key == typed.Id,
            "activeObjective" => true,
            "species" or "specie" or "stoichiometry" or "denominator" => participant?.Stoichiometry
                is not null,
            "required" => SbmlNamespaces.PackageOf(attribute.Name.NamespaceName) is "layout" or "render",
            _ => false,
        };

    private static string ValueOf(XAttribute attribute)
    {
        var name = attribute.Name.LocalName;
        var value = MarkupDetails.Normalize(attribute.Value);
        var isFlag =
            name is "constant" or "required" or "strict"
            || Defaults.GetValueOrDefault(name) is "true" or "false";
        if (isFlag && value is "0" or "1")
            return value == "1" ? "true" : "false";
        if (name == "formula")
            return new StoredFormula(value).Canonical!;
        if (name == "kind")
            return UnitFactor.InBritishSpelling(value);
        return Typed.Contains(name) && Numbers.TryParse(value, out var number)
            ? Numbers.Significant(number)
            : value;
    }

    private static string? DefaultOf(XElement element, string name)
    {
        if (name == "constant")
            return element.Name.LocalName == "species" ? "false" : "true";
        return Defaults.GetValueOrDefault(name);
    }

    private Coverage CoverageOf(XElement element, string name, SbmlElement? typed)
    {
        if (name == "metaid")
            return dialects.Markup;
        if (name == "id")
            return typed is Network ? dialects.Markup : dialects.Typed;
        if (IsBoundToDialect(element, name))
            return dialects.AreSame ? Coverage.None : Coverage.Whole;
        return IsTyped(element, name, typed) ? dialects.Typed : Coverage.None;
    }

    private static bool IsBoundToDialect(XElement element, string name) =>
        element.Name.LocalName switch
        {
            "model" when BuiltInUnit.IsModelAttribute(name) => true,
            "speciesReference" or "compartment" when name == "constant" => true,
            _ => BoundToDialect.Contains(name),
        };

    private static bool IsTyped(XElement element, string name, SbmlElement? typed)
    {
        var elementName = element.Name.LocalName;
        if (name == "sboTerm")
            return typed is not null || elementName == "modifierSpeciesReference";

        var isLocalParameter = typed is null && elementName is "parameter" or "localParameter";
        if (isLocalParameter)
            return name is "value" or "name";
        if (name == "units")
            return elementName != "compartment";
        if (name == "compartment")
            return elementName != "reaction";
        return Typed.Contains(name);
    }
}
