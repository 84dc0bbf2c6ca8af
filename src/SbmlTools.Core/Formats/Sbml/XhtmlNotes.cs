using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 2 Version 4 wants notes to be a whole XHTML page, a body, or elements that may stand in a body.
/// Other levels take more.
/// </summary>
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
            MoveToXhtml(notes, file.Core);
            if (IsAllowed(notes))
                continue;
            var content = notes.Nodes().SelectMany(Content).ToList();
            notes.ReplaceNodes(new XElement(SbmlNamespaces.Xhtml + "body", content));
        }
    }

    /// <summary>Elements that declare no namespace of their own are meant as XHTML.</summary>
    private static void MoveToXhtml(XElement notes, XNamespace core)
    {
        foreach (var element in notes.Descendants())
        {
            if (element.Name.Namespace != core && element.Name.Namespace != XNamespace.None)
                continue;
            element.Name = SbmlNamespaces.Xhtml + element.Name.LocalName;
            element.SetAttributeValue("xmlns", null);
        }
    }

    private static bool IsAllowed(XElement notes)
    {
        var hasBareText = notes.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value));
        if (hasBareText)
            return false;
        var children = notes.Elements().ToList();
        return children switch
        {
            [] => false,
            [{ Name.LocalName: "body" }] => true,
            [{ Name.LocalName: "html" } page] => IsWholePage(page),
            _ => children.TrueForAll(IsBlock),
        };
    }

    private static bool IsWholePage(XElement page) =>
        page.Child("head").Child("title") is not null && page.Child("body") is not null;

    private static bool IsBlock(XElement element) =>
        element.Name.Namespace == SbmlNamespaces.Xhtml && Blocks.Contains(element.Name.LocalName);

    /// <summary>What a page or a body holds. Any other node is its own content.</summary>
    private static IEnumerable<XNode> Content(XNode node)
    {
        if (node is XElement { Name.LocalName: "html" or "body" } whole)
            return (whole.Child("body") ?? whole).Nodes();
        return [node];
    }
}
