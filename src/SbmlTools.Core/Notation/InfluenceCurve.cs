using SbmlTools.Geometry;

namespace SbmlTools.Notation;

internal static class InfluenceCurve
{
    /// <summary>The room between an arrowhead and what it points at.</summary>
    public const double HeadGap = 3;

    /// <summary>How far a bowed line is pulled aside, as a share of its length.</summary>
    private const double Bow = 0.15;

    // A loop leaves through the top and comes back from the right, round the corner between them.
    private static readonly SbmlPoint LoopStartPull = new(5, -35);
    private static readonly SbmlPoint LoopEndPull = new(40, 0);

    /// <summary>
    /// A line from one box to another, bowed if another runs the opposite way, or a loop from a box to
    /// itself.
    /// </summary>
    public static Curve Between(Box from, Box to, bool bowed)
    {
        if (from == to)
            return Loop(from);
        var whole = bowed ? Bowed(from.Center, to.Center) : Curve.Line(from.Center, to.Center);
        return whole.TrimStart(from.Contains).TrimEnd(to.Inflate(HeadGap).Contains);
    }

    private static Curve Loop(Box box)
    {
        var start = box.At(0.7, 0);
        var end = box.At(1, 0.4) + new SbmlPoint(HeadGap, 0);
        return new Curve([Segment.Bezier(start, start + LoopStartPull, end + LoopEndPull, end)]);
    }

    private static Curve Bowed(SbmlPoint from, SbmlPoint to)
    {
        var control = from.Toward(to, 0.5) + (to - from).Normal * Bow;
        return new Curve([Segment.Quadratic(from, control, to)]);
    }
}
