using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

/// <summary>
/// Makes sense of the curves of links, which producers write in any direction and any order.
/// </summary>
internal static class LinkGeometry
{
    /// <summary>Distances that differ by less than this are the same but for rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>Ends that are nearer than this, in diagram units, are meant to join.</summary>
    private const double Near = 2;

    /// <summary>Sorting takes the square of the number of segments.</summary>
    private const int LongestWorthSorting = 64;

    /// <summary>
    /// A link's curve in one piece, running from its reaction to its species, whichever way the file has it.
    /// </summary>
    public static Curve FromHub(SbmlGlyph link)
    {
        var curve = Chained(link.Curve!);
        return RunsToHub(curve, link) ? curve.Reversed() : curve;
    }

    /// <summary>
    /// Puts segments that a producer wrote out of order, or backwards, end to end. True gaps stay.
    /// </summary>
    public static Curve Chained(Curve curve)
    {
        var segments = curve.Segments;
        if (segments.Count is 1 or > LongestWorthSorting || AreEndToEnd(segments))
            return curve;

        List<Segment> chain = [segments[0]];
        List<Segment> loose = [.. segments.Skip(1)];
        while (loose.Count > 0)
            AttachOne(chain, loose);
        return new Curve(chain);
    }

    /// <summary>The node tells if it can, then the hub, and last the role.</summary>
    private static bool RunsToHub(Curve curve, SbmlGlyph link)
    {
        if (link.Target?.Extent is { } node)
        {
            var startToNode = node.DistanceTo(curve.Start);
            var endToNode = node.DistanceTo(curve.End);
            if (Math.Abs(startToNode - endToNode) > Rounding)
                return startToNode < endToNode;
        }
        if (link.Parent?.Extent is { } hub)
            return hub.Center.DistanceTo(curve.End) < hub.Center.DistanceTo(curve.Start);
        return link.TypedRole.IsModifier();
    }

    private static bool AreEndToEnd(IReadOnlyList<Segment> segments)
    {
        for (var i = 1; i < segments.Count; i++)
        {
            if (!Curve.Joins(segments[i - 1].End, segments[i].Start))
                return false;
        }
        return true;
    }

    /// <summary>
    /// Takes a segment that joins the tail, or else one that joins the head, or else the first, across a gap.
    /// </summary>
    private static void AttachOne(List<Segment> chain, List<Segment> loose)
    {
        var head = chain[0].Start;
        var tail = chain[chain.Count - 1].End;
        var atTail = loose.FindIndex(segment => Touches(segment, tail));
        var atHead = loose.FindIndex(segment => Touches(segment, head));
        if (atTail < 0 && atHead >= 0)
        {
            var previous = TakeAt(loose, atHead);
            chain.Insert(0, previous.End.DistanceTo(head) < Near ? previous : previous.Reversed());
            return;
        }

        var next = TakeAt(loose, Math.Max(0, atTail));
        var runsOnward = next.Start.DistanceTo(tail) <= next.End.DistanceTo(tail);
        chain.Add(runsOnward ? next : next.Reversed());
    }

    private static bool Touches(Segment segment, SbmlPoint point) =>
        Math.Min(segment.Start.DistanceTo(point), segment.End.DistanceTo(point)) < Near;

    private static Segment TakeAt(List<Segment> segments, int index)
    {
        var segment = segments[index];
        segments.RemoveAt(index);
        return segment;
    }
}
