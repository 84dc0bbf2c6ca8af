using SbmlTools.Diagnostics;
using SbmlTools.Editing;
using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Overlays;

/// <summary>Colours a map by a table: species by their fill, and reactions by the colour and width of their lines.</summary>
internal sealed class Overlay(Repainting painting, SbmlTable table, SbmlOverlayOptions options)
{
    private const double WidestLine = 8;

    private readonly OverlayColumns columns = new(table, options);

    public void Apply()
    {
        var rowsOf = MatchRows();
        var drawn = painting
            .Glyphs.Where(g => g.Meaning.Entity is not null || g.TypedKind == GlyphKind.Reaction)
            .ToDictionary(g => g, g => RowsFor(g, rowsOf));
        var used = drawn.Values.SelectMany(rows => rows).Distinct().OrderBy(row => row).ToList();
        var scale = columns.Numbers is { } numbers
            ? new ColorScale(
                [
                    .. numbers
                        .SelectMany(column => drawn.Values.Select(rows => Mean(column, rows)))
                        .OfType<double>(),
                ],
                options
            )
            : null;
        var categories = scale is not null ? [] : Categorize(used);

        // A kind for which the table has nothing keeps its look, so that fluxes can be laid over a map that already shows expression.
        var kinds = drawn
            .Where(d => d.Value.Count > 0)
            .Select(d => d.Key.TypedKind == GlyphKind.Reaction)
            .DefaultIfEmpty(false)
            .ToHashSet();
        var hasGaps = false;
        foreach (var (glyph, rows) in drawn.Where(d => kinds.Contains(d.Key.TypedKind == GlyphKind.Reaction)))
        {
            List<Color?> colors = scale is not null
                ?
                [
                    .. columns.Numbers!.Select(column =>
                        Mean(column, rows) is { } value ? scale.ColorOf(value) : (Color?)null
                    ),
                ]
                :
                [
                    .. columns.Texts.Select(column =>
                        rows.Select(row => column[row]).FirstOrDefault(text => text is not null) is { } text
                            ? categories[text]
                            : (Color?)null
                    ),
                ];
            hasGaps |= colors.Contains(null);
            if (glyph.TypedKind != GlyphKind.Reaction)
            {
                painting.Fill(glyph, colors.ConvertAll(color => color ?? Palettes.NoData(glyph)));
            }
            else
            {
                painting.Stroke(
                    glyph,
                    Visible(colors[0]),
                    colors[0] is null ? 1
                        : scale is null ? 3
                        : Math.Round(
                            1.5
                                + (WidestLine - 1.5)
                                    * scale.Magnitude(Mean(columns.Numbers![0], rows)!.Value),
                            1
                        )
                );
            }
        }

        var legend = new Legend(painting, options.Title ?? string.Join(" | ", columns.Names));
        if (scale is not null)
            legend.AddScale(scale.Stops, scale.Ticks);
        legend.AddSwatches([
            .. categories.Select(c => (c.Key, c.Value)),
            .. hasGaps
                ? [("No data", kinds.Contains(false) ? Palettes.Neutral : Palettes.NeutralLine)]
                : Array.Empty<(string, Color)>(),
        ]);
        if (columns.Names.Count > 1)
            legend.AddLine("Stripes: left to right");
        ReportUnmatched(used);
    }

    /// <summary>A line in the palest colour of a scale would vanish on white paper.</summary>
    private static Color Visible(Color? color) =>
        color is not { } own ? Palettes.NeutralLine
        : Math.Min(own.R, Math.Min(own.G, own.B)) > 0xd8 ? own.Toward(Color.Black, 0.15)
        : own;

    /// <summary>Numbers that fall on one element are averaged.</summary>
    private static double? Mean(double?[] column, List<int> rows) =>
        rows.Average(row => column[row]) is { } mean && !double.IsNaN(mean) ? mean : null;

    private ILookup<SbmlElement, int> MatchRows()
    {
        var elements = painting
            .Model.Species.Concat(painting.Model.Components)
            .Concat<SbmlElement>(painting.Model.Reactions)
            .SelectMany(KeysOf, (element, key) => (element, key))
            .ToLookup(x => x.key.Trim(), x => x.element, StringComparer.OrdinalIgnoreCase);
        return columns
            .Keys.SelectMany(
                (key, row) =>
                    elements[key ?? ""]
                        .Where(_ => key is not null)
                        .Distinct()
                        .Select(element => (element, row))
            )
            .ToLookup(x => x.element, x => x.row);
    }

    private static IEnumerable<string> KeysOf(SbmlElement element)
    {
        string?[] names =
        [
            element.Id,
            element.Name?.Replace('\n', ' '),
            element.StoredName,
            (element as SbmlSpecies)?.Molecule?.Name,
            element.Id is ['R' or 'M', '_', ..] ? element.Id.Substring(2) : null,
        ];
        // A citation or a place says nothing of what the element is.
        return names
            .OfType<string>()
            .Concat(
                element
                    .Annotations.Where(a =>
                        a.Database is not ("pubmed" or "doi" or "taxonomy") && a.Qualifier != "occursIn"
                    )
                    .SelectMany(a => (string[])[a.Identifier, a.ToString()])
            );
    }

    /// <summary>A complex that hides its members shows their data too.</summary>
    private List<int> RowsFor(SbmlGlyph glyph, ILookup<SbmlElement, int> rowsOf) =>
        painting.Model.Find(glyph.ModelId) switch
        {
            null => [],
            SbmlSpecies complex when glyph.Meaning.View == GlyphView.Brief =>
            [
                .. complex.GetAllComponents().Prepend(complex).SelectMany(s => rowsOf[s]).Distinct(),
            ],
            var element => [.. rowsOf[element]],
        };

    /// <summary>In alphabetical order over the whole table, so that every map drawn from it has the same colours.</summary>
    private Dictionary<string, Color> Categorize(List<int> used)
    {
        var palette = options.Palette is { Count: > 0 } chosen ? Palettes.Of(chosen) : Palettes.Categories;
        var texts =
            TextsIn(Enumerable.Range(0, columns.Keys.Length)) is var all && all.Count <= palette.Length
                ? all
                : TextsIn(used);
        return texts.Count <= palette.Length
            ? texts
                .Select((text, i) => (text, i))
                .ToDictionary(t => t.text, t => palette[t.i], StringComparer.OrdinalIgnoreCase)
            : throw table.Failure(
                0,
                $"There are {Numbers.Whole(texts.Count)} different texts to show, and the palette has {Numbers.Whole(palette.Length)} colours. Group them, or give more colours."
            );

        List<string> TextsIn(IEnumerable<int> rows) =>
            [
                .. rows.SelectMany(row => columns.Texts.Select(column => column[row]))
                    .OfType<string>()
                    .Distinct(StringComparer.OrdinalIgnoreCase)
                    .OrderBy(t => t, StringComparer.OrdinalIgnoreCase),
            ];
    }

    private void ReportUnmatched(List<int> used)
    {
        var keys = columns.Keys.OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var unmatched = keys.Except(used.Select(row => columns.Keys[row]!), StringComparer.OrdinalIgnoreCase)
            .ToList();
        painting.Log.Lost(
            DiagnosticCode.UnmatchedKeys,
            $"{Numbers.Whole(unmatched.Count)} of {Plural.Count(keys.Count, "key")} matched nothing in the map",
            unmatched
        );
    }
}
