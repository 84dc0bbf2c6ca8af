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
    private const string Avogadro = "6.02214179e23";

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
    private readonly bool allowedEmptyReactions = change.File.IsAtLeast(3, 2);

    public void Apply()
    {
        var level3 = file.Core;
        KeepQualitativeSpecies();
        DropPackages();
        file.SetLevel(2, 4);
        foreach (var element in change.All("listOfLocalParameters", "localParameter"))
        {
            element.Name =
                file.Core + (element.Name.LocalName == "localParameter" ? "parameter" : "listOfParameters");
        }
        ConvertMaths(level3);
        ConvertUnits();
        ConvertStoichiometry();
        DropAttributes();
        DropIncomplete();
        HouseSpecies();
        XhtmlNotes.Repair(file);
        change.All("model", "reaction", "kineticLaw", "event").ForEach(SbmlFile.Sort);
    }

    /// <summary>Level 2 cannot read a species that is in no compartment.</summary>
    private void HouseSpecies()
    {
        if (
            change.All("species").FindAll(s => s.Get("compartment") is not { Length: > 0 })
            is not { Count: > 0 } homeless
        )
        {
            return;
        }
        var id = file.NewIdPool().Take("default");
        change.AddTo("listOfCompartments", new(file.Core + "compartment", Attr("id", id), Attr("size", 1)));
        homeless.ForEach(species => species.SetAttributeValue("compartment", id));
    }

    /// <summary>They stay as plain species, so that a diagram of them can stay too.</summary>
    private void KeepQualitativeSpecies()
    {
        foreach (var species in file.Network.Species.Where(s => s.Qualitative))
        {
            if (file.Of(species) is not { } old)
                continue;
            change.AddTo(
                "listOfSpecies",
                file.Place(
                    species,
                    new(
                        file.Core + "species",
                        Attr("metaid", species.MetaId),
                        Attr("id", species.Id),
                        Attr("name", species.StoredName),
                        Attr("compartment", species.Compartment),
                        Attr("sboTerm", species.SboTerm),
                        old.Elements().Where(e => e.Name.Namespace == file.Core)
                    )
                )
            );
        }
    }

    private void DropPackages()
    {
        foreach (var element in file.Components().Where(e => e.Name.Namespace == file.Core))
        {
            foreach (
                var attribute in element
                    .Attributes()
                    .Where(a => PackageOf(a.IsNamespaceDeclaration ? a.Value : a.Name.Namespace) is not null)
                    .ToList()
            )
            {
                if (attribute.IsNamespaceDeclaration)
                    file.Undeclare(attribute.Value);
                else
                    attribute.Remove();
                if (!attribute.IsNamespaceDeclaration && element != file.Root)
                    change.Lose($"the {PackageOf(attribute.Name.Namespace)} package", element);
            }
            foreach (var child in element.Elements().Where(e => PackageOf(e.Name.Namespace) is not null))
            {
                change.Lose(
                    $"the {PackageOf(child.Name.Namespace)} package",
                    child.Elements().FirstOrDefault() ?? child
                );
            }
            element.DetachChildren(child => PackageOf(child.Name.Namespace) is not null);
        }
    }

    private static string? PackageOf(XNamespace uri) => SbmlNamespaces.PackageOf(uri.NamespaceName);

    private void ConvertMaths(XNamespace level3)
    {
        foreach (var owner in change.All([.. NeedMath, "priority"]))
        {
            var nodes = owner.Child("math")?.Descendants().ToList() ?? [];
            foreach (var node in nodes.Where(n => n.Take(level3 + "units") is not null))
                change.Lose("units on numbers", owner);
            foreach (var node in nodes.Where(n => SymbolOf(n) == "avogadro"))
                node.ReplaceWith(MathMLWriter.Write(new Literal(Avogadro)).Elements());
            if (
                !nodes.Any(n =>
                    n.Name.LocalName is "max" or "min" or "quotient" or "rem" or "implies"
                    || SymbolOf(n) == "rateOf"
                )
            )
            {
                continue;
            }
            change.Lose("formulas that use max, min, quotient, rem, implies or rateOf", owner);
            owner.Child("math")!.Detach();
        }
    }

    private static string? SymbolOf(XElement node) =>
        node.Name.LocalName == "csymbol" ? node.Get("definitionURL")?.Split('/').Last() : null;

    /// <summary>The model's units become redefinitions of the predefined ones.</summary>
    private void ConvertUnits()
    {
        var (model, definitions) = (file.Model, change.All("unitDefinition"));
        change.Drop(
            model,
            "extentUnits",
            "extent units that differ from substance units",
            model.Get("substanceUnits") ?? "mole"
        );
        foreach (var unit in BuiltInUnit.All)
        {
            if (model.Take(unit.ModelAttribute) is not { } chosen || chosen == unit.Id)
                continue;
            var parts = definitions.Find(d => d.Get("id") == chosen)?.Descendants(file.Core + "unit").ToList()
                ?? [new(file.Core + "unit", Attr("kind", chosen))];
            if (
                parts is not [var part]
                || definitions.Exists(d => d.Get("id") == unit.Id)
                || !CanRedefine(unit, part)
            )
            {
                change.Lose($"'{chosen}' as the model's unit of {unit.Id}", model);
            }
            else if (chosen != unit.Kind)
            {
                change.AddTo(
                    "listOfUnitDefinitions",
                    new(
                        file.Core + "unitDefinition",
                        Attr("id", unit.Id),
                        ListOf(
                            file.Core + "listOfUnits",
                            [new(part.Name, part.Attributes().Where(a => a.Name != "metaid"))]
                        )
                    )
                );
            }
        }
        foreach (var unit in change.All("unit"))
        {
            if (Numbers.TryParse(unit.Get("exponent") ?? "", out var exponent))
                unit.SetAttributeValue("exponent", Numbers.Short(Math.Round(exponent)));
            if (exponent != Math.Round(exponent))
                change.Lose("units with a fractional exponent", unit);
            if (
                unit.Get("kind") != "avogadro"
                || !Numbers.TryParse(unit.Get("multiplier") ?? "1", out var multiplier)
                || !Numbers.TryParse(Avogadro, out var count)
            )
            {
                continue;
            }
            unit.SetAttributeValue("kind", "dimensionless");
            unit.SetAttributeValue("multiplier", Numbers.Exact(multiplier * count));
        }
    }

    private static bool CanRedefine(BuiltInUnit unit, XElement part) =>
        Numbers.TryParse(part.Get("exponent") ?? "1", out var exponent)
        && (unit.Id, part.Get("kind"), exponent) switch
        {

            (_, "dimensionless", _)
            or
            ("substance", "item" or "gram" or "kilogram", 1)
            or ("volume", "metre", 3) => true,
            var (_, kind, _) => kind == unit.Kind && exponent == unit.Exponent,
        };

    /// <summary>A species reference cannot be a variable, so a parameter takes over its id and the reference follows by a formula.</summary>
    private void ConvertStoichiometry()
    {
        var setters = change
            .All("assignmentRule", "rateRule", "initialAssignment", "eventAssignment")
            .ToLookup(e => e.Get("variable") ?? e.Get("symbol"));
        var symbols = file
            .Root.Descendants(MathMLWriter.Namespace + "ci")
            .Select(ci => ci.Value.Trim())
            .ToHashSet();
        foreach (var reference in change.All("speciesReference"))
        {
            var isConstant = reference.Take("constant") is null or "true" or "1";
            if (reference.Attribute("stoichiometry") is null && !setters.Contains(reference.Get("id") ?? ""))
                change.Lose("a stoichiometry that is not set, which became 1", reference.Parent!);
            if (reference.Get("id") is not { } id || !(setters.Contains(id) || symbols.Contains(id)))
                continue;
            reference.Take("id");
            change.AddTo(
                "listOfParameters",
                new(
                    file.Core + "parameter",
                    Attr("id", id),
                    Attr("value", reference.Get("stoichiometry")),
                    Attr("units", "dimensionless"),
                    Attr("constant", isConstant || !setters.Contains(id))
                )
            );
            var start =
                setters[id].ToList() is [{ Name.LocalName: "initialAssignment" } only]
                && only.Child("math")?.Elements().ToList()
                    is [{ Name.LocalName: "cn", HasElements: false } number]
                    ? number
                    : null;
            if (start is not null)
                reference.SetAttributeValue("stoichiometry", start.Value.Trim());
            if (start is not null || !setters.Contains(id))
                continue;
            reference.Take("stoichiometry");
            var rule = setters[id].FirstOrDefault(e => e.Name.LocalName == "assignmentRule").Child("math");
            SbmlFile.Add(
                reference,
                new(file.Core + "stoichiometryMath", rule ?? MathMLWriter.Write(new Symbol(id)))
            );
        }
    }

    private void DropAttributes()
    {
        foreach (var element in file.Components().Where(e => !HaveIds.Contains(e.Name.LocalName)))
        {
            change.Drop(element, "id", "ids and names on rules, lists and the like");
            change.Drop(element, "name", "ids and names on rules, lists and the like");
        }
        foreach (var element in change.All("model", "species"))
            change.Drop(element, "conversionFactor", "conversion factors");
        foreach (var reaction in change.All("reaction"))
            change.Drop(reaction, "compartment", "the compartment of a reaction");
        foreach (var trigger in change.All("trigger"))
        {
            change.Drop(trigger, "initialValue", "events that fire at the start", "true");
            change.Drop(trigger, "persistent", "events that can be called off", "true");
        }
        foreach (var compartment in change.All("compartment"))
        {
            if (
                Numbers.TryParse(compartment.Get("spatialDimensions") ?? "", out var dimensions)
                && dimensions is 0 or 1 or 2 or 3
            )
            {
                compartment.SetAttributeValue("spatialDimensions", (int)dimensions);
            }
            else
            {
                change.Drop(compartment, "spatialDimensions", "fractional dimensions");
            }
        }
        foreach (
            var compartment in file.Network.Compartments.Where(c =>
                file.Network.Find(c.Outside) is SbmlCompartment
            )
        )
        {
            file.Of(compartment)?.SetAttributeValue("outside", compartment.Outside);
        }
    }

    private void DropIncomplete()
    {
        foreach (var element in change.All(NeedMath).Where(e => e.Child("math") is not { HasElements: true }))
            Remove(element, "rules, rates and functions that have no formula");
        foreach (var priority in change.All("priority"))
            Remove(priority, "the priority of an event");
        foreach (var happening in change.All("event"))
        {
            if (
                happening.Child("trigger") is null
                || happening.Child("listOfEventAssignments").Child("eventAssignment") is null
            )
            {
                Remove(happening, "events without a trigger or an assignment");
            }
            else if (happening.Child("delay") is null)
            {
                happening.Take("useValuesFromTriggerTime");
            }
        }
        foreach (
            var reaction in change
                .All("reaction")
                .Where(r => allowedEmptyReactions && !r.Descendants(file.Core + "speciesReference").Any())
        )
        {
            Remove(reaction, "reactions with no reactant and no product");
        }
    }

    private void Remove(XElement element, string what)
    {
        change.Lose(what, element);
        element.Detach();
    }
}
