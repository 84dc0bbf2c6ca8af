using SbmlTools.Arranging;
using SbmlTools.Documents;
using SbmlTools.Selecting;

namespace SbmlTools;

/// <summary>
/// Lays models out and cuts them down. Each gives a new SBML document, whose diagram is SBML Layout and
/// Render.
/// </summary>
public static class SbmlArranging
{
    /// <summary>
    /// Draws whatever of the model the document's diagram lacks. A document that lacks nothing is returned as
    /// it is.
    /// </summary>
    /// <exception cref="SbmlException">The model has nothing to draw.</exception>
    public static SbmlDocument Arrange(
        this SbmlDocument document,
        SbmlLayoutOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new SbmlLayoutOptions();
        if (options.Layout is null)
            document = document.Whole(cancellation);
        var edit = Rearranging.Plan(document.Core, options, cancellation);
        return edit is null ? document : document.Apply(edit, cancellation);
    }

    /// <summary>A valid model of part of the network, with its part of the diagram if there is one.</summary>
    /// <exception cref="SbmlException">Nothing is selected, or there is no path.</exception>
    public static SbmlDocument Select(
        this SbmlDocument document,
        SbmlSelection selection,
        CancellationToken cancellation = default
    )
    {
        if (selection.Layout is null)
            document = document.WholeToDraw(cancellation);
        var ids = new NetworkWalk(document.Network, selection, cancellation).Run();
        var whole = selection.Layout ?? document.FindLayout();
        var part = whole is null ? null : LayoutPart.Of(whole, ids);
        return document.Apply(new LayoutEdit(whole, part) { SelectedIds = ids }, cancellation);
    }
}
