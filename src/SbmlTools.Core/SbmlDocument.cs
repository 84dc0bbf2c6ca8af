using System.Runtime.CompilerServices;
using SbmlTools.Arranging;
using SbmlTools.Checking;
using SbmlTools.Converting;
using SbmlTools.Documents;
using SbmlTools.Editing;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Model;
using SbmlTools.Saving;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools;

/// <summary>
/// A model with its diagrams. A document never changes, so any number of threads may share it.
/// </summary>
public sealed class SbmlDocument
{
    /// <summary>Layouts know nothing of documents, so the way back from one is kept here.</summary>
    private static readonly ConditionalWeakTable<SbmlLayout, SbmlDocument> Holders = new();

    private readonly Lazy<Composition> composition;

    internal SbmlDocument(Document core)
    {
        Core = core;
        composition = new(() => core.Format.ReadComposition(core));
        Compartments = Network.Compartments.ToSbmlList();
        Species = Network.Species.ToSbmlList();
        Reactions = Network.Reactions.ToSbmlList();
        Parameters = Network.Parameters.ToSbmlList();
        Rules = Network.Rules.ToSbmlList();
        Events = Network.Events.ToSbmlList();
        Transitions = Network.Transitions.ToSbmlList();
        SpeciesTypes = Network.SpeciesTypes.ToSbmlList();
        Objectives = Network.Objectives.ToSbmlList();
        Layouts = core.Layouts.ToSbmlList();
        Diagnostics = core.Diagnostics.ToSbmlList();
        foreach (var layout in Layouts)
            Holders.Add(layout, this);
    }

    /// <summary>The name of a <see cref="DocumentFormat"/>.</summary>
    public string Format => Core.Format.Id.ToString();

    /// <summary>The SBML level. Null in other formats.</summary>
    public int? Level => Core.Level;

    public int? Version => Core.Version;
    public string? Id => Network.Id.Length > 0 ? Network.Id : null;
    public string? Name => Network.Name;
    public string? Notes => Network.Notes;

    /// <summary>The cross-references of the model itself.</summary>
    public SbmlList<SbmlAnnotation> Annotations => Network.Annotations;

    public SbmlList<SbmlCompartment> Compartments { get; }
    public SbmlList<SbmlSpecies> Species { get; }
    public SbmlList<SbmlReaction> Reactions { get; }
    public SbmlList<SbmlParameter> Parameters { get; }
    public SbmlList<SbmlLayout> Layouts { get; }

    /// <summary>The rules, initial assignments, constraints and functions.</summary>
    public SbmlList<SbmlRule> Rules { get; }

    public SbmlList<SbmlEvent> Events { get; }
    public SbmlList<SbmlTransition> Transitions { get; }
    public SbmlList<SbmlSpeciesType> SpeciesTypes { get; }
    public SbmlList<SbmlObjective> Objectives { get; }
    public SbmlList<SbmlGene> Genes => Network.Genetics.Genes;
    public SbmlList<SbmlGroup> Groups => Network.Grouping.Groups;

    /// <summary>
    /// The submodels of the main model, and then those of the file's other models. What they hold is in the
    /// lists of the flat model, which <see cref="SbmlExpanding.Expand"/> gives.
    /// </summary>
    public SbmlList<SbmlSubmodel> Submodels => composition.Value.Submodels;

    public SbmlList<SbmlPort> Ports => composition.Value.Ports;
    public SbmlList<SbmlReplacement> Replacements => composition.Value.Replacements;

    /// <summary>
    /// What was repaired or guessed in reading and, in a converted document, what was lost.
    /// </summary>
    public SbmlList<SbmlDiagnostic> Diagnostics { get; }

    /// <summary>The file this was read or converted from. Null for a document parsed from text.</summary>
    public string? Path => Origin.Path;

    /// <summary>The name of the entry, if <see cref="Path"/> is an archive.</summary>
    public string? ArchiveEntry => Origin.Entry;

    internal Document Core { get; }
    internal DocumentOrigin Origin => Core.Origin;
    internal Network Network => Core.Network;

    /// <summary>
    /// Reads a file, which may be compressed. From an archive it reads the master model, or else the first.
    /// </summary>
    /// <exception cref="SbmlException">The file cannot be read.</exception>
    public static SbmlDocument Load(string path, CancellationToken cancellation = default) =>
        new(DocumentReader.Load(path, cancellation));

    /// <summary>Reads every model in a file: one, unless it is a COMBINE or zip archive.</summary>
    /// <exception cref="SbmlException">The file, or a model in it, cannot be read.</exception>
    public static IReadOnlyList<SbmlDocument> LoadAll(
        string path,
        CancellationToken cancellation = default
    ) => [.. LoadEach(path, cancellation).Select(read => read())];

