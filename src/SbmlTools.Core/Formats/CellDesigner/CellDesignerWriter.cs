using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Notation;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes a layout as the annotations of CellDesigner 4.4, in its order and with every part that it always writes.</summary>
internal static class CellDesignerWriter
{
    public static void Remove(SbmlFile file) => file.Remove(e => CellDesignerXml.Owns(e.Name.NamespaceName));

    public static void Write(SbmlFile file, Conversion conversion)
    {
        // CellDesigner 4.4 stops at Version 4, from which Version 5 differs in name only.
        if (file.IsAtLeast(2, 5))
            file.SetLevel(2, 4);
        file.Declare("celldesigner", CellDesignerXml.Namespace);
        var (view, log) = (new DiagramView(conversion.Layouts[0]), conversion.Log);
        var aliases = new AliasWriter(file, view);
        var species = new SpeciesWriter(file, view, aliases);
        species.Write();
        foreach (
            var compartment in file.Network.Compartments.Where(c =>
                file.Of(c) is not null && (c.StoredName ?? c.Name) is not null
            )
        )
        {
            file.Annotate(
                file.Of(compartment)!,
                Element("extension", Element("name", compartment.StoredName ?? Escaped(compartment.Name!)))
            );
        }

        var (written, undrawn) = (new HashSet<SbmlReaction>(), new List<SbmlGlyph>());
        foreach (var process in view.Processes)
        {
            conversion.Cancellation.ThrowIfCancellationRequested();
            if (
                file.Of(process.Reaction) is null
                || written.Contains(process.Reaction!)
                || !new ReactionWriter(file, view, aliases, process).TryWrite()
            )
            {
                undrawn.Add(process.Glyph);
            }
            else
            {
                written.Add(process.Reaction!);
            }
        }

        var layers = new LayerWriter(view, aliases);
        var content = Box.Covering(view.Glyphs.Select(g => g.Extent).OfType<Box>()) ?? default;
        var size =
            view.Layout.StatedSize is { X: > 0, Y: > 0 } stated && view.Layout.IsComplete
                ? stated
                : new(
                    Math.Max(view.Layout.Width, content.Right),
                    Math.Max(view.Layout.Height, content.Bottom)
                );
        file.Annotate(
            file.Model,
            Element(
                "extension",
                Element("modelVersion", "4.0"),
                Element(
                    "modelDisplay",
                    Attr("sizeX", Math.Ceiling(size.X)),
                    Attr("sizeY", Math.Ceiling(size.Y))
                ),
                species.Included(),
                aliases.Lists(),
                species.Molecules(),
                layers.List(),
                Element("listOfBlockDiagrams")
            )
        );

        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner draws a reaction once, and only between a reactant and a product",
            undrawn.Select(g => g.ModelId ?? g.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has no place for these glyphs",
            view.Nodes.Concat(view.Compartments)
                .Where(g => !aliases.Has(g))
                .Concat(view.LooseLinks)
                .Select(g => g.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has no Béziers, so they became bends",
            view.Processes.Where(p => p.Arms.Any(a => !a.IsSide && a.Curve.Segments.Any(s => s.IsBezier)))
                .Select(p => p.Glyph.ModelId ?? p.Glyph.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has shapes, arrowheads and fonts of its own",
            view.Layout.LocalStyles.Concat(view.Layout.GlobalStyles)
                .Where(s => s == StyleSheet.DefaultOf(view.Layout) && s.Id != MapDrawing.StyleId)
                .Select(s => s.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "CellDesigner lacks a class or a state of these, or room for all their units of information",
            view.Nodes.Where(n => aliases.Has(n) && !SpeciesWriter.CanHold(n.Meaning)).Select(n => n.Id)
        );
    }
}
