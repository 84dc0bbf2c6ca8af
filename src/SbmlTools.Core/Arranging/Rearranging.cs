using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Notation;

namespace SbmlTools.Arranging;

/// <summary>Decides whether a new layout adds to a document's diagram or takes its place.</summary>
internal static class Rearranging
{
    /// <summary>Null if the diagram is to be kept and lacks nothing.</summary>
    public static LayoutEdit? Plan(
        Document document,
        SbmlLayoutOptions options,
        CancellationToken cancellation
    )
    {
        var old = options.Layout ?? document.FindMainLayout();
        var startsAfresh = options.Replace || old is { IsHeap: true };
        var layout = Arranger.LayOut(document.Network, startsAfresh ? null : old, options, cancellation);
        if (layout == old)
            return null;

        var log = new DiagnosticLog(document.Origin.Path);
        if (options.Replace && old is not null)
        {
            var view = new DiagramView(old);
            var active = view
                .Nodes.Where(node => node.Meaning.Active)
                .Select(node => node.ModelId ?? node.Id);
            log.Lost(
                DiagnosticCode.MeaningLoss,
                "Gates and activity belong to the old diagram, and went with it",
                view.GatedReactions.Concat(active)
            );
        }
        return new LayoutEdit(old, layout)
        {
            DropsOthers = options.Replace || options.Layout is not null,
            Notices = log.Entries,
        };
    }
}
