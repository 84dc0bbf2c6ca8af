using SbmlTools.Tables;

namespace SbmlTools.Overlays;

/// <summary>The key and the values of a table, as numbers if they all are, and otherwise as texts.</summary>
internal sealed class OverlayColumns
{
    private static readonly HashSet<string> MissingValues = new(
        ["", .. "NA N/A #N/A #NV n.a. NaN null ND n.d. - – — . #DIV/0!".Split(' ')],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly SbmlTable table;

    public OverlayColumns(SbmlTable table, SbmlOverlayOptions options)
    {
        this.table = table;
        var keyColumn = options.Key is { } key ? Find(key) : 0;
        var valueColumns = ChooseValueColumns(options.Value, keyColumn);

        Names = valueColumns.ConvertAll(column => table.Columns[column]);
        Keys = [.. CellsOf(keyColumn).Select(AsKey)];
        Texts = [.. valueColumns.Select(column => CellsOf(column).Select(AsValue).ToArray())];
        Numbers = ReadNumbers();
    }

    /// <summary>The names of the value columns.</summary>
    public List<string> Names { get; }

    /// <summary>By row. Null where the cell is empty.</summary>
    public string?[] Keys { get; }

    /// <summary>By value column, and then by row. Null where a value is missing.</summary>
    public string?[][] Texts { get; }

    /// <summary>The same as numbers. Null if the values are texts.</summary>
    public double?[][]? Numbers { get; }

    private string ListOfColumns => $"The columns are: {string.Join(", ", table.Columns)}.";

    /// <summary>A gene may well be called NA, so only an empty key is missing.</summary>
    private static string? AsKey(string cell) => cell.Length > 0 ? cell : null;

    private static string? AsValue(string cell) => MissingValues.Contains(cell) ? null : cell;

    private IEnumerable<string> CellsOf(int column) =>
        table.Rows.Select(row => row.Cells.ElementAtOrDefault(column)?.Trim() ?? "");

    private int Find(string name)
    {
        for (var column = 0; column < table.Columns.Count; column++)
        {
            if (table.Columns[column].Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
                return column;
        }
        throw table.Failure(0, $"There is no column '{name}'. {ListOfColumns}");
    }

    private List<int> ChooseValueColumns(IReadOnlyList<string>? names, int keyColumn)
    {
        if (names is { Count: > 0 })
            return [.. names.Select(Find)];

        var others = Enumerable.Range(0, table.Columns.Count).Where(column => column != keyColumn).ToList();
        if (others.Count != 1)
            throw table.Failure(0, $"Say which column holds the values. {ListOfColumns}");
        return others;
    }

    private double?[][]? ReadNumbers()
    {
        var columns = Texts.Select((cells, i) => NumberColumn.Read(table, Names[i], cells)).ToList();
        var numeric = columns.OfType<double?[]>().ToArray();
        if (numeric.Length == columns.Count)
            return numeric;

        // A column without any value goes with texts as well as with numbers.
        if (numeric.SelectMany(column => column).All(value => value is null))
            return null;
        var textColumn = Names[columns.IndexOf(null)];
        throw table.Failure(
            0,
            $"The column '{textColumn}' holds text and the others numbers, " + "so they cannot share a scale."
        );
    }
}
