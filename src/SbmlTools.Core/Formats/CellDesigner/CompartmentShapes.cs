using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// CellDesigner's look for a compartment: two lines, with a pale band between them.
/// A close-up shows only one side or one corner of that wall, and runs to the edge of the canvas.
/// </summary>
internal static class CompartmentShapes
{
    private const double CornerRadius = 20;
    private const double SmallestCloseUp = 50;

    /// <summary>A pale colour has a quarter of the opacity.</summary>
    private const int PaleDivisor = 4;

    public static Color UsualColor { get; } = new(0xcc, 0xcc, 0);

    public static Color Pale(Color color) => color with { A = (byte)(color.A / PaleDivisor) };

    public static bool IsCloseUp(CompartmentShape shape) =>
        shape is not (CompartmentShape.Square or CompartmentShape.Oval);

    /// <summary>The box of a close-up, from the one point by which the file places its wall.</summary>
    public static Box CloseUpBounds(CompartmentShape shape, SbmlPoint point, SbmlPoint canvas)
    {
        var walls = WallsOf(shape);
        var left = walls.Left ? point.X : CanvasStart(point.X, hasWallOpposite: walls.Right);
        var top = walls.Top ? point.Y : CanvasStart(point.Y, hasWallOpposite: walls.Bottom);
        var right = walls.Right ? point.X : Math.Max(canvas.X, point.X + SmallestCloseUp);
        var bottom = walls.Bottom ? point.Y : Math.Max(canvas.Y, point.Y + SmallestCloseUp);
        return Box.Between(new SbmlPoint(left, top), new SbmlPoint(right, bottom));
    }

    /// <summary>The point from which <see cref="CloseUpBounds"/> makes the box again.</summary>
    public static SbmlPoint CloseUpPoint(CompartmentShape shape, Box box)
    {
        var walls = WallsOf(shape);
        var shareOfWidth = walls.Right ? 1 : 0;
        var shareOfHeight = walls.Bottom ? 1 : 0;
        return box.At(shareOfWidth, shareOfHeight);
    }

    public static RenderShape[] Of(CompartmentShape shape, Box box, Wall wall, Color color)
    {
        var thickness = Math.Min(wall.Thickness, Math.Min(box.Width, box.Height) / 2);
        var bandColor = Pale(color).ToString();
        var innerLook = new Presentation { StrokeWidth = wall.InnerWidth };
        if (shape == CompartmentShape.Oval)
        {
            var bandLook = new Presentation { Stroke = bandColor, StrokeWidth = thickness };
            return
            [
                Ellipse(box),
                Ellipse(box.Inflate(-thickness)).With(innerLook),
                Ellipse(box.Inflate(-thickness / 2)).With(bandLook),
            ];
        }

        var isClosed = shape == CompartmentShape.Square;
        var innerCorners = CornersOf(shape, box, inset: thickness);
        var outer = Rounded(CornersOf(shape, box, inset: 0)) with { IsClosed = isClosed };
        var inner = Rounded(innerCorners) with { IsClosed = isClosed };
        var bandSteps = isClosed ? ClosedBand(outer, inner) : OpenBand(outer, innerCorners);
        return [Band(bandSteps, bandColor), outer, inner.With(innerLook)];
    }

    /// <summary>
    /// Where a side without a wall starts: at 0, unless that leaves too little before the wall.
    /// </summary>
    private static double CanvasStart(double wall, bool hasWallOpposite) =>
        hasWallOpposite ? Math.Min(0, wall - SmallestCloseUp) : 0;

    /// <summary>The band is one polygon along both lines, so that no part of it is painted twice.</summary>
    private static RenderPath Band(PathStep[] steps, string color)
    {
        var look = new Presentation
        {
            Fill = color,
            StrokeWidth = 0,
            EvenOdd = true,
        };
        return new RenderPath(new ValueList<PathStep>(steps), IsClosed: true).With(look);
    }

    private static PathStep[] ClosedBand(RenderPath outer, RenderPath inner) =>
        [.. outer.Steps, outer.Steps[0], .. inner.Steps, inner.Steps[0]];

    /// <summary>Out along the outer line, and back along the inner.</summary>
    private static PathStep[] OpenBand(RenderPath outer, (SbmlPoint Corner, double Radius)[] innerCorners) =>
        [.. outer.Steps, .. Rounded([.. Enumerable.Reverse(innerCorners)]).Steps];

    /// <summary>The corners of a line of the wall that runs some way inside the box.</summary>
    private static (SbmlPoint Corner, double Radius)[] CornersOf(
        CompartmentShape shape,
        Box box,
        double inset
    )
    {
        var line = box.Inflate(-inset);
        var largestRadius = Math.Min(line.Width, line.Height) / 2;
        var radius = Math.Min(Math.Max(0, CornerRadius - inset / 2), largestRadius);
        if (shape == CompartmentShape.Square)
        {
            return
            [
                (line.At(0, 0), radius),
                (line.At(1, 0), radius),
                (line.At(1, 1), radius),
                (line.At(0, 1), radius),
            ];
        }

        var walls = WallsOf(shape);
        var x = walls.Left ? line.X : line.Right;
        var y = walls.Top ? line.Y : line.Bottom;
        if (shape is CompartmentShape.North or CompartmentShape.South)
            return [(new SbmlPoint(box.X, y), 0), (new SbmlPoint(box.Right, y), 0)];
        if (shape is CompartmentShape.East or CompartmentShape.West)
            return [(new SbmlPoint(x, box.Y), 0), (new SbmlPoint(x, box.Bottom), 0)];

        var horizontalEnd = new SbmlPoint(walls.Left ? box.Right : box.X, y);
        var verticalEnd = new SbmlPoint(x, walls.Top ? box.Bottom : box.Y);
        return [(horizontalEnd, 0), (new SbmlPoint(x, y), radius), (verticalEnd, 0)];
    }

    private static WalledSides WallsOf(CompartmentShape shape) =>
        new(
            Left: shape is CompartmentShape.West or CompartmentShape.NorthWest or CompartmentShape.SouthWest,
            Top: shape is CompartmentShape.North or CompartmentShape.NorthWest or CompartmentShape.NorthEast,
            Right: shape is CompartmentShape.East or CompartmentShape.NorthEast or CompartmentShape.SouthEast,
            Bottom: shape
                is CompartmentShape.South
                    or CompartmentShape.SouthWest
                    or CompartmentShape.SouthEast
        );

    /// <summary>
    /// The sides on which a close-up has its wall. The others lie on the edge of the canvas.
    /// </summary>
    private readonly record struct WalledSides(bool Left, bool Top, bool Right, bool Bottom);
}
