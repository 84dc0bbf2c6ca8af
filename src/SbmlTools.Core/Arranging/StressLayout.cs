using SbmlTools.Xml;

namespace SbmlTools.Arranging;

/// <summary>
/// Places one connected part so that distances on the page follow distances in the graph, which is what makes chains straight and cycles round.
/// It is stress minimised by stochastic descent (Zheng, Pawar and Goodman), over pivots where all pairs would be too many.
/// </summary>
internal sealed class StressLayout(
    List<Node> nodes,
    double spacing,
    Dice dice,
    CancellationToken cancellation
)
{
    private const int MostForAllPairs = 1300;
    private const int Pivots = 48;
    private const int Rounds = 30;

    /// <summary>How many edges' length further apart two nodes are for being in different compartments.</summary>
    private const float WallWidth = 0.9f;

    private readonly double[] x = new double[nodes.Count];
    private readonly double[] y = new double[nodes.Count];

    /// <summary>Two nodes and how far apart they should be. A one-sided term moves only the first.</summary>
    private readonly record struct Term(int A, int B, float Distance, float Weight, bool IsOneSided);

    public void Run()
    {
        for (var i = 0; i < nodes.Count; i++)
            nodes[i].Index = i;
        var anchor = nodes.Find(n => n.Placed is not null)?.At ?? default;
        foreach (var node in nodes)
        {
            (x[node.Index], y[node.Index]) =
                (node.Placed is null ? anchor + dice.Offset(spacing) : node.At) * (1 / spacing);
        }
        if (nodes.Count > 1)
            Descend([.. nodes.Count <= MostForAllPairs ? AllPairs() : PivotPairs()]);
        foreach (var node in nodes.Where(n => n.Placed is null))
            node.At = new(x[node.Index] * spacing, y[node.Index] * spacing);
    }

    private void Descend(Term[] terms)
    {
        var down = nodes
            .SelectMany(n => n.Edges.Where(e => e is { RunsDown: true, IsWeak: false } && e.From == n))
            .ToArray();

        // Weak edges can leave the members of a row in several parts, and each part has its own numbering.
        var own = nodes.ToHashSet();
        var rows = nodes
            .Select(n => n.Row)
            .OfType<List<Node>>()
            .Distinct()
            .Select(row => row.FindAll(own.Contains))
            .Where(row => row.Count > 0)
            .ToArray();
        var isFree = nodes.ConvertAll(n => n.Placed is null ? 1.0 : 0).ToArray();
        var step = 1.0 / terms.Min(t => t.Weight);
        var decay = Math.Round(Math.Pow(0.03 / step, 1.0 / (Rounds - 1)), 6);
        for (var round = 0; round < Rounds; round++, step *= decay)
        {
            cancellation.ThrowIfCancellationRequested();
            if (round % 4 == 0 || terms.Length < 200_000)
                dice.Shuffle(terms);
            foreach (var (a, b, distance, weight, isOneSided) in terms)
            {
                double dx = x[a] - x[b],
                    dy = y[a] - y[b],
                    length = Math.Sqrt(dx * dx + dy * dy) + 1e-9;
                var move = Math.Min(1, weight * step) * (length - distance) / (2 * length);
                (x[a], y[a]) = (x[a] - move * dx * isFree[a], y[a] - move * dy * isFree[a]);
                if (!isOneSided)
                    (x[b], y[b]) = (x[b] + move * dx * isFree[b], y[b] + move * dy * isFree[b]);
            }
            for (var pass = 0; pass < 6; pass++)
            {
                foreach (var edge in down)
                {
                    KeepAbove(edge.From, edge.To, 0.75);
                    if (edge.To is { IsReaction: true, Row: [var first, ..] } && own.Contains(first))
                        KeepAbove(edge.From, first, 1.6);
                }
                foreach (var row in rows)
                {
                    var level = row.Average(n => y[n.Index]);
                    row.ForEach(n => y[n.Index] += (level - y[n.Index]) * isFree[n.Index]);
                }
            }
        }

        void KeepAbove(Node upper, Node lower, double gap)
        {
            var lack = Math.Max(0, gap - (y[lower.Index] - y[upper.Index])) / 2;
            (y[upper.Index], y[lower.Index]) = (
                y[upper.Index] - lack * isFree[upper.Index],
                y[lower.Index] + lack * isFree[lower.Index]
            );
        }
    }

    private Term Between(int a, int b, float hops, float share = 1, bool isOneSided = false)
    {
        var distance = hops + (nodes[a].Room == nodes[b].Room ? 0 : WallWidth);
        return new(a, b, distance, share / (distance * distance), isOneSided);
    }

    private IEnumerable<Term> AllPairs() =>
        nodes.SelectMany(node =>
            HopsFrom(node).Take(node.Index).Select((hops, other) => Between(node.Index, other, hops))
        );

    private IEnumerable<Term> PivotPairs()
    {
        var nearest = Enumerable.Repeat(float.MaxValue, nodes.Count).ToArray();
        var pivot = dice.Below(nodes.Count);
        for (var count = 0; count < Pivots; count++)
        {
            var hops = HopsFrom(nodes[pivot]);
            for (var i = 0; i < hops.Length; i++)
            {
                nearest[i] = Math.Min(nearest[i], hops[i]);
                // A pivot stands for its share of the graph, but for less of it close by.
                if (hops[i] > 1)
                {
                    yield return Between(
                        i,
                        pivot,
                        hops[i],
                        Math.Min((float)nodes.Count / Pivots, hops[i] * hops[i] / 8f),
                        isOneSided: true
                    );
                }
            }
            pivot = count % 2 == 0 ? Array.IndexOf(nearest, nearest.Max()) : dice.Below(nodes.Count);
        }
        foreach (var node in nodes)
        {
            for (var i = 0; i < node.Edges.Count; i++)
            {
                var (other, next) = (
                    node.Edges[i].Other(node),
                    node.Edges[(i + 1) % node.Edges.Count].Other(node)
                );
                if (node.Edges[i].IsWeak || node.Edges[(i + 1) % node.Edges.Count].IsWeak)
                    next = other;
                if (other.Index > node.Index && !node.Edges[i].IsWeak)
                    yield return Between(node.Index, other.Index, 1);
                if (other != next)
                    yield return Between(other.Index, next.Index, 2);
            }
        }
    }

    private float[] HopsFrom(Node start)
    {
        var hops = new float[nodes.Count];
        for (var pending = new Queue<Node>([start]); pending.Count > 0; )
        {
            var node = pending.Dequeue();
            foreach (var edge in node.Edges)
            {
                if (
                    !edge.IsWeak
                    && edge.Other(node) is var next
                    && next != start
                    && hops[node.Index] + edge.Span is var far
                    && (hops[next.Index] == 0 || far < hops[next.Index])
                )
                {
                    hops[next.Index] = far;
                    pending.Enqueue(next);
                }
            }
        }
        return hops;
    }
}
