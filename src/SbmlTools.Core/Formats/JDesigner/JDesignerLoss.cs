using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Reports what a layout lost when it was written for JDesigner 1.</summary>
internal sealed class JDesignerLoss(
    SbmlFile file,
    DiagramView view,
    IReadOnlyCollection<SbmlGlyph> writtenNodes,
    List<ProcessView> writtenProcesses,
    DiagnosticLog log
)
{
    private readonly Network model = file.Network;

    public void Report()
    {
        ReportSizesAndShapes();
        ReportModifiers();
        ReportBends();
        ReportUnwrittenGlyphs();
        ReportClassesAndStates();
        ReportKindsOfReaction();
    }

    private void ReportSizesAndShapes() =>
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 sizes each node by its name and has three plain shapes",
            writtenNodes.Where(node => !IsFromVersion1(node)).Select(node => node.Id)
        );

    private void ReportModifiers() =>
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 draws no modifiers",
            writtenProcesses
                .Where(process => process.Modifiers.Count > 0)
                .Select(process => process.Reaction!.Id)
        );

    private void ReportBends() =>
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 has one curve for each line, and no bends",
            writtenProcesses.Where(HasBends).Select(process => process.Reaction!.Id)
        );

    private void ReportUnwrittenGlyphs()
    {
        List<SbmlGlyph> unwritten =
        [
            .. view.Nodes.Except(writtenNodes),
            .. view.Figures.Where(figure => !JDesignerWriter.CanHold(figure, view)),
            .. view.LooseLinks,
            .. view.Processes.Except(writtenProcesses).Select(process => process.Glyph),
            .. view.Compartments.GroupBy(glyph => glyph.ModelId).SelectMany(UnwrittenCopies),
        ];
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 has no place for these glyphs",
            unwritten.Select(glyph => glyph.Id)
        );
    }

    private void ReportClassesAndStates()
    {
        // Only another program's SBML Layout is incomplete, and that has no classes or states to lose.
        if (!view.Layout.IsComplete)
            return;
        var detailed = model.Species.Where(SaysMoreThanItsTerm).Select(species => species.Id);
        var active = view.Nodes.Where(node => node.Meaning.Active).Select(node => node.ModelId ?? node.Id);
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "JDesigner has no classes, states or complexes",
            detailed.Concat(active)
        );
    }

    private void ReportKindsOfReaction()
    {
        var detailed = model.Reactions.Where(SaysMoreThanItsTerms).Select(reaction => reaction.Id);
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "JDesigner has no kinds of reaction, signs of modifiers or gates",
            detailed.Concat(view.GatedReactions)
        );
    }

    private static bool IsFromVersion1(SbmlGlyph node) =>
        node.Details is JDesignerNode details && BorderTypes.IsBorderType(details.Shape);

    private static bool HasBends(ProcessView process) =>
        process.Reactants.Concat(process.Products).Any(arm => arm.Curve.Segments.Count > 1);

    /// <summary>
    /// Of the glyphs of a compartment, the first is written if the file has that compartment.
    /// </summary>
    private IEnumerable<SbmlGlyph> UnwrittenCopies(IGrouping<string?, SbmlGlyph> copies)
    {
        var isInFile = file.Of(model.Find(copies.Key)) is not null;
        return isInFile ? copies.Skip(1) : copies;
    }

    /// <summary>Whether more is known of a species than its SBO term will still say.</summary>
    private static bool SaysMoreThanItsTerm(SbmlSpecies species) =>
        species.Components.Count > 0 || species.Entity != Entity.Of(Sbo.ClassOf(species.SboTerm));

    /// <summary>
    /// Whether a reaction's kind, or the effect of a modifier, is known only from the diagram that is
    /// being replaced.
    /// </summary>
    private bool SaysMoreThanItsTerms(SbmlReaction reaction)
    {
        var isPlain = reaction.Interaction is Interaction.Unspecified or Interaction.StateTransition;
        if (!isPlain && reaction.Interaction != Sbo.ProcessOf(file.Of(reaction)?.Get("sboTerm")))
            return true;
        return reaction.Modifiers.Any(modifier =>
            modifier.Effect != Sbo.EffectOf(file.Of(modifier)?.Get("sboTerm"))
        );
    }
}
