using System.Text;
using System.Xml;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>The bytes of one XML file, kept so that it can be written back and parts of it read later.</summary>
internal sealed class XmlSource
{
    private readonly byte[] utf8;
    private readonly SourcePosition start;

    /// <summary>What the last reading of a part left for the next. A thread takes it for as long as it reads.</summary>
    private Vocabulary? spare;

    private sealed record Vocabulary(XmlNames Names, XmlTexts Texts);

    public XmlSource(byte[] bytes, DiagnosticLog log)
        : this(bytes, TextDecoding.ToUtf8(bytes, log), log) { }

    private XmlSource(byte[] bytes, byte[] utf8, DiagnosticLog log)
    {
        Bytes = bytes;
        Path = log.Path;
        this.utf8 = utf8;

        // XML allows nothing before the declaration, but editors and shell scripts put blank lines there.
        start = new(1, 1, TextDecoding.Utf8MarkLength(utf8));
        while (
            start.Offset < utf8.Length
            && utf8[start.Offset] is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n'
        )
        {
            start = LineCounter.Advance(utf8, start);
        }
        if (start.Offset == utf8.Length)
            throw log.Failure(SbmlError.EmptyFile, default, "The file is empty.");
        if (utf8[start.Offset] != '<')
            throw log.Failure(SbmlError.NotXml, start, ForeignContent.DescribeText(Head));
    }

    public byte[] Bytes { get; }
    public string? Path { get; }

    public string Head =>
        Encoding.UTF8.GetString(utf8, start.Offset, Math.Min(200, utf8.Length - start.Offset));

    public SourcePosition End => new LineCounter(utf8, start).At(utf8.Length);

    /// <summary>A source that reads as the mended text, and is still saved as the bytes. Null if there is nothing to mend.</summary>
    public static XmlSource? Mended(byte[] bytes, DiagnosticLog log, CancellationToken cancellation) =>
        MarkupRepair.Apply(TextDecoding.ToUtf8(bytes, log), log, cancellation) is { } utf8
            ? new(bytes, utf8, log)
            : null;

    public XmlReader OpenReader(bool keepLayout)
    {
        var settings = new XmlReaderSettings
        {
            IgnoreWhitespace = !keepLayout,
            IgnoreComments = !keepLayout,
            IgnoreProcessingInstructions = !keepLayout,
            LineNumberOffset = start.Line - 1,
            LinePositionOffset = start.Column - 1,
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CloseInput = true,
        };
        var names = new NameTable();
        // Through a text reader, so that a wrong encoding in the declaration is not acted on.
        var text = new StreamReader(
            new MemoryStream(utf8, start.Offset, utf8.Length - start.Offset, false),
            Encoding.UTF8,
            false,
            4096
        );
        return XmlReader.Create(
            text,
            settings,
            new XmlParserContext(names, new TolerantNamespaces(names), null, XmlSpace.None)
        );
    }

    /// <summary>The local name of the root element, and where it is. XmlReader passes whatever stands before it.</summary>
    /// <exception cref="XmlException">That much of the file is not well formed.</exception>
    public (string Name, SourcePosition Position) FindRoot()
    {
        using var reader = OpenReader(keepLayout: false);
        reader.MoveToContent();
        var (wanted, position) = (
            new SourcePosition(((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition),
            start
        );
        while (position != wanted && position.Offset < utf8.Length)
            position = LineCounter.Advance(utf8, position);
        return (reader.LocalName, position);
    }

    /// <summary>Reads the whole file, with a cursor that starts on its root.</summary>
    /// <exception cref="XmlException">The file is not well formed, even if only after the last element that was read.</exception>
    public T ReadAll<T>(
        SourcePosition root,
        DiagnosticLog log,
        Func<XmlCursor, T> read,
        CancellationToken cancellation
    )
    {
        var isVerified = false;
        var sectionEnds = XmlTexts.Screen(utf8, start.Offset);
        if (sectionEnds is null)
            Verify();
        var scanner = new XmlScanner(utf8, root.Offset - 1, new(utf8), new(utf8, utf8.Length), Verify);
        var xml = new XmlCursor(scanner, new(utf8, root), log, cancellation);
        var undeclared = new HashSet<string>();
        scanner.OnUndeclaredPrefix = prefix =>
        {
            // XmlReader lets this pass, but nothing can write it.
            if (prefix == "xmlns")
            {
                throw log.Failure(
                    SbmlError.MalformedXml,
                    xml.Position,
                    "The XML is not well formed. An element may not have the prefix 'xmlns'."
                );
            }
            if (undeclared.Add(prefix))
            {
                log.Add(
                    DiagnosticCode.UndeclaredPrefix,
                    $"The prefix '{prefix}' is used but never declared.",
                    xml.Position
                );
            }
        };
        xml.MoveToRoot();
        var result = read(xml);
        xml.Finish();
        if (!scanner.IsAtEndOfFile || scanner.SectionsSeen != sectionEnds)
            Verify();
        return result;

        void Verify()
        {
            if (isVerified)
                return;
            using var reader = OpenReader(keepLayout: false);
            while (reader.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                if (reader is { Depth: >= Limits.Nesting, NodeType: XmlNodeType.Element } and IXmlLineInfo at)
                    throw Limits.TooDeep(log, new(at.LineNumber, at.LinePosition));
            }
            isVerified = true;
        }
    }

    /// <summary>A scanner on the root of a file that <see cref="ReadAll"/> has found well formed.</summary>
    public (XmlScanner Scanner, LineCounter Lines) ScanAgain()
    {
        var root = FindRoot().Position;
        var scanner = new XmlScanner(
            utf8,
            root.Offset - 1,
            new(utf8),
            new(utf8, utf8.Length),
            static () => { }
        )
        {
            OnUndeclaredPrefix = static _ => { },
        };
        scanner.Read(wantsText: false);
        return (scanner, new(utf8, root));
    }

    /// <summary>Reads the element that <see cref="ReadAll"/> found at a position. Its prefixes are not resolved.</summary>
    public T ReadElement<T>(SourcePosition position, Func<XmlCursor, T> read)
    {
        var vocabulary = Interlocked.Exchange(ref spare, null) ?? new(new(utf8), new(utf8, utf8.Length));
        var xml = new XmlCursor(
            new(utf8, position.Offset - 1, vocabulary.Names, vocabulary.Texts, static () => { }),
            new(utf8, position),
            new(Path),
            default
        );
        xml.MoveToRoot();
        var result = read(xml);
        Volatile.Write(ref spare, vocabulary);
        return result;
    }
}
