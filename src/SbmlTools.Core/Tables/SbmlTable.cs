using System.Text;
using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Tables;
using SbmlTools.Xml;

namespace SbmlTools;

/// <summary>Data to show on a map: named columns of text.</summary>
public sealed class SbmlTable
{
    /// <param name="columns">The names of the columns.</param>
    /// <param name="rows">The cells of each row. Null is a missing value.</param>
    public SbmlTable(IEnumerable<string> columns, IEnumerable<IReadOnlyList<string?>> rows)
        : this(columns, rows.Select(cells => new TableRow(Line: 0, cells))) { }

    private SbmlTable(IEnumerable<string> columns, IEnumerable<TableRow> rows)
    {
        Columns = [.. columns];
        Rows = [.. rows];
    }

    public IReadOnlyList<string> Columns { get; }
    public string? Path { get; private init; }

    internal IReadOnlyList<TableRow> Rows { get; }
    internal char? Separator { get; private init; }

    /// <summary>
    /// Reads a CSV or TSV file in any common encoding, finding its separator and its header.
    /// </summary>
    /// <exception cref="SbmlException">The file cannot be read, or is not a table.</exception>
    public static SbmlTable Load(string path, CancellationToken cancellation = default)
    {
        var bytes = InputFile.ReadPlain(path, cancellation);
        if (FileSignature.IsZip(bytes) || FileSignature.IsCompoundDocument(bytes))
        {
            throw new SbmlException(
                SbmlError.InvalidData,
                path,
                "This is a workbook. Save the sheet as CSV."
            );
        }

        var utf8 = TextDecoding.ToUtf8(bytes, new DiagnosticLog(path));
        var text = Encoding.UTF8.GetString(utf8).TrimStart('\uFEFF');
        if (DelimitedText.Read(text) is not { } table)
        {
            throw new SbmlException(
                SbmlError.InvalidData,
                path,
                "No header with two or more columns was found. Separate them with commas, semicolons or tabs."
            );
        }
        return new SbmlTable(ColumnNames(table.Header), table.Rows)
        {
            Path = path,
            Separator = table.Separator,
        };
    }

    internal SbmlException Failure(int line, string cause, SbmlError error = SbmlError.InvalidData) =>
        new(error, Path, Path, new SourcePosition(line, 1), cause, inner: null);

    /// <summary>Empty cells at the end of the header are padding, not columns.</summary>
    private static IEnumerable<string> ColumnNames(TableRow header)
    {
        var names = header.Cells.Select(cell => cell ?? "").ToList();
        return names.Take(names.FindLastIndex(name => name.Length > 0) + 1);
    }
}
