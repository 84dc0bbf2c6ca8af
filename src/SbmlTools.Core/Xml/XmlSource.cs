using System.Text;
using System.Xml;

namespace SbmlTools;

/// <summary>The bytes of one XML file, kept so that it can be written back and parts of it read later.</summary>
internal sealed class XmlSource
{
    private readonly byte[] utf8;
    private readonly int start;
    private readonly SourcePosition startPosition;
    private readonly Lazy<PositionIndex> positions;

    public XmlSource(byte[] bytes, DiagnosticLog log)
    {
        Bytes = bytes;
        Path = log.Path;
        utf8 = TextDecoding.ToUtf8(bytes, log);
        var first = TextDecoding.Utf8MarkLength(utf8);
        positions = new(() => new PositionIndex(utf8, first));

        // XML allows nothing before the declaration, but editors and shell scripts put blank lines there.
        startPosition = new(1, 1);
        for (start = first; start < utf8.Length && utf8[start] is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n'; start++)
            startPosition = PositionIndex.Advance(utf8, start, startPosition);
        if (start == utf8.Length)
            throw log.Failure(SbmlError.EmptyFile, default, "The file is empty.");
        if (utf8[start] != '<')
            throw log.Failure(SbmlError.NotXml, startPosition, ForeignContent.DescribeText(Head));
    }

    public byte[] Bytes { get; }
    public string? Path { get; }

    public string Head => Encoding.UTF8.GetString(utf8, start, Math.Min(200, utf8.Length - start));

    public XmlReader OpenReader(bool keepLayout, Action<string>? onUndeclaredPrefix = null) => Open(start, 16384, onUndeclaredPrefix, new XmlReaderSettings
    {
        IgnoreWhitespace = !keepLayout,
        IgnoreComments = !keepLayout,
        IgnoreProcessingInstructions = !keepLayout,
        LineNumberOffset = startPosition.Line - 1,
        LinePositionOffset = startPosition.Column - 1,
    });

    /// <summary>A cursor on the element that an earlier pass found at a position. Its prefixes are not resolved.</summary>
    public XmlCursor OpenElement(SourcePosition position)
    {
        var settings = new XmlReaderSettings { ConformanceLevel = ConformanceLevel.Fragment };
        var cursor = new XmlCursor(Open(positions.Value.OffsetOf(position) - 1, 512, null, settings), new DiagnosticLog(Path), default);
        cursor.MoveToRoot();
        return cursor;
    }

    private XmlReader Open(int offset, int bufferSize, Action<string>? onUndeclaredPrefix, XmlReaderSettings settings)
    {
        settings.DtdProcessing = DtdProcessing.Ignore;
        settings.XmlResolver = null;
        settings.CloseInput = true;
        var names = new NameTable();
        // Through a text reader, so that a wrong encoding in the declaration is not acted on.
        var text = new StreamReader(new MemoryStream(utf8, offset, utf8.Length - offset, false), Encoding.UTF8, false, bufferSize);
        return XmlReader.Create(text, settings, new XmlParserContext(names, new TolerantNamespaces(names, onUndeclaredPrefix), null, XmlSpace.None));
    }
}
