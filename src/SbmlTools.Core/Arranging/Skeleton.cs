namespace SbmlTools.Arranging;

/// <summary>
/// A graph made coarser for annealing. Each leaf is folded into its neighbour, and each chain becomes one
/// edge. Moving a node that remains then moves all that hangs on it, which nodes that move one at a time
/// cannot do. Unfolding puts the folded nodes back, near those that stood for them.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>
    /// A node that stands for more than this many times the mean area is not folded.
    /// A long chain thus keeps some nodes, or it would have no space when it is unfolded.
    /// </summary>
    private const double LargestFoldedArea = 12;

    /// <summary>
    /// How far, in spacings, a node of a chain is unfolded from the line between its neighbours.
    /// </summary>
    private const double ChainScatter = 0.3;

    /// <summary>In how many steps that line is searched for a point in the node's compartment.</summary>
    private const int StepsAlongChain = 32;

    /// <summary>
    /// They are undone last first, so the neighbours of a node have their places before it.
    /// </summary>
    private readonly Stack<Folding> foldings = [];

    /// <summary>Nothing is folded yet.</summary>
    public Skeleton(Graph graph)
    {
        Node.Number(graph.Nodes);
        Nodes = graph.Nodes.ConvertAll(node => new SkeletonNode(node));
        foreach (var edge in graph.Edges.Where(edge => edge.From != edge.To))
            Join(Nodes[edge.From.Index], Nodes[edge.To.Index], count: 1);
    }

    public List<SkeletonNode> Nodes { get; }

    public void Fold()
    {
        var largestArea = LargestFoldedArea * Nodes.Average(node => node.Area);
        var folded = new HashSet<SkeletonNode>();

        // Copies of side compounds go first and reactions next, so that species are the nodes that remain.
        var pending = new Queue<SkeletonNode>(
            Nodes
                .OrderByDescending(node => node.Original.IsSideCompound)
                .ThenByDescending(node => node.Original.IsReaction)
        );
        while (pending.Count > 0)
        {
            var node = pending.Dequeue();
            if (folded.Contains(node) || node.Area > largestArea || !TryFold(node))
                continue;

            folded.Add(node);
            foreach (var bundle in node.Bundles)
            {
                bundle.To.RemoveEdges(node);
                pending.Enqueue(bundle.To);
            }
        }
        Nodes.RemoveAll(folded.Contains);
    }

    /// <summary>Gives every node of the graph its place.</summary>
    public void Unfold(double spacing, RandomSource random)
    {
        foreach (var (node, neighbour, otherNeighbour) in foldings)
        {
            SbmlPoint wanted;
            if (otherNeighbour is null)
            {
                wanted = neighbour.At + random.Offset(spacing);
            }
            else
            {
                wanted =
                    Between(neighbour.At, otherNeighbour.At, node.Compartment)
                    + random.Offset(ChainScatter * spacing);
            }
            node.At = node.Compartment.NearestInside(wanted);
            node.Original.At = node.At;
        }
        foreach (var node in Nodes)
            node.Original.At = node.At;
    }

    /// <summary>The point of a line, nearest its middle, that is in a compartment.</summary>
    private static SbmlPoint Between(SbmlPoint from, SbmlPoint to, Compartment compartment) =>
        Enumerable
            .Range(0, StepsAlongChain + 1)
            .Select(step => from.Toward(to, 0.5 + Zigzag.At(step) / (double)StepsAlongChain))
            .MinBy(point => compartment.NearestInside(point).DistanceTo(point));

    private bool TryFold(SkeletonNode node) =>
        node.Bundles.Count switch
        {
            1 => TryFoldLeaf(node, node.Bundles[0]),
            2 => TryFoldChain(node, node.Bundles[0], node.Bundles[1]),
            _ => false,
        };

    private bool TryFoldLeaf(SkeletonNode leaf, EdgeBundle bundle)
    {
        var neighbour = bundle.To;
        if (neighbour.Compartment == leaf.Compartment)
        {
            neighbour.Area += leaf.Area;
            neighbour.LooseEnds.AddRange(leaf.LooseEnds.Where(end => end != neighbour.Compartment));
        }
        else if (leaf.LooseEnds.Exists(end => end != neighbour.Compartment))
        {
            return false;
        }
        else if (!FollowsAnotherEdge(leaf, neighbour))
        {
            neighbour.LooseEnds.AddRange(Enumerable.Repeat(leaf.Compartment, (int)bundle.Count));
        }
        foldings.Push(new Folding(leaf, neighbour, OtherNeighbour: null));
        return true;
    }

    /// <summary>
    /// An edge that already runs to the compartment of a side compound takes that one along.
    /// </summary>
    private static bool FollowsAnotherEdge(SkeletonNode leaf, SkeletonNode neighbour) =>
        leaf.Original.IsSideCompound
        && neighbour.Bundles.Exists(bundle => bundle.To != leaf && bundle.To.Compartment == leaf.Compartment);

    private bool TryFoldChain(SkeletonNode node, EdgeBundle first, EdgeBundle second)
    {
        // The node's area goes to the neighbours that are in its compartment.
        var firstShares = first.To.Compartment == node.Compartment;
        var secondShares = second.To.Compartment == node.Compartment;
        if (node.LooseEnds.Count > 0 || !(firstShares || secondShares))
            return false;

        var share = firstShares && secondShares ? node.Area / 2 : node.Area;
        if (firstShares)
            first.To.Area += share;
        if (secondShares)
            second.To.Area += share;
        Join(first.To, second.To, Math.Min(first.Count, second.Count));
        foldings.Push(new Folding(node, first.To, second.To));
        return true;
    }

    private static void Join(SkeletonNode one, SkeletonNode other, float count)
    {
        one.AddEdges(other, count);
        other.AddEdges(one, count);
    }

    /// <summary>A folded node and the neighbours that it had then. A leaf had only one.</summary>
    private readonly record struct Folding(
        SkeletonNode Node,
        SkeletonNode Neighbour,
        SkeletonNode? OtherNeighbour
    );
}