    /// <summary>Reads XML text.</summary>
    /// <exception cref="SbmlException">The text cannot be read.</exception>
    public static SbmlDocument Parse(string xml, CancellationToken cancellation = default) =>
        new(DocumentReader.Read(TextDecoding.FromText(xml), origin: default, notices: [], cancellation));

    /// <summary>The document that holds a layout.</summary>
    public static SbmlDocument Of(SbmlLayout layout) => FindHolder(layout)!;

    /// <summary>The first layout whose id or name fits or, without a test, the main layout.</summary>
    /// <remarks>
    /// The main layout is the one with the most glyphs, texts aside. Side views, layouts left from an older
    /// model and those whose nodes lie in one heap come last.
    /// </remarks>
    public SbmlLayout? FindLayout(Func<string, bool>? fits = null)
    {
        if (fits is null)
            return Core.FindMainLayout();
        return Core.BestOf(
            Layouts.Where(layout => fits(layout.Id) || (layout.Name is { } name && fits(name)))
        );
    }

    /// <summary>
    /// The <see cref="Diagnostics"/> together with all that checking finds, each with advice, in the order
    /// of the file.
    /// </summary>
    public IReadOnlyList<SbmlDiagnostic> Check(CancellationToken cancellation = default) =>
        ElementNames.AddTo(DocumentChecks.Run(Core, cancellation), Core);

    /// <summary>
    /// The main layout or, for a model that has none or only a heap of nodes, a new one that is not part of
    /// the document. For a model with submodels, it is a layout of the flat model.
    /// </summary>
    /// <exception cref="SbmlException">There is nothing to draw.</exception>
    public SbmlLayout FindOrMakeLayout(CancellationToken cancellation = default) =>
        this.WholeToDraw(cancellation).FindOrMakeOwnLayout(cancellation);

    /// <summary>
    /// The cross-references of the model and of everything in it, members of complexes included.
    /// </summary>
    public IEnumerable<SbmlAnnotation> GetAllAnnotations()
    {
        // The cross-references of a species type are already those of its species.
        var others = Network.OtherElements.Where(element => element is not SbmlSpeciesType);
        var elements = Network.Elements.Concat(Network.Components).Concat(others);
        return Annotations.Concat(elements.SelectMany(element => element.Annotations));
    }

    /// <summary>A new document with the same model and its diagram in another format.</summary>
    /// <exception cref="SbmlException">
    /// There is no diagram, or the conversion is strict and would lose something.
    /// </exception>
    public SbmlDocument Convert(
        DiagramFormat to,
        SbmlConversionOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new SbmlConversionOptions();
        var converted = Converter.Convert(
            Core,
            to,
            options,
            () => FindOrMakeOwnLayout(cancellation),
            cancellation
        );
        return converted == Core ? this : new SbmlDocument(converted);
    }

    /// <summary>
    /// Writes the document's bytes, replacing the file in one step. A name that ends in <c>.gz</c> is
    /// compressed, and one that ends in <c>.omex</c> is a COMBINE archive.
    /// </summary>
    /// <exception cref="SbmlException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, DocumentFile.Pack(Core, path));

    public void Save(Stream stream) => stream.Write(Core.Bytes, 0, Core.Bytes.Length);

    public override string ToString()
    {
        var title = Name ?? Id ?? System.IO.Path.GetFileName(ArchiveEntry ?? Path) ?? Format;
        return $"{title} ({Numbers.Whole(Species.Count)} species, {Plural.Count(Reactions.Count, "reaction")})";
    }

    /// <summary>Null for a layout that was made for a model, and is in no document.</summary>
    internal static SbmlDocument? FindHolder(SbmlLayout layout) =>
        Holders.TryGetValue(layout, out var document) ? document : null;

    /// <summary>
    /// One reader for each model in a file, so that a bad model in an archive need not stop the others.
    /// </summary>
    internal static IReadOnlyList<Func<SbmlDocument>> LoadEach(string path, CancellationToken cancellation)
    {
        List<Func<SbmlDocument>> readers = [];
        foreach (var file in DocumentReader.Unpack(path, cancellation))
            readers.Add(() => new SbmlDocument(DocumentReader.Read(path, file, cancellation)));
        return readers;
    }

    internal SbmlLayout FindOrMakeOwnLayout(CancellationToken cancellation)
    {
        if (FindLayout() is { IsHeap: false } layout)
            return layout;
        return Arranger.LayOut(Network, partial: null, new SbmlLayoutOptions(), cancellation);
    }

    internal SbmlDocument Apply(LayoutEdit edit, CancellationToken cancellation) =>
        new(DocumentEditor.Apply(Core, edit, cancellation));
}
