using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats.CellDesigner;
using SbmlTools.Formats.Inoh;
using SbmlTools.Formats.JDesigner;
using SbmlTools.Formats.LayoutRender;
using SbmlTools.Formats.Sbgn;
using SbmlTools.Formats.Sbml;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats;

/// <summary>A kind of file, known by the name of its root element.</summary>
internal sealed record FileFormat(
    string Root,
    DocumentFormat Format,
    Func<XmlCursor, IModelSource, DocumentContent> Read
)
{
    /// <summary>How messages name the format.</summary>
    public required string Title { get; init; }

    /// <summary>The extensions that its files have, the usual one first.</summary>
    public required string[] Extensions { get; init; }

    /// <summary>How the manifest of a COMBINE archive names the format.</summary>
    public required string ArchiveFormat { get; init; }
}

/// <summary>A way to store a diagram.</summary>
internal abstract record DiagramStore(DiagramFormat Format)
{
    public bool HoldsSeveral { get; init; }

    /// <summary>What a file loses when a document without this format takes its place.</summary>
    public required string Markup { get; init; }

    /// <summary>Whether a layout is already stored as the writer would store it, so that rewriting could only lose.</summary>
    public Func<SbmlLayout, bool> IsCurrent { get; init; } = _ => false;
}

/// <summary>A diagram format that lives inside SBML of certain levels.</summary>
internal sealed record SbmlStore(
    DiagramFormat Format,
    Func<DiagnosticLog, ISbmlExtension> NewReader,
    Action<SbmlFile> Remove,
    Action<SbmlFile, Conversion> Write
) : DiagramStore(Format)
{
    public int LowestLevel { get; init; } = 2;
    public int HighestLevel { get; init; } = 3;

    /// <summary>Holds a document against the numbered rules of the format's specification.</summary>
    public Action<SbmlDocument, DiagnosticLog, CancellationToken>? Validate { get; init; }
}

/// <summary>A diagram format that is a file of its own.</summary>
internal sealed record FileStore(DiagramFormat Format, Func<Conversion, XDocument> Write)
    : DiagramStore(Format);

/// <summary>The one place that lists the formats.</summary>
internal static class FormatTable
{
    private static readonly FileFormat[] Files =
    [
        new("sbml", DocumentFormat.Sbml, (xml, source) =>
            new SbmlReader(xml, source, [.. InSbml.Select(store => store.NewReader(xml.Log))]).Read()
        )
        {
            Title = "SBML",
            Extensions = [".xml", ".sbml"],
            ArchiveFormat = CombineArchive.Specifications + "sbml",
        },
        new("sbgn", DocumentFormat.Sbgn, SbgnReader.Read)
        {
            Title = "SBGN-ML",
            Extensions = [".sbgn", ".sbgnml", ".nwt"],
            ArchiveFormat = CombineArchive.Specifications + "sbgn",
        },
        new("inoh", DocumentFormat.Inoh, InohReader.Read)
        {
            Title = "INOH",
            Extensions = [".inoh"],
            ArchiveFormat = CombineArchive.MediaTypes + "application/xml",
        },
    ];

    // SBML Layout comes last, so that its glyphs see the classes and names that the others give the model.
    private static readonly DiagramStore[] Stores =
    [
        new SbmlStore(
            DiagramFormat.CellDesigner,
            log => new CellDesignerExtension(log),
            CellDesignerWriter.Remove,
            CellDesignerWriter.Write
        )
        {
            Markup = "every CellDesigner annotation, so CellDesigner will no longer show the map",
            HighestLevel = 2,
            IsCurrent = layout => layout.Details is CellDesignerMap { Version: "4.0" },
        },
        new SbmlStore(
            DiagramFormat.JDesigner,
            log => new JDesignerExtension(log),
            JDesignerWriter.Remove,
            JDesignerWriter.Write
        )
        {
            Markup = "every JDesigner annotation, so JDesigner will no longer show the diagram",
            LowestLevel = 1,
            IsCurrent = layout => layout.Details is JDesignerDiagram { Version: 1 },
        },
        new FileStore(DiagramFormat.Sbgn, SbgnWriter.Write)
        {
            Markup = "all its SBGN-ML, so SBGN editors will no longer open it",
            HoldsSeveral = true,
        },
        new FileStore(DiagramFormat.Inoh, InohWriter.Write)
        {
            Markup = "all its INOH markup, so the INOH client will no longer open it",
            IsCurrent = layout => !layout.IsAuxiliary,
        },
        new SbmlStore(
            DiagramFormat.SbmlLayout,
            log => new LayoutExtension(log),
            LayoutListWriter.Remove,
            LayoutListWriter.Write
        )
        {
            Markup = "its SBML Layout and Render diagrams",
            HoldsSeveral = true,
            Validate = LayoutRender.Rules.RuleValidator.Validate,
        },
    ];

    public static IEnumerable<SbmlStore> InSbml => Stores.OfType<SbmlStore>();

    public static FileFormat? WithRoot(string name) => Array.Find(Files, f => f.Root == name);

    public static IReadOnlyList<FileFormat> FileFormats => Files;

    public static FileFormat Of(DocumentFormat format) => Files.First(f => f.Format == format);

    public static DiagramStore Of(DiagramFormat format) => Stores.First(s => s.Format == format);
}
