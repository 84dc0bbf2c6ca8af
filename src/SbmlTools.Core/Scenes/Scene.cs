using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>A picture with nothing left to look up: no inheritance, references, relative units or line endings.</summary>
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

/// <summary>Lines of text. The position is on the first line's baseline.</summary>
internal sealed class SceneText(string text, SbmlPoint position, TextAnchor anchor, Font font, Color color)
    : SceneLeaf
{
    public const double ScriptScale = 0.7;

    public string Text { get; } = text;
    public SbmlPoint Position { get; } = position;
    public TextAnchor Anchor { get; } = anchor;
    public Font Font { get; } = font;
    public Color Color { get; } = color;
    public IReadOnlyList<ScriptRun> Scripts { get; init; } = [];

    /// <summary>How far below the baseline a raised, a lowered or a plain run stands.</summary>
    public double ShiftOf(bool? isRaised) =>
        Font.Size
        * isRaised switch
        {
            true => -0.35,
            false => 0.2,
            null => 0,
        };

    public override Box Bounds
    {
        get
        {
            // The viewer's font may be wider than the one that the metrics describe.
            var width = 1.15 * TextMetrics.Width(Text, Font.Size);
            if (Font.Family.EndsWith("monospace", StringComparison.Ordinal))
                width = 0.62 * Font.Size * Text.Split('\n').Max(line => line.Length);
            var left =
                Position.X
                - (
                    Anchor == TextAnchor.Middle ? width / 2
                    : Anchor == TextAnchor.End ? width
                    : 0
                );
            return new(
                left,
                Position.Y - TextMetrics.Ascent * Font.Size,
                width,
                TextMetrics.Height(Text, Font.Size)
            );
        }
    }
}

internal sealed class SceneImage(Box box, ImageData image) : SceneLeaf
{
    public ImageData Image { get; } = image;

    public override Box Bounds => box;
}
