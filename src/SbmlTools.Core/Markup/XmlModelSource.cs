using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Decodes notes, cross-references and formulas from the kept text of an XML file.</summary>
internal sealed class XmlModelSource(XmlSource text, DocumentOrigin origin) : IModelSource
{
    public DocumentOrigin Origin => origin;

    private XmlSource Text => text;

    /// <summary>The text, decoded and mended, that a document of an XML format was read from.</summary>
    public static XmlSource TextOf(Document document) => TextOf(document.Network.Source);

    public static XmlSource TextOf(IModelSource source) => ((XmlModelSource)source).Text;

    public string? ReadNotes(SourcePosition position) => text.ReadElement(position, NotesReader.Read);

    public IReadOnlyList<CrossReference> ReadCrossReferences(SourcePosition position) =>
        text.ReadElement(position, RdfReader.Read);

    public string? ReadFormula(SourcePosition position, bool isCanonical = false)
    {
        var formula = text.ReadElement(position, MathMLReader.Read);
        return formula is null ? null : InfixWriter.Write(formula, isCanonical);
    }
}
