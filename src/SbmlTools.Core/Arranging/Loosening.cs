using SbmlTools.Compatibility;

namespace SbmlTools.Arranging;

/// <summary>
/// Enlarges a crowded layout until its nodes have the area they need.
/// Scaling changes no crossing, where pushing nodes apart would add many.
/// </summary>
internal static class Loosening
{
    /// <summary>The share of the area that nodes may take.</summary>
    private const double Fullness = 0.38;

    private const double OutskirtsFullness = Fullness / 5;

    /// <summary>The share of the nodes that may still be more crowded than that.</summary>
    private const double CrowdedShare = 0.1;

    /// <summary>The side, in spacings, of the squares in which crowding is measured.</summary>
    private const double CellSize = 2.5;

    private const double ToleratedCrowding = 1.1;
    private const int MostRounds = 12;
    private const double MostGrowthPerRound = 1.6;

    /// <summary>The spacing grows with the root of the scale, up to this scale.</summary>
    private const double LargestScaleForSpacing = 3;

    /// <summary>Beyond this scale, the outskirts are drawn in.</summary>
    private const double LargestEvenScale = 2;

    public static void Apply(List<Node> nodes, Graph graph)
    {
        var scale = FindScale(nodes, graph.Spacing);
        foreach (var node in nodes)
            node.At *= scale;
        graph.Spacing *= Math.Sqrt(Math.Min(scale, LargestScaleForSpacing));
        if (scale > LargestEvenScale)
            DrawInOutskirts(nodes);
    }

    private static double FindScale(List<Node> nodes, double spacing)
    {
        var scale = 1.0;
        for (var round = 0; round < MostRounds; round++)
        {
            // The nodes have not moved yet, so the cells are made smaller instead.
            var crowding = Crowding(nodes, CellSize * spacing / scale) / (scale * scale);
            var isCrowded = crowding > ToleratedCrowding;
            if (!isCrowded)
                break;
            scale *= Math.Min(Math.Sqrt(crowding), MostGrowthPerRound);
        }
        return scale;
    }

    /// <summary>
    /// How many times too full the fullest cell is, once those of the most crowded nodes are passed over.
    /// </summary>
    private static double Crowding(List<Node> nodes, double cellSize)
    {
        var cells = nodes.GroupBy(node =>
            (Math.Floor(node.At.X / cellSize), Math.Floor(node.At.Y / cellSize))
        );
        var takenArea = 0.0;
        var nodesPassed = 0;
        foreach (var cell in cells.OrderByDescending(AreaOf))
        {
            takenArea = AreaOf(cell);
            nodesPassed += cell.Count();
            if (nodesPassed >= CrowdedShare * nodes.Count)
                break;
        }
        return takenArea / (cellSize * cellSize * Fullness);
    }

    private static double AreaOf(IEnumerable<Node> nodes) => nodes.Sum(node => node.Area);

    /// <summary>
    /// Scaling for a dense core leaves the outskirts vast and empty. Each node comes back in along its own
    /// ray, to the rim of a disc that has ample space for it and for all that are nearer the centre.
    /// </summary>
    private static void DrawInOutskirts(List<Node> nodes)
    {
        var center = SbmlPoint.Mean(nodes.ConvertAll(node => node.At));
        var discArea = 0.0;
        foreach (var node in nodes.OrderBy(node => node.At.DistanceTo(center)).ToList())
        {
            discArea += node.Area / OutskirtsFullness;
            var radius = Math.Sqrt(discArea / Math.PI);
            node.At = center.StepToward(node.At, Math.Min(node.At.DistanceTo(center), radius));
        }
    }
}
