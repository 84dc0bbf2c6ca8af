using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Text;

namespace SbmlTools.Formats;

/// <summary>
/// Turns bytes into a document: recognises the format, runs its reader, and does what all formats need after.
/// </summary>
internal static class DocumentReader
{
    /// <summary>Whether the first bytes of a file are those of a format that can be read.</summary>
    public static bool Recognizes(byte[] head) => FormatTable.Recognize(head) is not null;

    /// <summary>
    /// Reads a file, which may be compressed. From an archive it reads the master model, or else the first.
    /// </summary>
    public static Document Load(string path, CancellationToken cancellation)
    {
        var files = Unpack(path, cancellation);
        var master = files.Find(file => file.IsMaster) ?? files[0];
        return Read(path, master, cancellation);
    }

    /// <summary>The content of a file, or of each model in an archive. There is at least one.</summary>
    public static List<InputFile> Unpack(string path, CancellationToken cancellation)
    {
        var files = InputFile.Read(path, Recognizes, cancellation);
        if (files.Count > 0)
            return files;

        var titles = Words.Alternatives(FormatTable.All.Select(format => format.Title));
        throw new SbmlException(SbmlError.UnknownFormat, path, $"The archive holds no {titles} file.");
    }

    public static Document Read(string path, InputFile file, CancellationToken cancellation) =>
        Read(file.Bytes, new DocumentOrigin(Path.GetFullPath(path), file.Entry), notices: [], cancellation);

    /// <param name="bytes">The content of one file, unpacked.</param>
    /// <param name="origin">Where it came from.</param>
    /// <param name="notices">What is already known of how it was made.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Document Read(
        byte[] bytes,
        DocumentOrigin origin,
        IReadOnlyList<SbmlDiagnostic> notices,
        CancellationToken cancellation
    )
    {
        var format = FormatTable.Recognize(bytes) ?? throw ExplainUnknown(bytes, origin, cancellation);
        return ReadAs(format, bytes, origin, notices, cancellation);
    }

    public static Document ReadAs(
        FileFormat format,
        byte[] bytes,
        DocumentOrigin origin,
        IReadOnlyList<SbmlDiagnostic> notices,
        CancellationToken cancellation
    )
    {
        var log = origin.NewLog();
        var content = format.Read(bytes, origin, log, cancellation);

        NestingCheck.Run(content, log);
        foreach (var layout in content.Layouts)
        {
            StrayRepair.Run(layout, log);
            DrawnMeaning.MoveIntoModel(layout);
        }
        content.Network.AdoptElements();

        return new Document(format, bytes, content)
        {
            Notices = notices,
            Diagnostics = [.. notices, .. log.Entries.OrderBy(diagnostic => diagnostic.Order)],
        };
    }

    private static SbmlException ExplainUnknown(
        byte[] bytes,
        DocumentOrigin origin,
        CancellationToken cancellation
    )
    {
        var knownRoots = FormatTable.All.OfType<XmlFileFormat>().Select(format => format.RootName);
        return XmlFile.ExplainUnknown(bytes, knownRoots, origin.NewLog(), cancellation);
    }
}
