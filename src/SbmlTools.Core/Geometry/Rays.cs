namespace SbmlTools.Geometry;

/// <summary>
/// How far a ray with a unit direction runs until it leaves a shape for the last time: zero if it never meets
/// it.
/// </summary>
internal static class Rays
{
    /// <summary>A ray runs along a side if their cross product is no larger than this.</summary>
    private const double ParallelTolerance = 1e-12;

    /// <summary>
    /// The share of its length by which a side is extended, so that no ray slips through a corner.
    /// </summary>
    private const double CornerTolerance = 1e-9;

    public static double ExitOfEllipse(Box box, SbmlPoint origin, SbmlPoint direction)
    {
        if (!box.HasArea)
            return 0;

        // With the ellipse scaled to the unit circle, this is the larger root of |start + reach * step| = 1.
        var start = OnUnitCircle(origin - box.Center);
        var step = OnUnitCircle(direction);
        var squaredStep = step.Dot(step);
        var outward = start.Dot(step);
        var discriminant = outward * outward - squaredStep * (start.Dot(start) - 1);
        if (discriminant < 0)
            return 0;
        var reach = (Math.Sqrt(discriminant) - outward) / squaredStep;
        return reach is > 0 and < double.MaxValue ? reach : 0;

        SbmlPoint OnUnitCircle(SbmlPoint vector) => new(2 * vector.X / box.Width, 2 * vector.Y / box.Height);
    }

    public static double ExitOfPolygon(SbmlPoint[] corners, SbmlPoint origin, SbmlPoint direction)
    {
        var reach = 0.0;
        for (var i = 0; i < corners.Length; i++)
            reach = Math.Max(reach, ToSide(corners[i], corners[(i + 1) % corners.Length], origin, direction));
        return reach;
    }

    public static double ExitOfBox(Box box, SbmlPoint origin, SbmlPoint direction)
    {
        var top = ToSide(box.At(0, 0), box.At(1, 0), origin, direction);
        var right = ToSide(box.At(1, 0), box.At(1, 1), origin, direction);
        var bottom = ToSide(box.At(1, 1), box.At(0, 1), origin, direction);
        var left = ToSide(box.At(0, 1), box.At(0, 0), origin, direction);
        return Math.Max(Math.Max(top, right), Math.Max(bottom, left));
    }

    private static double ToSide(SbmlPoint start, SbmlPoint end, SbmlPoint origin, SbmlPoint direction)
    {
        var side = end - start;
        var toSide = start - origin;
        var cross = direction.Cross(side);
        if (Math.Abs(cross) <= ParallelTolerance)
            return 0;

        var shareOfSide = toSide.Cross(direction) / cross;
        var meetsSide = shareOfSide is >= -CornerTolerance and <= 1 + CornerTolerance;
        return meetsSide ? Math.Max(0, toSide.Cross(side) / cross) : 0;
    }
}
