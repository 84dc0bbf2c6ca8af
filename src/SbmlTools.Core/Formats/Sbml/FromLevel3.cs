using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbml;

/// <summary>Level 3 to Level 2 Version 4, which has no packages and fewer ways to say things.</summary>
internal sealed class FromLevel3(LevelChange change)
{
    /// <summary>The elements that may have an id and a name in Level 2.</summary>
    private static readonly string[] HaveIds =
    [
        "model",
        "functionDefinition",
        "unitDefinition",
        "compartment",
        "species",
        "parameter",
        "reaction",
        "speciesReference",
        "modifierSpeciesReference",
        "event",
    ];

    /// <summary>The elements that must have a formula in Level 2.</summary>
    private static readonly string[] NeedMath =
    [
        "functionDefinition",
        "initialAssignment",
        "assignmentRule",
        "rateRule",
        "algebraicRule",
        "constraint",
        "kineticLaw",
        "trigger",
        "delay",
        "eventAssignment",
    ];

    private readonly SbmlFile file = change.File;

    /// <summary>Version 2 is the first in which a reaction needs no reactant and no product.</summary>
    private readonly bool mayHaveEmptyReactions = change.File.IsAtLeast(3, 2);

    public void Apply()
    {
        var level3 = file.Core;
        KeepQualitativeSpecies();
        DropPackages();
        file.SetLevel(2, 4);
        foreach (var list in change.All("listOfLocalParameters"))
            list.Name = file.Core + "listOfParameters";
        foreach (var parameter in change.All("localParameter"))
            parameter.Name = file.Core + "parameter";
        foreach (var owner in change.All([.. NeedMath, "priority"]))
            ConvertMath(owner, level3);
        new UnitsFromLevel3(change).Apply();
        new StoichiometryFromLevel3(change).Apply();
        DropAttributes();
        ConvertCompartments();
        DropWhatHasNoFormula();
        ConvertEvents();
        if (mayHaveEmptyReactions)
            DropEmptyReactions();
        AddMissingCompartment();
        XhtmlNotes.Repair(file);
        foreach (var element in change.All("model", "reaction", "kineticLaw", "event"))
            SbmlFile.Sort(element);
    }

    /// <summary>They stay as plain species, so that a diagram of them can stay too.</summary>
    private void KeepQualitativeSpecies()
    {
        foreach (var species in file.Network.Species.Where(species => species.Qualitative))
        {
            if (file.Of(species) is not { } qualitative)
                continue;
            var plain = new XElement(
                file.Core + "species",
                Attr("metaid", species.MetaId),
                Attr("id", species.Id),
                Attr("name", species.StoredName),
                Attr("compartment", species.Compartment),
                Attr("sboTerm", species.SboTerm),
                qualitative.Elements().Where(child => child.Name.Namespace == file.Core)
            );
            file.Place(species, plain);
            change.AddTo("listOfSpecies", plain);
        }
    }

    private void DropPackages()
    {
        foreach (var element in file.Components().Where(element => element.Name.Namespace == file.Core))
        {
            foreach (var attribute in element.Attributes().ToList())
                DropIfOfPackage(attribute, element);
            DropChildrenOfPackages(element);
        }
    }

    private void DropIfOfPackage(XAttribute attribute, XElement owner)
    {
        if (attribute.IsNamespaceDeclaration)
        {
            if (PackageOf(attribute.Value) is not null)
                file.Undeclare(attribute.Value);
            return;
        }
        if (PackageOf(attribute.Name.Namespace) is not { } package)
            return;

        attribute.Remove();
        // On the root it is only the flag that says whether the package is required.
        if (owner != file.Root)
            change.Lose($"the {package} package", owner);
    }

    private void DropChildrenOfPackages(XElement parent)
    {
        foreach (var child in parent.Elements())
        {
            // The child is mostly a list, whose first item has an id to be reported by.
            if (PackageOf(child.Name.Namespace) is { } package)
                change.Lose($"the {package} package", child.Elements().FirstOrDefault() ?? child);
        }
        parent.DetachChildren(child => PackageOf(child.Name.Namespace) is not null);
    }

    private static string? PackageOf(XNamespace uri) => SbmlNamespaces.PackageOf(uri.NamespaceName);

