namespace SbmlTools.Documents;

/// <summary>
/// A layout to be stored in the place of another. Tools describe their result as one of these.
/// </summary>
/// <param name="Original">The layout that goes. Null where there was none.</param>
/// <param name="Replacement">The layout that takes its place. Null where none is wanted.</param>
internal sealed record LayoutEdit(SbmlLayout? Original, SbmlLayout? Replacement)
{
    /// <summary>
    /// Whether the other layouts of the original's format go, so that the replacement gets drawn.
    /// </summary>
    public bool DropsOthers { get; init; }

    /// <summary>
    /// The ids of the part of the model to keep. With them, every diagram but the replacement goes.
    /// </summary>
    public HashSet<string>? SelectedIds { get; init; }

    /// <summary>What the tool has to tell of its work.</summary>
    public IReadOnlyList<SbmlDiagnostic> Notices { get; init; } = [];
}
