using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>CellDesigner's look for a compartment: two lines, with a pale band between them.</summary>
internal static class CompartmentShapes
{
    private const double Radius = 20;
    private const double SmallestCloseUp = 50;

    public static Color UsualColor { get; } = new(0xcc, 0xcc, 0);

    /// <summary>The sides of the box on which a close-up has its wall. The others lie on the edge of the canvas.</summary>
    public static (bool Left, bool Top, bool Right, bool Bottom) WallsOf(CompartmentShape shape) =>
        (
            shape is CompartmentShape.West or CompartmentShape.NorthWest or CompartmentShape.SouthWest,
            shape is CompartmentShape.North or CompartmentShape.NorthWest or CompartmentShape.NorthEast,
            shape is CompartmentShape.East or CompartmentShape.NorthEast or CompartmentShape.SouthEast,
            shape is CompartmentShape.South or CompartmentShape.SouthWest or CompartmentShape.SouthEast
        );

    public static Box CloseUpBounds(CompartmentShape shape, SbmlPoint point, SbmlPoint canvas)
    {
        var (left, top, right, bottom) = WallsOf(shape);
        return Box.Between(
            new(
                left ? point.X : Math.Min(0, right ? point.X - SmallestCloseUp : 0),
                top ? point.Y : Math.Min(0, bottom ? point.Y - SmallestCloseUp : 0)
            ),
            new(
                right ? point.X : Math.Max(canvas.X, point.X + SmallestCloseUp),
                bottom ? point.Y : Math.Max(canvas.Y, point.Y + SmallestCloseUp)
            )
        );
    }

    public static RenderShape[] Of(CompartmentShape shape, Box box, Wall wall, Color color)
    {
        var thickness = Math.Min(wall.Thickness, Math.Min(box.Width, box.Height) / 2);
        var (band, innerLine) = (
            (color with { A = (byte)(color.A / 4) }).ToString(),
            new Presentation { StrokeWidth = wall.InnerWidth }
        );
        if (shape == CompartmentShape.Oval)
        {
            return
            [
                Ellipse(box),
                Ellipse(box.Inflate(-thickness)).With(innerLine),
                Ellipse(box.Inflate(-thickness / 2)).With(new() { Stroke = band, StrokeWidth = thickness }),
            ];
        }

        var isClosed = shape == CompartmentShape.Square;
        RenderPath outer = Trace(shape, box, 0, Radius),
            inner = Trace(shape, box, thickness, Math.Max(0, Radius - thickness / 2));
        // One polygon runs out along the outer line and back along the inner, so that the band is painted once.
        PathStep[] ring = isClosed
            ? [.. outer.Steps, outer.Steps[0], .. inner.Steps, inner.Steps[0]]
            :
            [
                .. outer.Steps,
                .. Trace(shape, box, thickness, Math.Max(0, Radius - thickness / 2), backward: true).Steps,
            ];
        var bandShape = new RenderPath(new(ring), IsClosed: true).With(
            new()
            {
                Fill = band,
                StrokeWidth = 0,
                EvenOdd = true,
            }
        );
        return
        [
            bandShape,
            outer with
            {
                IsClosed = isClosed,
            },
            inner.With(innerLine) with
            {
                IsClosed = isClosed,
            },
        ];
    }

    private static RenderPath Trace(
        CompartmentShape shape,
        Box box,
        double inset,
        double radius,
        bool backward = false
    )
    {
        var inner = box.Inflate(-inset);
        radius = Math.Min(radius, Math.Min(inner.Width, inner.Height) / 2);
        var (left, top, right, bottom) = WallsOf(shape);
        double wallX = left ? inner.X : inner.Right,
            wallY = top ? inner.Y : inner.Bottom;
        (SbmlPoint, double)[] corners =
            shape == CompartmentShape.Square
                ?
                [
                    (inner.At(0, 0), radius),
                    (inner.At(1, 0), radius),
                    (inner.At(1, 1), radius),
                    (inner.At(0, 1), radius),
                ]
            : !left && !right ? [(new(box.X, wallY), 0), (new(box.Right, wallY), 0)]
            : !top && !bottom ? [(new(wallX, box.Y), 0), (new(wallX, box.Bottom), 0)]
            :
            [
                (new(left ? box.Right : box.X, wallY), 0),
                (new(wallX, wallY), radius),
                (new(wallX, top ? box.Bottom : box.Y), 0),
            ];
        if (backward)
            Array.Reverse(corners);
        return Rounded(corners);
    }
}
