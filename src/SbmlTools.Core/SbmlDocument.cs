using SbmlTools.Arranging;
using SbmlTools.Checking;
using SbmlTools.Compatibility;
using SbmlTools.Converting;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Model;
using SbmlTools.Saving;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools;

public enum DocumentFormat
{
    Sbml,
    Inoh,
    Sbgn,
}

/// <summary>A model with its diagrams. A document never changes, so any number of threads may share it.</summary>
public sealed class SbmlDocument
{
    internal SbmlDocument(
        DocumentFormat format,
        XmlSource source,
        DocumentContent content,
        DocumentOrigin origin,
        IEnumerable<SbmlDiagnostic> diagnostics
    )
    {
        TypedFormat = format;
        Source = source;
        Origin = origin;
        Network = content.Network;
        (Level, Version) = (content.Level, content.Version);
        Compartments = Network.Compartments.ToSbmlList();
        Species = Network.Species.ToSbmlList();
        Reactions = Network.Reactions.ToSbmlList();
        Parameters = Network.Parameters.ToSbmlList();
        Layouts = content.Layouts.ToSbmlList();
        Diagnostics = diagnostics.ToSbmlList();
        foreach (var layout in Layouts)
            layout.Owner = this;
    }

    /// <summary>The name of a <see cref="DocumentFormat"/>.</summary>
    public string Format => TypedFormat.ToString();

    /// <summary>The SBML level. Null in other formats.</summary>
    public int? Level { get; }

    public int? Version { get; }
    public string? Id => Network.Id is { Length: > 0 } id ? id : null;
    public string? Name => Network.Name;
    public string? Notes => Network.Notes;

    /// <summary>The cross-references of the model itself.</summary>
    public SbmlList<SbmlAnnotation> Annotations => Network.Annotations;

    public SbmlList<SbmlCompartment> Compartments { get; }
    public SbmlList<SbmlSpecies> Species { get; }
    public SbmlList<SbmlReaction> Reactions { get; }
    public SbmlList<SbmlParameter> Parameters { get; }
    public SbmlList<SbmlLayout> Layouts { get; }

    /// <summary>What was repaired or guessed in reading and, in a converted document, what was lost.</summary>
    public SbmlList<SbmlDiagnostic> Diagnostics { get; }

    /// <summary>The file this was read or converted from. Null for a document parsed from text.</summary>
    public string? Path => Origin.Path;

    /// <summary>The name of the entry, if <see cref="Path"/> is an archive.</summary>
    public string? ArchiveEntry => Origin.Entry;

    internal DocumentFormat TypedFormat { get; }
    internal XmlSource Source { get; }
    internal DocumentOrigin Origin { get; }
    internal Network Network { get; }

    /// <summary>Those of the <see cref="Diagnostics"/> that tell how the document was made, and not of its text.</summary>
    internal IReadOnlyList<SbmlDiagnostic> Notices { get; init; } = [];

    /// <summary>Reads a file, which may be compressed. From an archive it reads the master model, or else the first.</summary>
    /// <exception cref="SbmlException">The file cannot be read.</exception>
    public static SbmlDocument Load(string path, CancellationToken cancellation = default)
    {
        var files = InputFile.Read(path, DocumentReader.Recognizes, cancellation);
        return Read(path, files.Find(file => file.IsMaster) ?? files[0], cancellation);
    }

    /// <summary>Reads every model in a file: one, unless it is a COMBINE or zip archive.</summary>
    /// <exception cref="SbmlException">The file, or a model in it, cannot be read.</exception>
    public static IReadOnlyList<SbmlDocument> LoadAll(
        string path,
        CancellationToken cancellation = default
    ) => [.. LoadEach(path, cancellation).Select(read => read())];

    /// <summary>Reads XML text.</summary>
    /// <exception cref="SbmlException">The text cannot be read.</exception>
    public static SbmlDocument Parse(string xml, CancellationToken cancellation = default) =>
        DocumentReader.Read(TextDecoding.FromText(xml), default, cancellation);

