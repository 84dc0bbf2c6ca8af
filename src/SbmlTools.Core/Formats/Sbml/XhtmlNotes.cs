using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Level 2 Version 4 wants notes to be a whole XHTML page, a body, or elements that may stand in a body. Other levels take more.</summary>
internal static class XhtmlNotes
{
    private static readonly string[] Blocks =
    [
        "p",
        "div",
        "pre",
        "table",
        "ul",
        "ol",
        "dl",
        "h1",
        "h2",
        "h3",
        "h4",
        "h5",
        "h6",
        "hr",
        "blockquote",
    ];

    public static void Repair(SbmlFile file)
    {
        foreach (var notes in file.Components().Elements(file.Core + "notes"))
        {
            foreach (
                var element in notes
                    .Descendants()
                    .Where(e => e.Name.Namespace == file.Core || e.Name.Namespace == XNamespace.None)
            )
            {
                element.Name = SbmlNamespaces.Xhtml + element.Name.LocalName;
                element.SetAttributeValue("xmlns", null);
            }
            if (!IsAllowed(notes))
            {
                notes.ReplaceNodes(
                    new XElement(SbmlNamespaces.Xhtml + "body", notes.Nodes().SelectMany(Content).ToList())
                );
            }
        }
    }

    private static bool IsAllowed(XElement notes) =>
        notes.Nodes().OfType<XText>().All(text => string.IsNullOrWhiteSpace(text.Value))
        && notes.Elements().ToList() switch
        {
            [] => false,
            [{ Name.LocalName: "body" }] => true,
            [{ Name.LocalName: "html" } page] => page.Child("head").Child("title") is not null
                && page.Child("body") is not null,
            var several => several.TrueForAll(e =>
                e.Name.Namespace == SbmlNamespaces.Xhtml && Blocks.Contains(e.Name.LocalName)
            ),
        };

    private static IEnumerable<XNode> Content(XNode node) =>
        node is XElement { Name.LocalName: "html" or "body" } whole
            ? (whole.Child("body") ?? whole).Nodes()
            : [node];
}
