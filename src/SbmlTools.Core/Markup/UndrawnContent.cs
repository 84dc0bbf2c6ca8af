using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Markup;

internal static class UndrawnContent
{
    /// <summary>In a format that is only a picture, what is not drawn is not there at all.</summary>
    public static void ReportLoss(
        Network model,
        IReadOnlyList<DiagramView> views,
        DiagramFormat target,
        DiagnosticLog log
    )
    {
        var processes = views.SelectMany(v => v.Processes).ToLookup(p => p.Reaction);
        var drawn = views.SelectMany(v => v.Nodes).Select(n => n.ModelId).ToHashSet();
        var drawnCompartments = views.SelectMany(v => v.Compartments).Select(c => c.ModelId).ToHashSet();
        var occupied = model.Species.Where(s => drawn.Contains(s.Id)).Select(s => s.Compartment).ToHashSet();

        // A compartment that is not drawn lives on in its species: in INOH as their location, and in SBGN-ML as its id alone.
        var compartments = model
            .Compartments.Where(c => !drawnCompartments.Contains(c.Id))
            .Where(c =>
                !occupied.Contains(c.Id)
                || (
                    target == DiagramFormat.Sbgn
                    && (c.Label != c.Id || c.Outside is not null || c.Annotations.Count > 0)
                )
            );
        var inUndrawn = model.Compartments.Where(c =>
            target == DiagramFormat.Sbgn && c.Outside is not null && !drawnCompartments.Contains(c.Outside)
        );
        log.Lost(
            DiagnosticCode.ModelLoss,
            $"{target} holds only what is drawn, and these are not, or not wholly",
            model
                .Species.Where(s => !drawn.Contains(s.Id))
                .Select(s => s.Id)
                .Concat(
                    model
                        .Reactions.Where(r =>
                            !processes[r]
                                .Any(p =>
                                    p.Arms.Count()
                                    >= r.Participants.Select(part => (part.Species, part.Side))
                                        .Distinct()
                                        .Count()
                                )
                        )
                        .Select(r => r.Id)
                )
                .Concat(compartments.Concat(inUndrawn).Select(c => c.Id))
        );
    }
}
