using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>Gives looks with every colour changed, also the black that goes without saying.</summary>
internal sealed class Recoloring(PaintBox paints, Func<Color, Color> change)
{
    private readonly Dictionary<RenderGroup, RenderGroup> done = [];

    /// <summary>Keeps the heads of this recolouring apart from those of any earlier one.</summary>
    private readonly string headSuffix = "v" + Numbers.Whole(paints.LineEndingCount);

    public RenderGroup Apply(RenderGroup style)
    {
        if (done.TryGetValue(style, out var known))
            return known;
        var recolored = Recolor(WithStatedInk(style), isHead: false);
        done[style] = recolored;
        return recolored;
    }

    /// <summary>A style that draws a line or a text, and names no colour for it, draws it in black.</summary>
    private static RenderGroup WithStatedInk(RenderGroup style)
    {
        var look = style.Look;
        var usesInk = look.StrokeWidth is not null || look.FontSize is not null || look.Anchor is not null;
        if (!usesInk || look.Stroke is not null)
            return style;
        return style with { Look = look with { Stroke = Shapes.Black } };
    }

    private RenderGroup Recolor(RenderGroup style, bool isHead)
    {
        var inkOfTexts = style.Look.Stroke is null ? Shapes.Black : null;
        return ShapeEdits.Map(style, RecolorLook);

        Presentation RecolorLook(RenderShape shape, Presentation look)
        {
            var stroke = shape is RenderText ? look.Stroke ?? inkOfTexts : look.Stroke;
            var painted = look with { Stroke = Change(stroke), Fill = Change(look.Fill) };
            if (isHead)
                return painted with { StartHead = null, EndHead = null };
            return painted with
            {
                StartHead = RecolorHead(look.StartHead),
                EndHead = RecolorHead(look.EndHead),
            };
        }
    }

    private string? RecolorHead(string? id) =>
        paints.VariantOfHead(id, headSuffix, head => head with { Group = Recolor(head.Group, isHead: true) });

    private string? Change(string? paint) => paint is null ? null : paints.ChangeColors(paint, change);
}
