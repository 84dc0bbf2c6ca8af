using SbmlTools.Styles;

namespace SbmlTools.Layouts;

/// <summary>
/// The gist of a glyph's style, for notations that have one fill, one line and one font for each glyph.
/// </summary>
/// <param name="Fill">The colour of its area. For a gradient, that is the darkest of its colours.</param>
/// <param name="Stroke">The colour of its outline, line or letters.</param>
/// <param name="StrokeWidth">The width of its outline or line.</param>
/// <param name="Look">All that applies to the body, inherited or not.</param>
/// <param name="Body">The main shape of a node.</param>
/// <param name="Gradient">The fill, if it is a gradient.</param>
internal sealed record Appearance(
    Color? Fill,
    Color? Stroke,
    double? StrokeWidth,
    Presentation Look,
    RenderShape? Body,
    Gradient? Gradient
)
{
    private sealed record Area(RenderShape Shape, Presentation Look);

    public double? FontSize => Look.FontSize is { Absolute: > 0 } size ? size.Absolute : null;

    public static Appearance Of(SbmlGlyph glyph, StyleSheet styles)
    {
        var style = styles.Find(glyph);
        var groupLook = (style?.Look ?? Presentation.Unset).Over(styles.Defaults);
        var isNode = glyph.Curve is null && glyph.TypedKind != GlyphKind.Text;
        var body = isNode && style is not null ? FindBody(style, groupLook) : null;
        var look = body?.Look ?? groupLook;

        var paints = styles.Definitions;
        var (fill, gradient) = look.Fill is null ? default : paints.FindPaint(look.Fill);
        if (gradient is not null)
            fill = DarkestColorOf(gradient, paints);
        var stroke = look.Stroke is null ? null : paints.FindPaint(look.Stroke).Color;
        return new Appearance(fill, stroke, look.StrokeWidth, look, body?.Shape, gradient);
    }

    /// <summary>The first area that is filled, or else the first.</summary>
    private static Area? FindBody(RenderGroup style, Presentation look) =>
        AreasOf(style, look).OrderBy(area => area.Look.Fill is null or Presentation.NoPaint).FirstOrDefault();

    private static IEnumerable<Area> AreasOf(RenderGroup group, Presentation look) =>
        group.Children.SelectMany(child =>
            child switch
            {
                RenderGroup inner => AreasOf(inner, inner.Look.Over(look)),
                RenderRectangle or RenderEllipse or RenderPath { IsClosed: true } =>
                [
                    new Area(child, child.Look.Over(look)),
                ],
                _ => [],
            }
        );

    /// <summary>Gradients mostly run from white to the colour that the author chose.</summary>
    private static Color? DarkestColorOf(Gradient gradient, StyleDefinitions paints)
    {
        var colors = gradient
            .Stops.Select(stop => paints.FindPaint(stop.Color).Color)
            .OfType<Color>()
            .ToList();
        return colors.Count == 0 ? null : colors.MinBy(color => color.R + color.G + color.B);
    }
}
