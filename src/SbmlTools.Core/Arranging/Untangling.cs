namespace SbmlTools.Arranging;

/// <summary>
/// Moves nodes, one at a time, to places with fewer crossings. Each node tries some random places, and takes
/// the one where its exact count of crossings and its <see cref="Strain"/> cost least together. The strain
/// keeps the lengths and straight runs that stress gave. A crossing costs 1.
/// </summary>
internal sealed class Untangling(
    Graph graph,
    Occupancy occupancy,
    EdgeGrid edges,
    RandomSource random,
    CancellationToken cancellation
)
{
    private const int Rounds = 24;

    /// <summary>A small graph gets more tries, and its edges are tested against boxes too.</summary>
    private const int MostNodesOfSmallGraph = 600;

    private const int TriesInSmallGraph = 24;
    private const int TriesInLargeGraph = 16;

    // The limit on the work, as the grid of edges counts it.
    private const long WorkForSmallGraph = 20_000_000;
    private const long WorkForLargeGraph = 90_000_000;
    private const long WorkPerNode = 9_000;

    private const double EdgeThroughBoxCost = 0.7;

    /// <summary>
    /// For an edge that should run down, and drops by less than <see cref="LeastDrop"/> spacings.
    /// </summary>
    private const double UpwardEdgeCost = 1.5;
    private const double LeastDrop = 0.3;

    /// <summary>
    /// A node with no conflicts and less strain than this is left alone, so that cycles stay round.
    /// </summary>
    private const double ToleratedStrainPerEdge = 0.12;

    /// <summary>A move has to save more than this.</summary>
    private const double LeastGain = 0.02;

    // How far each kind of proposal strays, in spacings.
    private const double ReachAmongNeighbours = 0.6;
    private const double ReachOfLeaf = 1.2;
    private const double NearestToNeighbour = 0.7;
    private const double ReachOnTheWay = 0.3;
    private const double ShortHop = 0.4;
    private const double LongHop = 2.5;

    /// <summary>The share of the way to a neighbour that a node may go.</summary>
    private const double MostOfTheWay = 0.6;

    /// <summary>A node's tries go round this list.</summary>
    private static readonly Move[] Moves =
    [
        Move.AmongNeighbours,
        Move.RoundNeighbour,
        Move.TowardNeighbour,
        Move.ShortHop,
        Move.AmongNeighbours,
        Move.RoundNeighbour,
        Move.TowardNeighbour,
        Move.LongHop,
    ];

    private readonly double spacing = graph.Spacing;
    private readonly bool isSmall = graph.Nodes.Count <= MostNodesOfSmallGraph;

    private enum Move
    {
        AmongNeighbours,
        RoundNeighbour,
        TowardNeighbour,
        ShortHop,
        LongHop,
    }

    public void Run()
    {
        var baseWork = isSmall ? WorkForSmallGraph : WorkForLargeGraph;
        var workLimit = edges.Work + baseWork + WorkPerNode * graph.Nodes.Count;
        var movable = graph.Nodes.Where(node => !node.IsFixed && node.Edges.Count > 0).ToArray();
        for (var round = 0; round < Rounds; round++)
        {
            random.Shuffle(movable);
            foreach (var node in InOrderOfWork(movable))
            {
                if (edges.Work >= workLimit)
                    return;
                cancellation.ThrowIfCancellationRequested();
                Improve(node);
            }
        }
    }

    /// <summary>In a large graph the work may run out, so leaves go first: they are the cheapest to move.</summary>
    private Node[] InOrderOfWork(Node[] nodes) =>
        isSmall ? nodes : [.. nodes.OrderBy(node => node.Edges.Count)];

    private void Improve(Node node)
    {
        occupancy.Remove(node);
        node.Edges.ForEach(edges.Remove);
        node.At = FindBestPlace(node);
        occupancy.Add(node);
        node.Edges.ForEach(edges.Add);
    }

    private SbmlPoint FindBestPlace(Node node)
    {
        var conflicts = ConflictsAt(node, node.At, limit: double.MaxValue);
        var strain = Strain.At(node, node.At, spacing);
        if (conflicts == 0 && strain < ToleratedStrainPerEdge * node.Edges.Count)
            return node.At;

        var best = node.At;
        var bestCost = conflicts + strain - LeastGain;
        var tries = isSmall ? TriesInSmallGraph : TriesInLargeGraph;
        for (var attempt = 0; attempt < tries; attempt++)
        {
            var candidate = Constrain(node, Propose(node, Moves[attempt % Moves.Length]));
            var cost = Strain.At(node, candidate, spacing);
            var isPromising = cost < bestCost && occupancy.Fits(node, candidate);
            if (!isPromising)
                continue;

            cost += ConflictsAt(node, candidate, limit: bestCost - cost);
            if (cost < bestCost)
            {
                best = candidate;
                bestCost = cost;
            }
        }
        return best;
    }

    private SbmlPoint Propose(Node node, Move move)
    {
        var neighbour = node.Edges[random.Below(node.Edges.Count)].Other(node).At;
        switch (move)
        {
            case Move.AmongNeighbours:
                var middle = SbmlPoint.Mean(node.Edges.ConvertAll(edge => edge.Other(node).At));
                var reach = node.Edges.Count == 1 ? ReachOfLeaf : ReachAmongNeighbours;
                return middle + random.Offset(reach * spacing);
            case Move.RoundNeighbour:
                var direction = random.Offset(1).Unit;
                return neighbour + direction * (spacing * (NearestToNeighbour + random.Fraction()));
            case Move.TowardNeighbour:
                var onTheWay = node.At.Toward(neighbour, random.Fraction() * MostOfTheWay);
                return onTheWay + random.Offset(ReachOnTheWay * spacing);
            case Move.ShortHop:
                return node.At + random.Offset(ShortHop * spacing);
            default:
                return node.At + random.Offset(LongHop * spacing);
        }
    }

    /// <summary>A node keeps to its compartment, and a species in a row to that row.</summary>
    private static SbmlPoint Constrain(Node node, SbmlPoint wanted)
    {
        if (node.Row is not null && !node.IsReaction)
            wanted = new SbmlPoint(wanted.X, node.At.Y);
        return Occupancy.NearestAllowed(node, wanted);
    }

    /// <summary>
    /// The cost of a place in crossings, edges through boxes, and edges that fail to run down.
    /// It stops adding once it has passed the limit.
    /// </summary>
    private double ConflictsAt(Node node, SbmlPoint at, double limit)
    {
        var cost = node.IsReaction ? 0 : EdgeThroughBoxCost * edges.CountThrough(node.BoxAt(at));
        foreach (var edge in node.Edges)
        {
            if (cost > limit)
                break;
            var neighbour = edge.Other(node);
            if (neighbour == node)
                continue;

            var crossings = edges.Crossings(at, neighbour.At, limit - cost);
            var pierced = isSmall ? occupancy.CountPierced(at, neighbour.At, node, neighbour) : 0;
            cost += crossings + EdgeThroughBoxCost * pierced;
            if (FailsToRunDown(edge, node, at))
                cost += UpwardEdgeCost;
        }
        return cost;
    }

    /// <summary>Whether an edge that should run down would not, with one of its ends moved.</summary>
    private bool FailsToRunDown(Edge edge, Node moved, SbmlPoint at)
    {
        if (!edge.RunsDown)
            return false;
        var drop = edge.From == moved ? edge.To.At.Y - at.Y : at.Y - edge.From.At.Y;
        return drop < LeastDrop * spacing;
    }
}
