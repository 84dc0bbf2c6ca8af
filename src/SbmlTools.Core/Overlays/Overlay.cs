using SbmlTools.Diagnostics;
using SbmlTools.Editing;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Overlays;

/// <summary>
/// Colours a map by a table: species by their fill, and reactions by the colour and width of their lines.
/// It adds a legend, and reports the keys that matched nothing.
/// </summary>
internal sealed class Overlay(Repainting painting, SbmlTable table, SbmlOverlayOptions options)
{
    private const double NoDataLineWidth = 1;

    /// <summary>
    /// A line whose every channel is above this would vanish on white paper, and is darkened.
    /// </summary>
    private const byte PalestVisibleChannel = 0xd8;

    private const double Darkening = 0.15;

    private readonly OverlayColumns columns = new(table, options);

    /// <summary>A node or a reaction, and the rows that are about it.</summary>
    private sealed record Match(SbmlGlyph Glyph, List<int> Rows)
    {
        public bool IsReaction => Glyph.TypedKind == GlyphKind.Reaction;
    }

    /// <exception cref="SbmlException">The ends of the scale cannot be used.</exception>
    public static void CheckRange(SbmlOverlayOptions options)
    {
        var span = (options.Maximum ?? 0) - (options.Minimum ?? 0);
        if (options.Minimum >= options.Maximum || !double.IsFinite(span))
        {
            const string Cause = "The minimum and the maximum must be numbers, and the minimum the smaller.";
            throw new SbmlException(SbmlError.InvalidInput, path: null, Cause);
        }
    }

    public void Apply()
    {
        var matches = MatchGlyphs();
        var shownRows = matches.SelectMany(match => match.Rows).Distinct().OrderBy(row => row).ToList();
        var coloring = ChooseColoring(matches, shownRows);

        // A kind that the table has nothing for keeps its look, so that fluxes can be laid over expression.
        var paintsReactions = matches.Exists(match => match.IsReaction && match.Rows.Count > 0);
        var paintsNodes =
            !paintsReactions || matches.Exists(match => !match.IsReaction && match.Rows.Count > 0);

        var hasGaps = false;
        foreach (var match in matches.Where(match => match.IsReaction ? paintsReactions : paintsNodes))
        {
            var colors = coloring.ColorsOf(match.Rows);
            hasGaps |= colors.Contains(null);
            Paint(match, colors, coloring);
        }

        var gapColor = paintsNodes ? Palettes.Neutral : Palettes.NeutralLine;
        AddLegend(coloring, hasGaps ? gapColor : null);
        ReportUnmatched(shownRows);
    }

    private List<Match> MatchGlyphs()
    {
        var matching = new KeyMatching(painting.Model, columns.Keys);
        var glyphs = painting.Glyphs.Where(glyph =>
            glyph.Meaning.Entity is not null || glyph.TypedKind == GlyphKind.Reaction
        );
        return [.. glyphs.Select(glyph => new Match(glyph, matching.RowsFor(glyph)))];
    }

    private ValueColoring ChooseColoring(List<Match> matches, List<int> shownRows)
    {
        if (columns.Numbers is { } numbers)
            return new NumberColoring(numbers, matches.Select(match => match.Rows), options);
        return new CategoryColoring(table, columns.Texts, shownRows, options);
    }

    /// <summary>A node has a stripe for each column. A reaction shows the first column alone.</summary>
    private void Paint(Match match, List<Color?> colors, ValueColoring coloring)
    {
        if (!match.IsReaction)
            painting.Fill(match.Glyph, colors.ConvertAll(color => color ?? Palettes.NoData(match.Glyph)));
        else if (colors[0] is { } color)
            painting.Stroke(match.Glyph, VisibleAsLine(color), coloring.LineWidthOf(match.Rows));
        else
            painting.Stroke(match.Glyph, Palettes.NeutralLine, NoDataLineWidth);
    }

    private static Color VisibleAsLine(Color color)
    {
        var darkestChannel = Math.Min(color.R, Math.Min(color.G, color.B));
        return darkestChannel > PalestVisibleChannel ? color.Toward(Color.Black, Darkening) : color;
    }

    private void AddLegend(ValueColoring coloring, Color? gapColor)
    {
        var legend = new Legend(painting, options.Title ?? string.Join(" | ", columns.Names));
        coloring.Explain(legend);
        if (gapColor is { } color)
            legend.AddSwatches([new Swatch("No data", color)]);
        if (columns.Names.Count > 1)
            legend.AddLine("Stripes: left to right");
    }

    private void ReportUnmatched(List<int> shownRows)
    {
        var keys = columns.Keys.OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var shownKeys = shownRows.Select(row => columns.Keys[row]!);
        var unmatched = keys.Except(shownKeys, StringComparer.OrdinalIgnoreCase).ToList();
        var share = $"{Numbers.Whole(unmatched.Count)} of {Plural.Count(keys.Count, "key")}";
        painting.Log.Lost(DiagnosticCode.UnmatchedKeys, $"{share} matched nothing in the map", unmatched);
    }
}
