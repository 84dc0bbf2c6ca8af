namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// One end of a line: where its frame ends and, unless it is pinned there, the shape at whose outline
/// it is cut.
/// </summary>
internal readonly record struct LineEnd(SbmlPoint Point, NodeShape? CutBy = null)
{
    public static LineEnd At(NodeShape shape, Anchor? anchor, SbmlPoint offset = default)
    {
        if (anchor is { } pinned)
            return new LineEnd(shape.AnchorPoint(pinned));
        return new LineEnd(shape.Bounds.Center + offset, shape);
    }

    /// <summary>The points of the line as it is drawn.</summary>
    public static SbmlPoint[] Route(LineEnd from, LineEnd to, IReadOnlyList<SbmlPoint> editPoints)
    {
        var frame = new LineFrame(from.Point, to.Point);
        var points = new SbmlPoint[editPoints.Count + 2];
        var last = points.Length - 1;
        points[0] = from.Point;
        for (var i = 0; i < editPoints.Count; i++)
            points[i + 1] = frame.ToDiagram(editPoints[i]);
        points[last] = to.Point;

        // Without bends each end faces the other, so both are worked out before either is moved.
        var start = from.Facing(points[1]);
        var end = to.Facing(points[last - 1]);
        points[0] = start;
        points[last] = end;
        return points;
    }

    /// <summary>
    /// Where the line meets the outline. From a bend inside the shape it would have to turn back,
    /// so it goes on to the centre.
    /// </summary>
    public SbmlPoint Facing(SbmlPoint neighbour)
    {
        if (CutBy is null)
            return Point;
        var exit = CutBy.Exit(Point, neighbour);
        var isNeighbourInside = Point.DistanceTo(neighbour) < Point.DistanceTo(exit);
        return isNeighbourInside ? Point : exit;
    }
}
