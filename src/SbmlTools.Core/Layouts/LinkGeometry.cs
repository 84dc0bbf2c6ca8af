using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

internal static class LinkGeometry
{
    /// <summary>A link's curve in one piece, running from its reaction to its species, whichever way the file has it.</summary>
    public static Curve FromHub(SbmlGlyph link)
    {
        var curve = Chained(link.Curve!);
        if (link.Target?.Extent is { } target)
        {
            var (start, end) = (target.DistanceTo(curve.Start), target.DistanceTo(curve.End));
            if (Math.Abs(start - end) > 1e-6)
                return start < end ? curve.Reversed() : curve;
        }
        if (link.Parent?.Extent is { } hub)
        {
            return hub.Center.DistanceTo(curve.End) < hub.Center.DistanceTo(curve.Start)
                ? curve.Reversed()
                : curve;
        }
        return link.TypedRole.IsModifier() ? curve.Reversed() : curve;
    }

    /// <summary>Puts segments that a producer wrote out of order, or backwards, end to end. True gaps stay.</summary>
    public static Curve Chained(Curve curve)
    {
        const int LongestWorthSorting = 64;
        const double Near = 2;
        var segments = curve.Segments;
        if (
            segments.Count is 1 or > LongestWorthSorting
            || Enumerable
                .Range(1, segments.Count - 1)
                .All(i => Curve.Joins(segments[i - 1].End, segments[i].Start))
        )
        {
            return curve;
        }

        List<Segment> chain = [segments[0]],
            loose = [.. segments.Skip(1)];
        while (loose.Count > 0)
        {
            SbmlPoint head = chain[0].Start,
                tail = chain[chain.Count - 1].End;
            var next = loose.FindIndex(s =>
                Math.Min(s.Start.DistanceTo(tail), s.End.DistanceTo(tail)) < Near
            );
            var previous =
                next < 0
                    ? loose.FindIndex(s => Math.Min(s.Start.DistanceTo(head), s.End.DistanceTo(head)) < Near)
                    : -1;
            var index = Math.Max(0, Math.Max(next, previous));
            var segment = loose[index];
            loose.RemoveAt(index);
            if (previous >= 0)
            {
                chain.Insert(0, segment.End.DistanceTo(head) < Near ? segment : segment.Reversed());
            }
            else
            {
                chain.Add(
                    segment.Start.DistanceTo(tail) <= segment.End.DistanceTo(tail)
                        ? segment
                        : segment.Reversed()
                );
            }
        }
        return new(chain);
    }
}
