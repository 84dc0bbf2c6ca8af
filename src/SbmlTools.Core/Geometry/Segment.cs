namespace SbmlTools.Geometry;

/// <summary>A straight line or a cubic Bézier. A line's control points lie on its ends.</summary>
internal readonly record struct Segment(
    SbmlPoint Start,
    SbmlPoint Control1,
    SbmlPoint Control2,
    SbmlPoint End,
    bool IsBezier
)
{
    private const double Coincident = 1e-6;
    private const int SamplesForBounds = 32;

    public static Segment Line(SbmlPoint start, SbmlPoint end) =>
        new(start, start, end, end, IsBezier: false);

    public static Segment Bezier(SbmlPoint start, SbmlPoint control1, SbmlPoint control2, SbmlPoint end) =>
        new(start, control1, control2, end, IsBezier: true);

    public static Segment Quadratic(SbmlPoint start, SbmlPoint control, SbmlPoint end) =>
        Bezier(start, start.Toward(control, 2.0 / 3), end.Toward(control, 2.0 / 3), end);

    /// <summary>The direction of travel at the end; null if the segment is a single point.</summary>
    public SbmlPoint? EndDirection =>
        DirectionFrom(Control2) ?? DirectionFrom(Control1) ?? DirectionFrom(Start);

    public Box Bounds
    {
        get
        {
            var box = Box.Between(Start, End);
            if (!IsBezier || (box.Contains(Control1) && box.Contains(Control2)))
                return box;
            for (var step = 1; step < SamplesForBounds; step++)
                box = box.Including(At((double)step / SamplesForBounds));
            return box;
        }
    }

    public Segment Reversed() => new(End, Control2, Control1, Start, IsBezier);

    public Segment Transform(Matrix by) =>
        new(by.Apply(Start), by.Apply(Control1), by.Apply(Control2), by.Apply(End), IsBezier);

    public SbmlPoint At(double t) => Until(t).End;

    /// <summary>The part from the start to parameter <paramref name="t"/>.</summary>
    public Segment Until(double t)
    {
        if (!IsBezier)
            return Line(Start, Start.Toward(End, t));

        // De Casteljau's construction: each round of points lies that far between those of the round before.
        var first = Start.Toward(Control1, t);
        var middle = Control1.Toward(Control2, t);
        var last = Control2.Toward(End, t);
        var beforeEnd = first.Toward(middle, t);
        var afterEnd = middle.Toward(last, t);
        return Bezier(Start, first, beforeEnd, beforeEnd.Toward(afterEnd, t));
    }

    public Segment From(double t) => Reversed().Until(1 - t).Reversed();

    private SbmlPoint? DirectionFrom(SbmlPoint point) =>
        End.DistanceTo(point) > Coincident ? (End - point).Unit : null;
}
