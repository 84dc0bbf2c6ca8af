using System.Text.RegularExpressions;
using SbmlTools.Compatibility;

namespace SbmlTools.Overlays;

/// <summary>The key and the values of a table, as numbers if they all are, and otherwise as texts.</summary>
internal sealed class OverlayColumns
{
    private static readonly HashSet<string> Missing = new(
        ["", "NA", "N/A", "#N/A", "#NV", "n.a.", "NaN", "null", "ND", "n.d.", "-", "–", "—", ".", "#DIV/0!"],
        StringComparer.OrdinalIgnoreCase
    );
    private static readonly Regex Grouped = new(
        @"^[-+]?[1-9]\d{0,2}(?<mark>[.,])\d{3}(\k<mark>\d{3})*(?<fraction>(?!\k<mark>)[.,]\d+)?$",
        RegexOptions.CultureInvariant
    );

    private readonly SbmlTable table;

    public OverlayColumns(SbmlTable table, SbmlOverlayOptions options)
    {
        this.table = table;
        var key = options.Key is { } name ? Find(name) : 0;
        List<int> values = options.Value is { Count: > 0 } names
            ? [.. names.Select(Find)]
            : [.. Enumerable.Range(0, table.Columns.Count).Where(i => i != key)];
        if (values.Count != 1 && options.Value is not { Count: > 0 })
        {
            throw table.Failure(
                0,
                $"Say which column holds the values. The columns are: {string.Join(", ", table.Columns)}."
            );
        }
        Names = values.ConvertAll(i => table.Columns[i]);
        // A gene may well be called NA.
        Keys =
        [
            .. table.Rows.Select(row =>
                row.Cells.ElementAtOrDefault(key)?.Trim() is { Length: > 0 } text ? text : null
            ),
        ];
        Texts =
        [
            .. values.Select(i =>
                table
                    .Rows.Select(row =>
                        row.Cells.ElementAtOrDefault(i)?.Trim() is { } text && !Missing.Contains(text)
                            ? text
                            : null
                    )
                    .ToArray()
            ),
        ];
        var numbers = Texts.Select((column, i) => AsNumbers(column, Names[i])).ToList();
        if (
            numbers.Contains(null)
            && numbers.Exists(column => column?.Any(value => value is not null) == true)
        )
        {
            throw table.Failure(
                0,
                $"The column '{Names[numbers.IndexOf(null)]}' holds text and the others numbers, so they cannot share a scale."
            );
        }
        Numbers = numbers.Contains(null) ? null : [.. numbers.OfType<double?[]>()];
    }

    public List<string> Names { get; }
    public string?[] Keys { get; }
    public string?[][] Texts { get; }
    public double?[][]? Numbers { get; }

    private int Find(string name) =>
        table.Columns.ToList().FindIndex(c => c.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var index
            ? index
            : throw table.Failure(
                0,
                $"There is no column '{name}'. The columns are: {string.Join(", ", table.Columns)}."
            );

    /// <summary>Null for a column of text.</summary>
    private double?[]? AsNumbers(string?[] column, string name)
    {
        var cells = Array.ConvertAll(column, text =>
            text is null
                ? null
                : string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c is not ('%' or '\'' or '’')))
                    .Replace('−', '-')
        );
        var present = Enumerable.Range(0, cells.Length).Where(row => cells[row] is not null).ToList();
        var marks = present
            .Where(row => Parse(cells[row]!, ',') is not null || Parse(cells[row]!, '.') is not null)
            .ToLookup(row => DecimalMark(cells[row]!));
        if (2 * marks.Sum(rows => rows.Count()) <= present.Count && present.Count > 0)
            return null;
        if (marks.Contains(',') && marks.Contains('.'))
        {
            throw Ambiguous(
                marks[','].First(),
                "has a decimal comma, and others in the column have a decimal point"
            );
        }
        // A file that is separated by semicolons comes from a place where the comma is the decimal mark.
        var mark =
            marks.Contains(',')
            || (
                !marks.Contains('.')
                && table.Separator == ';'
                && marks[null].Any(row => cells[row]!.Contains(','))
            )
                ? ','
                : '.';
        if (
            mark == '.'
            && !marks.Contains('.')
            && marks[null].Where(row => cells[row]!.Contains(',')).ToList() is [var unclear, ..]
        )
        {
            throw Ambiguous(unclear, "has a comma that may mark decimals or thousands");
        }
        return
        [
            .. cells.Select(
                (cell, row) =>
                    cell is null
                        ? (double?)null
                        : Parse(cell, mark)
                            ?? throw table.Failure(
                                table.Rows[row].Line,
                                $"'{column[row]}' in the column '{name}' is not a number, as the others are. Write NA for a missing value."
                            )
            ),
        ];

        SbmlException Ambiguous(int row, string cause) =>
            table.Failure(
                table.Rows[row].Line,
                $"'{column[row]}' in the column '{name}' {cause}. Write numbers with a decimal point and no commas.",
                SbmlError.AmbiguousNumber
            );
    }

    /// <summary>The decimal mark that a number shows for certain.</summary>
    private static char? DecimalMark(string number) =>
        Grouped.Match(number) switch
        {
            { Success: false } => number.Contains(',') ? ','
            : number.Contains('.') ? '.'
            : null,
            var match when match.Groups["fraction"].Success || number.Count(c => c is ',' or '.') > 1 => match
                .Groups["mark"]
                .Value == ","
                ? '.'
                : ',',
            _ => null,
        };

    private static double? Parse(string text, char decimalMark)
    {
        var plain =
            Grouped.Match(text) is { Success: true } match && match.Groups["mark"].Value[0] != decimalMark
                ? text.Replace(match.Groups["mark"].Value, "")
                : text;
        return plain.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" or "∞"
            ? text[0] == '-'
                ? double.NegativeInfinity
                : double.PositiveInfinity
            : Text.Numbers.TryParse(plain.Replace(decimalMark, '.'), out var value)
                ? value
                : null;
    }
}
