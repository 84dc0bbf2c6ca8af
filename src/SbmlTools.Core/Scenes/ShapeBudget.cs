using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>Counts what is to be drawn before any of it is. Every glyph may use the largest style, so a small file can ask for a picture without end.</summary>
internal sealed class ShapeBudget(StyleSheet styles)
{
    private const int CharactersInAShape = 100;

    private int spent;

    /// <exception cref="SbmlException">The picture has passed its limit.</exception>
    public void Spend(SbmlGlyph glyph)
    {
        if (glyph.TypedKind == GlyphKind.Text || styles.Find(glyph) is not { } style)
            return;
        var heads = (
            style.Look.StartHead ?? styles.Defaults.StartHead,
            style.Look.EndHead ?? styles.Defaults.EndHead
        );
        if (glyph.Curve is null)
            Spend(style, heads);
        else
            SpendOnHeads(heads);
    }

    /// <summary>The heads are null within a line ending, whose own curves get none.</summary>
    private void Spend(RenderShape shape, (string? Start, string? End)? heads)
    {
        if (
            (
                spent +=
                    1
                    + shape switch
                    {
                        RenderPath path => path.Steps.Count,
                        RenderText text => text.Text.Length / CharactersInAShape,
                        _ => 0,
                    }
            ) > Limits.Shapes
        )
        {
            throw Limits.TooManyShapes();
        }
        heads = heads is var (start, end) ? (shape.Look.StartHead ?? start, shape.Look.EndHead ?? end) : null;
        if (shape is RenderPath { IsClosed: false } && heads is { } own)
            SpendOnHeads(own);
        for (var i = 0; shape is RenderGroup group && i < group.Children.Count; i++)
            Spend(group.Children[i], heads);
    }

    private void SpendOnHeads((string? Start, string? End) heads)
    {
        if (heads.Start is not null && styles.Definitions.FindEnding(heads.Start) is { } start)
            Spend(start.Group, null);
        if (heads.End is not null && styles.Definitions.FindEnding(heads.End) is { } end)
            Spend(end.Group, null);
    }
}
