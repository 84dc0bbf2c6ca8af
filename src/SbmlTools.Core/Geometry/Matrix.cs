namespace SbmlTools.Geometry;

/// <summary>An affine transform, with its six numbers in SVG order.</summary>
internal readonly record struct Matrix(double A, double B, double C, double D, double E, double F)
{
    public static Matrix Identity { get; } = new(1, 0, 0, 1, 0, 0);

    public static Matrix Translation(SbmlPoint by) => new(1, 0, 0, 1, by.X, by.Y);

    /// <summary>A frame at a point whose x axis runs along a unit direction.</summary>
    public static Matrix Frame(SbmlPoint origin, SbmlPoint direction) =>
        new(direction.X, direction.Y, -direction.Y, direction.X, origin.X, origin.Y);

    /// <summary>The transform that applies <paramref name="inner"/> first.</summary>
    public static Matrix operator *(Matrix outer, Matrix inner) =>
        new(
            outer.A * inner.A + outer.C * inner.B,
            outer.B * inner.A + outer.D * inner.B,
            outer.A * inner.C + outer.C * inner.D,
            outer.B * inner.C + outer.D * inner.D,
            outer.A * inner.E + outer.C * inner.F + outer.E,
            outer.B * inner.E + outer.D * inner.F + outer.F
        );

    public SbmlPoint Apply(SbmlPoint p) => new(A * p.X + C * p.Y + E, B * p.X + D * p.Y + F);

    /// <summary>The upright box that covers a transformed one.</summary>
    public Box Apply(Box box) =>
        Box.Between(Apply(box.At(0, 0)), Apply(box.At(1, 1)))
            .Union(Box.Between(Apply(box.At(1, 0)), Apply(box.At(0, 1))));
}
