namespace SbmlTools.Geometry;

internal enum Side
{
    Right,
    Left,
    Up,
    Down,
}
