using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// Simulated annealing, for networks that stress leaves in a tangle. The walls of the compartments are fixed
/// first. Each node then tries random moves within its compartment, toward few crossings, short edges and no
/// crowding. A move may also make things worse, by an amount that shrinks as the temperature falls.
/// All costs are in crossings, which a <see cref="LineDensityGrid"/> estimates.
/// </summary>
internal sealed class Annealing
{
    private const int TriesPerNode = 6;

    /// <summary>The one long move among a node's tries goes this many times as far as the others.</summary>
    private const double LongMove = 4;

    /// <summary>For each diagram unit of an edge.</summary>
    private const double LengthCost = 0.025;

    private const double SqueezeCost = 6 * LengthCost;

    /// <summary>The share of a crowding cell that nodes may take at no cost.</summary>
    private const double Fullness = 0.3;

    private const int MostCrowdingCellsAcross = 1000;

    /// <summary>The reach is adjusted after each round, so that this share of the moves is refused.</summary>
    private const double WantedRefusals = 0.8;

    /// <summary>In crowding cells.</summary>
    private const double ShortestReach = 0.7;

    /// <summary>The number of nodes at which <see cref="costScale"/> is 1.</summary>
    private const double ReferenceNodeCount = 18_000;

    /// <summary>Where the curve of <see cref="RandomAllowance"/> would reach infinity.</summary>
    private const double AllowancePole = 1.2;

    private readonly List<SkeletonNode> nodes;
    private readonly AnnealingStage stage;
    private readonly RandomSource random;
    private readonly Box page;
    private readonly LineDensityGrid lines;

    /// <summary>For each crowding cell, row by row, the share of it that nodes take.</summary>
    private readonly double[] crowding;
    private readonly double crowdingCellSize;
    private readonly int crowdingColumns;

    /// <summary>
    /// A move changes more crossings in a larger network. The temperature and the other costs grow to match.
    /// </summary>
    private readonly double costScale;

    private Annealing(Graph graph, List<SkeletonNode> nodes, AnnealingStage stage, RandomSource random)
    {
        this.nodes = nodes;
        this.stage = stage;
        this.random = random;
        page = graph.Page.Bounds!.Value;
        costScale = Math.Sqrt(graph.Nodes.Count / ReferenceNodeCount);

        var longSide = Math.Max(page.Width, page.Height);
        lines = new LineDensityGrid(page, Math.Max(graph.Spacing, longSide / stage.DensityCellsAcross));
        crowdingCellSize = Math.Max(stage.CrowdingCellSize, longSide / MostCrowdingCellsAcross);
        crowdingColumns = (int)(page.Width / crowdingCellSize) + 1;
        var crowdingRows = (int)(page.Height / crowdingCellSize) + 1;
        crowding = new double[crowdingColumns * crowdingRows];
    }

    /// <summary>
    /// Places the skeleton, and then lets every node find its own place near that. Nodes may still overlap.
    /// </summary>
    public static void Place(Graph graph, RandomSource random, CancellationToken cancellation)
    {
        CompartmentPlan.SetWalls(graph, random);
        foreach (var node in graph.Nodes)
        {
            var anywhere = node.Compartment.Bounds!.Value.At(random.Fraction(), random.Fraction());
            node.At = node.Compartment.NearestInside(anywhere);
        }

        var folded = new Skeleton(graph);
        folded.Fold();
        Anneal(folded, AnnealingStage.Coarse(graph));
        Anneal(new Skeleton(graph), AnnealingStage.Fine(graph));
        graph.Page.Bounds = null;

        void Anneal(Skeleton skeleton, AnnealingStage stage)
        {
            new Annealing(graph, skeleton.Nodes, stage, random).Run(cancellation);
            skeleton.Unfold(graph.Spacing, random);
        }
    }

    private void Run(CancellationToken cancellation)
    {
        // Each bundle is met from both of its ends.
        foreach (var node in nodes)
            UpdateGrids(node, sign: 1, bundleShare: 0.5f);

        var temperature = stage.StartTemperature;
        var reach = stage.StartReach;
        while (temperature > stage.EndTemperature)
        {
            cancellation.ThrowIfCancellationRequested();
            var moves = 0;
            foreach (var node in nodes)
                moves += TryMoves(node, costScale * temperature, reach);
            reach = NextReach(reach, moves);
            temperature *= 1 - stage.CoolingRate;
        }
    }

