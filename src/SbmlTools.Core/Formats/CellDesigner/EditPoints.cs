using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A line as CellDesigner stores it.</summary>
internal sealed record StoredRoute(
    Anchor? StartAnchor,
    Anchor? EndAnchor,
    SbmlPoint[] EditPoints,
    SbmlPoint[] Drawn
);

/// <summary>Turns absolute geometry back into anchors and edit points: the inverse of <see cref="LineEnd.Route"/>.</summary>
internal static class EditPoints
{
    /// <param name="points">The line as it is to be drawn.</param>
    /// <param name="from">The shape at its start. Without one, the first point is where its frame starts.</param>
    /// <param name="to">The shape at its end, likewise.</param>
    public static StoredRoute Of(IReadOnlyList<SbmlPoint> points, NodeShape? from, NodeShape? to)
    {
        var last = points.Count - 1;
        // Two ends at one centre would leave the frame no length.
        var mustPin = from is not null && from.Bounds.Center == to?.Bounds.Center;
        Anchor? first = from is null ? null : AnchorFor(from, points[0], points[1], mustPin),
            second = to is null ? null : AnchorFor(to, points[last], points[last - 1], mustPin);
        LineEnd start = from is null ? new(points[0]) : LineEnd.At(from, first),
            end = to is null ? new(points[last]) : LineEnd.At(to, second);
        SbmlPoint[] edits =
        [
            .. points.Skip(1).Take(last - 1).Select(new LineFrame(start.Point, end.Point).ToEditPoint),
        ];
        return new(first, second, edits, LineEnd.Route(start, end, edits));
    }

    /// <summary>The anchor that brings a line nearest its end, or none if aiming at the centre does about as well.</summary>
    public static Anchor? AnchorFor(NodeShape shape, SbmlPoint end, SbmlPoint neighbour, bool mustPin = false)
    {
        var free = shape.Exit(shape.Bounds.Center, neighbour).DistanceTo(end);
        if (free < 0.01 && !mustPin)
            return null;
        var nearest = Enumerable
            .Range(0, 16)
            .Select(i => (Anchor)i)
            .MinBy(anchor => shape.AnchorPoint(anchor).DistanceTo(end));
        var pinned = shape.AnchorPoint(nearest).DistanceTo(end);
        return mustPin || pinned < 0.01 || pinned + 2 < free ? nearest : null;
    }

    /// <summary>Joins the two halves of a reaction's line, each given from the centre outward, so that one segment has the centre as its middle.</summary>
    public static (List<SbmlPoint> Points, int BoxSegment) Join(
        List<SbmlPoint> toReactant,
        SbmlPoint center,
        List<SbmlPoint> toProduct
    )
    {
        List<SbmlPoint> before = [.. Enumerable.Reverse(toReactant.Skip(1))],
            after = [.. toProduct.Skip(1)];
        SbmlPoint previous = before[before.Count - 1],
            next = after[0];
        if (previous.Toward(next, 0.5).DistanceTo(center) > 1.5)
        {
            var given = toProduct[0] - toReactant[0];
            var room = 0.8 * Math.Min(previous.DistanceTo(center), next.DistanceTo(center));
            var half =
                (given.Length > 1 ? given : (next - center).Unit - (previous - center).Unit).Unit
                * Math.Max(1, Math.Min(room, Math.Max(given.Length / 2, ProcessSegment.BoxSize)));
            before.Add(center - half);
            after.Insert(0, center + half);
        }
        return ([.. before, .. after], before.Count - 1);
    }
}
