using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>
/// A forward-only walk over elements. Names are local names, because real files mix up prefixes and
/// namespaces. Read an element's attributes before its text or children; whatever is left unread is passed
/// over.
/// </summary>
internal sealed class XmlCursor(
    XmlScanner scanner,
    LineCounter lines,
    DiagnosticLog log,
    CancellationToken cancellation
)
{
    /// <summary>The depth that is given for an element with nothing in it.</summary>
    private const int NoContent = -1;

    private const int ElementsPerCancellationCheck = 4096;

    /// <summary>A bit for each attribute of the current start tag.</summary>
    private ulong attributesRead;
    private bool elementRead;
    private bool onStartTag;
    private uint elementsSeen;

    public DiagnosticLog Log => log;

    /// <summary>The name of the last start tag.</summary>
    public string Name { get; private set; } = "";

    public string Namespace => scanner.Namespace;
    public SourcePosition Position => lines.At(scanner.NameOffset);
    public bool IsEmptyElement => scanner.IsEmptyElement;

    /// <summary>
    /// While set, this is told of each element (with a null attribute) and each attribute that is passed
    /// over.
    /// </summary>
    public Action<XmlCursor, string?>? OnUnread { get; set; }

    /// <summary>Finds attributes in any letter case, for producers that vary it.</summary>
    public bool IgnoresAttributeCase { get; set; }

    private bool OnText => scanner.Type is XmlNodeType.Text or XmlNodeType.CDATA;

    private bool IsAllRead => elementRead && attributesRead == (1UL << scanner.AttributeCount) - 1;

    public void MoveToRoot() => Read(wantsText: false);

    /// <summary>Reads the rest, so that damage after the last useful element is still found.</summary>
    public void Finish()
    {
        while (Read(wantsText: false)) { }
    }

    /// <summary>The names of the child elements, with the cursor on each in turn.</summary>
    public Walk Children() => new(this, Descend(), childrenOnly: true);

    public Walk Descendants() => new(this, Descend(), childrenOnly: false);

    /// <summary>Walks the children that have the given name.</summary>
    public void ReadEach(string itemName, Action read) =>
        ReadEach(itemName, read, static (_, read) => read());

    /// <summary>The same without a closure, for elements that a file has thousands of.</summary>
    public void ReadEach<T>(string itemName, T state, Action<XmlCursor, T> read)
    {
        foreach (var name in Children())
        {
            if (name == itemName)
                read(this, state);
        }
    }

    public void AddEach<T>(string itemName, List<T> into, Func<XmlCursor, T> read)
    {
        foreach (var name in Children())
        {
            if (name == itemName)
                into.Add(read(this));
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
        // Most elements hold one piece of text, which needs no builder.
        string? first = null;
        StringBuilder? all = null;
        var depth = Descend();
        while (NextNode(depth, wantsText: true))
        {
            if (!OnText)
                continue;
            if (first is null)
            {
                first = scanner.Text;
                continue;
            }
            all ??= new StringBuilder(first);
            all.Append(scanner.Text);
        }
        return (all?.ToString() ?? first ?? "").Trim();
    }

    /// <summary>Walks mixed content: start tags, end tags and text, in order.</summary>
    public NodeWalk Nodes(bool withBlanks = false) =>
        new(this, scanner, Descend(), wantsText: true, withBlanks);

    /// <summary>Walks start tags and end tags alone.</summary>
    public NodeWalk Tags() => new(this, scanner, Descend(), wantsText: false, withBlanks: false);

    public string? Attribute(string name)
    {
        var index = FindAttribute(name);
        return index < 0 ? null : scanner.AttributeText(index);
    }

    /// <summary>
    /// Reads an attribute that is missing or a plain number, without making a string of it. False if it is
    /// anything else.
    /// </summary>
    public bool TryNumber(string name, out double? value)
    {
        value = null;
        var index = FindAttribute(name);
        if (index < 0)
            return true;
        if (scanner.Texts.TryNumber(scanner.AttributeValue(index), out var number))
            value = number;
        return value is not null;
    }

    /// <summary>Reports the current start tag now, for a caller that is about to stop listening.</summary>
    public void StopListening()
    {
        if (onStartTag && OnUnread is { } listener)
            ReportUnread(listener);
        OnUnread = null;
    }

    [MethodImpl(ByteSearch.Hot)]
    private int FindAttribute(string name)
    {
        elementRead = true;
        for (var i = 0; i < scanner.AttributeCount; i++)
        {
            var candidate = scanner.AttributeName(i);
            if (candidate.Declares is null && IsSameName(candidate.Local, name))
            {
                attributesRead |= 1UL << i;
                return i;
            }
        }
        return -1;
    }

    /// <summary>The lengths and first letters are compared first, since most names differ there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSameName(string found, string wanted)
    {
        if (found.Length != wanted.Length)
            return false;
        if (IgnoresAttributeCase)
            return wanted.Equals(found, StringComparison.OrdinalIgnoreCase);
        return found[0] == wanted[0] && found == wanted;
    }

    /// <summary>Starts on the content of the current element, and gives the element's depth.</summary>
    private int Descend()
    {
        elementRead = true;
        return onStartTag && !scanner.IsEmptyElement ? scanner.Depth : NoContent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NextNode(int parentDepth, bool wantsText) =>
        parentDepth != NoContent && Read(wantsText) && scanner.Depth > parentDepth;

    [MethodImpl(ByteSearch.Hot)]
    private bool NextElement(int parentDepth, bool childrenOnly)
    {
        while (NextNode(parentDepth, wantsText: false))
        {
            if (onStartTag && (!childrenOnly || scanner.Depth == parentDepth + 1))
                return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Read(bool wantsText)
    {
        if (onStartTag && OnUnread is { } listener && !IsAllRead)
            ReportUnread(listener);

        var more = scanner.Read(wantsText);
        onStartTag = more && scanner.Type == XmlNodeType.Element;
        if (!onStartTag)
            return more;

        Name = scanner.Name.Local;
        attributesRead = 0;
        elementRead = false;
        if (scanner.Depth >= Limits.Nesting)
            throw Limits.TooDeep(log, Position);

        elementsSeen++;
        if (elementsSeen % ElementsPerCancellationCheck == 0)
            cancellation.ThrowIfCancellationRequested();
        return true;
    }

    private void ReportUnread(Action<XmlCursor, string?> listener)
    {
        if (!elementRead)
        {
            listener(this, null);
            return;
        }
        for (var i = 0; i < scanner.AttributeCount; i++)
        {
            var name = scanner.AttributeName(i);
            var isRead = (attributesRead & (1UL << i)) != 0;
            if (!isRead && name.Declares is null)
                listener(this, name.Local);
        }
    }

    internal readonly struct Walk(XmlCursor cursor, int depth, bool childrenOnly)
    {
        public string Current => cursor.Name;

        public Walk GetEnumerator() => this;

        public bool MoveNext() => depth != NoContent && cursor.NextElement(depth, childrenOnly);
    }

    internal readonly struct NodeWalk(
        XmlCursor cursor,
        XmlScanner scanner,
        int depth,
        bool wantsText,
        bool withBlanks
    )
    {
        public (XmlNodeType Type, string NameOrText) Current =>
            cursor.OnText ? (XmlNodeType.Text, scanner.Text) : (scanner.Type, scanner.Name.Local);

        public NodeWalk GetEnumerator() => this;

        public bool MoveNext()
        {
            while (cursor.NextNode(depth, wantsText))
            {
                if (withBlanks || !cursor.OnText || !scanner.IsBlank)
                    return true;
            }
            return false;
        }
    }
}
