using SbmlTools.Compatibility;

namespace SbmlTools.Tables;

/// <summary>The cells of a row, and the line of the file on which it starts.</summary>
internal sealed record TableRow(int Line, IReadOnlyList<string?> Cells)
{
    /// <summary>How many cells are not blank.</summary>
    public int Filled => Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));
}
