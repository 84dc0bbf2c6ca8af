using SbmlTools.Text;

namespace SbmlTools;

/// <summary>A position in diagram units. Y points down.</summary>
public readonly record struct SbmlPoint(double X, double Y)
{
    /// <summary>A vector no longer than this has no direction.</summary>
    private const double NoLength = 1e-9;

    internal double Length => Math.Sqrt(X * X + Y * Y);

    /// <summary>The direction of this vector; east if it has none.</summary>
    internal SbmlPoint Unit
    {
        get
        {
            var length = Length;
            return length > NoLength ? this * (1 / length) : new SbmlPoint(1, 0);
        }
    }

    /// <summary>This vector turned a quarter clockwise on the screen.</summary>
    internal SbmlPoint Normal => new(-Y, X);

    public static SbmlPoint operator +(SbmlPoint a, SbmlPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static SbmlPoint operator -(SbmlPoint a, SbmlPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static SbmlPoint operator *(SbmlPoint a, double factor) => new(a.X * factor, a.Y * factor);

    public override string ToString() => $"({Numbers.Short(X)}, {Numbers.Short(Y)})";

    internal static SbmlPoint Mean(IReadOnlyCollection<SbmlPoint> points) =>
        new(points.Average(p => p.X), points.Average(p => p.Y));

    internal double Dot(SbmlPoint other) => X * other.X + Y * other.Y;

    internal double Cross(SbmlPoint other) => X * other.Y - Y * other.X;

    internal double DistanceTo(SbmlPoint other) => (other - this).Length;

    internal SbmlPoint Toward(SbmlPoint other, double fraction) => this + (other - this) * fraction;

    internal SbmlPoint StepToward(SbmlPoint other, double distance) => this + (other - this).Unit * distance;
}
