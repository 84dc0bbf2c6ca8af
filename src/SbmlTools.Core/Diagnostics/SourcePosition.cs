namespace SbmlTools.Diagnostics;

/// <summary>
/// Where an element's name starts in its file, counted from 1. The default value means nowhere.
/// </summary>
/// <param name="Line">The line.</param>
/// <param name="Column">The column.</param>
/// <param name="Offset">The same place in bytes, where that is known. Positions are equal without it.</param>
internal readonly record struct SourcePosition(int Line, int Column, int Offset = 0)
{
    public bool IsKnown => Line > 0;

    public bool Equals(SourcePosition other) => Line == other.Line && Column == other.Column;

    public override int GetHashCode() => Line * 8191 + Column;
}
