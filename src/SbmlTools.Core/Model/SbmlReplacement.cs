namespace SbmlTools;

/// <summary>Says that an element of a model and one of its submodel are the same thing.</summary>
public sealed class SbmlReplacement
{
    internal SbmlReplacement() { }

    /// <summary>The id of the outer element or, if it has none, a few words that say which it is.</summary>
    public string ElementId { get; internal set; } = "";

    /// <summary>Replaces if the outer element stays, and ReplacedBy if the inner one does.</summary>
    public string Kind { get; internal set; } = "";

    /// <summary>The id of the submodel.</summary>
    public string Submodel { get; internal set; } = "";

    /// <summary>
    /// The inner element, written as <see cref="SbmlPort.Target"/> is, or a deletion marked <c>deletion:</c>.
    /// </summary>
    public string Target { get; internal set; } = "";

    /// <summary>The id of the parameter that turns the inner element's value into the outer one's.</summary>
    public string? ConversionFactor { get; internal set; }

    /// <summary>The id of the model that the outer element is in.</summary>
    public string? Model { get; internal set; }

    public string? Path { get; internal set; }

    public override string ToString() => $"{ElementId} {Kind} {Submodel}/{Target}";
}
