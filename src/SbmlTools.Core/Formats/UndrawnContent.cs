using SbmlTools.Notation;

namespace SbmlTools.Formats;

internal static class UndrawnContent
{
    /// <summary>In a format that is only a picture, what is not drawn is not there at all.</summary>
    public static void ReportLoss(Network model, IReadOnlyList<DiagramView> views, DiagramFormat target, DiagnosticLog log)
    {
        var processes = views.SelectMany(v => v.Processes).ToLookup(p => p.Reaction);
        var drawn = views.SelectMany(v => v.Nodes).Select(n => n.ModelId).ToHashSet();
        log.Lost(DiagnosticCode.ModelLoss, $"{target} holds only what is drawn, and these are not, or not wholly", model.Species.Where(s => !drawn.Contains(s.Id)).Select(s => s.Id)
            .Concat(model.Reactions.Where(r => !processes[r].Any(p => p.Arms.Count() >= r.Participants.Select(part => (part.Species, part.Side)).Distinct().Count())).Select(r => r.Id)));
    }
}
