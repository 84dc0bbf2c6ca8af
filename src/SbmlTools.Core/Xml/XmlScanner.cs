using System.Runtime.CompilerServices;
using System.Xml;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// Finds the tags and text of one element in UTF-8 bytes, and makes no string until it is asked for one.
/// It is used in place of XmlReader, which alone takes most of the time that reading may take.
/// It checks the common rules of XML itself. On anything rare or wrong it calls <c>verify</c>,
/// which leaves the verdict and the message to XmlReader.
/// </summary>
internal sealed class XmlScanner(byte[] text, int start, XmlNames names, XmlTexts texts, Action verify)
{
    /// <summary>
    /// Repeated attributes are found pair by pair. A tag with more than this is left to XmlReader.
    /// </summary>
    public const int MostAttributesToCompare = 40;

    private const string SectionStart = "<![CDATA[";
    private const string SectionEnd = "]]>";
    private const string CommentStart = "<!--";

    /// <summary>
    /// The open elements, from index 1 on. Index 0 stands for what is round the first element.
    /// </summary>
    private OpenElement[] open = new OpenElement[16];
    private int openCount;

    private RawAttribute[] attributes = new RawAttribute[8];
    private NamespaceScope? namespaces;
    private int at = start;
    private bool isDone;

    /// <summary>The bytes of the current text or CDATA section.</summary>
    private ByteRange content;

    /// <summary>Element, EndElement, Text or CDATA. An empty element has no EndElement.</summary>
    public XmlNodeType Type { get; private set; }

    public int Depth { get; private set; }
    public XmlName Name { get; private set; } = null!;

    /// <summary>Where the name of the last start tag is.</summary>
    public int NameOffset { get; private set; }

    public bool IsEmptyElement { get; private set; }
    public int AttributeCount { get; private set; }

    /// <summary>How many CDATA sections have been passed.</summary>
    public int SectionsSeen { get; private set; }

    public XmlTexts Texts => texts;
    public string Namespace => Name.Prefix.Namespace;
    public string Text =>
        Type == XmlNodeType.CDATA ? texts.DecodeSection(content) : texts.Decode(content, isAttribute: false);
    public bool IsBlank => SkipSpace(content.Start) >= content.End;

    /// <summary>Whether nothing but white space follows.</summary>
    public bool IsAtEndOfFile => SkipSpace(at) == text.Length;

    /// <summary>Without this call, prefixes are not resolved.</summary>
    /// <param name="onUndeclaredPrefix">Is told of each prefix that is used where it is not declared.</param>
    public void FollowNamespaces(Action<string> onUndeclaredPrefix) =>
        namespaces = new NamespaceScope(texts, verify, onUndeclaredPrefix);

    /// <summary>Starts afresh on another element. It is not for a scanner that follows namespaces.</summary>
    public void Restart(int offset)
    {
        at = offset;
        openCount = 0;
        open[0] = default;
        isDone = false;
    }

    public XmlName AttributeName(int index) => attributes[index].Name;

    public ByteRange AttributeValue(int index) => attributes[index].Value;

    public string AttributeText(int index) => texts.Decode(attributes[index].Value, isAttribute: true);

    public string? FindAttribute(string local, string namespaceUri)
    {
        for (var i = 0; i < AttributeCount; i++)
        {
            var name = attributes[i].Name;
            if (name.Declares is null && name.Local == local && name.AttributeNamespace == namespaceUri)
                return AttributeText(i);
        }
        return null;
    }

    /// <summary>Moves to the next node. False after the end of the first element.</summary>
    [MethodImpl(ByteSearch.Hot)]
    public bool Read(bool wantsText)
    {
        namespaces?.Leave(openCount);
        AttributeCount = 0;
        IsEmptyElement = false;
        while (!isDone)
        {
            var tag = FindNextTag();
            if (wantsText && tag > at)
            {
                SetContent(XmlNodeType.Text, new ByteRange(at, tag));
                at = tag;
                return true;
            }

            var afterBracket = text[tag + 1];
            if (afterBracket == '/')
            {
                ReadEndTag(tag + 2);
                return true;
            }
            if (afterBracket != '!' && afterBracket != '?')
            {
                ReadStartTag(tag + 1);
                return true;
            }
            if (PassMarkup(tag) is { } section && wantsText)
            {
                SetContent(XmlNodeType.CDATA, section);
                return true;
            }
        }
        return false;
    }

