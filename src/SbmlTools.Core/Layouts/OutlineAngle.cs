using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

/// <summary>
/// Places on a node's outline as angles: counter-clockwise from east, running evenly along each side,
/// with the corners at odd multiples of π/4 whatever the proportions of the box.
/// </summary>
internal static class OutlineAngle
{
    public const double Top = Math.PI / 2;

    public static SbmlPoint ToPoint(Box box, double angle)
    {
        var q = ((angle / (Math.PI / 4) + 1) % 8 + 8) % 8;
        return q < 2 ? box.At(1, 1 - q / 2)
            : q < 4 ? box.At(2 - q / 2, 0)
            : q < 6 ? box.At(0, q / 2 - 2)
            : box.At(q / 2 - 3, 1);
    }

    public static double FromPoint(Box box, SbmlPoint point)
    {
        if (!box.HasArea)
            return Top;
        double u = Math.Clamp((point.X - box.X) / box.Width, 0, 1),
            v = Math.Clamp((point.Y - box.Y) / box.Height, 0, 1);
        var onUprightSide = Math.Min(u, 1 - u) * box.Width < Math.Min(v, 1 - v) * box.Height;
        var q =
            onUprightSide ? (u > 0.5 ? 2 - 2 * v : 4 + 2 * v)
            : v < 0.5 ? 4 - 2 * u
            : 6 + 2 * u;
        return (q + 7) % 8 * Math.PI / 4;
    }

    /// <summary>A place for each of several sites that have none: along the top, then along the bottom.</summary>
    public static double Spread(int index, int count)
    {
        var onTop = (count + 1) / 2;
        return index < onTop
            ? Math.PI * (0.75 - 0.5 * (index + 0.5) / onTop)
            : Math.PI * (1.25 + 0.5 * (index - onTop + 0.5) / (count - onTop));
    }
}
