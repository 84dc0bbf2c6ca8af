namespace SbmlTools.Geometry;

/// <summary>The first and last columns and rows of a grid that a box touches.</summary>
internal readonly record struct CellRange(int Left, int Top, int Right, int Bottom);
