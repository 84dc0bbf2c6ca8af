using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>
/// Counts what is to be drawn before any of it is.
/// Every glyph may use the largest style, so a small file can ask for a picture without end.
/// </summary>
internal sealed class ShapeBudget(StyleSheet styles)
{
    private const int CharactersInAShape = 100;

    private int spent;

    /// <exception cref="SbmlException">The picture has passed its limit.</exception>
    public void Spend(SbmlGlyph glyph)
    {
        if (glyph.TypedKind == GlyphKind.Text || styles.Find(glyph) is not { } style)
            return;

        var heads = new HeadIds(styles.Defaults.StartHead, styles.Defaults.EndHead).Under(style.Look);
        if (glyph.Curve is null)
            Spend(style, heads);
        else
            SpendOnHeads(heads);
    }

    /// <summary>The heads are null within a line ending, whose own curves get none.</summary>
    private void Spend(RenderShape shape, HeadIds? inheritedHeads)
    {
        spent += CostOf(shape);
        if (spent > Limits.Shapes)
            throw Limits.TooManyShapes();

        var heads = inheritedHeads?.Under(shape.Look);
        if (shape is RenderPath { IsClosed: false } && heads is not null)
            SpendOnHeads(heads.Value);
        if (shape is not RenderGroup group)
            return;
        for (var i = 0; i < group.Children.Count; i++)
            Spend(group.Children[i], heads);
    }

    private static int CostOf(RenderShape shape) =>
        shape switch
        {
            RenderPath path => 1 + path.Steps.Count,
            RenderText text => 1 + text.Text.Length / CharactersInAShape,
            _ => 1,
        };

    private void SpendOnHeads(HeadIds heads)
    {
        SpendOnEnding(heads.Start);
        SpendOnEnding(heads.End);
    }

    private void SpendOnEnding(string? id)
    {
        if (id is not null && styles.Definitions.FindEnding(id) is { } ending)
            Spend(ending.Group, inheritedHeads: null);
    }

    private readonly record struct HeadIds(string? Start, string? End)
    {
        /// <summary>These heads, where a look does not name its own.</summary>
        public HeadIds Under(Presentation look) => new(look.StartHead ?? Start, look.EndHead ?? End);
    }
}
