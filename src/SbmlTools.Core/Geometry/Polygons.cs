namespace SbmlTools.Geometry;

internal static class Polygons
{
    /// <summary>A point is inside if a ray from it to the right crosses an odd number of sides.</summary>
    public static bool Contains(IReadOnlyList<SbmlPoint> corners, SbmlPoint point)
    {
        var isInside = false;
        for (var i = 0; i < corners.Count; i++)
        {
            var previous = i == 0 ? corners.Count - 1 : i - 1;
            if (PassesToTheRight(corners[i], corners[previous], point))
                isInside = !isInside;
        }
        return isInside;
    }

    private static bool PassesToTheRight(SbmlPoint start, SbmlPoint end, SbmlPoint point)
    {
        var startsBelow = start.Y > point.Y;
        var endsBelow = end.Y > point.Y;
        if (startsBelow == endsBelow)
            return false;
        var crossingX = start.X + (end.X - start.X) * (point.Y - start.Y) / (end.Y - start.Y);
        return point.X < crossingX;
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
