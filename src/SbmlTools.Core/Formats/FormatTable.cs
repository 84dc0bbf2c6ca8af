using SbmlTools.Documents;
using SbmlTools.Formats.CellDesigner;
using SbmlTools.Formats.Inoh;
using SbmlTools.Formats.JDesigner;
using SbmlTools.Formats.LayoutRender;
using SbmlTools.Formats.Sbgn;
using SbmlTools.Formats.Sbml;

namespace SbmlTools.Formats;

/// <summary>The one place that lists the formats.</summary>
internal static class FormatTable
{
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        // SBML Layout comes last, so that its glyphs see the classes and names that the others give the
        // model.
        new SbmlFormat([new CellDesignerFormat(), new JDesignerFormat(), new LayoutRenderFormat()]),
        new SbgnFormat(),
        new InohFormat(),
    ];

    /// <summary>
    /// The diagram format that can hold any look, in which new and edited layouts are stored.
    /// </summary>
    public static DiagramFormat ForEdits =>
        All.SelectMany(format => format.Diagrams).First(traits => traits.HoldsAnyLook).Format;

    /// <summary>The kind of file that stores diagrams in a certain way.</summary>
    public static FileFormat HolderOf(DiagramFormat diagram) =>
        All.First(format => format.Diagrams.Any(traits => traits.Format == diagram));

    public static DiagramTraits TraitsOf(DiagramFormat diagram) => HolderOf(diagram).TraitsOf(diagram);

    /// <summary>The format of a file, by its content. Null if it is none of them.</summary>
    public static FileFormat? Recognize(byte[] bytes) =>
        All.FirstOrDefault(format => format.Recognizes(bytes));
}
