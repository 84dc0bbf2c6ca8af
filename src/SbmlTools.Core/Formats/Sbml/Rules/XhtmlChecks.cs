using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks notes and the messages of constraints. Each is a whole XHTML page, a body, or elements that a body
/// may hold.
/// </summary>
internal sealed class XhtmlChecks(XmlScanner xml, RuleReport report)
{
    private const string BodyContentNames = """
        a abbr acronym address applet b basefont bdo big blockquote br button center cite code del dfn dir
        div dl em fieldset font form h1 h2 h3 h4 h5 h6 hr i iframe img input ins isindex kbd label map menu
        noframes noscript object ol p pre q s samp script select small span strike strong sub sup table
        textarea tt u ul var
        """;

    private static readonly string Xhtml = SbmlNamespaces.Xhtml.NamespaceName;

    private static readonly HashSet<string> BodyContent = new(
        BodyContentNames.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    public void CheckNotes(Component owner, SourcePosition position)
    {
        var namespaceRule = report.Follows(Specifications.SinceL2V2) ? 10801 : GeneralRules.AgainstSchema;
        Check(owner, position, namespaceRule, contentRule: 10804);
    }

    public void CheckMessage(Component owner, SourcePosition position) =>
        Check(owner, position, namespaceRule: 21003, contentRule: 21006);

    private void Check(Component owner, SourcePosition position, int namespaceRule, int contentRule)
    {
        var tag = xml.Name.Local;
        var parts = ReadParts();
        if (parts.Find(part => part.IsAllowed(parts.Count) && !part.IsXhtml) is { } stray)
        {
            var predicate =
                $"has a <{stray.Name}> in its <{tag}> that is not XHTML. " + $"Give it xmlns=\"{Xhtml}\".";
            report.AddAt(position, namespaceRule, owner, predicate);
        }
        if (parts.Count == 0 || !parts.TrueForAll(part => part.IsAllowed(parts.Count) && part.IsComplete))
        {
            var predicate =
                $"must have in its <{tag}> one <html> with a head, a title and a body, or one <body>, "
                + "or elements such as <p>.";
            report.AddAt(position, contentRule, owner, predicate);
        }
    }

    private List<Part> ReadParts()
    {
        List<Part> parts = [];
        if (xml.IsEmptyElement)
            return parts;

        var depth = xml.Depth;
        while (xml.Read(wantsText: true) && xml.Depth > depth)
        {
            if (xml.Type == XmlNodeType.Element)
                parts.Add(ReadElement());
            else if (xml.Type != XmlNodeType.EndElement && !xml.IsBlank)
                parts.Add(new Part(Name: "", IsXhtml: true, IsComplete: true));
        }
        return parts;
    }

    private Part ReadElement()
    {
        var name = xml.Name.Local;

        // libSBML is content if the element declares the namespace, even for a prefix that it does not have.
        var isXhtml = xml.Namespace == Xhtml || xml.DeclaredNamespaces().Contains(Xhtml);
        if (name == "html")
            return new Part(name, isXhtml, ReadPage());
        xml.SkipContent();
        return new Part(name, isXhtml, IsComplete: true);
    }

    /// <summary>Whether it has a head with a title, then a body, and no more.</summary>
    private bool ReadPage()
    {
        List<string> children = [];
        var hasTitle = false;
        var depth = xml.Enter();
        while (xml.NextDescendant(depth))
        {
            if (xml.Depth == depth + 1)
                children.Add(xml.Name.Local);
            else if (children.Count == 1 && xml.Name.Local == "title")
                hasTitle = true;
        }
        return hasTitle && children is ["head", "body"];
    }

    /// <summary>An element at the top or, with no name, loose text.</summary>
    private sealed record Part(string Name, bool IsXhtml, bool IsComplete)
    {
        public bool IsAllowed(int partCount) =>
            Name is "html" or "body" ? partCount == 1 : BodyContent.Contains(Name);
    }
}
