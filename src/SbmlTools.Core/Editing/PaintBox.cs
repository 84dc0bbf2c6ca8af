using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>
/// The paints of a new render information. It carries looks over from the old ones, with every colour as a
/// value and with the gradients and line endings that they need, and defines new gradients and line endings.
/// </summary>
internal sealed class PaintBox(StyleSheet source, DiagramBuilder diagram)
{
    private const double Percent = 100;
    private static readonly RenderGroup Nothing = new(Presentation.Unset);

    private readonly Dictionary<RenderGroup, RenderGroup> imported = [];

    public int LineEndingCount => diagram.Render.LineEndings.Count;

    public RenderGroup Import(RenderGroup? style)
    {
        if (style is null || style.IsEmpty)
            return Nothing;
        if (imported.TryGetValue(style, out var known))
            return known;

        var withDefaults = style with { Look = style.Look.Over(source.Defaults) };
        var copy = ShapeEdits.Map(withDefaults, (_, look) => ImportLook(look));
        imported[style] = copy;
        return copy;
    }

    /// <summary>One colour, or several side by side.</summary>
    public string Stripes(IReadOnlyList<Color> colors)
    {
        if (colors.Distinct().Count() == 1)
            return colors[0].ToString();

        // Two stops of one colour at the edges of a stripe leave no room for a blend.
        List<GradientStop> stops = [];
        for (var i = 0; i < colors.Count; i++)
        {
            stops.Add(new GradientStop(Percent * i / colors.Count, colors[i].ToString()));
            stops.Add(new GradientStop(Percent * (i + 1) / colors.Count, colors[i].ToString()));
        }
        var right = new RenderPoint(Measure.Full, 0);
        return diagram.Paint(new LinearGradient(default, right, new([.. stops])));
    }

    /// <summary>A scale of colours from the bottom to the top.</summary>
    public string Scale(IEnumerable<(double Fraction, Color Color)> colors)
    {
        var stops = colors.Select(stop => new GradientStop(Percent * stop.Fraction, stop.Color.ToString()));
        var bottom = new RenderPoint(0, Measure.Full);
        return diagram.Paint(new LinearGradient(bottom, default, new([.. stops])));
    }

    /// <summary>A colour or gradient of this box, with each of its colours changed.</summary>
    public string ChangeColors(string paint, Func<Color, Color> change)
    {
        if (diagram.Render.Gradients.TryGetValue(paint, out var gradient))
            return DefineWithStops(gradient, color => ChangeColors(color, change));
        return Color.Parse(paint) is { } color ? change(color).ToString() : paint;
    }

    /// <summary>Defines a changed copy of a line ending, once for each suffix, and gives its id.</summary>
    public string? VariantOfHead(string? id, string suffix, Func<LineEnding, LineEnding> change)
    {
        if (id is null || !diagram.Render.LineEndings.TryGetValue(id, out var ending))
            return id;
        return diagram.Ending(IdPool.Legalize($"{id}_{suffix}"), () => change(ending));
    }

    private Presentation ImportLook(Presentation look) =>
        ImportPaints(look) with
        {
            StartHead = ImportHead(look.StartHead),
            EndHead = ImportHead(look.EndHead),
        };

    private string? ImportHead(string? id)
    {
        if (id is null)
            return null;
        if (source.Definitions.FindEnding(id) is not { } ending)
            return Presentation.NoPaint;
        return diagram.Ending(id, () => ImportEnding(ending));
    }

    private LineEnding ImportEnding(LineEnding ending)
    {
        var group = ShapeEdits.Map(ending.Group, (_, look) => ImportPaints(look).WithoutHeads());
        return ending with { Group = group };
    }

    private Presentation ImportPaints(Presentation look) =>
        look with
        {
            Stroke = ImportPaint(look.Stroke, ifUndefined: Shapes.Black),
            Fill = ImportPaint(look.Fill, ifUndefined: Presentation.NoPaint),
        };

    private string? ImportPaint(string? paint, string ifUndefined)
    {
        if (paint is null or Presentation.NoPaint)
            return paint;

        var (color, gradient) = source.Definitions.FindPaint(paint);
        if (color is not null)
            return color.Value.ToString();
        if (gradient is not null)
            return DefineWithStops(gradient, ImportStopColor);
        return ifUndefined;
    }

    private string ImportStopColor(string name) =>
        (source.Definitions.FindPaint(name).Color ?? Color.Black).ToString();

    private string DefineWithStops(Gradient gradient, Func<string, string> changeColor)
    {
        var stops = gradient.Stops.Select(stop => stop with { Color = changeColor(stop.Color) });
        return diagram.Paint(gradient with { Stops = new([.. stops]) });
    }
}
