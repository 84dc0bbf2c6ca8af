using SbmlTools.Text;

namespace SbmlTools.Geometry;

/// <summary>Boxes sorted into square cells, so that those near a place are found without looking at all of them.</summary>
internal sealed class BoxGrid
{
    private const double CellSize = 128;
    private const int MostCells = 256;

    private readonly Dictionary<(int, int), List<int>> cells = [];
    private readonly List<int> huge = [];
    private readonly List<Box> boxes = [];

    public BoxGrid(IEnumerable<Box> boxes)
    {
        foreach (var box in boxes)
            Add(box);
    }

    public void Add(Box box)
    {
        if (CellsOf(box) is var (left, top, right, bottom))
        {
            for (var x = left; x <= right; x++)
            {
                for (var y = top; y <= bottom; y++)
                {
                    (cells.TryGetValue((x, y), out var members) ? members : cells[(x, y)] = []).Add(
                        boxes.Count
                    );
                }
            }
        }
        else
        {
            huge.Add(boxes.Count);
        }
        boxes.Add(box);
    }

    /// <summary>One of the boxes that share some area with a box, which are numbered in the order they were added.</summary>
    public int? FindOverlapping(Box box)
    {
        if (CellsOf(box) is not var (left, top, right, bottom))
            return FindOverlapping(box, [.. Enumerable.Range(0, boxes.Count)]);
        for (var x = left; x <= right; x++)
        {
            for (var y = top; y <= bottom; y++)
            {
                if (cells.TryGetValue((x, y), out var members) && FindOverlapping(box, members) is { } found)
                    return found;
            }
        }
        return FindOverlapping(box, huge);
    }

    /// <summary>Adds a box at the nearest place where it keeps a gap from all others, or at the wanted place if there is none nearby.</summary>
    public Box Claim(Box wanted, double gap)
    {
        var place = FindRoom(wanted, gap) ?? wanted;
        Add(place);
        return place;
    }

    /// <summary>The nearest place where a box keeps a gap from all others. Null if there is none nearby.</summary>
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
        const int Rings = 40;
        yield return start;
        for (var ring = 1; ring <= Rings; ring++)
        {
            for (var turn = 0; turn < 6 * ring; turn++)
            {
                yield return start.Offset(
                    new SbmlPoint(Math.Sin(turn * Math.PI / 3 / ring), -Math.Cos(turn * Math.PI / 3 / ring))
                        * (ring * step)
                );
            }
        }
    }

    /// <summary>Null for a box so large that looking at everything is quicker.</summary>
    private static (int Left, int Top, int Right, int Bottom)? CellsOf(Box box) =>
        (box.Width / CellSize + 2) * (box.Height / CellSize + 2) <= MostCells
        && Math.Abs(box.X) + Math.Abs(box.Y) < 100 * Numbers.LargestCoordinate
            ? (CellOf(box.X), CellOf(box.Y), CellOf(box.Right), CellOf(box.Bottom))
            : null;

    private static int CellOf(double coordinate) => (int)Math.Floor(coordinate / CellSize);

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
