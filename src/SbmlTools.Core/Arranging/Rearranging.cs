using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Layouts;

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
        if (startsAfresh && old is not null)
            ReportWhatIsNotRedrawn(old, layout, log);
        return new LayoutEdit(old, layout)
        {
            DropsOthers = options.Replace || options.Layout is not null,
            Notices = log.Entries,
        };
    }

    private static void ReportWhatIsNotRedrawn(SbmlLayout old, SbmlLayout layout, DiagnosticLog log)
    {
        // One species may be drawn both active and inactive, so activity cannot be the model's.
        var active = old.Glyphs.Where(glyph => glyph.Meaning.Active).Select(node => node.ModelId ?? node.Id);
        log.Lost(DiagnosticCode.MeaningLoss, "Activity belongs to the old diagram, and went with it", active);

        var gated = DrawnGates.NotShownIn([layout], layout.Network).Select(reaction => reaction.Id);
        log.Lost(
            DiagnosticCode.PictureLoss,
            "The model keeps these gates, but the new diagram does not draw them",
            gated
        );
    }
}
