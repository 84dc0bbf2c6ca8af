using System.Runtime.CompilerServices;
using System.Xml;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// Finds the tags and text of one element in UTF-8 bytes, and makes no string until it is asked for one. XmlReader alone takes most of the time that reading may take.
/// It checks the common rules of XML itself. On anything rare or wrong it calls <c>verify</c>, which leaves the verdict and the message to XmlReader.
/// </summary>
internal sealed class XmlScanner(byte[] text, int start, XmlNames names, XmlTexts texts, Action verify)
{
    private const int MostAttributesToCompare = 40;

    private readonly Stack<(int Depth, XmlPrefix Prefix, string? Outer)> declarations = [];
    private (XmlName? Name, XmlName? LastChild)[] open = new (XmlName?, XmlName?)[16];
    private (XmlName Name, ByteRange Value)[] attributes = new (XmlName, ByteRange)[8];
    private int at = start;
    private int openCount;
    private int deepestDeclaration = -1;
    private bool isDone;
    private ByteRange content;

    /// <summary>Is told of each prefix that is used where it is not declared. Without it, namespaces are not followed.</summary>
    public Action<string>? OnUndeclaredPrefix { get; set; }

    /// <summary>Element, EndElement, Text or CDATA. An empty element has no EndElement.</summary>
    public XmlNodeType Type { get; private set; }

    public int Depth { get; private set; }
    public XmlName Name { get; private set; } = null!;

    /// <summary>Where the name of the last start tag is.</summary>
    public int NameOffset { get; private set; }

    public bool IsEmptyElement { get; private set; }
    public int AttributeCount { get; private set; }
    public int SectionsSeen { get; private set; }
    public XmlTexts Texts => texts;
    public string Namespace => Name.Prefix.Namespace;
    public string Text =>
        Type == XmlNodeType.CDATA
            ? texts.Unescape(content, isAttribute: false, hasReferences: false)
            : texts.Decode(content, isAttribute: false);
    public bool IsBlank => SkipSpace(content.Start) >= content.End;

    /// <summary>Whether nothing but white space follows.</summary>
    public bool IsAtEndOfFile => SkipSpace(at) == text.Length;

    public XmlName AttributeName(int index) => attributes[index].Name;

    public ByteRange AttributeValue(int index) => attributes[index].Value;

    public string AttributeText(int index) => texts.Decode(attributes[index].Value, isAttribute: true);

    public string? FindAttribute(string local, string namespaceUri)
    {
        for (var i = 0; i < AttributeCount; i++)
        {
            if (
                attributes[i].Name is { Declares: null } name
                && name.Local == local
                && name.AttributeNamespace == namespaceUri
            )
            {
                return AttributeText(i);
            }
        }
        return null;
    }

    /// <summary>Moves to the next node. False after the end of the first element.</summary>
    [MethodImpl(ByteSearch.Hot)]
    public bool Read(bool wantsText)
    {
        while (deepestDeclaration >= openCount)
            Undeclare();
        (AttributeCount, IsEmptyElement) = (0, false);
        while (!isDone)
        {
            var tag =
                at < text.Length && text[at] == '<' ? at : text.Find(at, text.Length, (byte)'<', (byte)'<');
            if (tag + 2 >= text.Length)
                throw Malformed();
            if (wantsText && tag > at)
                return Found(XmlNodeType.Text, new(at, tag), tag);
            if (text[tag + 1] == '/')
                return ReadEndTag(tag + 2);
            if (text[tag + 1] is not ((byte)'!' or (byte)'?'))
                return ReadStartTag(tag + 1);
            if (PassMarkup(tag) is { } section && wantsText)
                return Found(XmlNodeType.CDATA, section, at);
        }
        return false;
    }

    private bool Found(XmlNodeType type, ByteRange range, int next)
    {
        (Type, Depth, content, at) = (type, openCount, range, next);
        return true;
    }

    [MethodImpl(ByteSearch.Hot)]
    private bool ReadStartTag(int offset)
    {
        ref var parent = ref open[openCount];
        var guess = parent.LastChild is { } sibling ? sibling.NextSibling : parent.Name?.FirstChild;
        var name = names.At(offset, guess) ?? throw Malformed();
        if (name != guess && parent.LastChild is { } last)
            last.NextSibling = name;
        else if (name != guess)
            parent.Name?.FirstChild = name;
        (parent.LastChild, Name, NameOffset, Type, Depth) = (
            name,
            name,
            offset,
            XmlNodeType.Element,
            openCount
        );

        var end = offset + name.Length;
        if (Peek(end) != '>')
            end = ReadAttributes(end);
        IsEmptyElement = Peek(end) == '/';
        if (IsEmptyElement && Peek(++end) != '>')
            throw Malformed();
        if (name.Prefix.Uri is null)
            OnUndeclaredPrefix?.Invoke(name.Prefix.Text);
        at = end + 1;
        isDone = IsEmptyElement && openCount == 0;
        if (IsEmptyElement)
            return true;
        if (++openCount == open.Length)
            Array.Resize(ref open, 2 * openCount);
        open[openCount] = (name, null);
        return true;
    }

