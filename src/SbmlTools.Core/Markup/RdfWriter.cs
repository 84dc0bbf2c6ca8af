using System.Xml.Linq;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Markup;

/// <summary>Writes cross-references in the RDF form that SBML, SBGN-ML and CellDesigner share.</summary>
internal static class RdfWriter
{
    private static readonly XNamespace Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static readonly XNamespace Biology = "http://biomodels.net/biology-qualifiers/";
    private static readonly XNamespace Modelling = "http://biomodels.net/model-qualifiers/";

    /// <summary>Null if the element has no cross-references.</summary>
    public static XElement? Describe(string about, SbmlElement? element) =>
        Describe(about, element?.CrossReferences() ?? []);

    public static XElement? Describe(string about, IReadOnlyList<CrossReference> references)
    {
        if (references.Count == 0)
            return null;

        var relations = references.GroupBy(reference => reference.Qualifier).Select(WriteRelation);
        return new XElement(
            Rdf + "RDF",
            new XAttribute(XNamespace.Xmlns + "rdf", Rdf.NamespaceName),
            new XAttribute(XNamespace.Xmlns + "bqbiol", Biology.NamespaceName),
            new XAttribute(XNamespace.Xmlns + "bqmodel", Modelling.NamespaceName),
            new XElement(Rdf + "Description", new XAttribute(Rdf + "about", "#" + about), relations)
        );
    }

    private static XElement WriteRelation(IGrouping<string, CrossReference> references)
    {
        var isAboutModels = references.Key is "isDerivedFrom" or "isInstanceOf" or "hasInstance";
        var name = (isAboutModels ? Modelling : Biology) + IdPool.Legalize(references.Key);
        return new XElement(name, new XElement(Rdf + "Bag", references.Select(WriteResource)));
    }

    private static XElement WriteResource(CrossReference reference) =>
        new(Rdf + "li", new XAttribute(Rdf + "resource", reference.Uri));
}
