namespace SbmlTools;

/// <summary>One use of a model inside another.</summary>
public sealed class SbmlSubmodel
{
    internal SbmlSubmodel() { }

    public string Id { get; internal set; } = "";
    public string? Name { get; internal set; }

    /// <summary>The id of the model that it is made from.</summary>
    public string Definition { get; internal set; } = "";

    /// <summary>The file of that model, as the document names it. Null if it is in the document.</summary>
    public string? Source { get; internal set; }

    /// <summary>
    /// The id of the parameter that turns the submodel's time into that of the model round it.
    /// </summary>
    public string? TimeConversionFactor { get; internal set; }

    /// <summary>The id of the parameter that does the same for the extent of its reactions.</summary>
    public string? ExtentConversionFactor { get; internal set; }

    public SbmlList<SbmlDeletion> Deletions { get; internal set; } = SbmlList<SbmlDeletion>.Empty;

    /// <summary>The id of the model that it is in.</summary>
    public string? Model { get; internal set; }

    public string? Path { get; internal set; }

    public override string ToString() => $"{Id} ({Definition})";
}
