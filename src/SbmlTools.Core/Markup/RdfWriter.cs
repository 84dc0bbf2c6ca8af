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

    public static XElement? Describe(string about, IReadOnlyList<CrossReference> references) =>
        references.Count == 0
            ? null
            : new(
                Rdf + "RDF",
                new XAttribute(XNamespace.Xmlns + "rdf", Rdf.NamespaceName),
                new XAttribute(XNamespace.Xmlns + "bqbiol", Biology.NamespaceName),
                new XAttribute(XNamespace.Xmlns + "bqmodel", Modelling.NamespaceName),
                new XElement(
                    Rdf + "Description",
                    new XAttribute(Rdf + "about", "#" + about),
                    references
                        .GroupBy(r => r.Qualifier)
                        .Select(group => new XElement(
                            (
                                group.Key is "isDerivedFrom" or "isInstanceOf" or "hasInstance"
                                    ? Modelling
                                    : Biology
                            ) + IdPool.Legalize(group.Key),
                            new XElement(
                                Rdf + "Bag",
                                group.Select(r => new XElement(
                                    Rdf + "li",
                                    new XAttribute(Rdf + "resource", r.Uri)
                                ))
                            )
                        ))
                )
            );
}
