using System.Runtime.CompilerServices;
using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// How much line runs through each cell of the page, and which way. It estimates the crossings of a new line
/// in time that grows with that line's length alone, where counting them takes a test for every line nearby.
/// </summary>
/// <remarks>
/// Two lines cross in proportion to the sine of the angle between them, which is close to
/// MeanSine - AlignmentWeight * cos(2 * angle). That cosine is the dot product of the two directions with
/// their angles doubled, so a cell needs only the sum of its lines' doubled directions.
/// </remarks>
internal sealed class LineDensityGrid
{
    private const float MeanSine = 0.62f;
    private const float AlignmentWeight = 0.46f;

    // A line is walked in fixed-point numbers of cells, with this many bits for the fraction.
    private const int FractionBits = 16;
    private const int OneCell = 1 << FractionBits;

    /// <summary>
    /// A cell of margin on either side of the area, and one for what the division cuts off.
    /// </summary>
    private const int SpareCells = 3;

    /// <summary>Keeps a line of no length from a division by zero.</summary>
    private const double Epsilon = 1e-9;

    private readonly Cell[] cells;
    private readonly int columns;
    private readonly SbmlPoint origin;
    private readonly double cellsPerUnit;

    /// <param name="area">Holds every line that will be asked about.</param>
    /// <param name="cellSize">The width of a cell.</param>
    public LineDensityGrid(Box area, double cellSize)
    {
        origin = area.Inflate(cellSize).TopLeft;
        cellsPerUnit = 1 / cellSize;
        columns = (int)(area.Width * cellsPerUnit) + SpareCells;
        var rows = (int)(area.Height * cellsPerUnit) + SpareCells;
        cells = new Cell[columns * rows];
    }

    /// <summary>Adds a number of lines between two points. A negative number takes them away.</summary>
    public void Add(SbmlPoint from, SbmlPoint to, float count)
    {
        var walk = WalkAlong(from, to);
        var length = count * walk.StepLength;
        var cosine = length * walk.Cosine;
        var sine = length * walk.Sine;
        var x = walk.StartX;
        var y = walk.StartY;
        for (var step = 0; step < walk.Steps; step++)
        {
            ref var cell = ref cells[IndexOf(x, y)];
            cell = new Cell(cell.Length + length, cell.Cosine + cosine, cell.Sine + sine);
            x += walk.StepX;
            y += walk.StepY;
        }
    }

    public float Crossings(SbmlPoint from, SbmlPoint to)
    {
        var walk = WalkAlong(from, to);
        var length = 0f;
        var cosine = 0f;
        var sine = 0f;
        var x = walk.StartX;
        var y = walk.StartY;
        for (var step = 0; step < walk.Steps; step++)
        {
            ref var cell = ref cells[IndexOf(x, y)];
            length += cell.Length;
            cosine += cell.Cosine;
            sine += cell.Sine;
            x += walk.StepX;
            y += walk.StepY;
        }
        var alignment = cosine * walk.Cosine + sine * walk.Sine;
        return walk.StepLength * (MeanSine * length - AlignmentWeight * alignment);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int x, int y) => (y >> FractionBits) * columns + (x >> FractionBits);

    /// <summary>
    /// It meets the same points from either end, so that a line is taken away exactly as it was added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Walk WalkAlong(SbmlPoint from, SbmlPoint to)
    {
        if (from.X > to.X || (from.X == to.X && from.Y > to.Y))
            (from, to) = (to, from);

        var x = (to.X - from.X) * cellsPerUnit;
        var y = (to.Y - from.Y) * cellsPerUnit;
        var squaredLength = x * x + y * y + Epsilon;
        var length = Math.Sqrt(squaredLength);
        var steps = (int)length + 1;
        var sharePerStep = 1.0 / steps;
        var inverseSquare = 1 / squaredLength;
        var stepX = (int)(x * sharePerStep * OneCell);
        var stepY = (int)(y * sharePerStep * OneCell);
        return new Walk(
            StartX: (int)((from.X - origin.X) * cellsPerUnit * OneCell) + stepX / 2,
            StartY: (int)((from.Y - origin.Y) * cellsPerUnit * OneCell) + stepY / 2,
            stepX,
            stepY,
            steps,
            StepLength: (float)(length * sharePerStep),
            Cosine: (float)((x * x - y * y) * inverseSquare),
            Sine: (float)(2 * x * y * inverseSquare)
        );
    }

    /// <summary>
    /// The length of line in a cell, and the sum of its doubled directions, weighted by length.
    /// </summary>
    private readonly record struct Cell(float Length, float Cosine, float Sine);

    /// <summary>
    /// Points along a line, about a cell apart, each in the middle of the step that it stands for.
    /// The cosine and sine are those of twice the line's angle.
    /// </summary>
    private readonly record struct Walk(
        int StartX,
        int StartY,
        int StepX,
        int StepY,
        int Steps,
        float StepLength,
        float Cosine,
        float Sine
    );
}
