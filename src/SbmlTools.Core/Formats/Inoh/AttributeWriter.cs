using System.Xml.Linq;
using SbmlTools.Model;
using SbmlTools.Text;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Inoh;

/// <summary>Writes the three lists of attributes that every node and edge has.</summary>
internal sealed class AttributeWriter(Network model)
{
    /// <summary>These are written for every object, and left empty.</summary>
    private static readonly string[] EditorialAttributes = ["Author", "AuthorMailAdd", "Version", "Date"];

    /// <summary>
    /// A model's only compartment says nothing of where a species is, unless it has a name.
    /// </summary>
    public static bool IsWrittenAsLocation(SbmlElement compartment, Network model) =>
        compartment.Name is not null || model.Compartments.Count > 1;

    public XElement Group(string displayName, SbmlElement? element)
    {
        XElement[] system =
        [
            Value(InohWords.DisplayName, displayName),
            Value(InohWords.Comment, element?.Notes ?? ""),
        ];
        return new XElement(
            "attributeGroup",
            List(InohWords.SystemList, system),
            List(InohWords.EditingList, EditorialAttributes.Select(name => Value(name, ""))),
            List(InohWords.BiologicalList, Biological(element))
        );
    }

    private List<XElement?> Biological(SbmlElement? element) =>
        element switch
        {
            null => [],
            SbmlSpecies species =>
            [
                Location(species),
                .. Terms(species),
                .. Features(species),
                .. Citations(species),
            ],
            _ => [.. Terms(element), .. Citations(element)],
        };

    /// <summary>The name of the species' compartment, after its term if it has one.</summary>
    private XElement? Location(SbmlSpecies species)
    {
        var compartment = model.Find(species.Compartment);
        if (compartment is null || !IsWrittenAsLocation(compartment, model))
            return null;
        var term = InohTerms.Identifiers(compartment, InohTerms.LocationDatabase).FirstOrDefault();
        return Value(InohWords.LocationOntology, $"{term} {compartment.Label}".Trim());
    }

    private static IEnumerable<XElement> Terms(SbmlElement element)
    {
        foreach (var (database, attribute) in InohTerms.Ontologies)
        {
            // A material gets its location from its compartment alone.
            if (element is SbmlSpecies && database == InohTerms.LocationDatabase)
                continue;
            foreach (var identifier in InohTerms.Identifiers(element, database))
                yield return Value(attribute, identifier);
        }
    }

    private static IEnumerable<XElement> Features(SbmlSpecies species) =>
        species.Modifications.Select(Feature);

    private static XElement Feature(SbmlModification residue, int index) =>
        Compound(
            InohWords.SequenceFeature,
            Part(InohWords.Number, Numbers.Whole(index + 1)),
            Part(InohWords.Type, residue.State.ToLowerInvariant()),
            Part(InohWords.Position),
            Part(InohWords.Site, residue.Residue ?? ""),
            Part(InohWords.Status),
            Part(InohWords.Description)
        );

    private static IEnumerable<XElement> Citations(SbmlElement element) =>
        InohTerms.Identifiers(element, InohTerms.PubMed).Select(Evidence);

    private static XElement Evidence(string pubMedId) =>
        Compound(
            InohWords.Evidence,
            Part(InohWords.Type, "Generic"),
            Part(InohWords.Target),
            Part(InohWords.EvidenceCode),
            Part(InohWords.Citation, "PubMed:" + pubMedId),
            Part(InohWords.Comment)
        );

    private static XElement List(string name, IEnumerable<XElement?> attributes) =>
        new("attributeList", Attr("Name", name), attributes);

    private static XElement Value(string name, string value) =>
        new("attribute", Attr("Name", name), Attr("Value", value));

    private static XElement Compound(string name, params XElement[] parts) =>
        new("attribute", Attr("Name", name), parts);

    private static XElement Part(string name, string value = "") =>
        new("sub-attribute", Attr("Name", name), Attr("Value", value));
}
