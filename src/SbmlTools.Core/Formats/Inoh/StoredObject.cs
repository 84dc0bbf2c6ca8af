using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;

namespace SbmlTools.Formats.Inoh;

internal enum NodeRole
{
    Diagram,
    Material,
    Process,
    Event,

    /// <summary>A node of a type that is not known.</summary>
    Plain,
}

internal enum LabelPlace
{
    Inside,
    Above,
    Below,
    Left,
    Right,
}

/// <summary>A node's pointer to a node or an edge that it holds.</summary>
internal readonly record struct ChildPointer(string Lid, bool IsEdge, SourcePosition Position);

/// <summary>A node or an edge with its graphics and its pointers.</summary>
internal sealed class StoredObject(InohObject details, SourcePosition position)
{
    public InohObject Details { get; } = details;
    public SourcePosition Position { get; } = position;
    public string Lid => Details.Lid;
    public string? Name => Details.ValueOf(InohWords.DisplayName);

    // The graphics of a node.
    public Box? Bounds { get; set; }
    public string? Font { get; set; }
    public double? FontSize { get; set; }
    public bool KeepsWholeLabel { get; set; }
    public LabelPlace LabelPlace { get; set; }

    // The graphics of an edge.
    public List<SbmlPoint> Bends { get; } = [];
    public SbmlPoint? SourcePoint { get; set; }
    public SbmlPoint? TargetPoint { get; set; }

    // The pointers, and where they stand in the file.
    public List<ChildPointer> ChildPointers { get; } = [];
    public SourcePosition ParentPointerAt { get; set; }
    public SourcePosition? SourcePointerAt { get; set; }
    public SourcePosition? TargetPointerAt { get; set; }

    // What InohHierarchy finds by following the pointers.
    public StoredObject? Parent { get; set; }
    public StoredObject? Source { get; set; }
    public StoredObject? Target { get; set; }
    public bool HasChildren { get; set; }

    // What InohModel makes of a node.
    public NodeRole Role { get; set; }
    public SbmlElement? Element { get; set; }

    /// <summary>Whether the font is one of Java's two that have letters of one width.</summary>
    public bool HasMonospaceFont => Font is "DialogInput" or "Monospaced";

    /// <summary>Whether this is a compound node whose content is shown.</summary>
    public bool IsOpen => HasChildren && !Details.IsClosed;

    /// <summary>How many nodes this one is inside.</summary>
    public int Depth => Ancestors().Count();

    /// <summary>From the parent outward.</summary>
    public IEnumerable<StoredObject> Ancestors()
    {
        for (var node = Parent; node is not null; node = node.Parent)
            yield return node;
    }

    /// <summary>The outermost closed compound round this node, or else the node itself.</summary>
    public StoredObject ShownAs() => Ancestors().LastOrDefault(holder => holder.HidesItsContent) ?? this;

    /// <summary>The diagram's own node is never drawn, and so cannot stand in for anything.</summary>
    private bool HidesItsContent => Details.IsClosed && Bounds is not null && Role != NodeRole.Diagram;
}
