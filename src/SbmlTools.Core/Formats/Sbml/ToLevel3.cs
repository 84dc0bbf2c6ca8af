using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Level 2 Version 4 to Level 3 Version 1, which has no default values and no predefined units.</summary>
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

    private readonly Lazy<IdPool> metaIds = new(() =>
        new(change.File.Root.Descendants().Attributes("metaid").Select(a => a.Value))
    );
    private readonly SbmlFile file = change.File;

    public void Apply()
    {
        file.SetLevel(3, 1);
        NameUnits();
        foreach (
            var list in change
                .All("kineticLaw")
                .Select(law => law.Child("listOfParameters"))
                .OfType<XElement>()
        )
        {
            list.Name = file.Core + "listOfLocalParameters";
            foreach (var parameter in list.Elements(file.Core + "parameter").ToList())
            {
                parameter.Name = file.Core + "localParameter";
                parameter.Take("constant");
            }
        }
        var ids = new Lazy<IdPool>(file.NewIdPool);
        foreach (var reference in change.All("speciesReference"))
            ConvertStoichiometry(reference, ids);
        foreach (var group in Defaults.GroupBy(d => d.Element))
        {
            foreach (var element in change.All(group.Key))
            {
                foreach (var (_, attribute, value) in group)
                    element.SetIfMissing(attribute, value);
            }
        }
        DropTypes();
    }

    private void NameUnits()
    {
        var defined = change.All("unitDefinition").Select(u => u.Get("id")).ToHashSet();
        var named = change
            .All("compartment", "species", "parameter")
            .Select(e => e.Get("units") ?? e.Get("substanceUnits"))
            .ToHashSet();
        foreach (var unit in BuiltInUnit.All)
        {
            if ((unit.Exponent != 1 || named.Contains(unit.Id)) && defined.Add(unit.Id))
                change.AddTo("listOfUnitDefinitions", unit.Define(file.Core));
            file.Model.SetAttributeValue(
                unit.ModelAttribute,
                defined.Contains(unit.Id) ? unit.Id : unit.Kind
            );
        }
        file.Model.SetAttributeValue("extentUnits", file.Model.Get("substanceUnits"));
    }

    /// <summary>A formula for an amount becomes a rule that sets the species reference.</summary>
    private void ConvertStoichiometry(XElement reference, Lazy<IdPool> ids)
    {
        var holder = reference.Child("stoichiometryMath");
        var math = holder.Child("math");
        holder?.Detach();
        if (math?.Elements().ToList() is [{ Name.LocalName: "cn", HasElements: false } number])
        {
            reference.SetAttributeValue("stoichiometry", number.Value.Trim());
            math = null;
        }
        reference.SetAttributeValue("constant", math is null);
        if (math is null)
        {
            reference.SetIfMissing("stoichiometry", "1");
            return;
        }
        reference.Take("stoichiometry");
        reference.SetIfMissing(
            "id",
            reference.Get("id")
                ?? ids.Value.Take(
                    $"{reference.Parent?.Parent?.Get("id")}_{reference.Get("species")}_stoichiometry"
                )
        );
        change.AddTo(
            "listOfRules",
            new(
                file.Core + "assignmentRule",
                XmlEditing.Attr("variable", reference.Get("id")),
                new XElement(MathMLWriter.Namespace + "math", math.Nodes())
            )
        );
    }

    /// <summary>Writes on an element the name and the cross-references that it has from its type, which is about to go.</summary>
    private void InheritFromType(SbmlElement element)
    {
        if (element.Archetype is not { } type || file.Of(element) is not { } xml)
            return;
        if (string.IsNullOrEmpty(element.StoredName) && type.StoredName is { } name)
            xml.SetAttributeValue("name", name);

        var inherited = element.CrossReferences().Except(element.OwnCrossReferences()).ToList();
        if (inherited.Count == 0)
            return;
        xml.SetIfMissing("metaid", metaIds.Value.Take("meta_" + element.Id));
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
            change.Drop(species, "charge", "the charge of a species", "0");
            species.Take("speciesType");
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
