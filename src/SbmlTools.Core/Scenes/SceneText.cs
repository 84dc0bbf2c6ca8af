using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>Lines of text. The position is on the first line's baseline.</summary>
internal sealed class SceneText(string text, SbmlPoint position, TextAnchor anchor, Font font, Color color)
    : SceneLeaf
{
    public const double ScriptScale = 0.7;

    // In font sizes.
    private const double SuperscriptRise = 0.35;
    private const double SubscriptDrop = 0.2;
    private const double MonospaceCharacterWidth = 0.62;

    /// <summary>The viewer's font may be so much wider than the one that the metrics describe.</summary>
    private const double WidthAllowance = 1.15;

    public string Text { get; } = text;
    public SbmlPoint Position { get; } = position;
    public TextAnchor Anchor { get; } = anchor;
    public Font Font { get; } = font;
    public Color Color { get; } = color;
    public IReadOnlyList<ScriptRun> Scripts { get; init; } = [];

    /// <summary>How far below the baseline a raised, a lowered or a plain run stands.</summary>
    public double ShiftOf(bool? isRaised) =>
        isRaised switch
        {
            true => Font.Size * -SuperscriptRise,
            false => Font.Size * SubscriptDrop,
            null => 0,
        };

    public override Box Bounds
    {
        get
        {
            var width = EstimateWidth();
            var left = Anchor switch
            {
                TextAnchor.Middle => Position.X - width / 2,
                TextAnchor.End => Position.X - width,
                _ => Position.X,
            };
            var top = Position.Y - TextMetrics.Ascent * Font.Size;
            return new Box(left, top, width, TextMetrics.Height(Text, Font.Size));
        }
    }

    private double EstimateWidth()
    {
        if (Font.IsMonospace)
            return MonospaceCharacterWidth * Font.Size * Text.Split('\n').Max(line => line.Length);
        return WidthAllowance * TextMetrics.Width(Text, Font.Size);
    }
}
