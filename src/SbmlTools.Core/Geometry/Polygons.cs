namespace SbmlTools.Geometry;

internal static class Polygons
{
    public static bool Contains(IReadOnlyList<SbmlPoint> corners, SbmlPoint point)
    {
        var inside = false;
        for (int i = 0, previous = corners.Count - 1; i < corners.Count; previous = i++)
        {
            SbmlPoint a = corners[i],
                b = corners[previous];
            if (a.Y > point.Y != b.Y > point.Y && point.X < a.X + (b.X - a.X) * (point.Y - a.Y) / (b.Y - a.Y))
                inside = !inside;
        }
        return inside;
    }

    public static SbmlPoint[] CutCorners(Box box, double cut)
    {
        cut = Math.Min(cut, Math.Min(box.Width, box.Height) / 2);
        return
        [
            new(box.X + cut, box.Y),
            new(box.Right - cut, box.Y),
            new(box.Right, box.Y + cut),
            new(box.Right, box.Bottom - cut),
            new(box.Right - cut, box.Bottom),
            new(box.X + cut, box.Bottom),
            new(box.X, box.Bottom - cut),
            new(box.X, box.Y + cut),
        ];
    }

    /// <summary>A box whose left and right sides come to a point.</summary>
    public static SbmlPoint[] Hexagon(Box box)
    {
        var depth = Math.Min(box.Height, box.Width) / 2;
        return
        [
            new(box.X + depth, box.Y),
            new(box.Right - depth, box.Y),
            box.At(1, 0.5),
            new(box.Right - depth, box.Bottom),
            new(box.X + depth, box.Bottom),
            box.At(0, 0.5),
        ];
    }

    /// <summary>A box that comes to a point on one side.</summary>
    public static SbmlPoint[] Tag(Box box, Side pointing)
    {
        var depth = Math.Min(box.Width, box.Height) / 2;
        return pointing switch
        {
            Side.Left =>
            [
                box.At(0, 0.5),
                new(box.X + depth, box.Y),
                box.At(1, 0),
                box.At(1, 1),
                new(box.X + depth, box.Bottom),
            ],
            Side.Up =>
            [
                box.At(0.5, 0),
                new(box.Right, box.Y + depth),
                box.At(1, 1),
                box.At(0, 1),
                new(box.X, box.Y + depth),
            ],
            Side.Down =>
            [
                box.At(0, 0),
                box.At(1, 0),
                new(box.Right, box.Bottom - depth),
                box.At(0.5, 1),
                new(box.X, box.Bottom - depth),
            ],
            _ =>
            [
                box.At(0, 0),
                new(box.Right - depth, box.Y),
                box.At(1, 0.5),
                new(box.Right - depth, box.Bottom),
                box.At(0, 1),
            ],
        };
    }
}

internal enum Side
{
    Right,
    Left,
    Up,
    Down,
}
