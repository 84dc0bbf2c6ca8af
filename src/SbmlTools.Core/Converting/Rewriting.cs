using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Formats;
using SbmlTools.Layouts;

namespace SbmlTools.Converting;

/// <summary>
/// Writes a document anew with one layout replaced, and reads the result back as a new document.
/// It decides which of the other diagrams are written again, stay as they are or go, and reports those that
/// go.
/// </summary>
internal sealed class Rewriting(Document source, LayoutEdit edit, DiagramFormat target)
{
    private readonly FileFormat targetFile = FormatTable.HolderOf(target);
    private readonly DiagnosticLog log = new(source.Origin.Path) { Description = source.Origin.Description };

    /// <summary>From <see cref="FileFormat.ChooseLevel"/>.</summary>
    public required int? Level { get; init; }

    /// <summary>
    /// Whether the markup of the original layout stays beside the new one, where the file can hold both.
    /// </summary>
    public bool KeepsSource { get; init; }

    /// <summary>Whether any loss is an error.</summary>
    public bool IsStrict { get; init; }

    private bool IsSelection => edit.SelectedIds is not null;
    private bool ChangesFileFormat => source.Format != targetFile;

    public Document Run(CancellationToken cancellation)
    {
        if (edit.Original is { } original && !source.Owns(original))
        {
            throw source.Origin.Failure(
                SbmlError.LayoutNotFound,
                $"The layout '{original.Id}' belongs to another document."
            );
        }

        var conversion = new Conversion(source, target, LayoutsToWrite(), log, cancellation)
        {
            Level = Level,
            Replaced = FormatsToRemove(),
            SelectedIds = edit.SelectedIds,
        };
        ReportLostDiagrams(conversion);
        ReportLostModel();
        ReportUndrawnGates(conversion);

        var bytes = targetFile.Write(conversion);
        if (IsStrict)
            RefuseLosses();

        var origin = source.Origin with { IsDerived = true };
        return DocumentReader.Read(bytes, origin, [.. edit.Notices, .. log.Entries], cancellation);
    }

    private List<SbmlLayout> LayoutsToWrite()
    {
        List<SbmlLayout> layouts = [];
        if (edit.Replacement is not null)
            layouts.Add(edit.Replacement);
        if (targetFile.TraitsOf(target).HoldsSeveral && !IsSelection)
            layouts.AddRange(source.Layouts.Where(IsWrittenAlong));
        return layouts;
    }

    /// <summary>
    /// The original's siblings are converted with it, and layouts already in the target format are kept.
    /// </summary>
    private bool IsWrittenAlong(SbmlLayout layout)
    {
        if (layout == edit.Original)
            return false;

        var isInTargetFormat = layout.TypedFormat == target;
        var isSibling = layout.TypedFormat == edit.Original?.TypedFormat;
        if (!isSibling)
            return isInTargetFormat;
        if (edit.DropsOthers)
            return KeepsSource && isInTargetFormat;
        return true;
    }

    private HashSet<DiagramFormat> FormatsToRemove()
    {
        HashSet<DiagramFormat> formats = [target];

        // No old diagram has a place in another kind of file, or fits a model that was cut down.
        if (ChangesFileFormat || IsSelection)
            formats.UnionWith(source.Layouts.Select(layout => layout.TypedFormat));
        else if (edit.Original is not null && !KeepsSource)
            formats.Add(edit.Original.TypedFormat);
        return formats;
    }

    private void ReportLostDiagrams(Conversion conversion)
    {
        var removed = source
            .Layouts.Where(layout => conversion.Replaced.Contains(layout.TypedFormat))
            .ToList();
        var leftOut = removed.Except(conversion.Layouts).Where(IsMissed);
        log.Lost(
            DiagnosticCode.LayoutLoss,
            "Other diagrams of the file were left out",
            leftOut.Select(layout => layout.Id)
        );

        if (edit.Original is { Details: IFormatDetails details } original && removed.Contains(original))
            details.ReportLoss(original, log);
    }

    private bool IsMissed(SbmlLayout layout)
    {
        if (layout == edit.Original || layout.Glyphs.Count == 0)
            return false;

        // Nobody expects the side views of a whole map in a part of it.
        return !(IsSelection && layout.IsAuxiliary);
    }

    private void ReportLostModel()
    {
        if (!ChangesFileFormat)
            return;
        var lost = source.Format.ListContentBeyondNetwork(source);
        if (lost.Count > 0)
            log.Add(DiagnosticCode.ModelLoss, $"{target} cannot hold {string.Join(", ", lost)}.");
    }

    /// <summary>A notation has a gate only where one is drawn.</summary>
    private void ReportUndrawnGates(Conversion conversion)
    {
        if (targetFile.TraitsOf(target).HoldsAnyLook)
            return;
        var gated = DrawnGates.NotShownIn(conversion.Layouts, source.Network).Select(reaction => reaction.Id);
        log.Lost(DiagnosticCode.MeaningLoss, "Gates that the diagram does not draw were left out", gated);
    }

    private void RefuseLosses()
    {
        var losses = log.Entries.Where(entry => entry.IsLoss).Select(loss => loss.Message).ToList();
        if (losses.Count == 0)
            return;
        var cause = $"Converting to {target} would lose something. {string.Join(" ", losses)}";
        throw source.Origin.Failure(SbmlError.ConversionLoss, cause);
    }
}
