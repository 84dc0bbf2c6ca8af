using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 2 Version 4 to Level 3 Version 1, which has no default values and no predefined units.
/// </summary>
internal sealed class ToLevel3(LevelChange change)
{
    private static readonly (string Element, string Attribute, string Value)[] Defaults =
    [
        ("compartment", "spatialDimensions", "3"),
        ("compartment", "constant", "true"),
        ("species", "hasOnlySubstanceUnits", "false"),
        ("species", "boundaryCondition", "false"),
        ("species", "constant", "false"),
        ("parameter", "constant", "true"),
        ("reaction", "reversible", "true"),
        ("reaction", "fast", "false"),
        ("unit", "exponent", "1"),
        ("unit", "scale", "0"),
        ("unit", "multiplier", "1"),
        ("event", "useValuesFromTriggerTime", "true"),
        ("trigger", "initialValue", "true"),
        ("trigger", "persistent", "true"),
    ];

    private readonly SbmlFile file = change.File;

    // Few files need a new id, so the pools are made on first use.
    private IdPool? ids;
    private IdPool? metaIds;

    public void Apply()
    {
        file.SetLevel(3, 1);
        NameUnits();
        foreach (var law in change.All("kineticLaw"))
            MakeParametersLocal(law);
        foreach (var reference in change.All("speciesReference"))
            ConvertStoichiometry(reference);
        StateDefaults();
        DropTypes();
    }

    private void NameUnits()
    {
        var defined = change.All("unitDefinition").Select(definition => definition.Get("id")).ToHashSet();
        var used = change
            .All("compartment", "species", "parameter")
            .Select(element => element.Get("units") ?? element.Get("substanceUnits"))
            .ToHashSet();
        foreach (var unit in BuiltInUnit.All)
        {
            var isDefined = defined.Contains(unit.Id);
            // The model can name a base unit directly, but not a power of one.
            var needsDefinition = unit.Exponent != 1 || used.Contains(unit.Id);
            if (needsDefinition && !isDefined)
                change.AddTo("listOfUnitDefinitions", unit.Define(file.Core));
            file.Model.SetAttributeValue(
                unit.ModelAttribute,
                isDefined || needsDefinition ? unit.Id : unit.Kind
            );
        }
        file.Model.SetAttributeValue("extentUnits", file.Model.Get("substanceUnits"));
    }

    private void MakeParametersLocal(XElement law)
    {
        if (law.Child("listOfParameters") is not { } list)
            return;
        list.Name = file.Core + "listOfLocalParameters";
        foreach (var parameter in list.Elements(file.Core + "parameter").ToList())
        {
            parameter.Name = file.Core + "localParameter";
            parameter.TakeAttribute("constant");
        }
    }

    private void ConvertStoichiometry(XElement reference)
    {
        var holder = reference.Child("stoichiometryMath");
        var math = holder.Child("math");
        holder?.Detach();
        if (math is null)
        {
            reference.SetAttributeValue("constant", true);
            reference.SetIfMissing("stoichiometry", "1");
        }
        else if (LevelChange.PlainNumber(math) is { } number)
        {
            reference.SetAttributeValue("stoichiometry", number);
            reference.SetAttributeValue("constant", true);
        }
        else
        {
            SetByRule(reference, math);
        }
    }

    /// <summary>A formula for an amount becomes a rule that sets the species reference.</summary>
    private void SetByRule(XElement reference, XElement math)
    {
        reference.SetAttributeValue("constant", false);
        reference.TakeAttribute("stoichiometry");
        if (reference.Get("id") is null)
        {
            var reaction = reference.Parent?.Parent;
            reference.SetAttributeValue(
                "id",
                NewId($"{reaction?.Get("id")}_{reference.Get("species")}_stoichiometry")
            );
        }
        var rule = new XElement(
            file.Core + "assignmentRule",
            XmlEditing.Attr("variable", reference.Get("id")),
            new XElement(MathMLWriter.Namespace + "math", math.Nodes())
        );
        change.AddTo("listOfRules", rule);
    }

    private void StateDefaults()
    {
        foreach (var defaults in Defaults.GroupBy(row => row.Element))
        {
            foreach (var element in change.All(defaults.Key))
            {
                foreach (var row in defaults)
                    element.SetIfMissing(row.Attribute, row.Value);
            }
        }
    }

    private string NewId(string wanted)
    {
        ids ??= file.NewIdPool();
        return ids.Take(wanted);
    }

    private string NewMetaId(string wanted)
    {
        metaIds ??= new IdPool(file.Root.Descendants().Attributes("metaid").Select(metaId => metaId.Value));
        return metaIds.Take(wanted);
    }

    /// <summary>
    /// Writes on an element the name and the cross-references that it has from its type, which is about to
    /// go.
    /// </summary>
    private void InheritFromType(SbmlElement element)
    {
        if (element.Archetype is not { } type || file.Of(element) is not { } xml)
            return;
        if (string.IsNullOrEmpty(element.StoredName) && type.StoredName is { } name)
            xml.SetAttributeValue("name", name);

        var inherited = element.CrossReferences().Except(element.OwnCrossReferences()).ToList();
        if (inherited.Count == 0)
            return;
        xml.SetIfMissing("metaid", NewMetaId("meta_" + element.Id));
        var rdf = RdfWriter.Describe(xml.Get("metaid")!, inherited)!;
        if (xml.Child("annotation").Child("RDF").Child("Description") is { } description)
            description.Add(rdf.Elements().Elements());
        else
            file.Annotate(xml, rdf);
    }

    private void DropTypes()
    {
        foreach (var element in file.Network.Species.Concat<SbmlElement>(file.Network.Compartments))
            InheritFromType(element);
        foreach (var species in change.All("species"))
        {
            change.Drop(species, "charge", "the charge of a species", harmless: "0");
            species.TakeAttribute("speciesType");
        }
        // The writer of SBML Layout keeps which compartment is outside which.
        foreach (var compartment in change.All("compartment"))
            compartment.Attributes().Where(a => a.Name.LocalName is "outside" or "compartmentType").Remove();
        foreach (var type in change.All("speciesType", "compartmentType"))
            change.Lose("species types and compartment types", type);
        file.Model.DetachChildren(list =>
            list.Name.LocalName is "listOfSpeciesTypes" or "listOfCompartmentTypes"
        );
    }
}
