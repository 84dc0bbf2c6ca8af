using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

/// <summary>
/// Places on a node's outline as angles: counter-clockwise from east, running evenly along each side,
/// with the corners at odd multiples of π/4 whatever the proportions of the box.
/// </summary>
/// <remarks>
/// The sums are in eighths of a turn from the bottom right corner, so each side spans two: right from 0, top
/// from 2, left from 4 and bottom from 6.
/// </remarks>
internal static class OutlineAngle
{
    public const double Top = Math.PI / 2;

    public static SbmlPoint ToPoint(Box box, double angle)
    {
        var eighths = ((angle / (Math.PI / 4) + 1) % 8 + 8) % 8;
        return eighths switch
        {
            < 2 => box.At(1, 1 - eighths / 2),
            < 4 => box.At(2 - eighths / 2, 0),
            < 6 => box.At(0, eighths / 2 - 2),
            _ => box.At(eighths / 2 - 3, 1),
        };
    }

    public static double FromPoint(Box box, SbmlPoint point)
    {
        if (!box.HasArea)
            return Top;
        return (EighthsOfNearestSide(box, point) + 7) % 8 * Math.PI / 4;
    }

    /// <summary>
    /// A place for each of several sites that have none: along the top, then along the bottom.
    /// </summary>
    public static double Spread(int index, int count)
    {
        var onTop = (count + 1) / 2;
        if (index < onTop)
            return Math.PI * (0.75 - 0.5 * (index + 0.5) / onTop);
        return Math.PI * (1.25 + 0.5 * (index - onTop + 0.5) / (count - onTop));
    }

    private static double EighthsOfNearestSide(Box box, SbmlPoint point)
    {
        var across = Math.Clamp((point.X - box.X) / box.Width, 0, 1);
        var down = Math.Clamp((point.Y - box.Y) / box.Height, 0, 1);
        var toUprightSide = Math.Min(across, 1 - across) * box.Width;
        var toLevelSide = Math.Min(down, 1 - down) * box.Height;
        if (toUprightSide < toLevelSide)
            return across > 0.5 ? 2 - 2 * down : 4 + 2 * down;
        return down < 0.5 ? 4 - 2 * across : 6 + 2 * across;
    }
}
