using System.Text;
using SbmlTools.Compatibility;
using SbmlTools.Xml;

namespace SbmlTools.Tables;

internal sealed record TableRow(int Line, IReadOnlyList<string?> Cells)
{
    public int Filled => Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));
}

/// <summary>Finds the separator and the header of a table as spreadsheets and scripts save it.</summary>
internal static class DelimitedText
{
    private const int RowsSampled = 200;

    /// <summary>The header and the rows below it, or null if no separator gives two columns.</summary>
    public static (char Separator, TableRow Header, List<TableRow> Rows)? Read(string text)
    {
        // Excel names the separator in a first line of its own.
        var separators = text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated, ..]
            ? stated.ToString()
            : "\t;,|";
        var (separator, width, _) = separators
            .Select(candidate => Measure(text, candidate))
            .OrderByDescending(m => m.Rows)
            .First();
        var rows = Split(text, separator).Where(row => row.Filled > 0).ToList();
        // A title fills fewer cells than the header. The header of R's tables lacks the one over the row names.
        var header =
            width < 2
                ? -1
                : rows.FindIndex(row =>
                    !IsComment(row)
                    && (
                        row.Filled >= Math.Max(2, width - 1)
                        || (row.Filled == 1 && row.Cells is ["", _] && width == 2)
                    )
                );
        if (header < 0)
            return null;
        var names =
            rows[header].Cells.Count == width - 1
                ? rows[header] with
                {
                    Cells = ["", .. rows[header].Cells],
                }
                : rows[header];
        return (separator, names, [.. rows.Skip(header + 1).Where(row => !IsComment(row))]);
    }

    private static bool IsComment(TableRow row) =>
        row.Cells[0] is ['#', ' ' or '#', ..] or ['s', 'e', 'p', '=', ..];

    /// <summary>The commonest width of two or more that a separator gives, and how many rows have it.</summary>
    private static (char Separator, int Width, int Rows) Measure(string text, char separator) =>
        Split(text, separator)
            .Where(row => row.Filled > 0 && !IsComment(row))
            .Take(RowsSampled)
            .GroupBy(WidthOf)
            .Where(g => g.Key > 1)
            .OrderByDescending(g => g.Count())
            .ThenByDescending(g => g.Key)
            .Select(g => (separator, g.Key, g.Count()))
            .FirstOrDefault()
            is { Item3: > 0 } best
            ? best
            : (separator, 0, 0);

    /// <summary>Spreadsheets pad rows with empty cells.</summary>
    private static int WidthOf(TableRow row) =>
        Math.Max(
            Math.Min(2, row.Cells.Count),
            row.Cells.Count - row.Cells.Reverse().TakeWhile(string.IsNullOrWhiteSpace).Count()
        );

    private static IEnumerable<TableRow> Split(string text, char separator)
    {
        var (cells, cell) = (new List<string?>(), new StringBuilder());
        var (line, start, isQuoted) = (1, 1, false);
        for (var i = 0; i <= text.Length; i++)
        {
            var (c, next) = (i < text.Length ? text[i] : '\n', i + 1 < text.Length ? text[i + 1] : '\0');
            if (c == '\r' && next == '\n')
                continue;
            line += c is '\n' or '\r' ? 1 : 0;
            if (c == '"' && isQuoted && next == '"')
            {
                cell.Append(text[i++]);
            }
            else if (c == '"' && (isQuoted || string.IsNullOrWhiteSpace(cell.ToString())))
            {
                isQuoted = !isQuoted;
            }
            else if ((isQuoted && i < text.Length) || (c != separator && c is not ('\n' or '\r')))
            {
                cell.Append(c);
            }
            else
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
                if (c == separator)
                    continue;
                yield return new(start, cells);
                (cells, start) = ([], line);
            }
        }
    }
}
