namespace SbmlTools.Geometry;

internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;
    public double Bottom => Y + Height;
    public double Area => Width * Height;
    public SbmlPoint TopLeft => new(X, Y);
    public SbmlPoint Center => At(0.5, 0.5);
    public bool HasArea => Width > 0 && Height > 0;

    public static Box Around(SbmlPoint center, double width, double height) =>
        new(center.X - width / 2, center.Y - height / 2, width, height);

    public static Box Between(SbmlPoint a, SbmlPoint b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y));

    public static Box? Covering(IEnumerable<Box> boxes)
    {
        Box? all = null;
        foreach (var box in boxes)
            all = all?.Union(box) ?? box;
        return all;
    }

    /// <summary>The point at fractions of the width and height.</summary>
    public SbmlPoint At(double u, double v) => new(X + u * Width, Y + v * Height);

    /// <summary>The same area with a positive width and height.</summary>
    public Box Normalized() =>
        Width < 0 || Height < 0 ? Between(TopLeft, new SbmlPoint(Right, Bottom)) : this;

    public Box Inflate(double by) => new(X - by, Y - by, Width + 2 * by, Height + 2 * by);

    public Box Offset(SbmlPoint by) => this with { X = X + by.X, Y = Y + by.Y };

    public Box Union(Box other) =>
        Between(
            new SbmlPoint(Math.Min(X, other.X), Math.Min(Y, other.Y)),
            new SbmlPoint(Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom))
        );

    public Box Including(SbmlPoint point) => Union(new Box(point.X, point.Y, 0, 0));

    public Box? Intersect(Box other)
    {
        var x = Math.Max(X, other.X);
        var y = Math.Max(Y, other.Y);
        var common = new Box(x, y, Math.Min(Right, other.Right) - x, Math.Min(Bottom, other.Bottom) - y);
        return common.HasArea ? common : null;
    }

    public bool Contains(SbmlPoint point) =>
        point.X >= X && point.X <= Right && point.Y >= Y && point.Y <= Bottom;

    public bool Contains(Box other) =>
        Contains(other.TopLeft) && Contains(new SbmlPoint(other.Right, other.Bottom));

    public SbmlPoint Nearest(SbmlPoint point) =>
        new(Math.Max(X, Math.Min(Right, point.X)), Math.Max(Y, Math.Min(Bottom, point.Y)));

    /// <summary>For a point in the box, the nearest one on its outline.</summary>
    public SbmlPoint NearestOnEdge(SbmlPoint point)
    {
        var left = point.X - X;
        var right = Right - point.X;
        var up = point.Y - Y;
        var down = Bottom - point.Y;
        if (Math.Min(left, right) < Math.Min(up, down))
            return new SbmlPoint(left < right ? X : Right, point.Y);
        return new SbmlPoint(point.X, up < down ? Y : Bottom);
    }

    public double DistanceTo(SbmlPoint point) => Nearest(point).DistanceTo(point);

    public bool EllipseContains(SbmlPoint point)
    {
        var offset = point - Center;
        var x = 2 * offset.X / Width;
        var y = 2 * offset.Y / Height;
        return x * x + y * y <= 1;
    }

    /// <summary>Where the ray from the centre through a point leaves the box.</summary>
    public SbmlPoint EdgeToward(SbmlPoint point)
    {
        var direction = (point - Center).Unit;
        var across = direction.X == 0 ? double.MaxValue : Width / 2 / Math.Abs(direction.X);
        var down = direction.Y == 0 ? double.MaxValue : Height / 2 / Math.Abs(direction.Y);
        return Center + direction * Math.Min(across, down);
    }
}
