using System.Runtime.CompilerServices;
using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// How much line runs through each cell of the page, and which way. It estimates the crossings of a new line in time that grows with
/// that line's length alone, where counting them takes a test for every line nearby.
/// </summary>
internal sealed class Traffic
{
    // Two lines cross in proportion to the sine of the angle between them. That is close to Even - Aligned * cos(2 * angle), which can be summed over a cell.
    private const float Even = 0.62f;
    private const float Aligned = 0.46f;

    private readonly Cell[] cells;
    private readonly int columns;
    private readonly SbmlPoint origin;
    private readonly double scale;

    private record struct Cell(float Length, float Cosine, float Sine);

    /// <param name="area">Holds every line that will be asked about.</param>
    /// <param name="cellSize">The width of a cell.</param>
    public Traffic(Box area, double cellSize)
    {
        (origin, scale) = (area.Inflate(cellSize).TopLeft, 1 / cellSize);
        columns = (int)(area.Width * scale) + 3;
        cells = new Cell[columns * ((int)(area.Height * scale) + 3)];
    }

    /// <summary>Adds a number of lines between two points. A negative number takes them away.</summary>
    public void Add(SbmlPoint from, SbmlPoint to, float count)
    {
        var line = Sample(from, to);
        float length = count * line.Length,
            cosine = length * line.Cosine,
            sine = length * line.Sine;
        for (
            int step = 0, x = line.X, y = line.Y;
            step < line.Steps;
            step++, x += line.StepX, y += line.StepY
        )
        {
            ref var cell = ref cells[(y >> 16) * columns + (x >> 16)];
            cell = new(cell.Length + length, cell.Cosine + cosine, cell.Sine + sine);
        }
    }

    public float Crossings(SbmlPoint from, SbmlPoint to)
    {
        var line = Sample(from, to);
        float length = 0,
            cosine = 0,
            sine = 0;
        for (
            int step = 0, x = line.X, y = line.Y;
            step < line.Steps;
            step++, x += line.StepX, y += line.StepY
        )
        {
            ref var cell = ref cells[(y >> 16) * columns + (x >> 16)];
            length += cell.Length;
            cosine += cell.Cosine;
            sine += cell.Sine;
        }
        return line.Length * (Even * length - Aligned * (cosine * line.Cosine + sine * line.Sine));
    }

    /// <summary>Points about a cell apart, in cells times 65,536, each standing for a length. They are the same from either end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Samples Sample(SbmlPoint from, SbmlPoint to)
    {
        if (from.X > to.X || (from.X == to.X && from.Y > to.Y))
            (from, to) = (to, from);
        double x = (to.X - from.X) * scale,
            y = (to.Y - from.Y) * scale,
            square = x * x + y * y + 1e-9,
            length = Math.Sqrt(square);
        var steps = (int)length + 1;
        double share = 1.0 / steps,
            inverse = 1 / square;
        int stepX = (int)(x * share * 65536),
            stepY = (int)(y * share * 65536);
        return new(
            (int)((from.X - origin.X) * scale * 65536) + stepX / 2,
            (int)((from.Y - origin.Y) * scale * 65536) + stepY / 2,
            stepX,
            stepY,
            steps,
            (float)(length * share),
            (float)((x * x - y * y) * inverse),
            (float)(2 * x * y * inverse)
        );
    }

    private readonly record struct Samples(
        int X,
        int Y,
        int StepX,
        int StepY,
        int Steps,
        float Length,
        float Cosine,
        float Sine
    );
}
