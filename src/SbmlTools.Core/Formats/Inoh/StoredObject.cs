using SbmlTools.Diagnostics;
using SbmlTools.Geometry;

namespace SbmlTools.Formats.Inoh;

internal enum NodeRole
{
    Diagram,
    Material,
    Process,
    Event,
    Plain,
}

/// <summary>A node or an edge with its graphics and its pointers.</summary>
internal sealed class StoredObject(InohObject details, SourcePosition position)
{
    public InohObject Details { get; } = details;
    public SourcePosition Position { get; } = position;
    public Box? Bounds { get; set; }
    public string? Font { get; set; }
    public double? FontSize { get; set; }
    public bool KeepsWholeLabel { get; set; }
    public string? LabelPosition { get; set; }
    public List<SbmlPoint> Bends { get; } = [];
    public SbmlPoint? SourcePoint { get; set; }
    public SbmlPoint? TargetPoint { get; set; }
    public List<(string Lid, bool IsEdge, SourcePosition Position)> ChildPointers { get; } = [];

    /// <summary>Where the parent, source and target pointers stand.</summary>
    public Dictionary<string, SourcePosition> PointerAt { get; } = [];

    public StoredObject? Parent { get; set; }
    public StoredObject? Source { get; set; }
    public StoredObject? Target { get; set; }
    public bool HasChildren { get; set; }
    public NodeRole Role { get; set; }
    public SbmlElement? Element { get; set; }

    public string? Name => Details.ValueOf("DisplayName");

    public IEnumerable<StoredObject> Ancestors()
    {
        for (var node = Parent; node is not null; node = node.Parent)
            yield return node;
    }
}

/// <summary>The full or the reduced view.</summary>
internal sealed class StoredView
{
    public List<StoredObject> Nodes { get; } = [];
    public List<StoredObject> Edges { get; } = [];
}
