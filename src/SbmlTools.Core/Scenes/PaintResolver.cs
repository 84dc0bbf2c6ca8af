using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>Turns the names and gaps in a look into pens, paints and fonts.</summary>
internal sealed class PaintResolver(StyleDefinitions definitions)
{
    private const string SansSerif = "Arial, Helvetica, sans-serif";
    private const string Serif = "serif";

    /// <summary>
    /// How far out the focus of a radial gradient may lie, in radii.
    /// It is just inside the rim, because renderers disagree about the rim itself.
    /// </summary>
    private const double FurthestFocus = 0.99;

    /// <summary>A line's colour: the first of a gradient, or black if the name is not defined.</summary>
    public Color ColorOf(string? name)
    {
        if (name is null)
            return Color.Black;
        var (color, gradient) = definitions.FindPaint(name);
        if (color is null && gradient is { Stops: [var first, ..] })
            color = definitions.FindPaint(first.Color).Color;
        return color ?? Color.Black;
    }

    /// <summary>A colour without a width, or a width without a colour, still means a line.</summary>
    public Pen? PenOf(Presentation look)
    {
        var isUnset = look.Stroke is null && look.StrokeWidth is null;
        if (isUnset || look.StrokeWidth == 0)
            return null;
        var color = ColorOf(look.Stroke);
        return color.A == 0
            ? null
            : new Pen(color, look.StrokeWidth ?? Presentation.UsualStrokeWidth, look.Dashes ?? "");
    }

    public Paint? FillOf(Presentation look, Box shape, Box viewport)
    {
        if (look.Fill is null)
            return null;
        var (color, gradient) = definitions.FindPaint(look.Fill);
        if (color is { A: > 0 } visible)
            return new SolidPaint(visible);
        if (gradient is { Stops.Count: > 0 } && shape.HasArea)
            return Resolve(gradient, shape, viewport);
        return null;
    }

    public static Font FontOf(Presentation look, Box viewport) =>
        new(
            FamilyOf(look.FontFamily),
            look.FontSize?.Of(viewport.Height) ?? Presentation.UsualFontSize,
            look.Bold ?? false,
            look.Italic ?? false,
            look.Underline ?? false
        );

    private static string FamilyOf(string? name) =>
        name?.ToLowerInvariant() switch
        {
            null or "sans-serif" or "sans" or "sansserif" or "arial" or "helvetica" or "dialog" => SansSerif,
            "serif" => Serif,
            "monospace" or "monospaced" or "dialoginput" => Font.Monospace,
            var lowerCase => $"'{FirstFamilyIn(name)}', {FallbackFor(lowerCase)}",
        };

    /// <summary>It keeps only the characters that are safe between quotes.</summary>
    private static string FirstFamilyIn(string list) =>
        string.Concat(list.Split(',')[0].Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'));

    private static string FallbackFor(string lowerCaseName)
    {
        if (Mentions("courier") || Mentions("mono"))
            return Font.Monospace;
        return Mentions("times") ? Serif : SansSerif;

        bool Mentions(string word) => lowerCaseName.Contains(word, StringComparison.Ordinal);
    }

    /// <summary>A gradient with no extent is painted in its last colour.</summary>
    private Paint Resolve(Gradient gradient, Box shape, Box viewport)
    {
        var stops = new ValueList<PaintStop>([
            .. gradient.Stops.Select(stop => new PaintStop(stop.Percent / 100, ColorOf(stop.Color))),
        ]);
        Paint? paint = gradient switch
        {
            LinearGradient linear => ResolveLinear(linear, stops, shape, viewport),
            _ => ResolveRadial((RadialGradient)gradient, stops, shape, viewport),
        };
        return paint ?? new SolidPaint(stops[stops.Count - 1].Color);
    }

    private static LinearPaint? ResolveLinear(
        LinearGradient linear,
        ValueList<PaintStop> stops,
        Box shape,
        Box viewport
    )
    {
        var from = AsFractions(linear.From, shape, viewport);
        var to = AsFractions(linear.To, shape, viewport);
        return from == to ? null : new LinearPaint(from, to, stops, linear.Spread);
    }

    private static RadialPaint? ResolveRadial(
        RadialGradient radial,
        ValueList<PaintStop> stops,
        Box shape,
        Box viewport
    )
    {
        var radiusX = radial.Radius.Of(shape.Width) / shape.Width;
        var radiusY = radial.Radius.Of(shape.Height) / shape.Height;
        if (radiusX <= 0 || radiusY <= 0)
            return null;

        var center = AsFractions(radial.Center, shape, viewport);
        var focus = AsFractions(radial.Focus, shape, viewport);
        var reach = new SbmlPoint((focus.X - center.X) / radiusX, (focus.Y - center.Y) / radiusY).Length;
        if (reach > FurthestFocus)
            focus = center.Toward(focus, FurthestFocus / reach);
        return new RadialPaint(center, focus, radiusX, radiusY, stops, radial.Spread);
    }

    private static SbmlPoint AsFractions(RenderPoint point, Box shape, Box viewport) =>
        new(
            AsFraction(point.X, viewport.X - shape.X, shape.Width),
            AsFraction(point.Y, viewport.Y - shape.Y, shape.Height)
        );

    /// <summary>
    /// A percentage is of the filled shape, as in SVG.
    /// A plain length is from the corner of the glyph's box, like every other coordinate.
    /// </summary>
    private static double AsFraction(Measure measure, double cornerOffset, double size)
    {
        var isPlainLength = measure.Percent == 0 && measure.Absolute != 0;
        if (isPlainLength)
            return (measure.Absolute + cornerOffset) / size;
        return measure.Percent / 100 + measure.Absolute / size;
    }
}