    private double NextReach(double reach, int moves)
    {
        var acceptedShare = moves / (double)(TriesPerNode * nodes.Count);
        var adjusted = reach * (WantedRefusals + acceptedShare);
        return Math.Max(ShortestReach * crowdingCellSize, Math.Min(page.Width, adjusted));
    }

    /// <summary>Returns how many of the moves were made.</summary>
    private int TryMoves(SkeletonNode node, double temperature, double reach)
    {
        UpdateGrids(node, sign: -1, bundleShare: 1);
        var cost = CostAt(node, node.At, limit: double.MaxValue);
        var moves = 0;
        for (var attempt = 0; attempt < TriesPerNode; attempt++)
        {
            var candidate = node.Compartment.NearestInside(Propose(node, attempt, reach));
            var limit = cost + RandomAllowance(temperature);
            var candidateCost = CostAt(node, candidate, limit);
            if (candidateCost < limit)
            {
                node.At = candidate;
                cost = candidateCost;
                moves++;
            }
        }
        UpdateGrids(node, sign: 1, bundleShare: 1);
        return moves;
    }

    /// <summary>
    /// A place beside a neighbour, then one on the way to a neighbour, one far off, and the rest nearby.
    /// </summary>
    private SbmlPoint Propose(SkeletonNode node, int attempt, double reach)
    {
        var hasNeighbours = node.Bundles.Count > 0;
        return attempt switch
        {
            0 when hasNeighbours => node.At.Toward(RandomNeighbour(node), 1) + random.Offset(reach),
            1 when hasNeighbours => node.At.Toward(RandomNeighbour(node), random.Fraction())
                + random.Offset(reach),
            2 => node.At + random.Offset(LongMove * reach),
            _ => node.At + random.Offset(reach),
        };
    }

    private SbmlPoint RandomNeighbour(SkeletonNode node) =>
        node.Bundles[random.Below(node.Bundles.Count)].To.At;

    /// <summary>
    /// How much worse a move may make the cost. The curve stands for the usual logarithm,
    /// whose last digit differs between systems.
    /// </summary>
    private double RandomAllowance(double temperature)
    {
        var fraction = random.Fraction();
        return temperature * fraction / (AllowancePole - fraction);
    }

    /// <summary>Adds a node and its edges to the grids or, with a sign of -1, takes them out.</summary>
    private void UpdateGrids(SkeletonNode node, int sign, float bundleShare)
    {
        crowding[CrowdingCellOf(node.At)] += sign * ShareOfCell(node);
        foreach (var (neighbour, count) in node.Bundles)
            lines.Add(node.At, neighbour.At, sign * bundleShare * count);
        foreach (var compartment in node.LooseEnds)
            lines.Add(node.At, compartment.NearestInside(node.At), sign);
    }

    /// <summary>It stops adding once it has passed the limit.</summary>
    private double CostAt(SkeletonNode node, SbmlPoint at, double limit)
    {
        var cost = CrowdingCostAt(node, at);
        foreach (var (neighbour, count) in node.Bundles)
        {
            if (cost >= limit)
                return cost;
            var length = at.DistanceTo(neighbour.At);
            var squeeze = Math.Max(0, stage.ShortestEdge - length);
            var lengthCost = LengthCost * length + SqueezeCost * squeeze * squeeze / stage.ShortestEdge;
            cost += count * (lines.Crossings(at, neighbour.At) + costScale * lengthCost);
        }
        foreach (var compartment in node.LooseEnds)
        {
            var end = compartment.NearestInside(at);
            cost += lines.Crossings(at, end) + costScale * LengthCost * at.DistanceTo(end);
        }
        return cost;
    }

    /// <summary>
    /// A cell costs the square of what it holds too much, and a node pays for what it adds to that.
    /// </summary>
    private double CrowdingCostAt(SkeletonNode node, SbmlPoint at)
    {
        var taken = crowding[CrowdingCellOf(at)];
        var excessBefore = Math.Max(0, taken - Fullness);
        var excessAfter = Math.Max(0, taken + ShareOfCell(node) - Fullness);
        return costScale * stage.CrowdingCost * (excessAfter * excessAfter - excessBefore * excessBefore);
    }

    private double ShareOfCell(SkeletonNode node) => node.Area / (crowdingCellSize * crowdingCellSize);

    private int CrowdingCellOf(SbmlPoint at)
    {
        var row = (int)((at.Y - page.Y) / crowdingCellSize);
        var column = (int)((at.X - page.X) / crowdingCellSize);
        return row * crowdingColumns + column;
    }
}
