using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>Gives each compartment a box, from the inside out, and moves nodes the least that leaves nothing overlapping.</summary>
internal static class RoomPacking
{
    /// <summary>Room left inside the walls for the side compounds, which come later.</summary>
    private const double Reserve = 70;

    private const double RoomGap = 50;

    public static void Pack(Graph graph, CancellationToken cancellation)
    {
        foreach (var room in graph.Page.InnerFirst())
            room.Bounds = null;
        foreach (var room in graph.Page.InnerFirst())
        {
            var inner = room
                .Children.Where(r => r.Bounds is not null)
                .OrderByDescending(r => r.Bounds!.Value.Area)
                .ToList();
            Separate(inner);
            var space = new Space();
            foreach (var node in room.Nodes.OrderByDescending(n => n.IsReaction ? 0 : n.Edges.Count))
            {
                cancellation.ThrowIfCancellationRequested();
                space.Settle(node);
            }
            room.Bounds = room == graph.Page ? null : Walls(room, Reserve);
        }
    }

    /// <summary>Draws the walls in to what each room came to hold.</summary>
    public static void Tighten(Graph graph)
    {
        foreach (var room in graph.Page.InnerFirst().Where(r => r.Bounds is not null))
        {
            room.Bounds = Walls(room, Space.WallGap)!
                .Value.Intersect(room.Bounds!.Value.Union(Walls(room, 0)!.Value));
        }
    }

    private static Box? Walls(Room room, double margin)
    {
        var satellites = room
            .Nodes.Where(_ => margin < Reserve)
            .SelectMany(n => n.Satellites.Select(e => e.Other(n)));
        if (
            Box.Covering(
                    room.Nodes.Concat(satellites)
                        .Select(n => n.Box)
                        .Concat(room.Children.Select(r => r.Bounds).OfType<Box>())
                )
                ?.Inflate(margin)
            is not { } box
        )
        {
            return null;
        }
        return margin == 0
            ? box
            : new Box(
                box.X,
                box.Y - Space.TitleHeight,
                Math.Max(box.Width, TextMetrics.Width(room.Compartment!.Label, 13) + 30),
                box.Height + Space.TitleHeight
            );
    }

    /// <summary>Slides each room away from the larger ones before it.</summary>
    private static void Separate(List<Room> rooms)
    {
        for (var i = 1; i < rooms.Count; i++)
        {
            var (box, earlier) = (
                rooms[i].Bounds!.Value,
                rooms.GetRange(0, i).ConvertAll(r => r.Bounds!.Value.Inflate(RoomGap))
            );
            var places = earlier
                .SelectMany(b =>
                    (Box[])
                        [
                            box with
                            {
                                X = b.X - box.Width,
                            },
                            box with
                            {
                                X = b.Right,
                            },
                            box with
                            {
                                Y = b.Y - box.Height,
                            },
                            box with
                            {
                                Y = b.Bottom,
                            },
                        ]
                )
                .Prepend(box);
            var shift =
                places
                    .OrderBy(place => place.Center.DistanceTo(box.Center))
                    .First(place => earlier.TrueForAll(b => b.Inflate(-0.01).Intersect(place) is null))
                    .TopLeft - box.TopLeft;
            rooms[i].Move(shift);
        }
    }
}
