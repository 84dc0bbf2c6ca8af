using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>
/// A kind of file: how to recognise, read and write it, and what it can hold.
/// Bytes go in and bytes come out, so nothing outside a format knows its syntax.
/// </summary>
internal abstract class FileFormat
{
    public abstract DocumentFormat Id { get; }

    /// <summary>How messages name the format.</summary>
    public abstract string Title { get; }

    /// <summary>The extensions that its files have, the usual one first.</summary>
    public abstract IReadOnlyList<string> Extensions { get; }

    /// <summary>
    /// The extension that suits any file of its syntax, such as ".xml". Null if there is none.
    /// </summary>
    public virtual string? SyntaxExtension => null;

    /// <summary>How the manifest of a COMBINE archive names the format.</summary>
    public abstract string ArchiveFormat { get; }

    /// <summary>The ways in which such a file stores diagrams.</summary>
    public abstract IReadOnlyList<DiagramTraits> Diagrams { get; }

    public DiagramTraits TraitsOf(DiagramFormat format) => Diagrams.First(traits => traits.Format == format);

    /// <summary>What a model can state. The level is null in a format that has none.</summary>
    public abstract ModelFeatures FeaturesAt(int? level);

    /// <summary>Whether a file, or its first bytes, look like this format. It never throws.</summary>
    public abstract bool Recognizes(byte[] bytes);

    /// <summary>Reads a file that was recognised, and reports each repair and guess to the log.</summary>
    /// <exception cref="SbmlException">The file cannot be read.</exception>
    public abstract DocumentContent Read(
        byte[] bytes,
        DocumentOrigin origin,
        DiagnosticLog log,
        CancellationToken cancellation
    );

    /// <summary>Writes a whole file, and reports what it cannot hold to the conversion's log.</summary>
    public abstract byte[] Write(Conversion conversion);

    /// <summary>The level to write a document at. Null in a format that has no levels.</summary>
    /// <exception cref="SbmlException">The wanted level cannot hold the diagram.</exception>
    public virtual int? ChooseLevel(Document source, DiagramFormat target, int? wanted)
    {
        if (wanted is not null)
            throw source.Origin.Failure(SbmlError.NotSupported, $"{target} is not SBML, so it has no level.");
        return null;
    }

    /// <summary>Holds a document against the numbered rules of the format's specifications.</summary>
    public virtual void Validate(Document document, DiagnosticLog log, CancellationToken cancellation) { }

    /// <summary>Lists all that a document states, so that a comparison misses nothing.</summary>
    /// <param name="document">The document.</param>
    /// <param name="counterpart">The one that it is compared with, which is of this format too.</param>
    /// <param name="withDiagrams">Whether places and looks count.</param>
    public abstract Detail Itemize(Document document, Document counterpart, bool withDiagrams);

    /// <summary>How a document's models are made of one another, in a format that has submodels.</summary>
    public virtual Composition ReadComposition(Document document) => Composition.None;

    /// <summary>
    /// The file of the flat model, with its losses in the log. Null if the document is flat.
    /// </summary>
    /// <exception cref="SbmlException">The submodels cannot be put together.</exception>
    public virtual byte[]? Flatten(Document document, DiagnosticLog log, CancellationToken cancellation) =>
        null;

    /// <summary>Names what a document holds that no other format can, such as "kinetic laws".</summary>
    public virtual IReadOnlyList<string> ListContentBeyondNetwork(Document document) => [];
}
