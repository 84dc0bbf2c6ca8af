using SbmlTools.Editing;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Overlays;

/// <summary>
/// Gives each text a colour of its own. Of several that fall on one element, the first is shown.
/// </summary>
internal sealed class CategoryColoring : ValueColoring
{
    private const double LineWidth = 3;

    private readonly string?[][] columns;
    private readonly List<Swatch> swatches;
    private readonly Dictionary<string, Color> colors;

    public CategoryColoring(
        SbmlTable table,
        string?[][] columns,
        List<int> shownRows,
        SbmlOverlayOptions options
    )
    {
        this.columns = columns;
        var palette = options.Palette is { Count: > 0 } chosen ? Palettes.Of(chosen) : Palettes.Categories;

        // Over the whole table if the palette allows, so that every map drawn from it has the same colours.
        var categories = CategoriesIn(Enumerable.Range(0, table.Rows.Count));
        if (categories.Count > palette.Length)
            categories = CategoriesIn(shownRows);
        if (categories.Count > palette.Length)
        {
            var cause =
                $"There are {Numbers.Whole(categories.Count)} different texts to show, and the palette has "
                + $"{Numbers.Whole(palette.Length)} colours. Group them, or give more colours.";
            throw table.Failure(0, cause);
        }

        swatches = [.. categories.Select((text, i) => new Swatch(text, palette[i]))];
        colors = swatches.ToDictionary(
            swatch => swatch.Text,
            swatch => swatch.Color,
            StringComparer.OrdinalIgnoreCase
        );
    }

    public override List<Color?> ColorsOf(List<int> rows) =>
        [.. columns.Select(column => ColorOf(column, rows))];

    public override double LineWidthOf(List<int> rows) => LineWidth;

    public override void Explain(Legend legend) => legend.AddSwatches(swatches);

    private Color? ColorOf(string?[] column, List<int> rows)
    {
        var first = rows.Select(row => column[row]).FirstOrDefault(text => text is not null);
        return first is null ? null : colors[first];
    }

    private List<string> CategoriesIn(IEnumerable<int> rows)
    {
        var texts = rows.SelectMany(row => columns.Select(column => column[row])).OfType<string>();
        var distinct = texts.Distinct(StringComparer.OrdinalIgnoreCase);
        return [.. distinct.OrderBy(text => text, StringComparer.OrdinalIgnoreCase)];
    }
}
