using SbmlTools.Geometry;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>Changes to the look of a line, which its heads have to follow.</summary>
internal static class LineEdits
{
    /// <summary>A wider line would swallow its head, so the head grows with it.</summary>
    private const double WidestLineForUsualHead = 2;

    /// <summary>The added width of line for which a head grows by its own size.</summary>
    private const double WidthPerHeadSize = 7;

    /// <summary>
    /// A line in another colour or width. Its heads take the colour too, except where they are hollow.
    /// </summary>
    public static Presentation Restyle(Presentation look, Color? color, double? width, PaintBox paints)
    {
        if (look == Presentation.Unset)
            return look;

        var paint = color?.ToString();
        var suffix = $"{paint?.TrimStart('#')}_{Numbers.Short(width ?? 0, 1)}";
        return look with
        {
            Stroke = paint ?? look.Stroke,
            Fill = Follow(look.Fill, paint),
            StrokeWidth = width ?? look.StrokeWidth,
            StartHead = paints.VariantOfHead(look.StartHead, suffix, head => RestyleHead(head, paint, width)),
            EndHead = paints.VariantOfHead(look.EndHead, suffix, head => RestyleHead(head, paint, width)),
        };
    }

    private static string? Follow(string? own, string? paint)
    {
        var isHollow = own is null or Presentation.NoPaint or Shapes.White;
        return isHollow ? own : paint ?? own;
    }

    private static LineEnding RestyleHead(LineEnding head, string? paint, double? width)
    {
        var group = ShapeEdits.Map(head.Group, (_, look) =>
            look with
            {
                Stroke = Follow(look.Stroke, paint),
                Fill = Follow(look.Fill, paint),
            }
        );
        if (width > WidestLineForUsualHead)
        {
            var scale = 1 + (Math.Round(width.Value, 1) - WidestLineForUsualHead) / WidthPerHeadSize;
            var thinlyOutlined = group with { Look = group.Look with { StrokeWidth = 1 } };
            group = Enlarge(thinlyOutlined, head.Box, scale);
        }
        return head with { Group = group };
    }

    private static RenderGroup Enlarge(RenderGroup group, Box box, double scale)
    {
        if (scale == 1)
            return group;

        // A group's transform starts from the corner of the box, and the growth is to be from the end of the
        // line.
        var growth = Matrix.Translation(box.TopLeft * (scale - 1)) * new Matrix(scale, 0, 0, scale, 0, 0);
        return group with { Transform = growth * (group.Transform ?? Matrix.Identity) };
    }
}
