namespace SbmlTools;

/// <summary>An element that a submodel is used without.</summary>
public sealed class SbmlDeletion
{
    internal SbmlDeletion() { }

    public string? Id { get; internal set; }
    public string? Name { get; internal set; }

    /// <summary>The id of the submodel.</summary>
    public string Submodel { get; internal set; } = "";

    /// <summary>The element in the submodel, written as <see cref="SbmlPort.Target"/> is.</summary>
    public string Target { get; internal set; } = "";

    /// <summary>The id of the model that the submodel is in.</summary>
    public string? Model { get; internal set; }

    public string? Path { get; internal set; }

    public override string ToString() => Target;
}
