using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>The edges, as straight lines, sorted into cells, so that crossings are counted among neighbours only.</summary>
internal sealed class EdgeGrid
{
    private readonly Box area;
    private readonly int columns;
    private readonly int rows;
    private readonly double cellSize;
    private readonly List<Edge>?[] cells;
    private readonly List<int> path = [];
    private int stamp;

    public EdgeGrid(Graph graph)
    {
        area = Components.Extent(graph.Nodes).Inflate(graph.Spacing);
        cellSize = Math.Max(
            Math.Max(120, Math.Sqrt(area.Area / (graph.Edges.Count + 1))),
            Math.Max(area.Width, area.Height) / 2000
        );
        (columns, rows) = ((int)(area.Width / cellSize) + 1, (int)(area.Height / cellSize) + 1);
        cells = new List<Edge>?[columns * rows];
        graph.Edges.ForEach(Add);
    }

    /// <summary>How many pairs have been looked at. It measures work the same way on every machine.</summary>
    public long Work { get; private set; }

    public void Add(Edge edge)
    {
        edge.Stamp = 0;
        foreach (var cell in Trace(edge.From.At, edge.To.At))
            (cells[cell] ??= []).Add(edge);
    }

    public void Remove(Edge edge)
    {
        foreach (var cell in Trace(edge.From.At, edge.To.At))
            cells[cell]!.Remove(edge);
    }

    /// <summary>The edges that a line crosses. It stops counting once it has passed the limit.</summary>
    public int Crossings(SbmlPoint a, SbmlPoint b, double limit = double.MaxValue)
    {
        var (count, along) = (0, b - a);
        stamp++;
        foreach (var cell in Trace(a, b))
        {
            if (cells[cell] is not { } edges)
                continue;
            Work += edges.Count + 1;
            foreach (var edge in edges)
            {
                if (edge.Stamp == stamp)
                    continue;
                edge.Stamp = stamp;
                SbmlPoint c = edge.From.At,
                    d = edge.To.At;
                if (
                    along.Cross(c - a) * along.Cross(d - a) < -1e-6
                    && (d - c).Cross(a - c) * (d - c).Cross(b - c) < -1e-6
                )
                {
                    count++;
                }
            }
            if (count > limit)
                break;
        }
        return count;
    }

    /// <summary>About how many edges run through a box.</summary>
    public int Through(Box box) =>
        Math.Max(Crossings(box.At(0, 0), box.At(1, 1)), Crossings(box.At(1, 0), box.At(0, 1)));

    private int Column(double x) => Math.Clamp((int)((x - area.X) / cellSize), 0, columns - 1);

    private int Row(double y) => Math.Clamp((int)((y - area.Y) / cellSize), 0, rows - 1);

    /// <summary>The cells that a line touches, column by column. Whatever lies beyond the area is in the cells at its edge.</summary>
    private List<int> Trace(SbmlPoint a, SbmlPoint b)
    {
        (a, b) = a.X <= b.X ? (a, b) : (b, a);
        path.Clear();
        var (last, from) = (Column(b.X), a.Y);
        for (var column = Column(a.X); column <= last; column++)
        {
            var to =
                column == last
                    ? b.Y
                    : a.Y + (b.Y - a.Y) * (area.X + (column + 1) * cellSize - a.X) / (b.X - a.X);
            for (int row = Row(Math.Min(from, to)), end = Row(Math.Max(from, to)); row <= end; row++)
                path.Add(column * rows + row);
            from = to;
        }
        return path;
    }
}
