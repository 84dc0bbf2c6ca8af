namespace SbmlTools;

/// <summary>An element that a model offers to the models that use it.</summary>
public sealed class SbmlPort
{
    internal SbmlPort() { }

    public string Id { get; internal set; } = "";
    public string? Name { get; internal set; }

    /// <summary>
    /// The element's id, or a name marked <c>port:</c>, <c>unit:</c> or <c>metaid:</c>. A slash steps into a
    /// submodel, as in <c>nucleus/port:out</c>.
    /// </summary>
    public string Target { get; internal set; } = "";

    /// <summary>The id of the model that it is in.</summary>
    public string? Model { get; internal set; }

    public string? Path { get; internal set; }

    public override string ToString() => $"{Id}: {Target}";
}
