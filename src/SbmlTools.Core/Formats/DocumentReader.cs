using System.Text.RegularExpressions;
using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats;

/// <summary>Turns bytes into a document: recognises the format, runs its reader once, and explains a failure.</summary>
internal static class DocumentReader
{
    public static SbmlDocument Read(
        byte[] bytes,
        DocumentOrigin origin,
        CancellationToken cancellation,
        IReadOnlyList<SbmlDiagnostic>? notices = null
    )
    {
        var log = origin.NewLog();
        var source = new XmlSource(bytes, log);
        try
        {
            return Read(source, origin, log, notices ?? [], cancellation);
        }
        catch (XmlException e)
        {
            return ReadMended(bytes, origin, notices ?? [], cancellation) ?? throw Explain(e, source, log);
        }
    }

    /// <summary>Whether the first bytes of a file are those of a format that can be read.</summary>
    public static bool Recognizes(byte[] head)
    {
        try
        {
            return FormatTable.WithRoot(new XmlSource(head, new(null)).FindRoot().Name) is not null;
        }
        catch (Exception e) when (e is XmlException or SbmlException)
        {
            return false;
        }
    }

    private static SbmlDocument Read(
        XmlSource source,
        DocumentOrigin origin,
        DiagnosticLog log,
        IReadOnlyList<SbmlDiagnostic> notices,
        CancellationToken cancellation
    )
    {
        var (name, root) = source.FindRoot();
        var format = FormatTable.WithRoot(name)
            ?? throw log.Failure(SbmlError.UnknownFormat, root, ForeignContent.DescribeRoot(name));
        var content = source.ReadAll(
            root,
            log,
            xml => format.Read(xml, new ModelSource(source, origin)),
            cancellation
        );
        NestingCheck.Run(content, log);
        foreach (var layout in content.Layouts)
            StrayRepair.Run(layout, log);

        var diagnostics = notices.Concat(log.Entries.OrderBy(d => d.Order));
        return new SbmlDocument(format.Format, source, content, origin, diagnostics) { Notices = notices };
    }

    /// <summary>Null unless the repairs that are certain make the whole file well formed.</summary>
    private static SbmlDocument? ReadMended(
        byte[] bytes,
        DocumentOrigin origin,
        IReadOnlyList<SbmlDiagnostic> notices,
        CancellationToken cancellation
    )
    {
        var log = origin.NewLog();
        try
        {
            return XmlSource.Mended(bytes, log, cancellation) is { } source
                ? Read(source, origin, log, notices, cancellation)
                : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static SbmlException Explain(XmlException e, XmlSource source, DiagnosticLog log)
    {
        var position = e.LineNumber > 0 ? new SourcePosition(e.LineNumber, e.LinePosition) : source.End;
        if (
            Regex.IsMatch(
                source.Head,
                @"^(<\?xml[^>]*>\s*)?<(!doctype\s+)?html",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            )
        )
        {
            return log.Failure(SbmlError.UnknownFormat, default, ForeignContent.DescribeRoot("html"));
        }

        var cause = Regex.Replace(e.Message, @" Line \d+, position \d+\.$", "");
        var advice =
            cause.Contains("end of file", StringComparison.OrdinalIgnoreCase)
            || cause.Contains("unclosed", StringComparison.OrdinalIgnoreCase)
                ? "The file is truncated: it ends in the middle of the XML."
            : cause.Contains("undeclared entity", StringComparison.OrdinalIgnoreCase)
                ? "The file uses an entity, and entities are never expanded; write the character itself."
            : "The XML is not well formed.";
        return log.Failure(SbmlError.MalformedXml, position, $"{advice} {cause}", e);
    }
}
