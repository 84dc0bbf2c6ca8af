using SbmlTools.Geometry;

namespace SbmlTools.Notation;

internal static class InfluenceCurve
{
    /// <summary>The room between an arrowhead and what it points at.</summary>
    public const double HeadGap = 3;

    /// <summary>A line from one box to another, bowed if another runs the opposite way, or a loop from a box to itself.</summary>
    public static Curve Between(Box from, Box to, bool bowed)
    {
        if (from == to)
        {
            SbmlPoint start = from.At(0.7, 0),
                end = from.At(1, 0.4) + new SbmlPoint(HeadGap, 0);
            return new([
                Segment.Bezier(start, start + new SbmlPoint(5, -35), end + new SbmlPoint(40, 0), end),
            ]);
        }
        var whole = bowed
            ? new([
                Segment.Quadratic(
                    from.Center,
                    from.Center.Toward(to.Center, 0.5) + (to.Center - from.Center).Normal * 0.15,
                    to.Center
                ),
            ])
            : Curve.Line(from.Center, to.Center);
        return whole.TrimStart(from.Contains).TrimEnd(to.Inflate(HeadGap).Contains);
    }
}
