namespace SbmlTools;

/// <summary>A species whose level a transition sets.</summary>
public sealed class SbmlTransitionOutput
{
    internal SbmlTransitionOutput(string species) => Species = species;

    /// <summary>The id of the species.</summary>
    public string Species { get; }

    /// <summary>AssignmentLevel or, in a Petri net, Production.</summary>
    public string? TransitionEffect { get; internal init; }

    /// <summary>In a Petri net, how much is produced each time.</summary>
    public int? OutputLevel { get; internal init; }

    public override string ToString() => Species;
}
