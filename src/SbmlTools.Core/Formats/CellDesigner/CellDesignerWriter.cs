using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Notation;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Writes a layout as the annotations of CellDesigner 4.4, in its order and with every part that it
/// always writes.
/// </summary>
internal sealed class CellDesignerWriter
{
    private const string ModelVersion = "4.0";

    private readonly SbmlFile file;
    private readonly DiagramView view;
    private readonly WrittenAliases aliases;
    private readonly MoleculeWriter molecules = new();
    private readonly SpeciesWriter species;

    private CellDesignerWriter(SbmlFile file, DiagramView view)
    {
        this.file = file;
        this.view = view;
        aliases = new WrittenAliases(file, view);
        species = new SpeciesWriter(file, view, aliases, molecules);
    }

    public static void Write(SbmlFile file, Conversion conversion)
    {
        // CellDesigner 4.4 stops at Level 2 Version 4, from which Version 5 differs in name only.
        if (file.IsAtLeast(level: 2, version: 5))
            file.SetLevel(level: 2, version: 4);
        file.Declare("celldesigner", CellDesignerXml.Namespace);
        new CellDesignerWriter(file, new DiagramView(conversion.Layouts[0])).Write(conversion);
    }

    private void Write(Conversion conversion)
    {
        species.Write();
        WriteCompartmentNames();
        var unwritten = WriteReactions(conversion.Cancellation);
        WriteModel();
        new CellDesignerLoss(view, aliases, unwritten, conversion.Log).Report();
    }

    private void WriteCompartmentNames()
    {
        foreach (var compartment in file.Network.Compartments)
        {
            if (file.Of(compartment) is not { } owner)
                continue;
            if (NameElement(compartment) is { } name)
                file.Annotate(owner, Element("extension", name));
        }
    }

    /// <summary>
    /// Writes each reaction from the first of its glyphs that will do, and gives the other glyphs.
    /// </summary>
    private List<SbmlGlyph> WriteReactions(CancellationToken cancellation)
    {
        var written = new HashSet<SbmlReaction>();
        var unwritten = new List<SbmlGlyph>();
        foreach (var process in view.Processes)
        {
            cancellation.ThrowIfCancellationRequested();
            var isWanted = file.Of(process.Reaction) is not null && !written.Contains(process.Reaction!);
            if (isWanted && new ReactionWriter(file, view, aliases, process).TryWrite())
                written.Add(process.Reaction!);
            else
                unwritten.Add(process.Glyph);
        }
        return unwritten;
    }

    private void WriteModel()
    {
        var size = CanvasSize();
        var extension = Element(
            "extension",
            Element("modelVersion", ModelVersion),
            Element("modelDisplay", Attr("sizeX", Math.Ceiling(size.X)), Attr("sizeY", Math.Ceiling(size.Y))),
            species.IncludedList(),
            new AliasWriter(view, aliases).Lists(),
            molecules.Lists(),
            new LayerWriter(view, aliases).LayerList(),
            Element("listOfBlockDiagrams")
        );
        file.Annotate(file.Model, extension);
    }

    private SbmlPoint CanvasSize()
    {
        var layout = view.Layout;
        if (layout.IsComplete && layout.StatedSize is { X: > 0, Y: > 0 } stated)
            return stated;
        var content = Box.Covering(view.Glyphs.Select(glyph => glyph.Extent).OfType<Box>()) ?? default;
        return new SbmlPoint(Math.Max(layout.Width, content.Right), Math.Max(layout.Height, content.Bottom));
    }
}
