using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>The gist of a glyph's style, for notations that have one fill, one line and one font for each glyph.</summary>
internal sealed record Appearance(
    Color? Fill,
    Color? Stroke,
    double? StrokeWidth,
    Presentation Look,
    RenderShape? Body,
    Gradient? Gradient
)
{
    public double? FontSize => Look.FontSize is { Absolute: > 0 } size ? size.Absolute : null;

    public static Appearance Of(SbmlGlyph glyph, StyleSheet styles)
    {
        var style = styles.Find(glyph);
        var look = (style?.Look ?? Presentation.Unset).Over(styles.Defaults);
        RenderShape? body = null;
        if (style is not null && glyph.Curve is null && glyph.TypedKind != GlyphKind.Text)
        {
            (body, look) = Areas(style, look)
                .OrderBy(a => a.Look.Fill is null or Presentation.NoPaint)
                .Cast<(RenderShape, Presentation)?>()
                .FirstOrDefault()
                ?? (null!, look);
        }

        var (fill, gradient) = look.Fill is { } name ? styles.Definitions.FindPaint(name) : default;
        // Gradients mostly run from white to the colour that the author chose.
        fill ??= gradient
            ?.Stops.Select(s => styles.Definitions.FindPaint(s.Color).Color)
            .OfType<Color>()
            .Cast<Color?>()
            .MinBy(c => c!.Value.R + c.Value.G + c.Value.B);
        return new(
            fill,
            look.Stroke is { } stroke ? styles.Definitions.FindPaint(stroke).Color : null,
            look.StrokeWidth,
            look,
            body,
            gradient
        );
    }

    private static IEnumerable<(RenderShape Shape, Presentation Look)> Areas(
        RenderGroup group,
        Presentation look
    ) =>
        group.Children.SelectMany(child =>
            child switch
            {
                RenderGroup inner => Areas(inner, inner.Look.Over(look)),
                RenderRectangle or RenderEllipse or RenderPath { IsClosed: true } =>
                [
                    (child, child.Look.Over(look)),
                ],
                _ => [],
            }
        );
}
