using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 1 to Level 2 Version 1: names become ids, formulas become MathML, and what was implied is said.
/// </summary>
internal sealed class FromLevel1(LevelChange change)
{
    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        file.SetLevel(2, 1);
        foreach (var element in file.Components())
            Modernize(element);
        MakeIdsOfNames();
        foreach (var compartment in change.All("compartment"))
            compartment.SetAttributeValue("size", compartment.TakeAttribute("volume") ?? "1");
        foreach (var species in change.All("species"))
            species.SetAttributeValue("substanceUnits", species.TakeAttribute("units"));
        foreach (var reference in change.All("speciesReference"))
            DivideByDenominator(reference);
        foreach (var unit in change.All("unit"))
            unit.SetAttributeValue("kind", BritishSpelling(unit.Get("kind")));
        ConvertRules();
        ConvertKineticLaws();
    }

    /// <summary>Version 1's spellings, and its freedom in placing annotations.</summary>
    private void Modernize(XElement element)
    {
        if (element.Name.LocalName == "specie")
            element.Name = element.Name.Namespace + "species";
        else if (element.Name.LocalName == "specieReference")
            element.Name = element.Name.Namespace + "speciesReference";
        if (element.TakeAttribute("specie") is { } species)
            element.SetAttributeValue("species", species);
        MergeChildren(element, "notes");
        MergeChildren(element, "annotation");
    }

    /// <summary>Makes one child, in its proper place, of all that have the name or its plural.</summary>
    private void MergeChildren(XElement parent, string name)
    {
        var parts = parent
            .Elements()
            .Where(child => child.Name.LocalName == name || child.Name.LocalName == name + "s")
            .ToList();
        parent.DetachChildren(parts.Contains);
        var hasContent = parts.Exists(part => part.HasElements || part.Value.Trim().Length > 0);
        if (hasContent)
            SbmlFile.Add(parent, new XElement(file.Core + name, parts[0].Attributes(), parts.Nodes()));
    }

    private void MakeIdsOfNames()
    {
        var named = change.All("model", "unitDefinition", "compartment", "species", "parameter", "reaction");
        foreach (var element in named)
        {
            if (element.Get("name") is not { Length: > 0 } name)
                continue;
            // Nothing refers to the model, so its id may change to one that is legal and free.
            var id = element.Name.LocalName == "model" ? file.NewIdPool().Take(name) : name;
            element.SetIfMissing("id", id);
        }
    }

    private static void DivideByDenominator(XElement reference)
    {
        var denominator = reference.TakeAttribute("denominator") ?? "";
        if (!Numbers.TryParse(denominator, out var divisor) || divisor is 0 or 1)
            return;
        if (Numbers.TryParse(reference.Get("stoichiometry") ?? "1", out var amount))
            reference.SetAttributeValue("stoichiometry", Numbers.Exact(amount / divisor));
    }

    private static string? BritishSpelling(string? unitKind) =>
        unitKind switch
        {
            "liter" => "litre",
            "meter" => "metre",
            _ => unitKind,
        };

    /// <summary>
    /// Level 1 has no constant flag: what a rule sets can vary, and so can what an algebraic rule has no
    /// value for.
    /// </summary>
    private void ConvertRules()
    {
        var rules = file.Model.Child("listOfRules")?.Elements() ?? [];
        HashSet<string?> assigned = [];
        HashSet<string> solvedFor = [];
        foreach (var rule in rules.Where(rule => rule.Attribute("formula") is not null).ToList())
        {
            var isAlgebraic = rule.Name.LocalName == "algebraicRule";
            if (!isAlgebraic)
                assigned.Add(ConvertVariable(rule));
            var isKept = ConvertFormula(rule);
            if (isKept && isAlgebraic)
                solvedFor.UnionWith(SymbolsOf(rule));
        }

        foreach (var element in change.All("compartment", "parameter"))
        {
            var isGlobal = element.Parent?.Parent == file.Model;
            var id = element.Get("id");
            if (isGlobal && (assigned.Contains(id) || solvedFor.Contains(id ?? "")))
                element.SetAttributeValue("constant", false);
        }
    }

    /// <summary>Level 1 has a kind of rule for each kind of variable. Gives the id of the variable.</summary>
    private string? ConvertVariable(XElement rule)
    {
        var variable = rule.TakeAttribute("compartment")
            ?? rule.TakeAttribute("species")
            ?? rule.TakeAttribute("name");
        var isRate = rule.TakeAttribute("type") == "rate";
        rule.Name = file.Core + (isRate ? "rateRule" : "assignmentRule");
        rule.SetAttributeValue("variable", variable);
        rule.TakeAttribute("units");
        return variable;
    }

    private void ConvertKineticLaws()
    {
        var speciesIds = file.Network.Species.Select(species => species.Id).ToHashSet();
        foreach (var law in change.All("kineticLaw"))
        {
            if (ConvertFormula(law))
                ListModifiers(law, speciesIds);
        }
    }

    /// <summary>False if the element had to go.</summary>
    private bool ConvertFormula(XElement element)
    {
        var text = element.TakeAttribute("formula") ?? "";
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
        var references = reaction.Descendants(file.Core + "speciesReference");
        var listed = references.Select(reference => reference.Get("species"));
        var localParameters = law.Descendants(file.Core + "parameter")
            .Select(parameter => parameter.Get("id"));
        var missing = SymbolsOf(law)
            .Where(speciesIds.Contains)
            .Except(listed)
            .Except(localParameters)
            .ToList();
        foreach (var id in missing)
        {
            var modifier = new XElement(
                file.Core + "modifierSpeciesReference",
                XmlEditing.Attr("species", id)
            );
            file.ChildOf(reaction, "listOfModifiers").Insert(modifier);
        }
    }
}
