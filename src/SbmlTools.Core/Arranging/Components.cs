using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Arranging;

/// <summary>Lays out each connected part, and sets the parts beside one another.</summary>
internal static class Components
{
    /// <summary>Returns the parts that are too small to have been given a place.</summary>
    public static List<List<Node>> LayOut(
        Graph graph,
        bool isLayered,
        Dice dice,
        CancellationToken cancellation
    )
    {
        var parts = Find(graph);
        foreach (var part in parts)
        {
            new StressLayout(part, graph.Spacing, dice, cancellation).Run();
            if (!isLayered && part.TrueForAll(n => n.Placed is null))
                Turn(part);
        }
        var anchored = parts.FindAll(part => part.Exists(n => n.Placed is not null));
        var taken = Box.Covering(
            anchored
                .SelectMany(part => part)
                .Select(n => n.Box)
                .Concat(graph.Page.Children.Select(r => r.Bounds).OfType<Box>())
        );
        var free = parts.Except(anchored).OrderByDescending(part => part.Count).ToList();
        var scraps = taken is null
            ? free.FindAll(part => 12 * part.Count < free[0].Count && part.Count < 12)
            : [];
        Shelve([.. free.Except(scraps)], taken, graph.Spacing);
        return scraps;
    }

    /// <summary>Sets small parts round the rim of the rest, which keeps the map compact and brings transports near a wall.</summary>
    public static void Scatter(List<List<Node>> scraps, Graph graph)
    {
        var home = graph.Page.InnerFirst().MaxBy(room => room.Nodes.Count)!;
        var rim = Extent(home.Nodes.Except(scraps.SelectMany(part => part)));
        for (var i = 0; i < scraps.Count; i++)
        {
            var shift =
                OutlineAngle.ToPoint(rim, Math.PI * (0.25 + 2.0 * i / scraps.Count)) - scraps[i][0].At;
            scraps[i].ForEach(node => node.At += shift);
        }
    }

    public static Box Extent(IEnumerable<Node> nodes) => Box.Covering(nodes.Select(n => n.Box)) ?? default;

    private static List<List<Node>> Find(Graph graph)
    {
        var (parts, seen) = (new List<List<Node>>(), new HashSet<Node>());
        foreach (var start in graph.Nodes.Where(seen.Add))
        {
            List<Node> part = [start];
            for (var i = 0; i < part.Count; i++)
            {
                foreach (var edge in part[i].Edges.Where(e => !e.IsWeak && seen.Add(e.Other(part[i]))))
                    part.Add(edge.Other(part[i]));
            }
            parts.Add(part);
        }
        return parts;
    }

    /// <summary>Stands a part on its long axis, flowing down. Names are wide, so upright chains need the least room.</summary>
    private static void Turn(List<Node> part)
    {
        var center = SbmlPoint.Mean(part.ConvertAll(n => n.At));
        var offsets = part.ConvertAll(n => n.At - center);
        var angle = Math.Round(
            Math.Atan2(2 * offsets.Sum(p => p.X * p.Y), offsets.Sum(p => p.X * p.X - p.Y * p.Y)) / 2,
            6
        );
        var axis = new SbmlPoint(Math.Round(Math.Cos(angle), 6), Math.Round(Math.Sin(angle), 6));
        if (
            part.Where(n => n.Element is SbmlReaction { StatesReversible: false })
                .SelectMany(n => n.Edges)
                .Where(e => !e.IsWeak)
                .Sum(e => (e.To.At - e.From.At).Dot(axis)) < 0
        )
        {
            axis *= -1;
        }
        for (var i = 0; i < part.Count; i++)
            part[i].At = new(offsets[i].Cross(axis), offsets[i].Dot(axis));
    }

    /// <summary>The largest part comes first, and the others stand in columns to its right.</summary>
    private static void Shelve(List<List<Node>> parts, Box? taken, double spacing)
    {
        var boxes = parts.ConvertAll(part =>
            Extent(part).Inflate(part.Exists(n => n.Satellites.Count > 0) ? 0.55 * spacing : 0.25 * spacing)
        );
        var height = Math.Max(
            Math.Sqrt(boxes.Sum(b => b.Area)),
            boxes.Select(b => b.Height).Append(taken?.Height ?? 0).Max()
        );
        var (top, right) = (taken?.Y ?? 0, taken?.Right ?? 0);
        var next = new SbmlPoint(right, top);
        for (var i = 0; i < parts.Count; i++)
        {
            if (next.Y > top && next.Y + boxes[i].Height > top + height)
                next = new(right, top);
            parts[i].ForEach(node => node.At += next - boxes[i].TopLeft);
            (right, next) = (
                Math.Max(right, next.X + boxes[i].Width),
                next + new SbmlPoint(0, boxes[i].Height)
            );
        }
    }
}
