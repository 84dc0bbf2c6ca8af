namespace SbmlTools;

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
        var covered = CellsOf(box);
        if (covered is null)
            huge.Add(boxes.Count);
        foreach (var cell in covered ?? [])
            (cells.TryGetValue(cell, out var members) ? members : cells[cell] = []).Add(boxes.Count);
        boxes.Add(box);
    }

    /// <summary>The boxes that share some area with a box, numbered in the order they were added.</summary>
    public IEnumerable<int> Overlapping(Box box) =>
        (CellsOf(box)?.SelectMany(cell => cells.GetValueOrDefault(cell) ?? []).Concat(huge).Distinct() ?? Enumerable.Range(0, boxes.Count)).Where(i => boxes[i].Intersect(box) is not null);

    /// <summary>Adds a box at the nearest place where it keeps a gap from all others, or at the wanted place if there is none nearby.</summary>
    public Box Claim(Box wanted, double gap)
    {
        var place = Spiral(wanted, Math.Max(gap, wanted.Height / 2)).Where(box => !Overlapping(box.Inflate(gap)).Any()).DefaultIfEmpty(wanted).First();
        Add(place);
        return place;
    }

    private static IEnumerable<Box> Spiral(Box start, double step)
    {
        const int Rings = 40;
        yield return start;
        for (var ring = 1; ring <= Rings; ring++)
        {
            for (var turn = 0; turn < 6 * ring; turn++)
                yield return start.Offset(new SbmlPoint(Math.Sin(turn * Math.PI / 3 / ring), -Math.Cos(turn * Math.PI / 3 / ring)) * (ring * step));
        }
    }

    /// <summary>Null for a box so large that looking at everything is quicker.</summary>
    private static List<(int, int)>? CellsOf(Box box)
    {
        if (!((box.Width / CellSize + 2) * (box.Height / CellSize + 2) <= MostCells && Math.Abs(box.X) + Math.Abs(box.Y) < 100 * Numbers.LargestCoordinate))
            return null;
        var covered = new List<(int, int)>();
        for (var x = (int)Math.Floor(box.X / CellSize); x <= Math.Floor(box.Right / CellSize); x++)
        {
            for (var y = (int)Math.Floor(box.Y / CellSize); y <= Math.Floor(box.Bottom / CellSize); y++)
                covered.Add((x, y));
        }
        return covered;
    }
}