    /// <summary>
    /// Moves from a start tag to its end tag without reading what is between, and so is only for a file that
    /// is known to be well formed. It does not move unless the next use of the name is plainly that end tag.
    /// </summary>
    public bool TryJumpToEndTag()
    {
        if (IsEmptyElement)
            return false;
        var name = text.FindRepeat(NameOffset, Name.Length, at);
        var tag = name - "</".Length;
        var isEndTag = tag >= at && Has("</", tag) && Peek(name + Name.Length) == '>';
        if (!isEndTag || HasOtherMarkup(at, tag))
            return false;
        at = tag;
        return Read(wantsText: false);
    }

    /// <summary>Whether a comment, an instruction or a CDATA section starts in a range.</summary>
    private bool HasOtherMarkup(int from, int to)
    {
        var mark = text.Find(from, to, (byte)'!', (byte)'?');
        while (mark < to && text[mark - 1] != '<')
            mark = text.Find(mark + 1, to, (byte)'!', (byte)'?');
        return mark < to;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindNextTag()
    {
        var tag = Peek(at) == '<' ? at : text.Find(at, text.Length, (byte)'<', (byte)'<');

        // No tag is shorter than three bytes.
        if (tag + 2 >= text.Length)
            throw Malformed();
        return tag;
    }

    private void SetContent(XmlNodeType type, ByteRange range)
    {
        Type = type;
        Depth = openCount;
        content = range;
    }

    [MethodImpl(ByteSearch.Hot)]
    private void ReadStartTag(int nameOffset)
    {
        var name = ReadElementName(nameOffset);
        Type = XmlNodeType.Element;
        Name = name;
        NameOffset = nameOffset;
        Depth = openCount;

        var end = nameOffset + name.Length;
        if (Peek(end) != '>')
            end = ReadAttributes(end);
        if (Peek(end) == '/')
        {
            IsEmptyElement = true;
            end++;
            Expect('>', end);
        }
        namespaces?.CheckDeclared(name.Prefix);
        at = end + 1;

        if (IsEmptyElement)
            isDone = openCount == 0;
        else
            Open(name);
    }

    /// <summary>
    /// It guesses the name that stood in such a place the last time, and learns from a wrong guess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private XmlName ReadElementName(int offset)
    {
        ref var parent = ref open[openCount];
        var sibling = parent.LastChild;
        var guess = sibling is null ? parent.Name?.FirstChild : sibling.NextSibling;
        var name = names.At(offset, guess) ?? throw Malformed();
        parent.LastChild = name;
        if (name == guess)
            return name;

        if (sibling is not null)
            sibling.NextSibling = name;
        else if (parent.Name is not null)
            parent.Name.FirstChild = name;
        return name;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(XmlName name)
    {
        openCount++;
        if (openCount == open.Length)
            Array.Resize(ref open, 2 * openCount);
        open[openCount] = new OpenElement(name, LastChild: null);
    }

    /// <summary>Gives the offset of the slash or bracket after them.</summary>
    [MethodImpl(ByteSearch.Hot)]
    private int ReadAttributes(int end)
    {
        XmlName? previous = null;
        var count = 0;
        var needsNamespaces = false;
        var offset = SkipSpace(end);
        while (Peek(offset) is not ((byte)'>' or (byte)'/'))
        {
            var followsSpace = offset > end;
            if (!followsSpace)
                throw Malformed();

            var name = ReadAttributeName(offset, previous);
            var value = ReadAttributeValue(offset + name.Length);
            StoreAttribute(count, new RawAttribute(name, value));
            count++;
            needsNamespaces |= name.MayHavePrefix || name.Declares is not null;
            previous = name;
            end = value.End + 1;
            offset = SkipSpace(end);
        }

        AttributeCount = count;
        if (needsNamespaces)
            namespaces?.Enter(openCount, attributes, count);
        return offset;
    }

    /// <summary>It guesses as <see cref="ReadElementName"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private XmlName ReadAttributeName(int offset, XmlName? previous)
    {
        var guess = previous is null ? Name.FirstAttribute : previous.NextAttribute;
        var name = names.At(offset, guess) ?? throw Malformed();
        if (name == guess)
            return name;

        if (previous is null)
            Name.FirstAttribute = name;
        else
            previous.NextAttribute = name;
        return name;
    }

    /// <summary>Gives what stands between the quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ByteRange ReadAttributeValue(int afterName)
    {
        var equalsSign = SkipSpace(afterName);
        Expect('=', equalsSign);

        var opening = SkipSpace(equalsSign + 1);
        var quote = Peek(opening);
        if (quote != '"' && quote != '\'')
            throw Malformed();

        var closing = text.Find(opening + 1, text.Length, quote, (byte)'<');
        Expect((char)quote, closing);
        return new ByteRange(opening + 1, closing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreAttribute(int index, RawAttribute attribute)
    {
        if (index > MostAttributesToCompare || IsAmongFirst(index, attribute.Name))
            verify();
        if (index == attributes.Length)
            Array.Resize(ref attributes, 2 * index);
        attributes[index] = attribute;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAmongFirst(int count, XmlName name)
    {
        for (var i = 0; i < count; i++)
        {
            if (attributes[i].Name == name)
                return true;
        }
        return false;
    }

    [MethodImpl(ByteSearch.Hot)]
    private void ReadEndTag(int nameOffset)
    {
        var name = open[openCount].Name;
        if (name is null || !text.Repeats(name.Offset, nameOffset, name.Length))
            throw Malformed();

        var end = SkipSpace(nameOffset + name.Length);
        Expect('>', end);
        at = end + 1;
        openCount--;
        isDone = openCount == 0;
        Type = XmlNodeType.EndElement;
        Name = name;
        Depth = openCount;
    }

    /// <summary>
    /// Passes a comment, an instruction or a CDATA section, and gives the content of the last.
    /// </summary>
    private ByteRange? PassMarkup(int tag)
    {
        if (Has(SectionStart, tag))
        {
            SectionsSeen++;
            var contentStart = tag + SectionStart.Length;
            at = After(SectionEnd, contentStart);
            return new ByteRange(contentStart, at - SectionEnd.Length);
        }
        if (Has(CommentStart, tag))
        {
            // Two hyphens may stand in a comment only at its end.
            var end = After("--", tag + CommentStart.Length);
            Expect('>', end);
            at = end + 1;
            return null;
        }
        verify();
        at = After("?>", tag + "<?".Length);
        return null;
    }

    /// <summary>The offset after the next occurrence of a mark.</summary>
    private int After(string mark, int offset)
    {
        var first = (byte)mark[0];
        while (true)
        {
            offset = text.Find(offset, text.Length, first, first);
            if (offset == text.Length)
                throw Malformed();
            if (Has(mark, offset))
                return offset + mark.Length;
            offset++;
        }
    }

    private bool Has(string mark, int offset)
    {
        for (var i = 0; i < mark.Length; i++)
        {
            if (Peek(offset + i) != mark[i])
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Expect(char wanted, int offset)
    {
        if (Peek(offset) != wanted)
            throw Malformed();
    }

    /// <summary>
    /// Zero beyond the end. The local and the unsigned test spare the runtime's own check of the index.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Peek(int offset)
    {
        var bytes = text;
        return (uint)offset < (uint)bytes.Length ? bytes[offset] : (byte)0;
    }

    /// <summary>
    /// Of the bytes below the space, only white space gets past <see cref="XmlScreening"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipSpace(int offset)
    {
        var bytes = text;
        while ((uint)offset < (uint)bytes.Length && bytes[offset] <= ' ')
            offset++;
        return offset;
    }

    /// <summary>Verifying throws first, with a better message, if XmlReader finds the fault too.</summary>
    private XmlException Malformed()
    {
        verify();
        return new XmlException("The markup cannot be followed.");
    }

    private record struct OpenElement(XmlName? Name, XmlName? LastChild);
}
