using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// Chooses the edges that run down the page in a layered layout. Nodes that turn into one another, as the
/// forms of one protein do, make a tier. Between tiers everything runs down, except the edges that a
/// depth-first search finds to be feedback.
/// </summary>
internal static class FlowOrder
{
    /// <summary>A cycle of more species is better seen as a ring.</summary>
    private const int LongestRow = 4;

    private const int NoTier = -1;

    public static void Mark(Graph graph)
    {
        Node.Number(graph.Nodes);
        var tiers = FindTiers(graph.Nodes);
        foreach (var tier in graph.Nodes.GroupBy(TierOf))
            MarkRow([.. tier]);

        var betweenTiers = graph.Edges.FindAll(edge => TierOf(edge.From) != TierOf(edge.To));
        var nextTiers = betweenTiers.ToLookup(edge => TierOf(edge.From), edge => TierOf(edge.To));
        var entered = betweenTiers.Select(edge => TierOf(edge.To)).ToHashSet();
        var sourcesFirst = tiers.Distinct().OrderBy(entered.Contains);
        var finished = PostOrder(sourcesFirst, tier => nextTiers[tier], graph.Nodes.Count);

        // The search finishes a tier after all that it leads to, unless the way there is feedback.
        var heights = new int[graph.Nodes.Count];
        for (var i = 0; i < finished.Count; i++)
            heights[finished[i]] = i;
        foreach (var edge in betweenTiers)
        {
            edge.RunsDown = heights[TierOf(edge.From)] > heights[TierOf(edge.To)];
            if (!edge.RunsDown && edge.Side == ParticipantSide.Modifier)
                edge.IsWeak = true;
        }

        int TierOf(Node node) => tiers[node.Index];
    }

    /// <summary>
    /// A few species stand in a row if they have reactions enough for each step there and back.
    /// </summary>
    private static void MarkRow(List<Node> tier)
    {
        var species = tier.FindAll(node => !node.IsReaction);
        var reactions = tier.Count - species.Count;
        var steps = species.Count - 1;
        if (steps < 1 || species.Count > LongestRow || reactions < 2 * steps)
            return;
        foreach (var node in tier)
            node.Row = species;
    }

    /// <summary>
    /// The strongly connected components of the conversions, by Kosaraju's two searches.
    /// It gives the tier of each node, which is known by the index of one of its members.
    /// </summary>
    private static int[] FindTiers(List<Node> nodes)
    {
        var roots = PostOrder(
            Enumerable.Range(0, nodes.Count),
            index => Successors(nodes[index]),
            nodes.Count
        );
        roots.Reverse();

        var tiers = Enumerable.Repeat(NoTier, nodes.Count).ToArray();
        var pending = new Stack<int>();
        foreach (var root in roots)
        {
            pending.Push(root);
            while (pending.Count > 0)
            {
                var index = pending.Pop();
                if (tiers[index] != NoTier)
                    continue;
                tiers[index] = root;
                foreach (var predecessor in Predecessors(nodes[index]))
                    pending.Push(predecessor);
            }
        }
        return tiers;
    }

    private static IEnumerable<int> Successors(Node node) =>
        node.Edges.Where(edge => IsConversion(edge) && edge.From == node).Select(edge => edge.To.Index);

    private static IEnumerable<int> Predecessors(Node node) =>
        node.Edges.Where(edge => IsConversion(edge) && edge.To == node).Select(edge => edge.From.Index);

    private static bool IsConversion(Edge edge) => edge.Side != ParticipantSide.Modifier;

    /// <summary>
    /// The order in which a depth-first search finishes with the vertices, which are numbers below the count.
    /// It keeps its own stack, so that a long chain cannot overflow the real one.
    /// </summary>
    private static List<int> PostOrder(
        IEnumerable<int> roots,
        Func<int, IEnumerable<int>> successorsOf,
        int count
    )
    {
        var finished = new List<int>();
        var seen = new bool[count];
        var path = new Stack<(int Vertex, IEnumerator<int> Successors)>();
        foreach (var root in roots)
        {
            EnterIfNew(root);
            while (path.Count > 0)
            {
                var successors = path.Peek().Successors;
                if (successors.MoveNext())
                    EnterIfNew(successors.Current);
                else
                    finished.Add(path.Pop().Vertex);
            }
        }
        return finished;

        void EnterIfNew(int vertex)
        {
            if (seen[vertex])
                return;
            seen[vertex] = true;
            path.Push((vertex, successorsOf(vertex).GetEnumerator()));
        }
    }
}
