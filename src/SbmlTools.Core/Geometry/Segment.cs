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

    public static Segment Line(SbmlPoint start, SbmlPoint end) => new(start, start, end, end, false);

    public static Segment Bezier(SbmlPoint start, SbmlPoint control1, SbmlPoint control2, SbmlPoint end) =>
        new(start, control1, control2, end, true);

    public static Segment Quadratic(SbmlPoint start, SbmlPoint control, SbmlPoint end) =>
        Bezier(start, start.Toward(control, 2.0 / 3), end.Toward(control, 2.0 / 3), end);

    /// <summary>The direction of travel at the end; null if the segment is a single point.</summary>
    public SbmlPoint? EndDirection =>
        End.DistanceTo(Control2) > Coincident ? (End - Control2).Unit
        : End.DistanceTo(Control1) > Coincident ? (End - Control1).Unit
        : End.DistanceTo(Start) > Coincident ? (End - Start).Unit
        : null;

    public Box Bounds
    {
        get
        {
            var box = Box.Between(Start, End);
            if (!IsBezier || (box.Contains(Control1) && box.Contains(Control2)))
                return box;
            for (var step = 1; step < 32; step++)
                box = box.Including(At(step / 32.0));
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
        SbmlPoint a = Start.Toward(Control1, t),
            b = Control1.Toward(Control2, t),
            c = Control2.Toward(End, t);
        SbmlPoint ab = a.Toward(b, t),
            bc = b.Toward(c, t);
        return Bezier(Start, a, ab, ab.Toward(bc, t));
    }

    public Segment From(double t) => Reversed().Until(1 - t).Reversed();
}
