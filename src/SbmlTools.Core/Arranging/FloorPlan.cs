using SbmlTools.Compatibility;
using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>Gives the page and every room in use its walls, from the area that its nodes need, before any node has a place.</summary>
internal static class FloorPlan
{
    /// <summary>The share of a room that its nodes take. The rest is for lines.</summary>
    private const double Fullness = 0.16;

    private const double NarrowestCorridor = 240;
    private const int Reorderings = 600;

    public static void Draw(Graph graph, Dice dice)
    {
        foreach (var room in graph.Page.InnerFirst())
        {
            var inner = room.Children.FindAll(r => r.Bounds is not null);
            room.Bounds = room.Nodes.Count + inner.Count == 0 ? null : WallsOf(room, inner, dice);
        }
    }

    private static Box WallsOf(Room room, List<Room> inner, Dice dice)
    {
        var (widest, tallest) = room.Nodes.Aggregate((Width: 0.0, Height: 0.0), (most, n) =>
            (Math.Max(most.Width, n.Size.X), Math.Max(most.Height, n.Size.Y))
        );
        var corridor = Math.Max(NarrowestCorridor, 2 * tallest);
        var side =
            Math.Sqrt(room.Nodes.Sum(n => n.Area) / Fullness + inner.Sum(r => r.Bounds!.Value.Area))
            + (inner.Count == 0 ? corridor : 0);
        var taken =
            inner.Count == 0 ? default : Arrange(inner, side, corridor + 0.02 * side, dice).Inflate(corridor);
        var width = Math.Max(
            Math.Max(side, taken.Width),
            Math.Max(widest, TextMetrics.Width(room.Compartment?.Label ?? "", 13)) + corridor
        );
        var height = Math.Max(Math.Max(side * side / width, taken.Height), 2 * corridor);
        // A wall is wrapped evenly round one room. Several keep to the top, which leaves the lines of this room a floor of their own.
        return inner.Count > 1
            ? new(taken.Center.X - width / 2, taken.Y, width, height)
            : Box.Around(taken.Center, width, height);
    }

    /// <summary>Sets rooms in rows, compactly and with those that share many lines close together. It gives the box round them all.</summary>
    private static Box Arrange(List<Room> rooms, double side, double gap, Dice dice)
    {
        var holder = rooms
            .SelectMany((room, index) => room.InnerFirst().Select(inner => (inner, index)))
            .ToDictionary(x => x.inner, x => x.index);
        var shared = holder
            .Keys.SelectMany(room => room.Nodes)
            .SelectMany(node => node.Edges.Where(e => e.From == node && holder.ContainsKey(e.To.Room)))
            .GroupBy(e => (From: holder[e.From.Room], To: holder[e.To.Room]))
            .Where(g => g.Key.From != g.Key.To)
            .Select(g => (g.Key.From, g.Key.To, Count: g.Count()))
            .ToList();
        var (order, best, least) = (
            Enumerable.Range(0, rooms.Count).ToArray(),
            Array.Empty<Box>(),
            double.MaxValue
        );
        for (
            var attempt = 0;
            attempt < Math.Min(Reorderings, rooms.Count * rooms.Count * rooms.Count);
            attempt++
        )
        {
            int[] tried = [.. order];
            for (var swaps = 0; swaps <= attempt % 3; swaps++)
            {
                var (one, other) = (dice.Below(rooms.Count), dice.Below(rooms.Count));
                (tried[one], tried[other]) = (tried[other], tried[one]);
            }
            var boxes = Shelve(rooms, tried, side * (0.9 + 0.5 * dice.Fraction()), gap);
            var all = Box.Covering(boxes)!.Value;
            var cost =
                shared.Sum(s => s.Count * boxes[s.From].Center.DistanceTo(boxes[s.To].Center))
                    / Math.Max(1, shared.Sum(s => s.Count))
                + 0.15 * (all.Width + all.Height);
            if (cost < least)
                (order, best, least) = (tried, boxes, cost);
        }
        for (var i = 0; i < rooms.Count; i++)
            rooms[i].Move(best[i].TopLeft - rooms[i].Bounds!.Value.TopLeft);
        return Box.Covering(best)!.Value;
    }

    /// <summary>The box of each room when they stand in centred rows, in some order.</summary>
    private static Box[] Shelve(List<Room> rooms, int[] order, double width, double gap)
    {
        var boxes = rooms.Select(r => r.Bounds!.Value).ToArray();
        for (var (first, top) = (0, 0.0); first < order.Length; )
        {
            var (end, length, height) = (first, -gap, 0.0);
            for (
                ;
                end < order.Length && (end == first || length + gap + boxes[order[end]].Width <= width);
                end++
            )
            {
                (length, height) = (
                    length + gap + boxes[order[end]].Width,
                    Math.Max(height, boxes[order[end]].Height)
                );
            }
            for (var left = -length / 2; first < end; left += boxes[order[first++]].Width + gap)
            {
                boxes[order[first]] = boxes[order[first]] with
                {
                    X = left,
                    Y = top + (height - boxes[order[first]].Height) / 2,
                };
            }
            top += height + gap;
        }
        return boxes;
    }
}