    /// <summary>The document that holds a layout.</summary>
    public static SbmlDocument Of(SbmlLayout layout) => (SbmlDocument)layout.Owner!;

    /// <summary>The first layout whose id or name fits or, without a test, the richest one that has glyphs and is not stale.</summary>
    public SbmlLayout? FindLayout(Func<string, bool>? fits = null)
    {
        var candidates = fits is null
            ? Layouts.Where(l => l.Glyphs.Count > 0)
            : Layouts.Where(l => fits(l.Id) || (l.Name is { } name && fits(name)));
        if (Layouts.Count == 1)
            return candidates.FirstOrDefault();

        // Texts do not count: formats differ in how many they need for the same picture.
        return candidates
            .OrderBy(l => l.IsAuxiliary)
            .ThenBy(l => l.IsStale)
            .ThenBy(l => l.IsHeap)
            .ThenByDescending(l => l.Glyphs.Count(g => g.TypedKind != GlyphKind.Text))
            .ThenByDescending(l => l is { TypedFormat: DiagramFormat.SbmlLayout, IsComplete: true })
            .FirstOrDefault();
    }

    /// <summary>The <see cref="Diagnostics"/> together with all that checking finds, each with advice, in the order of the file.</summary>
    public IReadOnlyList<SbmlDiagnostic> Check(CancellationToken cancellation = default) =>
        DocumentChecks.Run(this, cancellation);

    /// <summary>The richest layout or, for a model that has none or only a heap of nodes, a new one that is not part of the document.</summary>
    /// <exception cref="SbmlException">There is nothing to draw.</exception>
    public SbmlLayout FindOrMakeLayout(CancellationToken cancellation = default) =>
        FindLayout() is { IsHeap: false } layout
            ? layout
            : Arranger.LayOut(Network, null, new(), cancellation);

    /// <summary>The cross-references of the model and of everything in it, members of complexes included.</summary>
    public IEnumerable<SbmlAnnotation> GetAllAnnotations() =>
        Annotations.Concat(Network.Elements.Concat(Network.Components).SelectMany(e => e.Annotations));

    /// <summary>A new document with the same model and its diagram in another format.</summary>
    /// <exception cref="SbmlException">There is no diagram, or the conversion is strict and would lose something.</exception>
    public SbmlDocument Convert(
        DiagramFormat to,
        SbmlConversionOptions? options = null,
        CancellationToken cancellation = default
    ) => Converter.Convert(this, to, options ?? new(), cancellation);

    /// <summary>
    /// Writes the document's bytes, replacing the file in one step. A name that ends in <c>.gz</c> is compressed,
    /// and one that ends in <c>.omex</c> is a COMBINE archive.
    /// </summary>
    /// <exception cref="SbmlException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, DocumentFile.Pack(this, path));

    public void Save(Stream stream) => stream.Write(Source.Bytes, 0, Source.Bytes.Length);

    public override string ToString() =>
        $"{Name ?? Id ?? System.IO.Path.GetFileName(ArchiveEntry ?? Path) ?? Format} ({Numbers.Whole(Species.Count)} species, {Plural.Count(Reactions.Count, "reaction")})";

    /// <summary>One reader for each model in a file, so that a bad model in an archive need not stop the others.</summary>
    internal static IReadOnlyList<Func<SbmlDocument>> LoadEach(string path, CancellationToken cancellation) =>
        [
            .. InputFile
                .Read(path, DocumentReader.Recognizes, cancellation)
                .Select(file => new Func<SbmlDocument>(() => Read(path, file, cancellation))),
        ];

    private static SbmlDocument Read(string path, InputFile file, CancellationToken cancellation) =>
        DocumentReader.Read(file.Bytes, new(System.IO.Path.GetFullPath(path), file.Entry), cancellation);
}