    private void ConvertMath(XElement owner, XNamespace level3)
    {
        if (owner.Child("math") is not { } math)
            return;

        var nodes = math.Descendants().ToList();
        foreach (var node in nodes)
        {
            if (node.TakeAttribute(level3 + "units") is not null)
                change.Lose("units on numbers", owner);
        }
        foreach (var node in nodes.Where(node => SymbolOf(node) == "avogadro"))
            node.ReplaceWith(MathMLWriter.Write(new Literal(UnitsFromLevel3.Avogadro)).Elements());
        if (nodes.Exists(IsFunctionOfLevel3))
        {
            change.Lose("formulas that use max, min, quotient, rem, implies or rateOf", owner);
            math.Detach();
        }
    }

    private static bool IsFunctionOfLevel3(XElement node) =>
        node.Name.LocalName is "max" or "min" or "quotient" or "rem" or "implies"
        || SymbolOf(node) == "rateOf";

    private static string? SymbolOf(XElement node) =>
        node.Name.LocalName == "csymbol" ? node.Get("definitionURL")?.Split('/').Last() : null;

    private void DropAttributes()
    {
        const string IdsAndNames = "ids and names on rules, lists and the like";
        foreach (var element in file.Components().Where(element => !HaveIds.Contains(element.Name.LocalName)))
        {
            change.Drop(element, "id", IdsAndNames);
            change.Drop(element, "name", IdsAndNames);
        }
        foreach (var element in change.All("model", "species"))
            change.Drop(element, "conversionFactor", "conversion factors");
        foreach (var reaction in change.All("reaction"))
            change.Drop(reaction, "compartment", "the compartment of a reaction");
        foreach (var trigger in change.All("trigger"))
        {
            change.Drop(trigger, "initialValue", "events that fire at the start", harmless: "true");
            change.Drop(trigger, "persistent", "events that can be called off", harmless: "true");
        }
    }

    private void ConvertCompartments()
    {
        foreach (var compartment in change.All("compartment"))
        {
            var isNumber = Numbers.TryParse(compartment.Get("spatialDimensions") ?? "", out var dimensions);
            if (isNumber && dimensions is 0 or 1 or 2 or 3)
                compartment.SetAttributeValue("spatialDimensions", (int)dimensions);
            else
                change.Drop(compartment, "spatialDimensions", "fractional dimensions");
        }
        foreach (var compartment in file.Network.Compartments)
        {
            if (file.Network.Find(compartment.Outside) is SbmlCompartment)
                file.Of(compartment)?.SetAttributeValue("outside", compartment.Outside);
        }
    }

    private void DropWhatHasNoFormula()
    {
        foreach (var element in change.All(NeedMath))
        {
            if (element.Child("math") is not { HasElements: true })
                Remove(element, "rules, rates and functions that have no formula");
        }
    }

    private void ConvertEvents()
    {
        foreach (var priority in change.All("priority"))
            Remove(priority, "the priority of an event");
        foreach (var sbmlEvent in change.All("event"))
            ConvertEvent(sbmlEvent);
    }

    private void ConvertEvent(XElement sbmlEvent)
    {
        var assignment = sbmlEvent.Child("listOfEventAssignments").Child("eventAssignment");
        if (assignment is null || sbmlEvent.Child("trigger") is null)
            Remove(sbmlEvent, "events without a trigger or an assignment");
        else if (sbmlEvent.Child("delay") is null)
            sbmlEvent.TakeAttribute("useValuesFromTriggerTime");
    }

    private void DropEmptyReactions()
    {
        foreach (var reaction in change.All("reaction"))
        {
            if (!reaction.Descendants(file.Core + "speciesReference").Any())
                Remove(reaction, "reactions with no reactant and no product");
        }
    }

    /// <summary>Level 2 cannot read a species that is in no compartment.</summary>
    private void AddMissingCompartment()
    {
        var inNone = change
            .All("species")
            .FindAll(species => string.IsNullOrEmpty(species.Get("compartment")));
        if (inNone.Count == 0)
            return;
        var id = file.NewIdPool().Take("default");
        change.AddTo(
            "listOfCompartments",
            new XElement(file.Core + "compartment", Attr("id", id), Attr("size", 1))
        );
        foreach (var species in inNone)
            species.SetAttributeValue("compartment", id);
    }

    private void Remove(XElement element, string what)
    {
        change.Lose(what, element);
        element.Detach();
    }
}
