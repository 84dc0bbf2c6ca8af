namespace SbmlTools.Arranging;

/// <summary>The settings of one run of <see cref="Annealing"/>. Lengths are in diagram units.</summary>
internal sealed class AnnealingStage
{
    /// <summary>
    /// The size of a human metabolic model. Beyond it, cooling quickens so that the time grows slowly.
    /// </summary>
    private const double MostNodesForSlowCooling = 20_000;

    private const double MostSpeedUp = 6;

    /// <summary>A temperature is about how much worse a move may make the cost.</summary>
    public double StartTemperature { get; private init; }

    public double EndTemperature { get; private init; }

    /// <summary>The share of the temperature that is lost in each round.</summary>
    public double CoolingRate { get; private init; }

    /// <summary>How far a node may move in the first round.</summary>
    public double StartReach { get; private init; }

    /// <summary>The most cells that the <see cref="LineDensityGrid"/> has across the page.</summary>
    public int DensityCellsAcross { get; private init; }

    /// <summary>The side of the squares in which crowding is measured.</summary>
    public double CrowdingCellSize { get; private init; }

    public double CrowdingCost { get; private init; }

    /// <summary>An edge that is shorter than this is squeezed.</summary>
    public double ShortestEdge { get; private init; }

    /// <summary>For the folded skeleton, which starts from random places.</summary>
    public static AnnealingStage Coarse(Graph graph) =>
        new()
        {
            StartTemperature = 500,
            EndTemperature = 4,
            CoolingRate = 0.008 * SpeedUp(graph),
            StartReach = graph.Page.Bounds!.Value.Width / 4,
            DensityCellsAcross = 96,
            CrowdingCellSize = 450,
            CrowdingCost = 10_000,
            ShortestEdge = 2 * graph.Spacing,
        };

    /// <summary>For all nodes, which stay near the places that the coarse stage gave them.</summary>
    public static AnnealingStage Fine(Graph graph) =>
        new()
        {
            StartTemperature = 6,
            EndTemperature = 0.3,
            CoolingRate = 0.02 * SpeedUp(graph),
            StartReach = 300,
            DensityCellsAcross = 250,
            CrowdingCellSize = 250,
            CrowdingCost = 3000,
            ShortestEdge = 1.3 * graph.Spacing,
        };

    private static double SpeedUp(Graph graph) =>
        Math.Clamp(graph.Nodes.Count / MostNodesForSlowCooling, 1, MostSpeedUp);
}
