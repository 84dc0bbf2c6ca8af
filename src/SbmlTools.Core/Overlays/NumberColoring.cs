using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>Shows numbers on a continuous scale. Those that fall on one element are averaged.</summary>
internal sealed class NumberColoring : ValueColoring
{
    private const double ThinnestLine = 1.5;
    private const double WidestLine = 8;

    private readonly double?[][] columns;
    private readonly ColorScale scale;

    /// <param name="columns">The values, by column and then by row.</param>
    /// <param name="rowsOfGlyphs">The rows of each glyph. The scale spans what is on the map.</param>
    /// <param name="options">The options.</param>
    public NumberColoring(
        double?[][] columns,
        IEnumerable<List<int>> rowsOfGlyphs,
        SbmlOverlayOptions options
    )
    {
        this.columns = columns;
        var shown = columns.SelectMany(column => rowsOfGlyphs.Select(rows => Mean(column, rows)));
        scale = new ColorScale([.. shown.OfType<double>()], options);
    }

    public override List<Color?> ColorsOf(List<int> rows) =>
        [.. columns.Select(column => ColorOf(column, rows))];

    /// <summary>Rounded, so that lines of nearly one width share a style.</summary>
    public override double LineWidthOf(List<int> rows)
    {
        var magnitude = scale.Magnitude(Mean(columns[0], rows)!.Value);
        return Math.Round(ThinnestLine + (WidestLine - ThinnestLine) * magnitude, 1);
    }

    public override void Explain(Legend legend) => legend.AddScale(scale.Stops, scale.Ticks);

    private Color? ColorOf(double?[] column, List<int> rows) =>
        Mean(column, rows) is { } value ? scale.ColorOf(value) : null;

    /// <summary>Null without a value, and for two infinities of opposite sign.</summary>
    private static double? Mean(double?[] column, List<int> rows)
    {
        var mean = rows.Average(row => column[row]);
        return mean is double.NaN ? null : mean;
    }
}
