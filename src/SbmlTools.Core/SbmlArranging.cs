using SbmlTools.Arranging;
using SbmlTools.Converting;
using SbmlTools.Diagnostics;
using SbmlTools.Formats.Sbml;
using SbmlTools.Notation;
using SbmlTools.Selecting;

namespace SbmlTools;

/// <summary>Lays models out and cuts them down. Each gives a new SBML document, whose diagram is SBML Layout and Render.</summary>
public static class SbmlArranging
{
    /// <summary>Draws whatever of the model the document's diagram lacks. A document that lacks nothing is returned as it is.</summary>
    /// <exception cref="SbmlException">The model has nothing to draw.</exception>
    public static SbmlDocument Arrange(
        this SbmlDocument document,
        SbmlLayoutOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        var old = options.Layout ?? document.FindLayout();
        var layout = Arranger.LayOut(
            document.Network,
            options.Replace || old is { IsHeap: true } ? null : old,
            options,
            cancellation
        );
        if (layout == old)
            return document;

        var log = new DiagnosticLog(document.Path);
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
        var edit = new LayoutEdit(old, layout)
        {
            DropsOthers = options.Replace || options.Layout is not null,
            Diagnostics = log.Entries,
        };
        return Converter.Edit(document, edit, cancellation);
    }

    /// <summary>A valid model of part of the network, with its part of the diagram if there is one.</summary>
    /// <exception cref="SbmlException">Nothing is selected, or there is no path.</exception>
    public static SbmlDocument Select(
        this SbmlDocument document,
        SbmlSelection selection,
        CancellationToken cancellation = default
    )
    {
        var ids = new NetworkWalk(document, selection, cancellation).Run();
        var old = selection.Layout ?? document.FindLayout();
        return Converter.Edit(
            document,
            new(old, old is null ? null : LayoutPart.Of(old, ids))
            {
                Prune = file => new ModelPruner(file, ids).Prune(),
            },
            cancellation
        );
    }
}
