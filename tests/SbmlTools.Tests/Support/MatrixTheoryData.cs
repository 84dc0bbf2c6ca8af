namespace SbmlTools.Tests;

/// <summary>Every pairing of two lists.</summary>
public sealed class MatrixTheoryData<TRow, TColumn> : TheoryData<TRow, TColumn>
{
    public MatrixTheoryData(IEnumerable<TRow> rows, IEnumerable<TColumn> columns)
    {
        foreach (var row in rows)
        {
            foreach (var column in columns)
                Add(row, column);
        }
    }
}
