using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// Which places are taken, and where a node may stand. The nodes are sorted into square cells, so that only
/// neighbours are compared. A node has to be removed before it moves, and added again afterwards.
/// </summary>
internal sealed class Occupancy
{
    /// <summary>The least distance between two boxes.</summary>
    public const double Gap = 12;

    /// <summary>The least distance from a node to a wall.</summary>
    public const double WallGap = 16;

    /// <summary>The band under the top wall that holds the compartment's name.</summary>
    public const double TitleHeight = 22;

    private const double CellSize = 96;

    /// <summary>
    /// A box from a given diagram can be of any size, and only its corner is then kept free.
    /// </summary>
    private const int MostCellsAcross = 200;

    /// <summary>A prime that makes one key of a cell's column and row.</summary>
    private const long ColumnStride = 1_000_003;

    // Allowances by which a place that NearestAllowed gives is sure to pass Fits.
    private const double OwnWallTolerance = 0.01;
    private const double ChildWallTolerance = 1;

    /// <summary>How far apart the points are at which a line is tested against boxes.</summary>
    private const double SampleDistance = 14;

    // The search for a free place goes round squares, each wider than the last by a part of its own reach.
    private const double SmallestReachStep = 8;
    private const double ReachStepDivisor = 6;
    private const double StepAlongSquare = 12;
    private const int MostStepsToCorner = 12;

    private readonly Dictionary<long, List<Node>> cells = [];

    public void Add(Node node)
    {
        var range = CellsOf(node.Box);
        for (var x = range.Left; x <= range.Right; x++)
        {
            for (var y = range.Top; y <= range.Bottom; y++)
            {
                if (cells.TryGetValue(Key(x, y), out var members))
                    members.Add(node);
                else
                    cells[Key(x, y)] = [node];
            }
        }
    }

    public void Remove(Node node)
    {
        var range = CellsOf(node.Box);
        for (var x = range.Left; x <= range.Right; x++)
        {
            for (var y = range.Top; y <= range.Bottom; y++)
                cells[Key(x, y)].Remove(node);
        }
    }

    /// <summary>
    /// Whether a node could stand at a place: in its compartment, out of those within that,
    /// and clear of other nodes.
    /// </summary>
    public bool Fits(Node node, SbmlPoint at, double gap = Gap)
    {
        var box = node.BoxAt(at);
        if (node.Compartment.Bounds is { } walls && !Interior(walls).Contains(box))
            return false;
        foreach (var child in node.Compartment.Children)
        {
            if (child.Bounds?.Inflate(WallGap - ChildWallTolerance).Intersect(box) is not null)
                return false;
        }
        return IsClear(box.Inflate(gap));
    }

    /// <summary>How many nodes a line runs through, other than those at its ends.</summary>
    public int CountPierced(SbmlPoint from, SbmlPoint to, Node oneEnd, Node otherEnd)
    {
        var pierced = new HashSet<Node>();
        var steps = (int)(from.DistanceTo(to) / SampleDistance) + 1;
        for (var step = 1; step < steps; step++)
        {
            var point = from.Toward(to, (double)step / steps);
            if (!cells.TryGetValue(Key(CellOf(point.X), CellOf(point.Y)), out var members))
                continue;
            foreach (var node in members)
            {
                if (node != oneEnd && node != otherEnd && node.Box.Contains(point))
                    pierced.Add(node);
            }
        }
        return pierced.Count;
    }

    /// <summary>
    /// The nearest place to a point that a node's compartment allows, whatever nodes are there.
    /// </summary>
    public static SbmlPoint NearestAllowed(Node node, SbmlPoint at)
    {
        var size = node.Size;
        if (node.Compartment.Bounds is { } walls)
        {
            var interior = Interior(walls);
            var corner = interior.TopLeft + size * 0.5;
            var centers = new Box(corner.X, corner.Y, interior.Width - size.X, interior.Height - size.Y);
            at = centers.Inflate(-OwnWallTolerance).Nearest(at);
        }
        foreach (var child in node.Compartment.Children)
        {
            if (child.Bounds is not { } box)
                continue;
            var barred = Box.Around(box.Center, box.Width + size.X, box.Height + size.Y).Inflate(WallGap);
            if (barred.Contains(at))
                at = barred.NearestOnEdge(at);
        }
        return at;
    }

    /// <summary>
    /// Moves a node to the nearest place that it fits, and adds it. If its compartment is full,
    /// which happens only in a given diagram, it goes beside the compartment.
    /// </summary>
    public void Settle(Node node, double gap = Gap)
    {
        var start = NearestAllowed(node, node.At);
        var furthestInside = node.Compartment.Bounds is { } walls
            ? walls.Width + walls.Height
            : double.MaxValue;
        node.At = PlacesAround(start).First(IsFree);
        Add(node);

        bool IsFree(SbmlPoint at)
        {
            var ignoresWalls = at.DistanceTo(start) > furthestInside;
            return ignoresWalls ? IsClear(node.BoxAt(at).Inflate(gap)) : Fits(node, at, gap);
        }
    }

    /// <summary>
    /// Places on ever wider squares, from the middles of their sides to the corners.
    /// The steps grow too, so that a crowd is left in few of them.
    /// </summary>
    private static IEnumerable<SbmlPoint> PlacesAround(SbmlPoint start)
    {
        yield return start;
        var reach = SmallestReachStep;
        while (true)
        {
            var stepsToCorner = (int)Math.Min(MostStepsToCorner, Math.Ceiling(reach / StepAlongSquare));
            for (var i = 0; i <= 2 * stepsToCorner; i++)
            {
                var along = reach * Zigzag.At(i) / stepsToCorner;
                yield return start + new SbmlPoint(along, -reach);
                yield return start + new SbmlPoint(along, reach);
                yield return start + new SbmlPoint(-reach, along);
                yield return start + new SbmlPoint(reach, along);
            }
            reach += Math.Max(SmallestReachStep, reach / ReachStepDivisor);
        }
    }

    private bool IsClear(Box box)
    {
        var range = CellsOf(box);
        for (var x = range.Left; x <= range.Right; x++)
        {
            for (var y = range.Top; y <= range.Bottom; y++)
            {
                if (cells.TryGetValue(Key(x, y), out var members) && AnyOverlaps(members, box))
                    return false;
            }
        }
        return true;
    }

    private static bool AnyOverlaps(List<Node> nodes, Box box)
    {
        foreach (var node in nodes)
        {
            if (node.Box.Intersect(box) is not null)
                return true;
        }
        return false;
    }

    /// <summary>The part of a compartment that its nodes may cover.</summary>
    private static Box Interior(Box walls)
    {
        var box = walls.Inflate(-WallGap);
        return new Box(box.X, box.Y + TitleHeight, box.Width, box.Height - TitleHeight);
    }

    private static CellRange CellsOf(Box box)
    {
        var left = CellOf(box.X);
        var top = CellOf(box.Y);
        var right = Math.Min(CellOf(box.Right), left + MostCellsAcross);
        var bottom = Math.Min(CellOf(box.Bottom), top + MostCellsAcross);
        return new CellRange(left, top, right, bottom);
    }

    private static int CellOf(double coordinate) => (int)Math.Floor(coordinate / CellSize);

    private static long Key(int x, int y) => x * ColumnStride + y;
}
