using SbmlTools.Compatibility;

namespace SbmlTools.Tables;

/// <summary>
/// A table as spreadsheets and scripts save it. The separator is the one that gives the most rows of one
/// width, and the header is the first row that nearly fills that width.
/// </summary>
internal sealed record DelimitedText(char Separator, TableRow Header, List<TableRow> Rows)
{
    private const string UsualSeparators = "\t;,|";
    private const int RowsSampled = 200;
    private const int FewestColumns = 2;

    /// <summary>Null if there is no header, or no separator gives two columns.</summary>
    public static DelimitedText? Read(string text)
    {
        var candidates = SeparatorsToTry(text).Select(separator => Measure(text, separator));
        var best = candidates.OrderByDescending(candidate => candidate.RowCount).First();
        if (best.Width < FewestColumns)
            return null;

        var rows = ContentRows(text, best.Separator).ToList();
        var headerIndex = rows.FindIndex(row => CanBeHeader(row, best.Width));
        if (headerIndex < 0)
            return null;

        // The header of R's tables lacks the cell over the row names.
        var header = rows[headerIndex];
        if (header.Cells.Count == best.Width - 1)
            header = new TableRow(header.Line, ["", .. header.Cells]);
        return new DelimitedText(best.Separator, header, [.. rows.Skip(headerIndex + 1)]);
    }

    /// <summary>Excel names the separator in a first line of its own.</summary>
    private static string SeparatorsToTry(string text) =>
        text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated, ..]
            ? stated.ToString()
            : UsualSeparators;

    private static IEnumerable<TableRow> ContentRows(string text, char separator) =>
        RowReader.Split(text, separator).Where(row => row.Filled > 0 && !IsComment(row));

    private static bool IsComment(TableRow row) =>
        row.Cells[0] is ['#', ' ' or '#', ..] or ['s', 'e', 'p', '=', ..];

    /// <summary>A title fills fewer cells than the header, which may leave one without a name.</summary>
    private static bool CanBeHeader(TableRow row, int width)
    {
        var namesSecondOfTwo = width == FewestColumns && row.Filled == 1 && row.Cells is ["", _];
        return namesSecondOfTwo || row.Filled >= Math.Max(FewestColumns, width - 1);
    }

    private static Candidate Measure(string text, char separator)
    {
        var widths = ContentRows(text, separator).Take(RowsSampled).Select(WidthOf);
        var commonest = widths
            .Where(width => width >= FewestColumns)
            .GroupBy(width => width)
            .OrderByDescending(same => same.Count())
            .ThenByDescending(same => same.Key)
            .FirstOrDefault();
        return new Candidate(separator, commonest?.Key ?? 0, commonest?.Count() ?? 0);
    }

    /// <summary>
    /// Spreadsheets pad rows with empty cells. Those do not count, unless one is the second.
    /// </summary>
    private static int WidthOf(TableRow row)
    {
        var width = row.Cells.Count;
        while (width > FewestColumns && string.IsNullOrWhiteSpace(row.Cells[width - 1]))
            width--;
        return width;
    }

    /// <summary>
    /// The commonest width of two or more that a separator gives, and how many rows have it.
    /// </summary>
    private readonly record struct Candidate(char Separator, int Width, int RowCount);
}
