using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// The colours and sizes of one map: black on white as SBGN is drawn, or as its render extension has them.
/// </summary>
internal sealed class SbgnStyles(StoredMap map, DiagramBuilder diagram)
{
    public const string Ink = "#222222";

    /// <summary>The width of arcs and of most outlines, at a scale of 1.</summary>
    public const double LineWidth = 1.25;

    /// <summary>The height of an entity in a map whose scale is 1.</summary>
    private const double UsualEntityHeight = 45;

    private const double LargestScale = 2;
    private const int StepsInScale = 4;

    private readonly Dictionary<string, Style> stylesById = IndexStyles(map);

    /// <summary>
    /// What all sizes are multiplied by. SBGN-ML holds none for text, lines or arrowheads, and maps come at
    /// very different scales.
    /// </summary>
    public double Scale { get; } = ScaleOf(map);

    public string? Background =>
        ColorOf(map.Render?.Background) is { A: > 0 } paper ? paper.ToString() : null;

    /// <summary>What the render extension says of a glyph or an arc.</summary>
    public Presentation StatedFor(StoredItem item) =>
        stylesById.GetValueOrDefault(item.Id)?.Group.Look ?? Presentation.Unset;

    public Presentation LookOf(StoredItem item, double usualLineWidth, string usualFill)
    {
        var stated = StatedFor(item);
        return new Presentation
        {
            Stroke = ColorOf(stated.Stroke)?.ToString() ?? Ink,
            StrokeWidth = stated.StrokeWidth ?? usualLineWidth * Scale,
            Dashes = stated.Dashes,
            Fill = PaintOf(stated.Fill) ?? usualFill,
        };
    }

    /// <summary>Of several styles for one id, the first counts.</summary>
    private static Dictionary<string, Style> IndexStyles(StoredMap map)
    {
        Dictionary<string, Style> byId = [];
        foreach (var style in map.Render?.Styles ?? [])
        {
            foreach (var id in style.Ids)
                byId.TryAdd(id, style);
        }
        return byId;
    }

    private static double ScaleOf(StoredMap map)
    {
        var heights = map
            .Glyphs.Where(glyph => glyph.IsEntity && glyph.Bounds is not null)
            .Select(entity => entity.Bounds!.Value.Height)
            .OrderBy(height => height)
            .ToList();
        if (heights.Count == 0)
            return 1;
        var median = heights[heights.Count / 2];
        var scale = Math.Clamp(median / UsualEntityHeight, 1, LargestScale);
        return Math.Round(StepsInScale * scale) / StepsInScale;
    }

    private string? PaintOf(string? name)
    {
        if (name is null || map.Render!.Gradients.GetValueOrDefault(name) is not { } gradient)
            return ColorOf(name)?.ToString();
        var stops = new ValueList<GradientStop>([.. gradient.Stops.Select(WithColorValue)]);
        return diagram.Paint(gradient with { Stops = stops });
    }

    private GradientStop WithColorValue(GradientStop stop) =>
        stop with
        {
            Color = (ColorOf(stop.Color) ?? Color.White).ToString(),
        };

    private Color? ColorOf(string? name)
    {
        if (name is null)
            return null;
        if (map.Render is { } render && render.Colors.TryGetValue(name, out var defined))
            return defined;
        return Color.Parse(name);
    }
}
