using System.Text;
using System.Xml;
using System.Xml.Linq;
using SbmlTools.Diagnostics;

namespace SbmlTools.Xml;

/// <summary>
/// The bytes of one XML file, kept so that it can be written back and parts of it read later.
/// </summary>
internal sealed class XmlSource
{
    private const int HeadLength = 200;
    private const int ReaderBufferSize = 4096;

    /// <summary>For a scanner on a file that is known to be well formed.</summary>
    private static readonly Action AlreadyVerified = () => { };

    private readonly byte[] utf8;

    /// <summary>Where the markup starts.</summary>
    private readonly SourcePosition start;

    /// <summary>
    /// What the last reading of a part left for the next. A thread takes it for as long as it reads.
    /// </summary>
    private PartTools? spare;

    public XmlSource(byte[] bytes, DiagnosticLog log)
        : this(bytes, TextDecoding.ToUtf8(bytes, log), log) { }

    private XmlSource(byte[] bytes, byte[] utf8, DiagnosticLog log)
    {
        Bytes = bytes;
        Path = log.Path;
        this.utf8 = utf8;
        start = SkipLeadingSpace(utf8);
        if (start.Offset == utf8.Length)
            throw log.Failure(SbmlError.EmptyFile, default, "The file is empty.");
        if (utf8[start.Offset] != '<')
            throw log.Failure(SbmlError.NotXml, start, ForeignContent.DescribeText(Head));
    }

    public byte[] Bytes { get; }
    public string? Path { get; }

    public string Head =>
        Encoding.UTF8.GetString(utf8, start.Offset, Math.Min(HeadLength, utf8.Length - start.Offset));

    public SourcePosition End => new LineCounter(utf8, start).At(utf8.Length);

    /// <summary>
    /// A source that reads as the mended text, and is still saved as the bytes. Null if there is nothing to
    /// mend.
    /// </summary>
    public static XmlSource? Mended(byte[] bytes, DiagnosticLog log, CancellationToken cancellation)
    {
        var mended = MarkupRepair.Apply(TextDecoding.ToUtf8(bytes, log), log, cancellation);
        return mended is null ? null : new XmlSource(bytes, mended, log);
    }

    /// <summary>The whole file, with its spacing, its comments and the position of each element.</summary>
    public XDocument LoadTree()
    {
        using var reader = OpenReader(keepLayout: true);
        return XDocument.Load(reader, LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo);
    }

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
        var context = new XmlParserContext(
            names,
            new TolerantNamespaces(names),
            xmlLang: null,
            XmlSpace.None
        );

