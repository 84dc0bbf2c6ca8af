namespace SbmlTools.Geometry;

/// <summary>How far a ray with a unit direction runs until it leaves a shape for the last time: zero if it never meets it.</summary>
internal static class Rays
{
    public static double ExitOfEllipse(Box box, SbmlPoint origin, SbmlPoint direction)
    {
        if (!box.HasArea)
            return 0;
        SbmlPoint start = OnUnitCircle(origin - box.Center),
            step = OnUnitCircle(direction);
        double a = step.Dot(step),
            b = start.Dot(step),
            discriminant = b * b - a * (start.Dot(start) - 1);
        return
            discriminant >= 0 && (Math.Sqrt(discriminant) - b) / a is var reach and > 0 and < double.MaxValue
            ? reach
            : 0;

        SbmlPoint OnUnitCircle(SbmlPoint vector) => new(2 * vector.X / box.Width, 2 * vector.Y / box.Height);
    }

    public static double ExitOfPolygon(SbmlPoint[] corners, SbmlPoint origin, SbmlPoint direction)
    {
        var reach = 0.0;
        for (var i = 0; i < corners.Length; i++)
            reach = Math.Max(reach, ToSide(corners[i], corners[(i + 1) % corners.Length], origin, direction));
        return reach;
    }

    public static double ExitOfBox(Box box, SbmlPoint origin, SbmlPoint direction) =>
        Math.Max(
            Math.Max(
                ToSide(box.At(0, 0), box.At(1, 0), origin, direction),
                ToSide(box.At(1, 0), box.At(1, 1), origin, direction)
            ),
            Math.Max(
                ToSide(box.At(1, 1), box.At(0, 1), origin, direction),
                ToSide(box.At(0, 1), box.At(0, 0), origin, direction)
            )
        );

    private static double ToSide(SbmlPoint start, SbmlPoint end, SbmlPoint origin, SbmlPoint direction)
    {
        SbmlPoint side = end - start,
            toSide = start - origin;
        var crossing = direction.Cross(side);
        return Math.Abs(crossing) > 1e-12 && toSide.Cross(direction) / crossing is >= -1e-9 and <= 1 + 1e-9
            ? Math.Max(0, toSide.Cross(side) / crossing)
            : 0;
    }
}
