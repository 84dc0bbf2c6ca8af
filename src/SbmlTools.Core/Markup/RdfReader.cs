using System.Xml;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Reads the cross-references in an RDF block, however its producer nested them.</summary>
internal static class RdfReader
{
    private const int UsualDepth = 8;

    public static bool IsScaffolding(string name) => name is "Bag" or "Seq" or "Alt" or "li" or "Description";

    public static List<CrossReference> Read(XmlCursor xml)
    {
        var references = new List<CrossReference>();

        // For each open element, the name of the nearest one that is not RDF's own scaffolding.
        var qualifiers = new Stack<string?>(UsualDepth);
        qualifiers.Push(null);
        foreach (var (type, name) in xml.Tags())
        {
            if (type == XmlNodeType.EndElement)
                qualifiers.Pop();
            if (type != XmlNodeType.Element)
                continue;

            var qualifier = IsScaffolding(name) ? qualifiers.Peek() : name;
            if (qualifier is not null && xml.Token("resource") is { } uri)
                references.Add(new CrossReference(qualifier, uri));
            if (!xml.IsEmptyElement)
                qualifiers.Push(qualifier);
        }
        return references;
    }
}
