using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>Reports what a layout and its model lost when they were written as INOH.</summary>
internal sealed class InohLoss(DiagramView view, ICollection<SbmlGlyph> writtenNodes, DiagnosticLog log)
{
    private readonly Network model = view.Layout.Network;

    public void Report()
    {
        ReportStyles();
        ReportUnwrittenGlyphs();
        ReportCompartmentBoxes();
        ReportClassesAndStates();
        ReportKindsOfReaction();
        ReportGates();
        ReportCompartments();
        ReportLocations();
        ReportNames();
        ReportCrossReferences();
    }

    /// <summary>
    /// The styles of a layout that came from INOH are our own, and the reader makes them again.
    /// </summary>
    private void ReportStyles()
    {
        var layout = view.Layout;
        if (layout.TypedFormat == DiagramFormat.Inoh)
            return;
        log.Lost(
            DiagnosticCode.PictureLoss,
            "INOH has no colours, shapes or curves",
            layout.LocalStyles.Concat(layout.GlobalStyles).Select(styles => styles.Id)
        );
    }

    private void ReportUnwrittenGlyphs()
    {
        var gates = view.Glyphs.Where(glyph => glyph.Meaning.Gate is not null);
        var extras = view.Figures.Concat(view.LooseLinks).Concat(gates);
        log.Lost(
            DiagnosticCode.PictureLoss,
            "INOH has no place for these glyphs",
            extras.Where(glyph => !writtenNodes.Contains(glyph)).Select(glyph => glyph.Id)
        );
    }

    private void ReportCompartmentBoxes() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no compartment boxes, so they became event frames",
            view.Compartments.Select(glyph => glyph.Id)
        );

    private void ReportClassesAndStates() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has few classes, and no multimers or activity",
            view.Nodes.Where(LosesClassOrState).Select(node => node.Id)
        );

    private void ReportKindsOfReaction() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no kinds of reaction, stoichiometry or reversibility",
            model.Reactions.Where(reaction => !IsPlain(reaction)).Select(reaction => reaction.Id)
        );

    private void ReportGates()
    {
        var triggered = model.Reactions.Where(HasTrigger).Select(reaction => reaction.Id);
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no gates or necessary stimulation",
            triggered.Concat(view.GatedReactions)
        );
    }

    private void ReportCompartments()
    {
        var changed = model.Compartments.Where(compartment => !IsOnlyAName(compartment));
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH knows a compartment only as the name of a location",
            changed.Select(compartment => compartment.Id)
        );
    }

    private void ReportLocations() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "A material of INOH gets the location of its compartment, and no other",
            model.Species.Concat(model.Components).Where(ChangesLocation).Select(species => species.Id)
        );

    private void ReportNames() =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has one name for a material, so the label took the place of the model's",
            view.Nodes.Where(ShowsAnotherName).Select(node => node.ModelId!)
        );

    private void ReportCrossReferences()
    {
        var affected = model.Elements.Concat(model.Components).Where(HasForeignReference);
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH holds only citations and terms of its own ontologies",
            affected.Select(element => element.Id)
        );
    }

    private static bool LosesClassOrState(SbmlGlyph node)
    {
        var entity = node.Meaning.Entity!;
        var hasState = node.Meaning.Active || entity.Multimer > 1 || entity.StructuralState is not null;
        var isSpecial = entity.Hypothetical || entity.ProteinType != ProteinType.Generic;
        var classReadBack = InohTypes.ClassOf(InohTypes.TypeOf(entity.Class));
        return hasState || isSpecial || classReadBack != entity.Class;
    }

    private static bool IsPlain(SbmlReaction reaction)
    {
        var hasPlainKind = reaction.Interaction is Interaction.Unspecified or Interaction.StateTransition;
        var isOneOfEach = reaction.Reactants.Concat(reaction.Products).All(part => part.Stoichiometry is 1);
        return hasPlainKind && isOneOfEach && !reaction.Reversible;
    }

    private static bool HasTrigger(SbmlReaction reaction) =>
        reaction.Modifiers.Any(modifier => modifier.Effect.Basic() == BasicEffect.Trigger);

    /// <summary>
    /// Whether the reader makes the same compartment again of what is written for its species.
    /// </summary>
    private bool IsOnlyAName(SbmlCompartment compartment)
    {
        var isWritten = AttributeWriter.IsWrittenAsLocation(compartment, model);
        var idReadBack = isWritten ? IdPool.Legalize(compartment.Label) : InohTerms.DefaultCompartment;
        return compartment.Outside is null && compartment.Id == idReadBack;
    }

    private bool ChangesLocation(SbmlSpecies species)
    {
        var own = InohTerms.Identifiers(species, InohTerms.LocationDatabase);
        var written = InohTerms
            .Identifiers(model.Find(species.Compartment), InohTerms.LocationDatabase)
            .Take(1);
        return !own.SequenceEqual(written);
    }

    private bool ShowsAnotherName(SbmlGlyph node)
    {
        if (model.Find(node.ModelId)?.Name is not { } name)
            return false;
        return Words.Squeezed(name) != Words.Squeezed(InohWriter.DisplayNameOf(node, view));
    }

    private static bool HasForeignReference(SbmlElement element) =>
        element.StatedAnnotations.Any(reference => !CanHold(reference.Database));

    private static bool CanHold(string? database) =>
        database == InohTerms.PubMed || InohTerms.Ontologies.Any(ontology => ontology.Database == database);
}
