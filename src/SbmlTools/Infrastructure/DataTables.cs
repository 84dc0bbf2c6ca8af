using System.Collections;
using System.Globalization;
using System.Management.Automation;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>Makes a table of whatever people have their data in.</summary>
internal static class DataTables
{
    public static SbmlTable From(
        PSObject[] data,
        string? key,
        string[]? values,
        SessionState session,
        CancellationToken cancellation
    ) =>
        data switch
        {
            [{ BaseObject: SbmlTable table }] => table,
            [{ BaseObject: string path }] => SbmlTable.Load(
                InputPaths.Expand(session, path) is [var only]
                    ? only
                    : throw new SbmlException(SbmlError.InvalidInput, path, "-Data takes one file."),
                cancellation
            ),
            [{ BaseObject: FileInfo file }] => SbmlTable.Load(file.FullName, cancellation),
            [{ BaseObject: IDictionary pairs }] when key is null || !pairs.Contains(key) => FromPairs(
                [
                    .. pairs
                        .Keys.Cast<object>()
                        .Select(name => (IReadOnlyList<string?>)[Text(name), .. Cells(pairs[name])]),
                ],
                key,
                values
            ),
            _ => FromRows([.. data.Select(Fields)]),
        };

    private static SbmlTable FromPairs(List<IReadOnlyList<string?>> rows, string? key, string[]? values)
    {
        var count = rows.Select(row => row.Count - 1).DefaultIfEmpty(1).Max();
        return new(
            [
                key ?? "Key",
                .. values
                    ?? (
                        count == 1
                            ? ["Value"]
                            : Enumerable.Range(1, count).Select(i => "Value" + Numbers.Whole(i))
                    ),
            ],
            rows
        );
    }

    private static SbmlTable FromRows(List<Dictionary<string, object?>> rows)
    {
        var columns = rows.SelectMany(row => row.Keys).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        return new(
            columns,
            rows.Select(row =>
                columns.ConvertAll(column => row.TryGetValue(column, out var value) ? Text(value) : null)
            )
        );
    }

    private static Dictionary<string, object?> Fields(PSObject row)
    {
        var fields = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var (name, value) in row.BaseObject is IDictionary pairs
                ? pairs.Keys.Cast<object>().Select(k => (k.ToString() ?? "", (object?)pairs[k]))
                : row.Properties.Select(p => (p.Name, (object?)p.Value))
        )
        {
            fields[name] = value;
        }
        return fields;
    }

    private static IEnumerable<string?> Cells(object? value) =>
        ((value as PSObject)?.BaseObject ?? value) is IList several
            ? several.Cast<object?>().Select(Text)
            : [Text(value)];

    /// <summary>Numbers are spelled the same way in every culture.</summary>
    private static string? Text(object? value) =>
        (value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value) switch
        {
            double number => Numbers.Exact(number),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            var other => other?.ToString(),
        };
}
