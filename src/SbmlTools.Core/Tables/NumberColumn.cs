using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Text;

namespace SbmlTools.Tables;

/// <summary>
/// Reads a column as numbers, in whatever way a spreadsheet wrote them. "1,234" alone may be a thousand or
/// about one, so the decimal mark is worked out for the whole column from the cells that show it for
/// certain. Where none does, or they disagree, that is an error and not a guess.
/// </summary>
internal sealed class NumberColumn
{
    private const char Comma = ',';
    private const char Point = '.';

    /// <summary>
    /// Digits in groups of three with one mark between them, and perhaps a fraction after the other mark.
    /// </summary>
    private static readonly Regex Grouped = new(
        @"^[-+]?[1-9]\d{0,2}(?<mark>[.,])\d{3}(\k<mark>\d{3})*(?<fraction>(?!\k<mark>)[.,]\d+)?$",
        RegexOptions.CultureInvariant
    );

    private readonly SbmlTable table;
    private readonly string name;
    private readonly string?[] texts;

    /// <summary>The texts without spaces, percent signs and Swiss group marks.</summary>
    private readonly string?[] cells;

    private NumberColumn(SbmlTable table, string name, string?[] texts)
    {
        this.table = table;
        this.name = name;
        this.texts = texts;
        cells = Array.ConvertAll(texts, text => text is null ? null : Bare(text));
    }

    /// <param name="table">The table, for its separator and for errors.</param>
    /// <param name="name">The name of the column.</param>
    /// <param name="texts">Its cells, with null for a missing value.</param>
    /// <returns>Null for a column of text: one in which at most half of the values are numbers.</returns>
    public static double?[]? Read(SbmlTable table, string name, string?[] texts) =>
        new NumberColumn(table, name, texts).Read();

    private double?[]? Read()
    {
        var presentRows = Enumerable.Range(0, cells.Length).Where(row => cells[row] is not null).ToList();
        var numericRows = presentRows.FindAll(row => CouldBeNumber(cells[row]!));
        if (presentRows.Count > 0 && 2 * numericRows.Count <= presentRows.Count)
            return null;

        var decimalMark = FindDecimalMark(numericRows);
        var numbers = new double?[cells.Length];
        foreach (var row in presentRows)
            numbers[row] = Parse(cells[row]!, decimalMark) ?? throw NotANumber(row);
        return numbers;
    }

    private char FindDecimalMark(List<int> numericRows)
    {
        var rowsByMark = numericRows.ToLookup(row => CertainDecimalMark(cells[row]!));
        if (rowsByMark.Contains(Comma) && rowsByMark.Contains(Point))
        {
            throw Ambiguous(
                rowsByMark[Comma].First(),
                "has a decimal comma, and others in the column have a decimal point"
            );
        }
        if (rowsByMark.Contains(Comma))
            return Comma;
        if (rowsByMark.Contains(Point))
            return Point;

        var unclearRows = numericRows.FindAll(row => cells[row]!.Contains(Comma));
        if (unclearRows.Count == 0)
            return Point;

        // A file that is separated by semicolons comes from a place where the comma is the decimal mark.
        if (table.Separator == ';')
            return Comma;
        throw Ambiguous(unclearRows[0], "has a comma that may mark decimals or thousands");
    }

    private static string Bare(string text)
    {
        var kept = text.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('%' or '\'' or '’'));
        return string.Concat(kept).Replace('−', '-');
    }

    private static bool CouldBeNumber(string cell) =>
        Parse(cell, Comma) is not null || Parse(cell, Point) is not null;

    /// <summary>Null for a number without a mark, and for one whose only mark may part thousands.</summary>
    private static char? CertainDecimalMark(string number)
    {
        var grouped = Grouped.Match(number);
        if (!grouped.Success)
        {
            if (number.Contains(Comma))
                return Comma;
            return number.Contains(Point) ? Point : null;
        }

        // With two marks or more, the first parts thousands, and so the other kind marks decimals.
        if (number.Count(letter => letter is Comma or Point) == 1)
            return null;
        return GroupMarkOf(grouped) == Comma ? Point : Comma;
    }

    private static char GroupMarkOf(Match grouped) => grouped.Groups["mark"].Value[0];

    private static double? Parse(string cell, char decimalMark)
    {
        if (cell.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" or "∞")
            return cell[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;

        var grouped = Grouped.Match(cell);
        if (grouped.Success && GroupMarkOf(grouped) != decimalMark)
            cell = cell.Replace(GroupMarkOf(grouped).ToString(), "");
        return Numbers.TryParse(cell.Replace(decimalMark, Point), out var value) ? value : null;
    }

    private SbmlException NotANumber(int row) =>
        Failure(
            row,
            "is not a number, as the others are. Write NA for a missing value.",
            SbmlError.InvalidData
        );

    private SbmlException Ambiguous(int row, string cause) =>
        Failure(
            row,
            $"{cause}. Write numbers with a decimal point and no commas.",
            SbmlError.AmbiguousNumber
        );

    private SbmlException Failure(int row, string cause, SbmlError error) =>
        table.Failure(table.Rows[row].Line, $"'{texts[row]}' in the column '{name}' {cause}", error);
}
