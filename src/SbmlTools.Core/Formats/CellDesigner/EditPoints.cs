using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A line as CellDesigner stores it, and the points through which it will then be drawn.</summary>
internal sealed record StoredRoute(
    Anchor? StartAnchor,
    Anchor? EndAnchor,
    SbmlPoint[] EditPoints,
    SbmlPoint[] Drawn
)
{
    public int SegmentCount => EditPoints.Length + 1;
}

/// <summary>A line through a process box, and the number of the segment that carries the box.</summary>
internal sealed record LineThroughBox(List<SbmlPoint> Points, int BoxSegment);

/// <summary>
/// Turns absolute geometry back into anchors and edit points: the inverse of <see cref="LineEnd.Route"/>.
/// </summary>
internal static class EditPoints
{
    /// <summary>An end this near to where it should be is exact.</summary>
    private const double Tolerance = 0.01;

    /// <summary>
    /// How much nearer an anchor must bring an end to be preferred to aiming at the centre.
    /// </summary>
    private const double AnchorAdvantage = 2;

    /// <summary>How far the box may move before the line gets a segment just to carry it.</summary>
    private const double LargestBoxShift = 1.5;

    /// <summary>How much of the way to the nearest bend such a segment may take.</summary>
    private const double LargestShareOfSpace = 0.8;

    /// <param name="points">The line as it is to be drawn.</param>
    /// <param name="from">The shape at its start. Without one, the frame starts at the first point.</param>
    /// <param name="to">The shape at its end, likewise.</param>
    public static StoredRoute Of(
        IReadOnlyList<SbmlPoint> points,
        NodeShape? from = null,
        NodeShape? to = null
    )
    {
        var last = points.Count - 1;
        // Two ends at one centre would leave the frame no length.
        var mustPin = from is not null && to is not null && from.Bounds.Center == to.Bounds.Center;
        var startAnchor = from is null ? null : AnchorFor(from, points[0], points[1], mustPin);
        var endAnchor = to is null ? null : AnchorFor(to, points[last], points[last - 1], mustPin);
        var start = from is null ? new LineEnd(points[0]) : LineEnd.At(from, startAnchor);
        var end = to is null ? new LineEnd(points[last]) : LineEnd.At(to, endAnchor);

        var frame = new LineFrame(start.Point, end.Point);
        var bends = points.Skip(1).Take(last - 1);
        var editPoints = bends.Select(frame.ToEditPoint).ToArray();
        return new StoredRoute(startAnchor, endAnchor, editPoints, LineEnd.Route(start, end, editPoints));
    }

    /// <summary>
    /// The anchor that brings a line nearest its end, or none if aiming at the centre does about as well.
    /// </summary>
    public static Anchor? AnchorFor(NodeShape shape, SbmlPoint end, SbmlPoint neighbour, bool mustPin = false)
    {
        var errorIfFree = shape.Exit(shape.Bounds.Center, neighbour).DistanceTo(end);
        if (errorIfFree < Tolerance && !mustPin)
            return null;
        var nearest = Anchors.All.MinBy(anchor => shape.AnchorPoint(anchor).DistanceTo(end));
        var errorIfPinned = shape.AnchorPoint(nearest).DistanceTo(end);
        var isBetter = errorIfPinned < Tolerance || errorIfPinned + AnchorAdvantage < errorIfFree;
        return mustPin || isBetter ? nearest : null;
    }

    /// <summary>
    /// Joins the two halves of a reaction's line, each given from the centre outward. CellDesigner draws
    /// the box at the middle of a segment, so one segment must have the centre as its middle.
    /// </summary>
    public static LineThroughBox Join(List<SbmlPoint> firstHalf, SbmlPoint center, List<SbmlPoint> secondHalf)
    {
        List<SbmlPoint> before = [.. Enumerable.Reverse(firstHalf.Skip(1))];
        List<SbmlPoint> after = [.. secondHalf.Skip(1)];
        var previous = before[before.Count - 1];
        var next = after[0];
        if (previous.Toward(next, 0.5).DistanceTo(center) > LargestBoxShift)
        {
            var half = HalfSegment(previous, center, next, gap: secondHalf[0] - firstHalf[0]);
            before.Add(center - half);
            after.Insert(0, center + half);
        }
        return new LineThroughBox([.. before, .. after], BoxSegment: before.Count - 1);
    }

    /// <summary>
    /// From the centre to the end of a new segment for the box. The segment runs along the gap between
    /// the two halves or, if they have none, the way the line passes the centre.
    /// </summary>
    private static SbmlPoint HalfSegment(SbmlPoint previous, SbmlPoint center, SbmlPoint next, SbmlPoint gap)
    {
        var direction = gap.Length > 1 ? gap : (next - center).Unit - (previous - center).Unit;
        var longest = LargestShareOfSpace * Math.Min(previous.DistanceTo(center), next.DistanceTo(center));
        var wanted = Math.Max(gap.Length / 2, ProcessSegment.BoxSize);
        return direction.Unit * Math.Max(1, Math.Min(longest, wanted));
    }

    /// <summary>
    /// A curve as straight segments, run on past the gap that CellDesigner leaves before a head.
    /// </summary>
    public static List<SbmlPoint> PointsOf(Curve curve, Interaction head = Interaction.Unspecified)
    {
        var points = curve.Flatten(CellDesignerMarkup.StepsPerBezier);
        points[points.Count - 1] += curve.EndDirection * LineHeads.GapOf(head);
        return points;
    }
}
