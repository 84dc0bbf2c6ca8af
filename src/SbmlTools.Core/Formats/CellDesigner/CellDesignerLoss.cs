using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Notation;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reports what a layout lost when it was written for CellDesigner.</summary>
internal sealed class CellDesignerLoss(
    DiagramView view,
    WrittenAliases aliases,
    List<SbmlGlyph> unwrittenReactions,
    DiagnosticLog log
)
{
    public void Report()
    {
        ReportUnwrittenReactions();
        ReportUnwrittenGlyphs();
        ReportBeziers();
        ReportStyles();
        ReportClassesAndStates();
    }

    private void ReportUnwrittenReactions() =>
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner draws a reaction once, and only between a reactant and a product",
            unwrittenReactions.Select(glyph => glyph.ModelId ?? glyph.Id)
        );

    private void ReportUnwrittenGlyphs()
    {
        var withoutAlias = view.Nodes.Concat(view.Compartments).Where(glyph => !aliases.Has(glyph));
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has no place for these glyphs",
            withoutAlias.Concat(view.LooseLinks).Select(glyph => glyph.Id)
        );
    }

    /// <summary>The link of an added reactant or product stays a curve.</summary>
    private void ReportBeziers()
    {
        var flattened = view.Processes.Where(process =>
            process.Arms.Any(arm => !arm.IsSide && HasBezier(arm))
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has no Béziers, so they became bends",
            flattened.Select(process => process.Glyph.ModelId ?? process.Glyph.Id)
        );
    }

    private void ReportStyles()
    {
        var layout = view.Layout;
        var inUse = layout
            .LocalStyles.Concat(layout.GlobalStyles)
            .Where(styles => styles == StyleSheet.DefaultOf(layout));
        log.Lost(
            DiagnosticCode.PictureLoss,
            "CellDesigner has shapes, arrowheads and fonts of its own",
            inUse.Select(styles => styles.Id).Where(id => id != MapDrawing.StyleId)
        );
    }

    private void ReportClassesAndStates() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "CellDesigner lacks a class or a state of these, or room for all their units of information",
            view.Nodes.Where(node => aliases.Has(node) && !CanHold(node.Meaning)).Select(node => node.Id)
        );

    private static bool HasBezier(Arm arm) => arm.Curve.Segments.Any(segment => segment.IsBezier);

    private static bool CanHold(GlyphMeaning meaning)
    {
        var entity = meaning.Entity!;
        if (meaning.InfoUnits.Count > 1)
            return false;
        if (entity.Class is SpeciesClass.PerturbingAgent or SpeciesClass.BiologicalActivity)
            return false;
        if (entity.Residues.Count == 0)
            return true;
        return MoleculeWriter.HasMolecule(entity.Class)
            && entity.Residues.All(residue => residue.HasStandardState);
    }
}
