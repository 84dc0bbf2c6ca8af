using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>
/// A picture with nothing left to look up: no inheritance, references, relative units or line endings.
/// </summary>
internal sealed class Scene(IReadOnlyList<SceneNode> nodes, Box viewBox)
{
    public IReadOnlyList<SceneNode> Nodes { get; } = nodes;

    /// <summary>Covers all that is drawn, with a margin.</summary>
    public Box ViewBox { get; } = viewBox;

    public Color Background { get; set; }
    public string? Title { get; set; }
}

internal abstract class SceneNode;

/// <summary>All that is drawn for one glyph.</summary>
internal sealed class SceneGroup(string id, string? modelId, string kind, string title) : SceneNode
{
    public string Id { get; } = id;
    public string? ModelId { get; } = modelId;
    public string Kind { get; } = kind;
    public string Title { get; } = title;
    public List<SceneNode> Children { get; } = [];
}

internal abstract class SceneLeaf : SceneNode
{
    public Matrix? Transform { get; init; }

    /// <summary>The area that may be painted, before the transform.</summary>
    public abstract Box Bounds { get; }
}

internal sealed class ScenePath(Outline outline, Paint? fill, Pen? pen, bool evenOdd = false) : SceneLeaf
{
    public Outline Outline { get; } = outline;
    public Paint? Fill { get; } = fill;
    public Pen? Pen { get; } = pen;
    public bool EvenOdd { get; } = evenOdd;

    public override Box Bounds => Outline.Bounds.Inflate((Pen?.Width ?? 0) / 2);
}

internal sealed class SceneImage(Box box, ImageData image) : SceneLeaf
{
    public ImageData Image { get; } = image;

    public override Box Bounds => box;
}
