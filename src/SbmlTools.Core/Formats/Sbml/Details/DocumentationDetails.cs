using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Model;

namespace SbmlTools.Formats.Sbml.Details;

/// <summary>Itemizes notes and RDF, whose nesting and order say nothing.</summary>
internal sealed class DocumentationDetails(Dialects dialects)
{
    /// <param name="notes">The XML.</param>
    /// <param name="isTyped">
    /// Whether a typed object has the words, so that only links and styles are left.
    /// </param>
    public Detail OfNotes(XElement notes, bool isTyped)
    {
        List<Detail> parts = [];
        if (!isTyped && Words(notes) is { Length: > 0 } words)
            parts.Add(new Detail("text", Coverage.None, words));

        foreach (var attribute in notes.DescendantsAndSelf().SelectMany(MarkupDetails.AttributesOf))
        {
            var name = $"{attribute.Parent!.Name.LocalName}/{attribute.Name.LocalName}";
            parts.Add(new Detail(name, dialects.Typed, MarkupDetails.Normalize(attribute.Value)));
        }
        return new Detail(notes.Name.LocalName, Coverage.None) { Parts = parts, IsIncidental = true };
    }

    /// <param name="rdf">The XML.</param>
    /// <param name="isTyped">Whether a typed object has the cross-references.</param>
    public Detail OfRdf(XElement rdf, bool isTyped)
    {
        List<Detail> parts = [];
        foreach (var element in rdf.Descendants())
        {
            var path = PathOf(element, rdf);
            if (MarkupDetails.TextOf(element) is { } text)
                parts.Add(new Detail(path, Coverage.None, text));
            parts.AddRange(
                MarkupDetails.AttributesOf(element).Select(attribute => OfAttribute(attribute, path, isTyped))
            );
        }

        // A cross-reference that is listed twice says no more than once.
        HashSet<string> listed = [];
        parts.RemoveAll(part => part.Name is [.., ']'] && !listed.Add(part.Name));
        return new Detail("RDF", Coverage.None) { Parts = parts, IsIncidental = true };
    }

    private static string Words(XElement notes)
    {
        var texts = notes.DescendantNodes().OfType<XText>().Select(text => text.Value);
        return MarkupDetails.Normalize(string.Join(" ", texts));
    }

    private Detail OfAttribute(XAttribute attribute, string path, bool isTyped)
    {
        var name = attribute.Name.LocalName;
        if (name != "resource")
        {
            // The subject is a metaid, and the rest is the syntax of RDF.
            return new Detail($"{path}/{name}".TrimStart('/'), dialects.Markup, attribute.Value.Trim())
            {
                IsIncidental = true,
            };
        }

        var (database, identifier) = ResourceUri.Split(attribute.Value.Trim());
        var reference = $"{database}:{identifier}";
        return new Detail($"{path}[{reference}]", isTyped ? dialects.Typed : Coverage.None, reference);
    }

    /// <summary>The names of the properties round an element, without RDF's own scaffolding.</summary>
    private static string PathOf(XElement element, XElement rdf)
    {
        var properties = element
            .AncestorsAndSelf()
            .TakeWhile(outer => outer != rdf)
            .Where(outer => !RdfReader.IsScaffolding(outer.Name.LocalName));
        return string.Join("/", properties.Reverse().Select(NameOf));
    }

    /// <summary>Both sets of BioModels qualifiers have an "is".</summary>
    private static string NameOf(XElement property) =>
        property.Name.NamespaceName.Contains("model-qualifiers", StringComparison.Ordinal)
            ? $"bqmodel:{property.Name.LocalName}"
            : property.Name.LocalName;
}
