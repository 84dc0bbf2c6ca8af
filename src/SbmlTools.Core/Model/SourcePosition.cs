namespace SbmlTools;

/// <summary>Where an element's name starts in its file, counted from 1. The default value means nowhere.</summary>
internal readonly record struct SourcePosition(int Line, int Column)
{
    public bool IsKnown => Line > 0;
}
