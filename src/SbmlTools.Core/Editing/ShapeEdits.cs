using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Editing;

/// <summary>
/// Changes to a style that leave its small marks, such as residues and states, as they are.
/// </summary>
internal static class ShapeEdits
{
    private const double AddedBoxCornerRadius = 4;

    public static RenderGroup WithChildren(this RenderGroup group, IEnumerable<RenderShape> children) =>
        group with
        {
            Children = new([.. children]),
        };

    /// <summary>
    /// A style with the look of every group and shape in it changed, the outer before the inner.
    /// </summary>
    public static RenderGroup Map(RenderGroup group, Func<RenderShape, Presentation, Presentation> change)
    {
        var changed = group with { Look = change(group, group.Look) };
        return changed.WithChildren(group.Children.Select(MapChild));

        RenderShape MapChild(RenderShape child)
        {
            if (child is RenderGroup inner)
                return Map(inner, change);
            return child with { Look = change(child, child.Look) };
        }
    }

    /// <summary>
    /// Fills the main shape and any others that get their fill as it does. A style with no area gets a box.
    /// </summary>
    public static RenderGroup WithFill(RenderGroup style, string fill)
    {
        var areas = style.Descendants().Where(IsArea).ToList();
        if (areas.Count == 0)
        {
            var box = Shapes
                .FullRectangle(AddedBoxCornerRadius)
                .With(new Presentation { Fill = fill, StrokeWidth = 0 });
            return new RenderGroup(style.Look, [box, .. style.Children]);
        }

        var body = areas.Find(IsFilled) ?? areas[0];
        return Map(style, (shape, look) => GivesFillAsBodyGetsIt(shape) ? look with { Fill = fill } : look);

        // A body without a fill of its own inherits one from its groups.
        bool GivesFillAsBodyGetsIt(RenderShape shape)
        {
            if (body.Look.Fill is null)
                return shape is RenderGroup;
            return IsArea(shape) && shape.Look.Fill == body.Look.Fill;
        }
    }

    public static RenderGroup WithOutline(RenderGroup style, string? stroke, double? width)
    {
        if (style.Children.Count == 0)
            return style;
        var body = style.Descendants().Where(IsArea).FirstOrDefault(IsFilled);
        if (body is null)
            return style with { Look = Outlined(style.Look, stroke, width) };
        return Map(style, ChangeLook);

        Presentation ChangeLook(RenderShape shape, Presentation look)
        {
            // A text takes its colour from the stroke, and must not follow the outline.
            if (shape is RenderText)
                return look with { Stroke = look.Stroke ?? style.Look.Stroke ?? Shapes.Black };

            var looksLikeBody = IsArea(shape) && look == body.Look;
            if (looksLikeBody || ReferenceEquals(shape, style))
                return Outlined(look, stroke, width);
            return look;
        }
    }

    private static Presentation Outlined(Presentation look, string? stroke, double? width)
    {
        // A colour would not show on an outline without width.
        if (stroke is not null && look.StrokeWidth is 0)
            width ??= 1;
        return look with { Stroke = stroke ?? look.Stroke, StrokeWidth = width ?? look.StrokeWidth };
    }

    private static bool IsArea(RenderShape shape) =>
        shape is RenderRectangle or RenderEllipse or RenderPath { IsClosed: true };

    private static bool IsFilled(RenderShape shape) => shape.Look.Fill != Presentation.NoPaint;
}
