using SbmlTools.Diagnostics;
using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

internal enum SpotKind
{
    /// <summary>A species, or whatever else needs a box with its name in it.</summary>
    Node,

    /// <summary>A process or a gate, which needs a small box.</summary>
    Hub,

    /// <summary>Something that moves with the nodes and may have any size, such as a compartment.</summary>
    Frame,
}

/// <summary>The box of one glyph in any format, while it is being repaired.</summary>
internal sealed class NodeSpot(
    string id,
    SpotKind kind,
    Box given,
    SourcePosition position,
    Action<Box> store
)
{
    public string Id { get; } = id;
    public SpotKind Kind { get; } = kind;
    public SourcePosition Position { get; } = position;
    public string? Label { get; init; }

    /// <summary>Whether a new size keeps the centre where it is, and not the top left corner.</summary>
    public bool IsPlacedByCenter { get; init; }

    /// <summary>The node that holds this one, and that it moves with.</summary>
    public NodeSpot? Holder { get; set; }

    /// <summary>The box as the file has it.</summary>
    public Box Given { get; } = given;

    public Box Box { get; set; } = given;

    public void Store()
    {
        if (Box != Given)
            store(Box);
    }
}
