using SbmlTools.Diagnostics;

namespace SbmlTools.Commands;

/// <summary>
/// What a cmdlet is given of a model that has submodels, and what the user has to be told of it.
/// </summary>
internal sealed record WholeInput(CommandInput Input, string? Warning)
{
    private const string LeftOut = "The model has submodels, and what they hold is left out.";

    public static WholeInput Of(
        CommandInput input,
        SubmodelUse use,
        bool hasChosenLayout,
        CancellationToken cancellation
    )
    {
        var usesDiagram = use is SubmodelUse.Arrange or SubmodelUse.Draw;
        if (use == SubmodelUse.Warn || (usesDiagram && hasChosenLayout))
            return new WholeInput(input, $"{LeftOut} Expand-SbmlDocument gives the whole model.");

        SbmlDocument flat;
        try
        {
            flat = input.Document.Expand(cancellation);
        }
        catch (SbmlException failure) when (usesDiagram && input.Document.FindLayout() is not null)
        {
            return new WholeInput(input, $"{LeftOut} {failure.Message}");
        }

        // A lost glyph is nothing to a cmdlet that uses no diagram.
        var losses = flat.Diagnostics.Where(notice =>
            notice.IsLoss && (usesDiagram || notice.TypedCode != DiagnosticCode.PictureLoss)
        );
        var warning = string.Join(" ", losses.Select(loss => loss.Message));
        var whole = use == SubmodelUse.Draw ? flat.WithWholeDiagram(cancellation) : flat;
        return new WholeInput(new CommandInput(whole), warning.Length > 0 ? warning : null);
    }
}
