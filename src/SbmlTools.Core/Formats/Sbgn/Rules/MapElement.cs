using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbgn.Rules;

/// <summary>
/// An element of SBGN-ML with the attributes that rules look at, exactly as the file has them.
/// </summary>
internal sealed class MapElement(string name, MapElement? parent, SourcePosition position)
{
    public string Name => name;
    public MapElement? Parent => parent;
    public SourcePosition Position => position;

    public string? Id { get; init; }
    public string? Class { get; init; }
    public string? Source { get; init; }
    public string? Target { get; init; }
    public bool HasCompartmentRef { get; init; }
    public List<MapElement> Ports { get; } = [];

    public bool IsGlyph => name == "glyph";
    public bool IsArc => name == "arc";
    public bool IsPort => name == "port";
    public bool IsTopLevel => parent?.Name == "map";

    /// <summary>How a message names it, as in "process 'p1'" or "catalysis arc 'a2'".</summary>
    public string Title => Id is null ? Kind : $"{Kind} '{Id}'";

    private string Kind
    {
        get
        {
            if (string.IsNullOrEmpty(Class))
                return name;
            return Class!.EndsWith(name, StringComparison.Ordinal) ? Class : $"{Class} {name}";
        }
    }

    public bool IsOneOf(string[] classes) => Array.IndexOf(classes, Class) >= 0;
}
