namespace SbmlTools.Formats.CellDesigner;

/// <summary>The frame in which a line's edit points are given: (0, 0) is one end, (1, 0) the other, and the second axis is as long as the first.</summary>
internal readonly record struct LineFrame(SbmlPoint From, SbmlPoint To)
{
    public SbmlPoint ToDiagram(SbmlPoint edit) => From + (To - From) * edit.X + (To - From).Normal * edit.Y;

    /// <summary>The edit point for a place. A frame of no length has only its origin.</summary>
    public SbmlPoint ToEditPoint(SbmlPoint place) =>
        (To - From) is var axis && axis.Dot(axis) is var scale and > 1e-12
            ? new(axis.Dot(place - From) / scale, axis.Cross(place - From) / scale)
            : default;
}

/// <summary>The frame of a branch point, whose axes run from the centre of the first arm's species to those of the other two.</summary>
internal readonly record struct BranchFrame(SbmlPoint Origin, SbmlPoint First, SbmlPoint Second)
{
    public SbmlPoint ToDiagram(SbmlPoint edit) =>
        Origin + (First - Origin) * edit.X + (Second - Origin) * edit.Y;

    /// <summary>The edit point for a place or, if the three centres are in a row, for the nearest place on that row.</summary>
    public SbmlPoint ToEditPoint(SbmlPoint place)
    {
        SbmlPoint a = First - Origin,
            b = Second - Origin,
            wanted = place - Origin;
        if (a.Cross(b) is var area && Math.Abs(area) > 1e-6)
            return new(wanted.Cross(b) / area, a.Cross(wanted) / area);
        return a.Length > b.Length
            ? new(new LineFrame(Origin, First).ToEditPoint(place).X, 0)
            : new(0, new LineFrame(Origin, Second).ToEditPoint(place).X);
    }
}

/// <summary>One end of a line: where its frame ends and, unless it is pinned there, the shape at whose outline it is cut.</summary>
internal readonly record struct LineEnd(SbmlPoint Point, NodeShape? CutBy = null)
{
    public static LineEnd At(NodeShape shape, Anchor? anchor, SbmlPoint offset = default) =>
        anchor is { } pinned ? new(shape.AnchorPoint(pinned)) : new(shape.Bounds.Center + offset, shape);

    /// <summary>The points of the line as it is drawn.</summary>
    public static SbmlPoint[] Route(LineEnd from, LineEnd to, IReadOnlyList<SbmlPoint> editPoints)
    {
        var frame = new LineFrame(from.Point, to.Point);
        var points = new SbmlPoint[editPoints.Count + 2];
        (points[0], points[points.Length - 1]) = (from.Point, to.Point);
        for (var i = 0; i < editPoints.Count; i++)
            points[i + 1] = frame.ToDiagram(editPoints[i]);
        (points[0], points[points.Length - 1]) = (
            from.Facing(points[1]),
            to.Facing(points[points.Length - 2])
        );
        return points;
    }

    /// <summary>Where the line meets the outline. From a bend inside the shape it would have to turn back, so it goes on to the centre.</summary>
    public SbmlPoint Facing(SbmlPoint neighbour)
    {
        if (CutBy is null)
            return Point;
        var exit = CutBy.Exit(Point, neighbour);
        return Point.DistanceTo(neighbour) < Point.DistanceTo(exit) ? Point : exit;
    }
}

/// <summary>The segment that carries a process box, running from the reactant's side to the product's.</summary>
internal readonly record struct ProcessSegment(SbmlPoint Start, SbmlPoint End)
{
    public const double BoxSize = 10;
    public const int FirstPort = 2;
    public const int LastPort = 7;

    public SbmlPoint Center => Start.Toward(End, 0.5);
    public SbmlPoint ReactantJoin => Start.Toward(End, 3.0 / 8);
    public SbmlPoint ProductJoin => Start.Toward(End, 5.0 / 8);

    /// <summary>From the centre to the product's side of the box.</summary>
    public SbmlPoint Forward => (End - Start).Unit * (BoxSize / 2);

    /// <summary>Where a modifier ends: the two sides of the box, and then its four corners.</summary>
    public SbmlPoint Port(int index) =>
        Center
        + Forward
            * (
                index < 4 ? 0
                : index % 2 == 0 ? -1
                : 1
            )
        + Forward.Normal * (index is 2 or 4 or 5 ? -1 : 1);

    public int PortNearest(SbmlPoint point, int last = LastPort)
    {
        var nearest = FirstPort;
        for (var index = FirstPort + 1; index <= last; index++)
            nearest = Port(index).DistanceTo(point) < Port(nearest).DistanceTo(point) ? index : nearest;
        return nearest;
    }
}
