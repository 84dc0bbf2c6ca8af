using SbmlTools.Compatibility;

namespace SbmlTools.Arranging;

/// <summary>Enlarges a crowded layout until its nodes have the area they need. Scaling changes no crossing, where pushing nodes apart would add many.</summary>
internal static class Loosening
{
    /// <summary>How much of the area may be taken, and the share of the nodes that may still be more crowded than that.</summary>
    private const double Fullness = 0.38;
    private const double CrowdedShare = 0.1;

    public static void Apply(List<Node> nodes, Graph graph)
    {
        var scale = 1.0;
        for (
            var round = 0;
            round < 12
                && Crowding(nodes, 2.5 * graph.Spacing / scale) / (scale * scale) is var excess and > 1.1;
            round++
        )
        {
            scale *= Math.Min(Math.Sqrt(excess), 1.6);
        }
        nodes.ForEach(node => node.At *= scale);
        graph.Spacing *= Math.Sqrt(Math.Min(scale, 3));
        if (scale > 2)
            DrawIn(nodes);
    }

    /// <summary>Scaling for a dense core leaves the outskirts vast and empty. They come back in, each node along its own ray.</summary>
    private static void DrawIn(List<Node> nodes)
    {
        var center = SbmlPoint.Mean(nodes.ConvertAll(n => n.At));
        var area = 0.0;
        foreach (var node in nodes.OrderBy(n => n.At.DistanceTo(center)).ToList())
        {
            area += node.Area / (Fullness / 5);
            node.At = center.StepToward(
                node.At,
                Math.Min(node.At.DistanceTo(center), Math.Sqrt(area / Math.PI))
            );
        }
    }

    private static double Crowding(List<Node> nodes, double cellSize)
    {
        var cells = nodes
            .GroupBy(n => (Math.Floor(n.At.X / cellSize), Math.Floor(n.At.Y / cellSize)))
            .Select(cell => (Count: cell.Count(), Area: cell.Sum(n => n.Area)))
            .OrderByDescending(cell => cell.Area);
        var passed = 0;
        return cells.First(cell => (passed += cell.Count) >= CrowdedShare * nodes.Count).Area
            / (cellSize * cellSize * Fullness);
    }
}
