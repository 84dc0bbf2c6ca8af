namespace SbmlTools;

public enum LayoutAlgorithm
{
    Auto,
    Force,
    Layered,
}

public sealed class SbmlLayoutOptions
{
    public LayoutAlgorithm Algorithm { get; set; }

    /// <summary>
    /// The ids of species to draw as a small copy beside each reaction, besides those that are recognised.
    /// </summary>
    public IReadOnlyCollection<string> SideCompounds { get; set; } = [];

    /// <summary>The ids of species to draw once, even if they are recognised as side compounds.</summary>
    public IReadOnlyCollection<string> MainCompounds { get; set; } = [];

    /// <summary>Another seed gives another map, and the same seed the same.</summary>
    public int Seed { get; set; }

    /// <summary>Starts afresh, and does not add to the diagram that the document has.</summary>
    public bool Replace { get; set; }

    /// <summary>The diagram to add to or replace. Null takes the main one.</summary>
    public SbmlLayout? Layout { get; set; }
}
