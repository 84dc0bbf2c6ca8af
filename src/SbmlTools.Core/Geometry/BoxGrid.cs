using SbmlTools.Text;

namespace SbmlTools.Geometry;

/// <summary>
/// Boxes sorted into square cells, so that those near a place are found without looking at all of them.
/// </summary>
internal sealed class BoxGrid
{
    private const double CellSize = 128;
    private const int MostCells = 256;

    /// <summary>Beyond this, the number of a cell might not fit in an int.</summary>
    private const double FurthestCoordinate = 100 * Numbers.LargestCoordinate;

    // The search for a free place goes round rings, each with six places more than the last.
    private const int Rings = 40;
    private const int PlacesInFirstRing = 6;

    /// <summary>The numbers of the boxes in each cell.</summary>
    private readonly Dictionary<(int X, int Y), List<int>> cells = [];

    /// <summary>The numbers of the boxes that are in no cell, and are always looked at.</summary>
    private readonly List<int> huge = [];

    private readonly List<Box> boxes = [];

    public BoxGrid(IEnumerable<Box> boxes)
    {
        foreach (var box in boxes)
            Add(box);
    }

    public void Add(Box box)
    {
        if (CellsOf(box) is { } range)
            AddToCells(range, boxes.Count);
        else
            huge.Add(boxes.Count);
        boxes.Add(box);
    }

    /// <summary>
    /// One of the boxes that share some area with a box, which are numbered in the order they were added.
    /// </summary>
    public int? FindOverlapping(Box box)
    {
        if (CellsOf(box) is not { } range)
            return FindOverlapping(box, [.. Enumerable.Range(0, boxes.Count)]);
        for (var x = range.Left; x <= range.Right; x++)
        {
            for (var y = range.Top; y <= range.Bottom; y++)
            {
                if (cells.TryGetValue((x, y), out var members) && FindOverlapping(box, members) is { } found)
                    return found;
            }
        }
        return FindOverlapping(box, huge);
    }

    /// <summary>
    /// Adds a box at the nearest place where it keeps a gap from all others, or at the wanted place if there
    /// is none nearby.
    /// </summary>
    public Box Claim(Box wanted, double gap)
    {
        var place = FindRoom(wanted, gap) ?? wanted;
        Add(place);
        return place;
    }

    /// <summary>
    /// The nearest place where a box keeps a gap from all others. Null if there is none nearby.
    /// </summary>
    public Box? FindRoom(Box wanted, double gap)
    {
        foreach (var box in Spiral(wanted, Math.Max(gap, wanted.Height / 2)))
        {
            if (FindOverlapping(box.Inflate(gap)) is null)
                return box;
        }
        return null;
    }

    private static IEnumerable<Box> Spiral(Box start, double step)
    {
        yield return start;
        for (var ring = 1; ring <= Rings; ring++)
        {
            for (var place = 0; place < PlacesInFirstRing * ring; place++)
            {
                var angle = place * Math.PI / (PlacesInFirstRing / 2) / ring;
                var direction = new SbmlPoint(Math.Sin(angle), -Math.Cos(angle));
                yield return start.Offset(direction * (ring * step));
            }
        }
    }

    /// <summary>Null for a box so large that looking at everything is quicker.</summary>
    private static CellRange? CellsOf(Box box)
    {
        var isSmall = (box.Width / CellSize + 2) * (box.Height / CellSize + 2) <= MostCells;
        var isNear = Math.Abs(box.X) + Math.Abs(box.Y) < FurthestCoordinate;
        if (!isSmall || !isNear)
            return null;
        return new CellRange(CellOf(box.X), CellOf(box.Y), CellOf(box.Right), CellOf(box.Bottom));
    }

    private static int CellOf(double coordinate) => (int)Math.Floor(coordinate / CellSize);

    private void AddToCells(CellRange range, int number)
    {
        for (var x = range.Left; x <= range.Right; x++)
        {
            for (var y = range.Top; y <= range.Bottom; y++)
            {
                if (cells.TryGetValue((x, y), out var members))
                    members.Add(number);
                else
                    cells[(x, y)] = [number];
            }
        }
    }

    private int? FindOverlapping(Box box, List<int> among)
    {
        foreach (var index in among)
        {
            if (boxes[index].Intersect(box) is not null)
                return index;
        }
        return null;
    }
}
