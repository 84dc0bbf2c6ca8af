using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>Turns the names and gaps in a look into pens, paints and fonts.</summary>
internal sealed class PaintResolver(StyleDefinitions definitions)
{
    private const double UsualFontSize = 12;
    private const string SansSerif = "Arial, Helvetica, sans-serif";

    /// <summary>The line's colour; black if it names one that is not defined.</summary>
    public Color ColorOf(string? name) =>
        name is null
            ? Color.Black
            : definitions.FindPaint(name) switch
            {
                ({ } color, _) => color,
                (_, { Stops: [var first, ..] }) => definitions.FindPaint(first.Color).Color ?? Color.Black,
                _ => Color.Black,
            };

    /// <summary>A colour without a width, or a width without a colour, still means a line.</summary>
    public Pen? PenOf(Presentation look) =>
        look is not ({ Stroke: null, StrokeWidth: null } or { StrokeWidth: 0 })
        && ColorOf(look.Stroke) is { A: > 0 } color
            ? new(color, look.StrokeWidth ?? 1, look.Dashes ?? "")
            : null;

    public Paint? FillOf(Presentation look, Box shape, Box viewport) =>
        look.Fill is null
            ? null
            : definitions.FindPaint(look.Fill) switch
            {
                ({ A: > 0 } color, _) => new SolidPaint(color),
                (_, { Stops.Count: > 0 } gradient) when shape.HasArea => Resolve(gradient, shape, viewport),
                _ => null,
            };

    public static Font FontOf(Presentation look, Box viewport) =>
        new(
            FamilyOf(look.FontFamily),
            look.FontSize?.Of(viewport.Height) ?? UsualFontSize,
            look.Bold ?? false,
            look.Italic ?? false,
            look.Underline ?? false
        );

    private static string FamilyOf(string? name) =>
        name?.ToLowerInvariant() switch
        {
            null or "sans-serif" or "sans" or "sansserif" or "arial" or "helvetica" or "dialog" => SansSerif,
            "serif" => "serif",
            "monospace" or "monospaced" or "dialoginput" => "monospace",
            var lower =>
                $"'{string.Concat(name.Split(',')[0].Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'))}', "
                    + (
                        lower.Contains("courier", StringComparison.Ordinal)
                        || lower.Contains("mono", StringComparison.Ordinal)
                            ? "monospace"
                        : lower.Contains("times", StringComparison.Ordinal) ? "serif"
                        : SansSerif
                    ),
        };

    private Paint Resolve(Gradient gradient, Box shape, Box viewport)
    {
        var stops = new ValueList<PaintStop>([
            .. gradient.Stops.Select(s => new PaintStop(s.Percent / 100, ColorOf(s.Color))),
        ]);
        var last = new SolidPaint(stops[stops.Count - 1].Color);
        if (gradient is LinearGradient linear)
        {
            return Fraction(linear.From) == Fraction(linear.To)
                ? last
                : new LinearPaint(Fraction(linear.From), Fraction(linear.To), stops, gradient.Spread);
        }

        var radial = (RadialGradient)gradient;
        double radiusX = radial.Radius.Of(shape.Width) / shape.Width,
            radiusY = radial.Radius.Of(shape.Height) / shape.Height;
        if (radiusX <= 0 || radiusY <= 0)
            return last;
        SbmlPoint center = Fraction(radial.Center),
            focus = Fraction(radial.Focus);
        // A focus beyond the rim moves to the rim; just inside it, because renderers disagree about the rim itself.
        var reach = new SbmlPoint((focus.X - center.X) / radiusX, (focus.Y - center.Y) / radiusY).Length;
        return new RadialPaint(
            center,
            reach > 0.99 ? center.Toward(focus, 0.99 / reach) : focus,
            radiusX,
            radiusY,
            stops,
            gradient.Spread
        );

        SbmlPoint Fraction(RenderPoint point) =>
            new(
                Along(point.X, viewport.X - shape.X, shape.Width),
                Along(point.Y, viewport.Y - shape.Y, shape.Height)
            );
    }

    /// <summary>A percentage is of the filled shape, as in SVG. A plain length is from the corner of the glyph's box, like every other coordinate.</summary>
    private static double Along(Measure measure, double cornerOffset, double size) =>
        measure is { Percent: 0, Absolute: not 0 }
            ? (measure.Absolute + cornerOffset) / size
            : measure.Percent / 100 + measure.Absolute / size;
}
