using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>Which places are free, and where each room's nodes may be.</summary>
internal sealed class Space
{
    /// <summary>The least distance between two boxes.</summary>
    public const double Gap = 12;

    /// <summary>The least distance from a node to a wall, and the band under the top wall that holds the compartment's name.</summary>
    public const double WallGap = 16;

    public const double TitleHeight = 22;

    private const double CellSize = 96;

    private readonly Dictionary<long, List<Node>> cells = [];

    public void Add(Node node) => Visit(node.Box, node, static (space, key, added) =>
        {
            (space.cells.TryGetValue(key, out var members) ? members : space.cells[key] = []).Add(added);
            return true;
        });

    public void Remove(Node node) =>
        Visit(node.Box, node, static (space, key, removed) => space.cells[key].Remove(removed) || true);

    /// <summary>Whether a node could stand at a place: in its room, out of the rooms within that, and clear of other nodes.</summary>
    public bool Fits(Node node, SbmlPoint at, double gap = Gap)
    {
        var box = Box.Around(at, node.Size.X, node.Size.Y);
        if (node.Room.Bounds is { } walls && !Inside(walls).Contains(box))
            return false;
        foreach (var inner in node.Room.Children)
        {
            if (inner.Bounds?.Inflate(WallGap - 1).Intersect(box) is not null)
                return false;
        }
        return IsClear(box.Inflate(gap));
    }

    public bool IsClear(Box box) => Visit(box, box, static (space, key, wanted) =>
        {
            if (!space.cells.TryGetValue(key, out var members))
                return true;
            foreach (var other in members)
            {
                if (other.Box.Intersect(wanted) is not null)
                    return false;
            }
            return true;
        });

    /// <summary>The species, other than its own ends, that a line runs through.</summary>
    public int Pierced(SbmlPoint from, SbmlPoint to, Node a, Node b)
    {
        var pierced = new HashSet<Node>();
        var steps = (int)(from.DistanceTo(to) / 14) + 1;
        for (var step = 1; step < steps; step++)
        {
            var point = from.Toward(to, (double)step / steps);
            if (!cells.TryGetValue(Key(Cell(point.X), Cell(point.Y)), out var members))
                continue;
            foreach (var node in members)
            {
                if (node != a && node != b && node.Box.Contains(point))
                    pierced.Add(node);
            }
        }
        return pierced.Count;
    }

    /// <summary>The nearest place to a point that a node's room allows, whatever else is there.</summary>
    public static SbmlPoint Allowed(Node node, SbmlPoint at)
    {
        var half = node.Size * 0.5;
        if (node.Room.Bounds is { } walls && Inside(walls) is var inside)
        {
            at = new Box(
                inside.X + half.X,
                inside.Y + half.Y,
                inside.Width - node.Size.X,
                inside.Height - node.Size.Y
            )
                .Inflate(-0.01)
                .Nearest(at);
        }
        foreach (var inner in node.Room.Children)
        {
            if (
                inner.Bounds is { } box
                && Box.Around(box.Center, box.Width + node.Size.X, box.Height + node.Size.Y).Inflate(WallGap)
                    is var barred
                && barred.Contains(at)
            )
            {
                at = barred.NearestOnEdge(at);
            }
        }
        return at;
    }

    /// <summary>Puts a node at the nearest place that it fits. In a room that is full, which only a given diagram can have, it goes beside the room.</summary>
    public void Settle(Node node, double gap = Gap)
    {
        var start = Allowed(node, node.At);
        var limit = node.Room.Bounds is { } walls ? walls.Width + walls.Height : double.MaxValue;
        node.At = Around(start)
            .First(at =>
                at.DistanceTo(start) > limit
                    ? IsClear(Box.Around(at, node.Size.X, node.Size.Y).Inflate(gap))
                    : Fits(node, at, gap)
            );
        Add(node);
    }

    /// <summary>Places in ever wider squares. The steps grow too, so that a crowd is left in few of them.</summary>
    private static IEnumerable<SbmlPoint> Around(SbmlPoint start)
    {
        yield return start;
        for (var reach = 8.0; ; reach += Math.Max(8, reach / 6))
        {
            var steps = (int)Math.Min(12, Math.Ceiling(reach / 12));
            for (var i = 0; i <= 2 * steps; i++)
            {
                var along = reach * ((i + 1) / 2) * (i % 2 == 0 ? 1 : -1) / steps;
                foreach (
                    var offset in (SbmlPoint[])
                        [new(along, -reach), new(along, reach), new(-reach, along), new(reach, along)]
                )
                {
                    yield return start + offset;
                }
            }
        }
    }

    private static Box Inside(Box walls) =>
        walls.Inflate(-WallGap) is var box
            ? box with
            {
                Y = box.Y + TitleHeight,
                Height = box.Height - TitleHeight,
            }
            : default;

    private static int Cell(double coordinate) => (int)Math.Floor(coordinate / CellSize);

    private static long Key(int x, int y) => x * 1_000_003L + y;

    private bool Visit<T>(Box box, T state, Func<Space, long, T, bool> goesOn)
    {
        // A box from a given diagram can be of any size, and only its corner is then kept free.
        int right = Math.Min(Cell(box.Right), Cell(box.X) + 200),
            bottom = Math.Min(Cell(box.Bottom), Cell(box.Y) + 200);
        for (var x = Cell(box.X); x <= right; x++)
        {
            for (var y = Cell(box.Y); y <= bottom; y++)
            {
                if (!goesOn(this, Key(x, y), state))
                    return false;
            }
        }
        return true;
    }
}
