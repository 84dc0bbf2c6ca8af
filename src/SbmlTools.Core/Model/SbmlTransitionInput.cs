namespace SbmlTools;

/// <summary>A species on whose level a transition depends.</summary>
public sealed class SbmlTransitionInput
{
    internal SbmlTransitionInput(string species) => Species = species;

    /// <summary>The id of the species.</summary>
    public string Species { get; }

    /// <summary>Positive, Negative, Dual or Unknown. Null if the file does not say.</summary>
    public string? Sign { get; internal init; }

    /// <summary>The level at which it takes effect.</summary>
    public int? ThresholdLevel { get; internal init; }

    /// <summary>None or, in a Petri net, Consumption.</summary>
    public string? TransitionEffect { get; internal init; }

    /// <summary>The name by which the transition's terms refer to the <see cref="ThresholdLevel"/>.</summary>
    public string? Id { get; internal init; }

    public override string ToString() => Sign is null ? Species : $"{Species} ({Sign})";
}
