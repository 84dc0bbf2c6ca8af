using System.Runtime.CompilerServices;
using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// The edges, as straight lines, sorted into square cells, so that crossings are counted among neighbours
/// only. An edge has to be removed before one of its ends moves, and added again afterwards.
/// </summary>
internal sealed class EdgeGrid
{
    private const double SmallestCell = 120;
    private const int MostCellsAcross = 2000;

    /// <summary>Lines that only touch, as those of one node do, do not cross.</summary>
    private const double TouchTolerance = 1e-6;

    private readonly Box area;
    private readonly int columns;
    private readonly int rows;
    private readonly double cellSize;
    private readonly List<Edge>?[] cells;

    /// <summary>What <see cref="CellsAlong"/> returns. Every call fills it anew.</summary>
    private readonly List<int> cellBuffer = [];

    /// <summary>Numbers the queries, so that an edge in several cells is counted once.</summary>
    private int query;

    public EdgeGrid(Graph graph)
    {
        area = Node.Extent(graph.Nodes).Inflate(graph.Spacing);
        var sizeForOneEdge = Math.Sqrt(area.Area / (graph.Edges.Count + 1));
        var sizeForMostCells = Math.Max(area.Width, area.Height) / MostCellsAcross;
        cellSize = Math.Max(Math.Max(SmallestCell, sizeForOneEdge), sizeForMostCells);
        columns = (int)(area.Width / cellSize) + 1;
        rows = (int)(area.Height / cellSize) + 1;
        cells = new List<Edge>?[columns * rows];
        graph.Edges.ForEach(Add);
    }

    /// <summary>How many pairs have been looked at. It measures work the same way on every machine.</summary>
    public long Work { get; private set; }

    public void Add(Edge edge)
    {
        edge.LastQuery = 0;
        foreach (var cell in CellsAlong(edge.From.At, edge.To.At))
        {
            cells[cell] ??= [];
            cells[cell]!.Add(edge);
        }
    }

    public void Remove(Edge edge)
    {
        foreach (var cell in CellsAlong(edge.From.At, edge.To.At))
            cells[cell]!.Remove(edge);
    }

    /// <summary>The edges that a line crosses. It stops counting once it has passed the limit.</summary>
    public int Crossings(SbmlPoint from, SbmlPoint to, double limit = double.MaxValue)
    {
        var count = 0;
        query++;
        foreach (var cell in CellsAlong(from, to))
        {
            if (cells[cell] is not { } edges)
                continue;
            Work += edges.Count + 1;
            count += CountNewCrossings(edges, from, to);
            if (count > limit)
                break;
        }
        return count;
    }

    /// <summary>About how many edges run through a box: as many as cross its busier diagonal.</summary>
    public int CountThrough(Box box) =>
        Math.Max(Crossings(box.At(0, 0), box.At(1, 1)), Crossings(box.At(1, 0), box.At(0, 1)));

    /// <summary>Passes over the edges that this query has met in another cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountNewCrossings(List<Edge> edges, SbmlPoint from, SbmlPoint to)
    {
        var count = 0;
        var along = to - from;
        foreach (var edge in edges)
        {
            if (edge.LastQuery == query)
                continue;
            edge.LastQuery = query;
            var start = edge.From.At;
            var end = edge.To.At;
            if (Separates(from, along, start, end) && Separates(start, end - start, from, to))
                count++;
        }
        return count;
    }

    /// <summary>Whether two points lie on opposite sides of the line through an origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Separates(SbmlPoint origin, SbmlPoint direction, SbmlPoint one, SbmlPoint other) =>
        direction.Cross(one - origin) * direction.Cross(other - origin) < -TouchTolerance;

    private int ColumnOf(double x) => Math.Clamp((int)((x - area.X) / cellSize), 0, columns - 1);

    private int RowOf(double y) => Math.Clamp((int)((y - area.Y) / cellSize), 0, rows - 1);

    /// <summary>
    /// The cells that a line touches, column by column.
    /// Whatever lies beyond the area is in the cells at its edge.
    /// </summary>
    private List<int> CellsAlong(SbmlPoint from, SbmlPoint to)
    {
        var runsRight = from.X <= to.X;
        var left = runsRight ? from : to;
        var right = runsRight ? to : from;
        var lastColumn = ColumnOf(right.X);
        var entryY = left.Y;
        cellBuffer.Clear();
        for (var column = ColumnOf(left.X); column <= lastColumn; column++)
        {
            var exitY = right.Y;
            if (column < lastColumn)
            {
                var exitX = area.X + (column + 1) * cellSize;
                exitY = left.Y + (right.Y - left.Y) * (exitX - left.X) / (right.X - left.X);
            }

            var lastRow = RowOf(Math.Max(entryY, exitY));
            for (var row = RowOf(Math.Min(entryY, exitY)); row <= lastRow; row++)
                cellBuffer.Add(column * rows + row);
            entryY = exitY;
        }
        return cellBuffer;
    }
}
