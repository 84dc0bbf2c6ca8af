namespace SbmlTools.Geometry;

/// <summary>One or more segments. They need not join.</summary>
internal sealed class Curve(IReadOnlyList<Segment> segments)
{
    /// <summary>Points that are closer than this count as one.</summary>
    private const double Tolerance = 0.01;

    // Where a curve leaves a shape is found by sampling, and then by halving the last step.
    private const int SamplesPerBezier = 24;
    private const int Halvings = 22;

    /// <summary>The share of its last segment by which a curve may be shortened.</summary>
    private const double MostShortening = 0.9;

    public IReadOnlyList<Segment> Segments { get; } = segments;

    public SbmlPoint Start => Segments[0].Start;
    public SbmlPoint End => Segments[Segments.Count - 1].End;

    /// <summary>The middle by the count of segments, not by length.</summary>
    public SbmlPoint Middle
    {
        get
        {
            var middle = Segments[Segments.Count / 2];
            return Segments.Count % 2 == 0 ? middle.Start : middle.At(0.5);
        }
    }

    public SbmlPoint EndDirection
    {
        get
        {
            for (var i = Segments.Count - 1; i >= 0; i--)
            {
                if (Segments[i].EndDirection is { } direction)
                    return direction;
            }
            return new SbmlPoint(1, 0);
        }
    }

    public Box Bounds
    {
        get
        {
            var box = Segments[0].Bounds;
            for (var i = 1; i < Segments.Count; i++)
                box = box.Union(Segments[i].Bounds);
            return box;
        }
    }

    /// <summary>Whether all of it lies in one point, so that it shows nothing and points nowhere.</summary>
    public bool IsPoint => Joins(Start, End) && Bounds is { Width: < Tolerance, Height: < Tolerance };

    public static Curve Line(SbmlPoint start, SbmlPoint end) => Along([start, end]);

    public static Curve Through(IReadOnlyList<SbmlPoint> points) => Along([.. points]);

    /// <summary>Straight lines through points. It keeps the array, which nothing else may change.</summary>
    public static Curve Along(SbmlPoint[] points) => new(new PointChain(points));

    public static bool Joins(SbmlPoint end, SbmlPoint start) =>
        Math.Abs(end.X - start.X) + Math.Abs(end.Y - start.Y) < Tolerance;

    /// <summary>The ends of the segments, without control points.</summary>
    public List<SbmlPoint> Vertices()
    {
        var points = new List<SbmlPoint>(Segments.Count + 1);
        foreach (var segment in Segments)
        {
            if (points.Count == 0 || !Joins(points[points.Count - 1], segment.Start))
                points.Add(segment.Start);
            points.Add(segment.End);
        }
        return points;
    }

    /// <summary>A polyline that follows the curve, for formats that have no Béziers.</summary>
    public List<SbmlPoint> Flatten(int stepsPerBezier)
    {
        List<SbmlPoint> points = [Start];
        foreach (var segment in Segments)
        {
            if (!Joins(points[points.Count - 1], segment.Start))
                points.Add(segment.Start);
            for (var step = 1; segment.IsBezier && step < stepsPerBezier; step++)
                points.Add(segment.At((double)step / stepsPerBezier));
            points.Add(segment.End);
        }
        return points;
    }

    public Curve Reversed()
    {
        if (Segments is PointChain line)
            return Along(PointChain.Backward(line.Points));
        var reversed = new Segment[Segments.Count];
        for (var i = 0; i < reversed.Length; i++)
            reversed[i] = Segments[reversed.Length - 1 - i].Reversed();
        return new Curve(reversed);
    }

    /// <summary>
    /// Cuts off the tail that lies in a shape. A curve that ends outside it, or never leaves it, is
    /// unchanged.
    /// </summary>
    public Curve TrimEnd(Func<SbmlPoint, bool> inside)
    {
        if (!inside(End))
            return this;
        for (var i = Segments.Count - 1; i >= 0; i--)
        {
            var segment = Segments[i];
            var steps = segment.IsBezier ? SamplesPerBezier : 1;
            for (var step = steps - 1; step >= 0; step--)
            {
                if (inside(segment.At((double)step / steps)))
                    continue;
                var t = Crossing(segment, (double)step / steps, (step + 1.0) / steps, inside);
                return new Curve([.. Segments.Take(i), segment.Until(t)]);
            }
        }
        return this;
    }

    /// <summary>The two parts on either side of the middle of the middle segment.</summary>
    public (Curve First, Curve Second) Halves()
    {
        var middle = Segments.Count / 2;
        return (
            new Curve([.. Segments.Take(middle), Segments[middle].Until(0.5)]),
            new Curve([Segments[middle].From(0.5), .. Segments.Skip(middle + 1)])
        );
    }

    /// <summary>Moves a straight end back along its segment, by no more than most of that segment.</summary>
    public Curve ShortenEnd(double by)
    {
        if (by == 0)
            return this;
        var last = Segments[Segments.Count - 1];
        if (last.IsBezier)
            return this;

        var distance = Math.Min(by, MostShortening * last.Start.DistanceTo(last.End));
        var end = last.End.StepToward(last.Start, distance);
        if (Segments is not PointChain line)
            return new Curve([.. Segments.Take(Segments.Count - 1), Segment.Line(last.Start, end)]);
        var points = (SbmlPoint[])line.Points.Clone();
        points[points.Length - 1] = end;
        return Along(points);
    }

    public Curve TrimStart(Func<SbmlPoint, bool> inside) =>
        inside(Start) ? Reversed().TrimEnd(inside).Reversed() : this;

    /// <summary>
    /// The parameter at which a segment enters a shape, between one outside it and one within.
    /// </summary>
    private static double Crossing(
        Segment segment,
        double outside,
        double within,
        Func<SbmlPoint, bool> inside
    )
    {
        for (var round = 0; round < Halvings; round++)
        {
            var middle = (outside + within) / 2;
            if (inside(segment.At(middle)))
                within = middle;
            else
                outside = middle;
        }
        return (outside + within) / 2;
    }
}
