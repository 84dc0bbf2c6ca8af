using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Formats.JDesigner;

/// <summary>A JDesigner diagram of either version, before any curve is cut at its nodes.</summary>
internal sealed class StoredDiagram(int version, SourcePosition position)
{
    public JDesignerDiagram Details { get; } = new(version);
    public SourcePosition Position { get; } = position;
    public Color? Background { get; set; }
    public List<StoredBox> Compartments { get; } = [];
    public List<StoredNode> Nodes { get; } = [];
    public List<StoredArc> Arcs { get; } = [];

    /// <summary>The free shapes and texts.</summary>
    public List<StoredBox> Objects { get; } = [];

    public IEnumerable<StoredNode> PlacedNodes => Nodes.Where(node => node.Corner is not null);

    public bool HasAnythingToDraw =>
        PlacedNodes.Any() || Compartments.Concat(Objects).Any(box => box.Bounds.HasArea);
}

internal enum BodyShape
{
    Round,
    Square,
    Stadium,
    Ellipse,
    None,
}

/// <summary>A filled shape.</summary>
internal sealed record StoredBody(BodyShape Shape, Color? Fill, StoredBorder Border)
{
    public Gradient? Gradient { get; init; }

    /// <summary>
    /// The place within a node, from the node's corner. Null for a body that fills the node.
    /// </summary>
    public Box? Box { get; init; }

    public StoredText? Text { get; init; }
}

internal readonly record struct StoredBorder(Color Color, double Width)
{
    public static StoredBorder Usual { get; } = new(Color.Black, 1);
}

/// <summary>
/// A caption. Without a value it shows its owner's name, and with an empty one it is hidden.
/// Its offset is from its owner's corner; without one it is centred.
/// </summary>
internal sealed record StoredText(string? Value, Presentation Font, SbmlPoint? Offset = null)
{
    public static StoredText Usual { get; } = new(Value: null, JDesignerXml.UsualFont);
    public static StoredText Hidden { get; } = new(Value: "", JDesignerXml.UsualFont);

    public double FontSize => Font.FontSize!.Value.Absolute;
}

/// <summary>A compartment, a free shape or a free text.</summary>
internal sealed class StoredBox(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
    public string? ModelId { get; init; }
    public Box Bounds { get; set; }

    /// <summary>Null for a free text.</summary>
    public StoredBody? Body { get; set; }

    public StoredText? Text { get; set; }
}
