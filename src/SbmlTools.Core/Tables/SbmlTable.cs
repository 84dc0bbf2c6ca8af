using System.Text;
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
        : this(columns, rows.Select(cells => new TableRow(0, cells))) { }

    private SbmlTable(IEnumerable<string> columns, IEnumerable<TableRow> rows) =>
        (Columns, Rows) = ([.. columns], [.. rows]);

    public IReadOnlyList<string> Columns { get; }
    public string? Path { get; private init; }

    internal IReadOnlyList<TableRow> Rows { get; }
    internal char? Separator { get; private init; }

    /// <summary>Reads a CSV or TSV file in any common encoding, finding its separator and its header.</summary>
    /// <exception cref="SbmlException">The file cannot be read, or is not a table.</exception>
    public static SbmlTable Load(string path, CancellationToken cancellation = default)
    {
        var bytes = InputFile.ReadPlain(path, cancellation);
        if (bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, ..])
        {
            throw new SbmlException(
                SbmlError.InvalidData,
                path,
                "This is a workbook. Save the sheet as CSV."
            );
        }
        var text = Encoding.UTF8.GetString(TextDecoding.ToUtf8(bytes, new(path))).TrimStart('\uFEFF');
        return DelimitedText.Read(text) is var (separator, header, rows)
            ? new(
                header.Cells.Reverse().SkipWhile(string.IsNullOrEmpty).Reverse().Select(name => name ?? ""),
                rows
            )
            {
                Path = path,
                Separator = separator,
            }
            : throw new SbmlException(
                SbmlError.InvalidData,
                path,
                "No header with two or more columns was found. Separate them with commas, semicolons or tabs."
            );
    }

    internal SbmlException Failure(int line, string cause, SbmlError error = SbmlError.InvalidData) =>
        new(error, Path, Path, new(line, 1), cause, null);
}
