using System.Collections;
using System.Globalization;
using System.Management.Automation;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Makes a table of whatever people have their data in: a file, a hashtable, or objects as rows.
/// </summary>
internal static class DataTables
{
    public static SbmlTable From(
        PSObject[] data,
        string? key,
        string[]? values,
        SessionState session,
        CancellationToken cancellation
    )
    {
        var only = data.Length == 1 ? data[0].BaseObject : null;
        return only switch
        {
            SbmlTable table => table,
            string path => SbmlTable.Load(OneFileAt(path, session), cancellation),
            FileInfo file => SbmlTable.Load(file.FullName, cancellation),

            // A hashtable that has the key column among its keys is a row.
            IDictionary pairs when key is null || !pairs.Contains(key) => FromPairs(pairs, key, values),
            _ => FromRows([.. data.Select(FieldsOf)]),
        };
    }

    private static string OneFileAt(string path, SessionState session)
    {
        var files = InputPaths.Expand(session, path);
        if (files.Count != 1)
            throw new SbmlException(SbmlError.InvalidInput, path, "-Data takes one file.");
        return files[0];
    }

    private static SbmlTable FromPairs(IDictionary pairs, string? keyName, string[]? valueNames)
    {
        List<IReadOnlyList<string?>> rows = [];
        foreach (var key in pairs.Keys)
            rows.Add([Text(key), .. CellsOf(pairs[key])]);

        var valueCount = rows.Select(row => row.Count - 1).DefaultIfEmpty(1).Max();
        return new SbmlTable([keyName ?? "Key", .. valueNames ?? NameValueColumns(valueCount)], rows);
    }

    private static string[] NameValueColumns(int count)
    {
        if (count == 1)
            return ["Value"];
        return [.. Enumerable.Range(1, count).Select(number => "Value" + Numbers.Whole(number))];
    }

    private static SbmlTable FromRows(List<Dictionary<string, object?>> rows)
    {
        var columns = rows.SelectMany(row => row.Keys).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        return new SbmlTable(columns, rows.Select(CellsOfRow));

        List<string?> CellsOfRow(Dictionary<string, object?> row) =>
            columns.ConvertAll(column => row.TryGetValue(column, out var value) ? Text(value) : null);
    }

    private static Dictionary<string, object?> FieldsOf(PSObject row)
    {
        var fields = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        if (row.BaseObject is IDictionary pairs)
        {
            foreach (var key in pairs.Keys)
                fields[key.ToString() ?? ""] = pairs[key];
            return fields;
        }
        foreach (var property in row.Properties)
            fields[property.Name] = property.Value;
        return fields;
    }

    private static IEnumerable<string?> CellsOf(object? value) =>
        Unwrapped(value) is IList several ? several.Cast<object?>().Select(Text) : [Text(value)];

    /// <summary>Numbers are spelled the same way in every culture.</summary>
    private static string? Text(object? value) =>
        Unwrapped(value) switch
        {
            double number => Numbers.Exact(number),
            IFormattable formattable => formattable.ToString(format: null, CultureInfo.InvariantCulture),
            var other => other?.ToString(),
        };

    /// <summary>A custom object has its content in the wrapper, and nothing inside.</summary>
    private static object? Unwrapped(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;
}