    /// <summary>Gives the offset of the slash or bracket after them.</summary>
    [MethodImpl(ByteSearch.Hot)]
    private int ReadAttributes(int end)
    {
        XmlName? previous = null;
        var (count, needsNamespaces) = (0, false);
        while (SkipSpace(end) is var offset && Peek(offset) is not ((byte)'>' or (byte)'/'))
        {
            var guess = previous is null ? Name.FirstAttribute : previous.NextAttribute;
            var name = (offset > end ? names.At(offset, guess) : null) ?? throw Malformed();
            if (name != guess)
                _ = previous is null ? Name.FirstAttribute = name : previous.NextAttribute = name;
            var equals = SkipSpace(offset + name.Length);
            var opening = Peek(equals) == '=' ? SkipSpace(equals + 1) : throw Malformed();
            var quote = Peek(opening) is (byte)'"' or (byte)'\'' ? text[opening] : throw Malformed();
            end = text.Find(opening + 1, text.Length, quote, (byte)'<');
            if (Peek(end) != quote)
                throw Malformed();

            for (var i = 0; i < count && i <= MostAttributesToCompare; i++)
            {
                if (i == MostAttributesToCompare || attributes[i].Name == name)
                    verify();
            }
            if (count == attributes.Length)
                Array.Resize(ref attributes, 2 * count);
            attributes[count++] = (previous = name, new(opening + 1, end++));
            needsNamespaces |= name.Local.Length != name.Length || name.Declares is not null;
        }
        AttributeCount = count;
        if (needsNamespaces && OnUndeclaredPrefix is not null)
            ResolveAttributes();
        return SkipSpace(end);
    }

    [MethodImpl(ByteSearch.Hot)]
    private void ResolveAttributes()
    {
        for (var i = 0; i < AttributeCount; i++)
        {
            if (attributes[i].Name.Declares is { } prefix)
                Declare(prefix, attributes[i].Value);
        }
        for (var i = 0; i < AttributeCount; i++)
        {
            if (attributes[i].Name is not { Declares: null, Prefix.Text.Length: > 0 } name)
                continue;
            if (name.Prefix.Uri is null)
                OnUndeclaredPrefix?.Invoke(name.Prefix.Text);
            if (name is { Local: "space", Prefix.Text: "xml" })
                verify();
            // Two prefixes may stand for one namespace.
            for (var other = 0; other < i && other < MostAttributesToCompare; other++)
            {
                if (
                    attributes[other].Name is { Prefix.Text.Length: > 0 } earlier
                    && earlier.Local == name.Local
                    && (
                        earlier.Prefix.Uri == name.Prefix.Uri
                        || earlier.Prefix.Uri is null
                        || name.Prefix.Uri is null
                    )
                )
                {
                    verify();
                }
            }
        }
    }

    private void Declare(XmlPrefix prefix, ByteRange value)
    {
        var uri = texts.Decode(value, isAttribute: true);
        if (
            prefix.Text is "xml" or "xmlns"
            || uri is "http://www.w3.org/XML/1998/namespace" or "http://www.w3.org/2000/xmlns/"
            || (uri.Length == 0 && prefix.Text.Length > 0)
        )
        {
            verify();
        }
        declarations.Push((deepestDeclaration, prefix, prefix.Uri));
        (deepestDeclaration, prefix.Uri) = (openCount, uri);
    }

    private void Undeclare()
    {
        (deepestDeclaration, var prefix, var outer) = declarations.Pop();
        prefix.Uri = outer;
    }

    [MethodImpl(ByteSearch.Hot)]
    private bool ReadEndTag(int offset)
    {
        if (
            open[openCount].Name is not { } name
            || !text.Repeats(name.Offset, offset, name.Length)
            || Peek(at = SkipSpace(offset + name.Length)) != '>'
        )
        {
            throw Malformed();
        }
        (Type, Name, Depth, at) = (XmlNodeType.EndElement, name, --openCount, at + 1);
        isDone = openCount == 0;
        return true;
    }

    /// <summary>Passes a comment, an instruction or a CDATA section, and gives the content of the last.</summary>
    private ByteRange? PassMarkup(int tag)
    {
        if (Has("<![CDATA[", tag))
        {
            SectionsSeen++;
            at = After("]]>", tag + 9);
            return new(tag + 9, at - 3);
        }
        if (Has("<!--", tag))
        {
            at = After("--", tag + 4);
            return Peek(at++) == '>' ? null : throw Malformed();
        }
        verify();
        at = After("?>", tag + 2);
        return null;
    }

    private int After(string mark, int offset)
    {
        while (
            (offset = text.Find(offset, text.Length, (byte)mark[0], (byte)mark[0])) < text.Length
            && !Has(mark, offset)
        )
        {
            offset++;
        }
        return offset < text.Length ? offset + mark.Length : throw Malformed();
    }

    private bool Has(string mark, int offset)
    {
        var length = 0;
        while (length < mark.Length && Peek(offset + length) == mark[length])
            length++;
        return length == mark.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Peek(int offset) =>
        text is var bytes && (uint)offset < (uint)bytes.Length ? bytes[offset] : (byte)0;

    // No other byte below the space gets past the screening of the file.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipSpace(int offset)
    {
        for (var bytes = text; (uint)offset < (uint)bytes.Length && bytes[offset] <= ' '; )
            offset++;
        return offset;
    }

    private XmlException Malformed()
    {
        verify();
        return new("The markup cannot be followed.");
    }
}
