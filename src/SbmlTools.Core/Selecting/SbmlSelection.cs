namespace SbmlTools;

public enum NetworkDirection
{
    Both,
    Upstream,
    Downstream,
}

/// <summary>A part of a network, by ids. The parts that the properties give are added together.</summary>
public sealed class SbmlSelection
{
    public IReadOnlyCollection<string> Species { get; set; } = [];
    public IReadOnlyCollection<string> Reactions { get; set; } = [];

    /// <summary>
    /// How many reactions to go from <see cref="Species"/>. Null is one from a species, and none beyond a
    /// reaction.
    /// </summary>
    public int? Depth { get; set; }

    public NetworkDirection Direction { get; set; }
    public IReadOnlyCollection<string> Compartments { get; set; } = [];

    /// <summary>Groups whose members are wanted. One that has no id goes by its name.</summary>
    public IReadOnlyCollection<string> Groups { get; set; } = [];

    /// <summary>Genes whose reactions are wanted.</summary>
    public IReadOnlyCollection<string> Genes { get; set; } = [];

    /// <summary>With <see cref="To"/>, the species between which all the shortest paths are wanted.</summary>
    public IReadOnlyCollection<string> From { get; set; } = [];

    public IReadOnlyCollection<string> To { get; set; } = [];

    /// <summary>Species not to be passed through, besides the side compounds that are recognised.</summary>
    public IReadOnlyCollection<string> SideCompounds { get; set; } = [];

    /// <summary>Species that may be passed through, even if they are recognised as side compounds.</summary>
    public IReadOnlyCollection<string> MainCompounds { get; set; } = [];

    /// <summary>The diagram to keep. Null takes the main one.</summary>
    public SbmlLayout? Layout { get; set; }
}
