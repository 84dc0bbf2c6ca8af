using SbmlTools.Geometry;

namespace SbmlTools.Styles;

internal readonly record struct RenderPoint(Measure X, Measure Y)
{
    public static implicit operator RenderPoint(SbmlPoint point) => new(point.X, point.Y);

    public SbmlPoint In(Box box) => new(box.X + X.Of(box.Width), box.Y + Y.Of(box.Height));
}
