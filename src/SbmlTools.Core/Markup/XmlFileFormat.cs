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

    /// <summary>Reads the whole file, with a cursor that starts on its root.</summary>
    protected abstract DocumentContent ReadRoot(XmlCursor xml, IModelSource source);

    protected abstract XDocument WriteXml(Conversion conversion);
}
