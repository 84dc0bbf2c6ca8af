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
    public List<StoredBox> Objects { get; } = [];
}

internal enum BodyShape
{
    Round,
    Square,
    Stadium,
    Ellipse,
    None,
}

/// <summary>A filled shape. Within a node its box is from the node's corner, and null if it fills the node.</summary>
internal sealed record StoredBody(BodyShape Shape, Color? Fill, Color Edge, double EdgeWidth)
{
    public Gradient? Gradient { get; init; }
    public Box? Box { get; init; }
    public StoredText? Text { get; init; }
}

/// <summary>A caption. Its offset is from its owner's corner; without one it is centred.</summary>
internal sealed record StoredText(string? Value, Presentation Font, SbmlPoint? Offset = null);

/// <summary>A compartment, a free shape or a free text.</summary>
internal sealed record StoredBox(
    string? ModelId,
    Box Bounds,
    StoredBody? Body,
    StoredText? Text,
    SourcePosition Position
);

internal sealed record StoredShadow(string Name, SbmlPoint Corner, SourcePosition Position);

internal sealed class StoredNode(string speciesId, SourcePosition position)
{
    public string SpeciesId { get; } = speciesId;
    public SourcePosition Position { get; } = position;
    public SbmlPoint? Corner { get; set; }

    /// <summary>Version 1 stores no size.</summary>
    public SbmlPoint? Size { get; set; }

    public List<StoredBody> Bodies { get; } = [];
    public StoredText? Text { get; set; }
    public JDesignerNode Details { get; set; } = new();
    public List<StoredShadow> Shadows { get; } = [];
    public (Color Color, double Width)? ShadowEdge { get; set; }
}

/// <summary>One participant's line. Its control points are listed from the reaction outward.</summary>
internal sealed record StoredEdge(string SpeciesId, string? Shadow, bool IsProduct, SourcePosition Position)
{
    public (SbmlPoint Inner, SbmlPoint Outer)? Controls { get; set; }
}

internal sealed record StoredModifier(
    string SpeciesId,
    bool Inhibits,
    List<SbmlPoint> Points,
    Presentation Pen,
    SourcePosition Position
);

internal sealed class StoredArc(string reactionId, SourcePosition position)
{
    public string ReactionId { get; } = reactionId;
    public SourcePosition Position { get; } = position;
    public Color Line { get; set; } = Color.Black;
    public Color? ArrowFill { get; set; }
    public double Width { get; set; } = 1;
    public SbmlPoint? Center { get; set; }

    /// <summary>The control points of a one-to-one reaction, which is a single curve from reactant to product.</summary>
    public (SbmlPoint First, SbmlPoint Second)? Through { get; set; }

    public List<StoredEdge> Edges { get; } = [];
    public List<StoredModifier> Modifiers { get; } = [];
}
