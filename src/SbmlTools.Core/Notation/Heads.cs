using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Notation;

/// <summary>
/// Line endings that notations share. Each lies along the negative x axis, pointing at the end of the line.
/// </summary>
internal static class Heads
{
    /// <summary>
    /// A line ending from shapes given around the end point, within a box that covers them.
    /// </summary>
    public static LineEnding Of(Box box, string? fill, params IEnumerable<RenderShape> shapes) =>
        new(
            box,
            new RenderGroup(
                new Presentation { Fill = fill, Dashes = "" },
                shapes.Select(shape => Shift(shape, box.TopLeft * -1))
            )
        );

    /// <summary>The area from a distance behind the end point up to it.</summary>
    public static Box Behind(double length, double width) => new(-length, -width / 2, length, width);

    public static RenderPath Triangle(double length, double width, double tip = 0) =>
        Polygon(new(-tip, 0), new(-tip - length, width / 2), new(-tip - length, -width / 2));

    public static RenderPath Diamond(double length, double width, double tip = 0) =>
        Polygon(
            new(-tip, 0),
            new(-tip - length / 2, width / 2),
            new(-tip - length, 0),
            new(-tip - length / 2, -width / 2)
        );

    public static RenderPath Bar(double length, double at = 0) =>
        Polyline(new(-at, -length / 2), new(-at, length / 2));

    public static RenderPath Chevron(double length, double width, double tip = 0) =>
        Polyline(new(-tip - length, -width / 2), new(-tip, 0), new(-tip - length, width / 2));

    public static LineEnding Arrow(double length, double width, string fill) =>
        Of(Behind(length, width), fill, Triangle(length, width));

    /// <summary>
    /// The head that SBGN gives an effect, at a size where the arrow is <paramref name="size"/> long.
    /// </summary>
    public static LineEnding OfEffect(BasicEffect effect, double size) =>
        effect switch
        {
            BasicEffect.Catalysis => Of(
                Behind(0.8 * size, 0.8 * size),
                White,
                Circle(new(-0.4 * size, 0), 0.4 * size)
            ),
            BasicEffect.Inhibition => Of(Behind(1, 1.2 * size), null, Bar(1.2 * size)),
            BasicEffect.Stimulation => Arrow(size, size, White),
            BasicEffect.Trigger => Of(
                Behind(1.3 * size, 1.2 * size),
                White,
                Triangle(size, size),
                Bar(1.2 * size, 1.3 * size)
            ),
            _ => Of(Behind(1.2 * size, 0.9 * size), White, Diamond(1.2 * size, 0.9 * size)),
        };

    private static RenderShape Shift(RenderShape shape, SbmlPoint by)
    {
        return shape switch
        {
            RenderPath path => path with { Steps = new([.. path.Steps.Select(MoveStep)]) },
            RenderEllipse ellipse => ellipse with { Center = Move(ellipse.Center) },
            RenderRectangle rectangle => rectangle with { X = rectangle.X + by.X, Y = rectangle.Y + by.Y },
            RenderText text => text with { At = Move(text.At) },
            _ => shape,
        };

        PathStep MoveStep(PathStep step) =>
            step with
            {
                To = Move(step.To),
                Control1 = MoveIfAny(step.Control1),
                Control2 = MoveIfAny(step.Control2),
            };

        RenderPoint Move(RenderPoint point) => new(point.X + by.X, point.Y + by.Y);

        RenderPoint? MoveIfAny(RenderPoint? point) => point is { } p ? Move(p) : null;
    }
}