        // Through a text reader, so that a wrong encoding in the declaration is not acted on.
        var stream = new MemoryStream(utf8, start.Offset, utf8.Length - start.Offset, writable: false);
        var text = new StreamReader(
            stream,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: false,
            ReaderBufferSize
        );
        return XmlReader.Create(text, settings, context);
    }

    /// <summary>
    /// The local name of the root element, and where it is. XmlReader passes whatever stands before it.
    /// </summary>
    /// <exception cref="XmlException">That much of the file is not well formed.</exception>
    public (string Name, SourcePosition Position) FindRoot()
    {
        using var reader = OpenReader(keepLayout: false);
        reader.MoveToContent();

        // The reader knows the line and column, but not the offset.
        var wanted = PositionOf(reader);
        var position = start;
        while (position != wanted && position.Offset < utf8.Length)
            position = LineCounter.Advance(utf8, position);
        return (reader.LocalName, position);
    }

    /// <summary>Reads the whole file, with a cursor that starts on its root.</summary>
    /// <exception cref="XmlException">
    /// The file is not well formed, even if only after the last element that was read.
    /// </exception>
    public T ReadAll<T>(
        SourcePosition root,
        DiagnosticLog log,
        Func<XmlCursor, T> read,
        CancellationToken cancellation
    )
    {
        var isVerified = false;
        var sectionEnds = XmlScreening.CountSectionEnds(utf8, start.Offset);
        if (sectionEnds is null)
            VerifyOnce();

        var scanner = ScannerAt(root, VerifyOnce);
        var xml = new XmlCursor(scanner, new LineCounter(utf8, root), log, cancellation);
        var reported = new HashSet<string>();
        scanner.FollowNamespaces(prefix => ReportUndeclared(prefix, xml, reported));
        xml.MoveToRoot();
        var result = read(xml);
        xml.Finish();
        if (!scanner.IsAtEndOfFile || scanner.SectionsSeen != sectionEnds)
            VerifyOnce();
        return result;

        void VerifyOnce()
        {
            if (!isVerified)
                Verify(log, cancellation);
            isVerified = true;
        }
    }

    /// <summary>A scanner on the root of a file that <see cref="ReadAll"/> has found well formed.</summary>
    public (XmlScanner Scanner, LineCounter Lines) ScanAgain()
    {
        var root = FindRoot().Position;
        var scanner = ScannerAt(root, AlreadyVerified);
        scanner.FollowNamespaces(onUndeclaredPrefix: static _ => { });
        scanner.Read(wantsText: false);
        return (scanner, new LineCounter(utf8, root));
    }

    /// <summary>
    /// Reads the element that <see cref="ReadAll"/> found at a position. Its prefixes are not resolved.
    /// </summary>
    public T ReadElement<T>(SourcePosition position, Func<XmlCursor, T> read)
    {
        var tools = Interlocked.Exchange(ref spare, null) ?? NewPartTools(position);
        tools.Scanner.Restart(BracketOf(position));
        tools.Log.Clear();
        var xml = new XmlCursor(
            tools.Scanner,
            new LineCounter(utf8, position),
            tools.Log,
            CancellationToken.None
        );
        xml.MoveToRoot();
        var result = read(xml);
        Volatile.Write(ref spare, tools);
        return result;
    }

    /// <summary>
    /// XML allows nothing before the declaration, but editors and shell scripts put blank lines there.
    /// </summary>
    private static SourcePosition SkipLeadingSpace(byte[] utf8)
    {
        var position = new SourcePosition(1, 1, TextDecoding.Utf8MarkLength(utf8));
        while (position.Offset < utf8.Length && (char)utf8[position.Offset] is ' ' or '\t' or '\r' or '\n')
            position = LineCounter.Advance(utf8, position);
        return position;
    }

    private static SourcePosition PositionOf(XmlReader reader)
    {
        var info = (IXmlLineInfo)reader;
        return new SourcePosition(info.LineNumber, info.LinePosition);
    }

    private static void ReportUndeclared(string prefix, XmlCursor xml, HashSet<string> reported)
    {
        // XmlReader lets this pass, but nothing can write it.
        if (prefix == "xmlns")
        {
            throw xml.Log.Failure(
                SbmlError.MalformedXml,
                xml.Position,
                "The XML is not well formed. An element may not have the prefix 'xmlns'."
            );
        }
        if (reported.Add(prefix))
        {
            xml.Log.Add(
                DiagnosticCode.UndeclaredPrefix,
                $"The prefix '{prefix}' is used but never declared.",
                xml.Position
            );
        }
    }

    /// <summary>Has XmlReader read the whole file, which throws at the first fault.</summary>
    private void Verify(DiagnosticLog log, CancellationToken cancellation)
    {
        using var reader = OpenReader(keepLayout: false);
        while (reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (reader.NodeType == XmlNodeType.Element && reader.Depth >= Limits.Nesting)
                throw Limits.TooDeep(log, PositionOf(reader));
        }
    }

    /// <summary>
    /// An element's position is that of its name, and the scanner starts on the bracket before it.
    /// </summary>
    private static int BracketOf(SourcePosition element) => element.Offset - 1;

    private XmlScanner ScannerAt(SourcePosition element, Action verify) =>
        new(utf8, BracketOf(element), new XmlNames(utf8), new XmlTexts(utf8, utf8.Length), verify);

    private PartTools NewPartTools(SourcePosition first) =>
        new(ScannerAt(first, AlreadyVerified), new DiagnosticLog(Path));

    /// <summary>What it takes to read a part. A check reads thousands, and makes these once.</summary>
    private sealed record PartTools(XmlScanner Scanner, DiagnosticLog Log);
}
