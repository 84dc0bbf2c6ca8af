using System.Text.RegularExpressions;
using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>
/// Opens bytes as XML. It mends the faults that have only one possible repair, and explains any other.
/// </summary>
internal static class XmlFile
{
    /// <summary>Null if the bytes do not start as XML.</summary>
    public static string? RootNameOf(byte[] bytes)
    {
        try
        {
            var unheard = new DiagnosticLog(null);
            return WithRepairs(bytes, unheard, source => source.FindRoot().Name, CancellationToken.None);
        }
        catch (SbmlException)
        {
            return null;
        }
    }

    /// <exception cref="SbmlException">The file is not well formed.</exception>
    public static T Read<T>(
        byte[] bytes,
        DiagnosticLog log,
        Func<XmlSource, XmlCursor, T> read,
        CancellationToken cancellation
    )
    {
        return WithRepairs(bytes, log, ReadFromRoot, cancellation);

        T ReadFromRoot(XmlSource source) =>
            source.ReadAll(source.FindRoot().Position, log, xml => read(source, xml), cancellation);
    }

    /// <summary>Says what a file is, when no format recognises it.</summary>
    public static SbmlException ExplainUnknown(
        byte[] bytes,
        IEnumerable<string> knownRoots,
        DiagnosticLog log,
        CancellationToken cancellation
    )
    {
        try
        {
            var root = WithRepairs(bytes, log, source => source.FindRoot(), cancellation);
            return log.Failure(
                SbmlError.UnknownFormat,
                root.Position,
                ForeignContent.DescribeRoot(root.Name, knownRoots)
            );
        }
        catch (SbmlException notXml)
        {
            return notXml;
        }
    }

    /// <summary>
    /// Does some work on the text as it is and, if that is not well formed, once more on the mended text.
    /// </summary>
    private static T WithRepairs<T>(
        byte[] bytes,
        DiagnosticLog log,
        Func<XmlSource, T> work,
        CancellationToken cancellation
    )
    {
        var source = new XmlSource(bytes, log);
        XmlException fault;
        try
        {
            return work(source);
        }
        catch (XmlException e)
        {
            fault = e;
        }

        log.Clear();
        try
        {
            if (XmlSource.Mended(bytes, log, cancellation) is { } mended)
                return work(mended);
        }
        catch (XmlException)
        {
            // The repairs were not enough. The first fault is the one that the user can find in the file.
        }
        throw Explain(fault, source, log);
    }

    private static SbmlException Explain(XmlException fault, XmlSource source, DiagnosticLog log)
    {
        const string HtmlStart = @"^(<\?xml[^>]*>\s*)?<(!doctype\s+)?html";
        if (Regex.IsMatch(source.Head, HtmlStart, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
            return log.Failure(SbmlError.UnknownFormat, default, ForeignContent.HtmlPage);

        var position =
            fault.LineNumber > 0 ? new SourcePosition(fault.LineNumber, fault.LinePosition) : source.End;
        var cause = Regex.Replace(fault.Message, @" Line \d+, position \d+\.$", "");
        return log.Failure(SbmlError.MalformedXml, position, $"{Summarize(cause)} {cause}", fault);
    }

    /// <summary>XmlReader has no codes for its faults, so they are known by their words.</summary>
    private static string Summarize(string cause)
    {
        if (Mentions("end of file") || Mentions("unclosed"))
            return "The file is truncated: it ends in the middle of the XML.";
        if (Mentions("undeclared entity"))
            return "The file uses an entity, and entities are never expanded; write the character itself.";
        return "The XML is not well formed.";

        bool Mentions(string words) => cause.Contains(words, StringComparison.OrdinalIgnoreCase);
    }
}
