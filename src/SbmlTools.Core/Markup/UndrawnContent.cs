using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Markup;

/// <summary>
/// In a format that is only a picture, what is not drawn is not there at all. This names it.
/// </summary>
internal static class UndrawnContent
{
    /// <summary>What a format keeps of a compartment that is not drawn but whose species are.</summary>
    public enum UndrawnCompartment
    {
        /// <summary>Each species names it as its location.</summary>
        LivesOnAsLocation,

        /// <summary>Each species records its id, and nothing else of it is left.</summary>
        LivesOnAsId,
    }

    public static void ReportLoss(
        Conversion conversion,
        IReadOnlyList<DiagramView> views,
        UndrawnCompartment undrawnCompartment
    )
    {
        var drawnSpecies = views.SelectMany(view => view.Nodes).Select(node => node.ModelId).ToHashSet();
        var processes = views.SelectMany(view => view.Processes).ToLookup(process => process.Reaction);

        // The main layout may be that of a model definition, and not of the file's own model.
        Network[] models = [conversion.Model, views[0].Layout.Network];
        List<SbmlElement> lost = [];
        foreach (var model in models.Distinct())
        {
            lost.AddRange(model.Species.Where(species => !drawnSpecies.Contains(species.Id)));
            lost.AddRange(model.Reactions.Where(reaction => !IsWhollyDrawn(reaction, processes[reaction])));
            lost.AddRange(LostCompartments(model, views, drawnSpecies, undrawnCompartment));
        }
        conversion.Log.Lost(
            DiagnosticCode.ModelLoss,
            $"{conversion.Target} holds only what is drawn, and these are not, or not wholly",
            lost.Select(element => element.Id)
        );
    }

    private static bool IsWhollyDrawn(SbmlReaction reaction, IEnumerable<ProcessView> drawings)
    {
        var armsNeeded = reaction.Participants.Select(part => (part.Species, part.Side)).Distinct().Count();
        return drawings.Any(process => process.Arms.Count() >= armsNeeded);
    }

    private static IEnumerable<SbmlCompartment> LostCompartments(
        Network model,
        IReadOnlyList<DiagramView> views,
        HashSet<string?> drawnSpecies,
        UndrawnCompartment undrawnCompartment
    )
    {
        var drawn = views.SelectMany(view => view.Compartments).Select(glyph => glyph.ModelId).ToHashSet();
        var shownSpecies = model.Species.Where(species => drawnSpecies.Contains(species.Id));
        var occupied = shownSpecies.Select(species => species.Compartment).ToHashSet();
        var undrawn = model.Compartments.Where(compartment => !drawn.Contains(compartment.Id));
        if (undrawnCompartment == UndrawnCompartment.LivesOnAsLocation)
            return undrawn.Where(compartment => !occupied.Contains(compartment.Id));

        var reduced = undrawn.Where(compartment =>
            !occupied.Contains(compartment.Id) || IsMoreThanAnId(compartment)
        );
        var inUndrawn = model.Compartments.Where(inner =>
            inner.Outside is not null && !drawn.Contains(inner.Outside)
        );
        return reduced.Concat(inUndrawn);
    }

    private static bool IsMoreThanAnId(SbmlCompartment compartment) =>
        compartment.Label != compartment.Id
        || compartment.Outside is not null
        || compartment.Annotations.Count > 0;
}
