using System.Text;
using System.Xml;

namespace SbmlTools;

/// <summary>
/// A forward-only walk over elements. Names are local names, because real files mix up prefixes and namespaces.
/// Read an element's attributes before its text or children; whatever is left unread is passed over.
/// </summary>
internal sealed class XmlCursor(XmlReader reader, DiagnosticLog log, CancellationToken cancellation) : IDisposable
{
    private readonly IXmlLineInfo lines = (IXmlLineInfo)reader;
    private string?[] attributeNames = new string?[16];
    private int attributeCount = -1;
    private ulong attributesRead;
    private bool elementRead;
    private bool onStartTag;
    private int elementsSeen;

    public DiagnosticLog Log => log;
    public string Name { get; private set; } = "";
    public string Namespace => reader.NamespaceURI;
    public SourcePosition Position { get; private set; }
    public bool IsEmptyElement => reader.IsEmptyElement;

    /// <summary>Where the parser is, which may be in an element that the cursor has not reached yet.</summary>
    public SourcePosition ParserPosition => new(lines.LineNumber, lines.LinePosition);

    /// <summary>While set, this is told of each element (with a null attribute) and each attribute that is passed over.</summary>
    public Action<XmlCursor, string?>? OnUnread { get; set; }

    /// <summary>Finds attributes in any letter case, for producers that vary it.</summary>
    public bool IgnoresAttributeCase { get; set; }

    public void Dispose() => reader.Dispose();

    public void MoveToRoot()
    {
        while (Read() && !onStartTag) { }
    }

    /// <summary>Reads the rest of the file, so that damage after the last useful element is still found.</summary>
    public void Finish()
    {
        while (Read()) { }
    }

    /// <summary>The names of the child elements, with the cursor on each in turn.</summary>
    public Walk Children() => Descend(childrenOnly: true);

    public Walk Descendants() => Descend(childrenOnly: false);

    /// <summary>Walks the children that have the given name.</summary>
    public void ReadEach(string itemName, Action read)
    {
        foreach (var name in Children())
        {
            if (name == itemName)
                read();
        }
    }

    /// <summary>Passes over the element on purpose.</summary>
    public void Skip()
    {
        var listener = OnUnread;
        OnUnread = null;
        foreach (var _ in Children()) { }
        attributesRead = ulong.MaxValue;
        OnUnread = listener;
    }

    /// <summary>All the text inside the element, trimmed.</summary>
    public string Text()
    {
        string? first = null;
        StringBuilder? all = null;
        var depth = Descend(childrenOnly: false).Depth;
        while (NextNode(depth))
        {
            if (NodeText is not { } text)
                continue;
            if (first is null)
                first = text;
            else
                (all ??= new StringBuilder(first)).Append(text);
        }
        return (all?.ToString() ?? first ?? "").Trim();
    }

    /// <summary>Walks mixed content: start tags, end tags and text, in order.</summary>
    public IEnumerable<(XmlNodeType Type, string NameOrText)> Nodes()
    {
        var depth = Descend(childrenOnly: false).Depth;
        while (NextNode(depth))
            yield return NodeText is { } text ? (XmlNodeType.Text, text) : (reader.NodeType, reader.LocalName);
    }

    public string? Attribute(string name)
    {
        if (attributeCount < 0)
            ListAttributes();
        elementRead = true;
        for (var i = 0; i < attributeCount; i++)
        {
            if (attributeNames[i] == name || (IgnoresAttributeCase && name.Equals(attributeNames[i], StringComparison.OrdinalIgnoreCase)))
            {
                attributesRead |= 1UL << i;
                return reader.GetAttribute(i);
            }
        }
        return null;
    }

    private string? NodeText =>
        reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace ? reader.Value : null;

    private Walk Descend(bool childrenOnly)
    {
        elementRead = true;
        return new(this, onStartTag && !reader.IsEmptyElement ? reader.Depth : -1, childrenOnly);
    }

    private bool NextNode(int parentDepth) => parentDepth >= 0 && Read() && reader.Depth > parentDepth;

    private bool Read()
    {
        if (onStartTag && OnUnread is { } listener)
            ReportUnread(listener);
        var more = reader.Read();
        onStartTag = more && reader.NodeType == XmlNodeType.Element;
        attributeCount = onStartTag ? -1 : 0;
        if (!onStartTag)
            return more;

        Name = reader.LocalName;
        Position = ParserPosition;
        attributesRead = 0;
        elementRead = false;
        if (reader.Depth >= Limits.Nesting)
            throw Limits.TooDeep(log, Position);
        if ((++elementsSeen & 0xFFF) == 0)
            cancellation.ThrowIfCancellationRequested();
        return true;
    }

    private void ListAttributes()
    {
        attributeCount = reader.AttributeCount;
        if (attributeCount > attributeNames.Length)
            attributeNames = new string?[attributeCount];
        for (var i = 0; reader.MoveToNextAttribute(); i++)
            attributeNames[i] = reader.Prefix == "xmlns" || reader.LocalName == "xmlns" ? null : reader.LocalName;
        reader.MoveToElement();
    }

    /// <summary>Reports the current start tag now, for a caller that is about to stop listening.</summary>
    public void StopListening()
    {
        if (onStartTag && OnUnread is { } listener)
            ReportUnread(listener);
        OnUnread = null;
    }

    private void ReportUnread(Action<XmlCursor, string?> listener)
    {
        if (!elementRead)
        {
            listener(this, null);
            return;
        }
        if (attributeCount < 0)
            ListAttributes();
        for (var i = 0; i < attributeCount; i++)
        {
            if (attributeNames[i] is { } name && (attributesRead & 1UL << i) == 0)
                listener(this, name);
        }
    }

    internal readonly struct Walk(XmlCursor cursor, int depth, bool childrenOnly)
    {
        public int Depth => depth;

        public string Current => cursor.Name;

        public Walk GetEnumerator() => this;

        public bool MoveNext() => cursor.NextElement(depth, childrenOnly);
    }

    private bool NextElement(int parentDepth, bool childrenOnly)
    {
        while (NextNode(parentDepth))
        {
            if (onStartTag && (!childrenOnly || reader.Depth == parentDepth + 1))
                return true;
        }
        return false;
    }
}
