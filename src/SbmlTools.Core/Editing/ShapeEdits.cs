using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Editing;

/// <summary>Changes to a style that leave its small marks, such as residues and states, as they are.</summary>
internal static class ShapeEdits
{
    public static RenderGroup Map(RenderGroup group, Func<RenderShape, Presentation, Presentation> change) =>
        group with
        {
            Look = change(group, group.Look),
            Children = new([
                .. group.Children.Select(child =>
                    child is RenderGroup inner
                        ? Map(inner, change)
                        : child with
                        {
                            Look = change(child, child.Look),
                        }
                ),
            ]),
        };

    /// <summary>Fills the main shape and any others that get their fill as it does. A style with no area gets a box.</summary>
    public static RenderGroup WithFill(RenderGroup style, string fill)
    {
        var areas = style.Descendants().Where(IsArea).ToList();
        if ((areas.Find(a => a.Look.Fill != Presentation.NoPaint) ?? areas.FirstOrDefault()) is not { } body)
        {
            return new(
                style.Look,
                [Shapes.FullRectangle(4).With(new() { Fill = fill, StrokeWidth = 0 }), .. style.Children]
            );
        }
        return Map(style, (shape, look) =>
            (
                shape is RenderGroup
                    ? body.Look.Fill is null
                    : IsArea(shape) && look.Fill == body.Look.Fill && look.Fill is not null
            )
                ? look with
                {
                    Fill = fill,
                }
                : look
        );
    }

    public static RenderGroup WithOutline(RenderGroup style, string? stroke, double? width)
    {
        if (
            style
                .Descendants()
                .FirstOrDefault(shape => IsArea(shape) && shape.Look.Fill != Presentation.NoPaint)
            is not { } body
        )
        {
            return style.Children.Count == 0 ? style : style with { Look = Change(style.Look) };
        }
        // A text takes its colour from the stroke, and must not follow the outline.
        return Map(style, (shape, look) => shape is RenderText
                ? look with
                {
                    Stroke = look.Stroke ?? style.Look.Stroke ?? Shapes.Black,
                }
            : ReferenceEquals(shape, style) || (IsArea(shape) && look == body.Look) ? Change(look)
            : look);

        Presentation Change(Presentation look) =>
            look with
            {
                Stroke = stroke ?? look.Stroke,
                StrokeWidth = width ?? (stroke is not null && look.StrokeWidth is 0 ? 1 : look.StrokeWidth),
            };
    }

    private static bool IsArea(RenderShape shape) =>
        shape is RenderRectangle or RenderEllipse or RenderPath { IsClosed: true };
}
