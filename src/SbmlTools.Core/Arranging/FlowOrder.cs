using SbmlTools.Compatibility;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// Chooses the edges that run down the page in a layered layout. The forms of one protein, which turn into one another, stay in one tier.
/// Between tiers everything runs down, except the fewest edges that a search finds to be feedback.
/// </summary>
internal static class FlowOrder
{
    public static void Mark(Graph graph)
    {
        for (var i = 0; i < graph.Nodes.Count; i++)
            graph.Nodes[i].Index = i;
        var tier = Cycles(graph);
        foreach (var members in graph.Nodes.GroupBy(n => tier[n.Index]))
        {
            // A longer cycle is better seen as a ring.
            var row = members.Where(n => !n.IsReaction).ToList();
            if (row.Count is > 1 and <= 4 && members.Count() >= 3 * row.Count - 2)
                members.ToList().ForEach(node => node.Row = row);
        }
        var leaving = graph
            .Edges.Where(e => tier[e.From.Index] != tier[e.To.Index])
            .ToLookup(e => tier[e.From.Index]);
        var entered = leaving.SelectMany(edges => edges).Select(e => tier[e.To.Index]).ToHashSet();
        var finished = FinishOrder(
            tier.Distinct().OrderBy(entered.Contains),
            t => leaving[t].Select(e => tier[e.To.Index]),
            graph.Nodes.Count
        );
        var rank = finished.Select((t, i) => (t, i)).ToDictionary(x => x.t, x => x.i);
        foreach (var edge in leaving.SelectMany(edges => edges))
        {
            edge.RunsDown = rank[tier[edge.From.Index]] > rank[tier[edge.To.Index]];
            edge.IsWeak |= !edge.RunsDown && edge.Side == ParticipantSide.Modifier;
        }
    }

    /// <summary>The strongly connected components of the conversions, by Kosaraju's two searches.</summary>
    private static int[] Cycles(Graph graph)
    {
        var nodes = graph.Nodes;
        var tier = Enumerable.Repeat(-1, nodes.Count).ToArray();
        IEnumerable<Edge> Conversions(int node) =>
            nodes[node].Edges.Where(e => e.Side != ParticipantSide.Modifier);
        foreach (
            var root in Enumerable.Reverse(
                FinishOrder(
                    Enumerable.Range(0, nodes.Count),
                    n => Conversions(n).Where(e => e.From.Index == n).Select(e => e.To.Index),
                    nodes.Count
                )
            )
        )
        {
            for (var pending = new Stack<int>([root]); pending.Count > 0; )
            {
                if (pending.Pop() is var node && tier[node] >= 0)
                    continue;
                tier[node] = root;
                foreach (var edge in Conversions(node).Where(e => e.To.Index == node))
                    pending.Push(edge.From.Index);
            }
        }
        return tier;
    }

    private static List<int> FinishOrder(IEnumerable<int> roots, Func<int, IEnumerable<int>> next, int count)
    {
        var (finished, seen, path) = (
            new List<int>(),
            new bool[count],
            new Stack<(int Node, IEnumerator<int> Ahead)>()
        );
        foreach (var root in roots.Where(r => !seen[r]))
        {
            for (Enter(root); path.Count > 0; )
            {
                if (!path.Peek().Ahead.MoveNext())
                    finished.Add(path.Pop().Node);
                else if (!seen[path.Peek().Ahead.Current])
                    Enter(path.Peek().Ahead.Current);
            }
        }
        return finished;

        void Enter(int node)
        {
            seen[node] = true;
            path.Push((node, next(node).GetEnumerator()));
        }
    }
}
