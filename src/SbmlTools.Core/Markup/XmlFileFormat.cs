using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>A format whose files are XML, known by the name of their root element.</summary>
internal abstract class XmlFileFormat(string rootName) : FileFormat
{
    public string RootName => rootName;

    public sealed override string SyntaxExtension => ".xml";

    public sealed override bool Recognizes(byte[] bytes) => XmlFile.RootNameOf(bytes) == rootName;

    public sealed override DocumentContent Read(
        byte[] bytes,
        DocumentOrigin origin,
        DiagnosticLog log,
        CancellationToken cancellation
    ) =>
        XmlFile.Read(
            bytes,
            log,
            (source, xml) => ReadRoot(xml, new XmlModelSource(source, origin)),
            cancellation
        );

    public sealed override byte[] Write(Conversion conversion) => XmlEditing.ToBytes(WriteXml(conversion));

    /// <summary>
    /// A file that is all diagram has no part that changes alone, but for other programs' markup.
    /// </summary>
    public override Detail Itemize(Document document, Document counterpart, bool withDiagrams)
    {
        return new MarkupDetails(CoverageOf).Of(MarkupDetails.Load(document), Coverage.ByDocument)!;

        Coverage? CoverageOf(XElement element, Coverage inherited)
        {
            if (IsUnknownExtension(element))
                return Coverage.None;
            return !withDiagrams && IsDrawing(element) ? Coverage.Whole : inherited;
        }
    }

    /// <summary>Whether an element is part of the drawing, and typed objects have all its meaning.</summary>
    protected virtual bool IsDrawing(XElement element) => false;

    protected virtual bool IsUnknownExtension(XElement element) => false;

    /// <summary>Reads the whole file, with a cursor that starts on its root.</summary>
    protected abstract DocumentContent ReadRoot(XmlCursor xml, IModelSource source);

    protected abstract XDocument WriteXml(Conversion conversion);
}
