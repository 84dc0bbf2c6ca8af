using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Level 1 to Level 2 Version 1: names become ids, formulas become MathML, and what was implied is said.</summary>
internal sealed class FromLevel1(LevelChange change)
{
    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        file.SetLevel(2, 1);
        foreach (var element in file.Components())
            Modernize(element);
        foreach (
            var element in change
                .All("model", "unitDefinition", "compartment", "species", "parameter", "reaction")
                .Where(e => e.Get("name") is { Length: > 0 })
        )
        {
            element.SetIfMissing(
                "id",
                element.Name.LocalName == "model"
                    ? file.NewIdPool().Take(element.Get("name")!)
                    : element.Get("name")!
            );
        }
        foreach (var compartment in change.All("compartment"))
            compartment.SetAttributeValue("size", compartment.Take("volume") ?? "1");
        foreach (var species in change.All("species"))
            species.SetAttributeValue("substanceUnits", species.Take("units"));
        foreach (var reference in change.All("speciesReference"))
        {
            if (
                Numbers.TryParse(reference.Take("denominator") ?? "", out var divisor)
                && divisor is not (0 or 1)
                && Numbers.TryParse(reference.Get("stoichiometry") ?? "1", out var amount)
            )
            {
                reference.SetAttributeValue("stoichiometry", Numbers.Exact(amount / divisor));
            }
        }
        foreach (var unit in change.All("unit"))
        {
            unit.SetAttributeValue(
                "kind",
                unit.Get("kind") switch
                {
                    "liter" => "litre",
                    "meter" => "metre",
                    var kind => kind,
                }
            );
        }
        ConvertRules();
        var speciesIds = file.Network.Species.Select(s => s.Id).ToHashSet();
        foreach (var law in change.All("kineticLaw").Where(ConvertFormula))
            ListModifiers(law, speciesIds);
    }

    /// <summary>Version 1's spellings, and its freedom in placing annotations.</summary>
    private void Modernize(XElement element)
    {
        element.Name =
            element.Name.Namespace
            + element.Name.LocalName switch
            {
                "specie" => "species",
                "specieReference" => "speciesReference",
                var name => name,
            };
        if (element.Take("specie") is { } species)
            element.SetAttributeValue("species", species);
        foreach (var name in (string[])["notes", "annotation"])
        {
            var parts = element
                .Elements()
                .Where(e => e.Name.LocalName == name || e.Name.LocalName == name + "s")
                .ToList();
            element.DetachChildren(parts.Contains);
            if (parts.Any(part => part.HasElements || part.Value.Trim().Length > 0))
            {
                SbmlFile.Add(
                    element,
                    new XElement(
                        file.Core + name,
                        parts[0].Attributes(),
                        parts.SelectMany(part => part.Nodes())
                    )
                );
            }
        }
    }

    private void ConvertRules()
    {
        var assigned = new HashSet<string?>();
        var solvedFor = new HashSet<string>();
        foreach (
            var rule in file.Model.Child("listOfRules")
                ?.Elements()
                .Where(e => e.Attribute("formula") is not null)
                .ToList()
                ?? []
        )
        {
            if (rule.Name.LocalName != "algebraicRule")
            {
                var variable = rule.Take("compartment") ?? rule.Take("species") ?? rule.Take("name");
                rule.Name = file.Core + (rule.Take("type") == "rate" ? "rateRule" : "assignmentRule");
                rule.SetAttributeValue("variable", variable);
                rule.Take("units");
                assigned.Add(variable);
            }
            if (ConvertFormula(rule) && rule.Name.LocalName == "algebraicRule")
                solvedFor.UnionWith(SymbolsOf(rule));
        }
        // Level 1 has no constant flag: what a rule sets can vary, and so can what an algebraic rule has no value for.
        foreach (
            var element in change.All("compartment", "parameter").Where(e => e.Parent?.Parent == file.Model)
        )
        {
            if (assigned.Contains(element.Get("id")) || solvedFor.Contains(element.Get("id") ?? ""))
                element.SetAttributeValue("constant", false);
        }
    }

    /// <summary>False if the element had to go.</summary>
    private bool ConvertFormula(XElement element)
    {
        var text = element.Take("formula") ?? "";
        if (InfixParser.Parse(text) is not { } formula || CallsUndefined(formula))
        {
            if (text.Length > 0)
            {
                change.Lose(
                    "formulas that are not plain arithmetic, such as Level 1's named rate laws",
                    element
                );
            }
            element.Detach();
            return false;
        }
        SbmlFile.Add(element, MathMLWriter.Write(formula));
        return true;
    }

    private static bool CallsUndefined(Formula formula) =>
        formula is Call call && (!MathMLWriter.IsBuiltIn(call.Name) || call.Arguments.Any(CallsUndefined));

    private static IEnumerable<string> SymbolsOf(XElement element) =>
        element.Descendants(MathMLWriter.Namespace + "ci").Select(ci => ci.Value).Distinct();

    /// <summary>From Level 2 on, a reaction lists every species that its rate depends on.</summary>
    private void ListModifiers(XElement law, HashSet<string> speciesIds)
    {
        var reaction = law.Parent!;
        var listed = reaction
            .Descendants(file.Core + "speciesReference")
            .Select(r => r.Get("species"))
            .Concat(law.Descendants(file.Core + "parameter").Select(p => p.Get("id")));
        foreach (var id in SymbolsOf(law).Where(speciesIds.Contains).Except(listed).ToList())
        {
            file.ChildOf(reaction, "listOfModifiers")
                .Insert(new(file.Core + "modifierSpeciesReference", XmlEditing.Attr("species", id)));
        }
    }
}
