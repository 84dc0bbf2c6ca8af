using SbmlTools.Documents;

namespace SbmlTools.Comparing;

/// <summary>
/// What the formats of two documents let a comparison look at, so that a change of format is no change.
/// </summary>
internal sealed class CommonGround(Document old, Document current)
{
    private readonly ModelFeatures oldFeatures = old.Features;
    private readonly ModelFeatures currentFeatures = current.Features;

    /// <summary>Whether both have a model that stands apart from any diagram.</summary>
    public bool BothStandAlone => (oldFeatures & currentFeatures & ModelFeatures.StandaloneModel) != 0;

    /// <summary>Whether both hold their diagrams in the same way, and so can hold the same in them.</summary>
    public bool SharesNotation { get; } = old.HasSameDiagramFormatsAs(current);

    public bool ChangesLevel { get; } = old.Level != current.Level;

    /// <summary>
    /// False where only one of the formats has a feature. Where neither has, both readers fill it in by the
    /// same rule, so a difference is still a real one.
    /// </summary>
    public bool CanCompare(ModelFeatures feature) => (oldFeatures & feature) == (currentFeatures & feature);
}
