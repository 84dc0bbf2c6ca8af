namespace SbmlTools.Tests;

/// <summary>Every pairing of two lists.</summary>
public sealed class MatrixTheoryData<TRow, TColumn> : TheoryData<TRow, TColumn>
{
    public MatrixTheoryData(IEnumerable<TRow> rows, IEnumerable<TColumn> columns)
    {
        foreach (var (row, column) in rows.SelectMany(_ => columns, (row, column) => (row, column)))
            Add(row, column);
    }
}
