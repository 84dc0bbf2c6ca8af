namespace SbmlTools.Arranging;

/// <summary>
/// Two nodes, by their indexes, and how many spacings apart they should be.
/// A one-sided term moves only the first.
/// </summary>
internal readonly record struct StressTerm(
    int First,
    int Second,
    float Distance,
    float Weight,
    bool IsOneSided
);

/// <summary>
/// Works out how far apart the nodes of a connected component should be: as far as the shortest path between
/// them is long. A small component has a term for every pair. In a large one that would be too many, so each
/// node is held only against its near neighbours and a few pivots, which stand for the rest of the graph.
/// </summary>
internal sealed class StressTerms(List<Node> nodes)
{
    private const int MostNodesForAllPairs = 1300;
    private const int Pivots = 48;

    /// <summary>A pivot stands for at most its squared distance, divided by this, in nodes.</summary>
    private const float SquaredDistancePerNode = 8;

    /// <summary>How many spacings further apart two nodes are for being in different compartments.</summary>
    private const float WallWidth = 0.9f;

    /// <summary>The nodes must be numbered.</summary>
    public StressTerm[] List(RandomSource random)
    {
        if (nodes.Count <= MostNodesForAllPairs)
            return [.. AllPairs()];
        return [.. PivotPairs(random), .. nodes.SelectMany(NeighbourPairs)];
    }

    private IEnumerable<StressTerm> AllPairs()
    {
        foreach (var node in nodes)
        {
            var distances = DistancesFrom(node);
            for (var other = 0; other < node.Index; other++)
                yield return Between(node.Index, other, distances[other]);
        }
    }

    /// <summary>
    /// The pivots are by turns chosen at random, and as far as can be from all earlier ones.
    /// </summary>
    private IEnumerable<StressTerm> PivotPairs(RandomSource random)
    {
        var toNearestPivot = Enumerable.Repeat(float.MaxValue, nodes.Count).ToArray();
        var nodesPerPivot = (float)nodes.Count / Pivots;
        var pivot = random.Below(nodes.Count);
        for (var count = 0; count < Pivots; count++)
        {
            var distances = DistancesFrom(nodes[pivot]);
            for (var i = 0; i < distances.Length; i++)
            {
                var distance = distances[i];
                toNearestPivot[i] = Math.Min(toNearestPivot[i], distance);
                if (distance <= 1)
                    continue;

                // A pivot stands for its share of the graph, but for less of it close by.
                var standsFor = Math.Min(nodesPerPivot, distance * distance / SquaredDistancePerNode);
                yield return Between(i, pivot, distance, standsFor, isOneSided: true);
            }
            pivot =
                count % 2 == 0
                    ? Array.IndexOf(toNearestPivot, toNearestPivot.Max())
                    : random.Below(nodes.Count);
        }
    }

    /// <summary>A node is one spacing from each neighbour, and each neighbour two from the next.</summary>
    private IEnumerable<StressTerm> NeighbourPairs(Node node)
    {
        for (var i = 0; i < node.Edges.Count; i++)
        {
            var edge = node.Edges[i];
            if (edge.IsWeak)
                continue;

            var neighbour = edge.Other(node);
            if (neighbour.Index > node.Index)
                yield return Between(node.Index, neighbour.Index, pathLength: 1);

            var nextEdge = node.Edges[(i + 1) % node.Edges.Count];
            var nextNeighbour = nextEdge.Other(node);
            if (!nextEdge.IsWeak && nextNeighbour != neighbour)
                yield return Between(neighbour.Index, nextNeighbour.Index, pathLength: 2);
        }
    }

    private StressTerm Between(
        int first,
        int second,
        float pathLength,
        float standsFor = 1,
        bool isOneSided = false
    )
    {
        var crossesWall = nodes[first].Compartment != nodes[second].Compartment;
        var distance = crossesWall ? pathLength + WallWidth : pathLength;
        return new StressTerm(first, second, distance, Weight: standsFor / (distance * distance), isOneSided);
    }

    /// <summary>The length of the shortest path to each node, without weak edges.</summary>
    private float[] DistancesFrom(Node start)
    {
        var distances = new float[nodes.Count];
        var pending = new Queue<Node>([start]);
        while (pending.Count > 0)
        {
            var node = pending.Dequeue();
            foreach (var edge in node.Edges)
            {
                var next = edge.Other(node);
                if (edge.IsWeak || next == start)
                    continue;

                var distance = distances[node.Index] + edge.IdealLength;
                var isNew = distances[next.Index] == 0;
                if (isNew || distance < distances[next.Index])
                {
                    distances[next.Index] = distance;
                    pending.Enqueue(next);
                }
            }
        }
        return distances;
    }
}
