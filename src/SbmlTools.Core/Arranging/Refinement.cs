namespace SbmlTools.Arranging;

/// <summary>
/// Finishes a rough layout, in which nodes may overlap. Every node gets a place of its own, crossings are
/// reduced, the side compounds are placed, and the compartments shrink to what they hold.
/// </summary>
internal static class Refinement
{
    // What a finished layout costs, where one crossing of two edges costs 1.
    private const double PiercedNodeCost = 0.4;
    private const double UpwardEdgeCost = 0.3;
    private const double ExcessLengthCost = 0.02;

    /// <summary>The length, in spacings, beyond which an edge costs more with each further spacing.</summary>
    private const double LongestFreeEdge = 2;

    /// <summary>Returns the cost of the finished layout.</summary>
    public static double Apply(
        Graph graph,
        IReadOnlyList<SbmlGlyph> existing,
        RandomSource random,
        CancellationToken cancellation
    )
    {
        var occupancy = OccupiedBy(existing, graph);
        foreach (var node in graph.Nodes.Where(node => !node.IsFixed))
        {
            cancellation.ThrowIfCancellationRequested();
            occupancy.Settle(node);
        }

        var edges = new EdgeGrid(graph);
        new Untangling(graph, occupancy, edges, random, cancellation).Run();
        foreach (var reaction in graph.Nodes.Where(node => node.SideEdges.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            new SideCompoundPlacement(reaction, occupancy, edges).Run();
        }
        if (existing.Count == 0)
            CompartmentPacking.Tighten(graph);

        var cost = 0.0;
        foreach (var edge in graph.Edges.Concat(graph.Nodes.SelectMany(node => node.SideEdges)))
        {
            cancellation.ThrowIfCancellationRequested();
            cost += CostOf(edge, graph.Spacing, occupancy, edges);
        }
        return cost;
    }

    private static Occupancy OccupiedBy(IReadOnlyList<SbmlGlyph> existing, Graph graph)
    {
        var occupancy = new Occupancy();
        foreach (var glyph in existing)
        {
            var isObstacle =
                glyph.TypedKind is GlyphKind.Species or GlyphKind.Reaction
                || glyph.Meaning.Entity is not null;
            if (isObstacle && glyph.Bounds is { } box)
            {
                // Only the box of an obstacle is looked at, so any element will do.
                var size = new SbmlPoint(box.Width, box.Height);
                occupancy.Add(new Node(graph.Nodes[0].Element, graph.Page, size) { At = box.Center });
            }
        }
        return occupancy;
    }

    private static double CostOf(Edge edge, double spacing, Occupancy occupancy, EdgeGrid edges)
    {
        var from = edge.From.At;
        var to = edge.To.At;

        // Each crossing is met from both of its edges.
        var cost = edges.Crossings(from, to) / 2.0;
        cost += PiercedNodeCost * occupancy.CountPierced(from, to, edge.From, edge.To);
        if (edge.RunsDown && to.Y < from.Y)
            cost += UpwardEdgeCost;
        return cost + ExcessLengthCost * Math.Max(0, from.DistanceTo(to) / spacing - LongestFreeEdge);
    }
}
