namespace SbmlTools.Arranging;

/// <summary>
/// Places one connected component so that distances on the page follow distances in the graph, which is what
/// makes chains straight and cycles round. It is stress minimised by stochastic descent (Zheng, Pawar and
/// Goodman): pairs of nodes are taken in random order, and each is moved toward the distance it should have,
/// by a step that shrinks from round to round. In a layered layout, every round also restores the layers.
/// </summary>
internal sealed class StressLayout(
    List<Node> nodes,
    double spacing,
    RandomSource random,
    CancellationToken cancellation
)
{
    private const int Rounds = 30;
    private const double LastStep = 0.03;

    /// <summary>The last digits of a power differ between systems, and are rounded off.</summary>
    private const int PortableDigits = 6;

    // So many terms are not shuffled in every round.
    private const int ManyTerms = 200_000;
    private const int RoundsPerShuffleOfMany = 4;

    /// <summary>Keeps two nodes in one place from a division by zero.</summary>
    private const double Epsilon = 1e-9;

    private const int LayerPassesPerRound = 6;

    /// <summary>How many spacings an edge that runs down has to drop.</summary>
    private const double LeastDrop = 0.75;

    /// <summary>How many spacings a node stands above the row that it acts on.</summary>
    private const double LeastDropToRow = 1.6;

    // By the index of a node: its place in spacings, and 1 if it may move or else 0.
    private readonly double[] x = new double[nodes.Count];
    private readonly double[] y = new double[nodes.Count];
    private readonly double[] mobility = new double[nodes.Count];

    public void Run()
    {
        Node.Number(nodes);
        var anchor = nodes.Find(node => node.IsFixed)?.At ?? default;
        foreach (var node in nodes)
        {
            var start = node.IsFixed ? node.At : anchor + random.Offset(spacing);
            var inSpacings = start * (1 / spacing);
            x[node.Index] = inSpacings.X;
            y[node.Index] = inSpacings.Y;
            mobility[node.Index] = node.IsFixed ? 0 : 1;
        }

        if (nodes.Count > 1)
            Descend(new StressTerms(nodes).List(random));

        foreach (var node in nodes.Where(node => !node.IsFixed))
            node.At = new SbmlPoint(x[node.Index] * spacing, y[node.Index] * spacing);
    }

    private void Descend(StressTerm[] terms)
    {
        // Weak edges can leave the members of a row in several components, each with its own numbering.
        var members = nodes.ToHashSet();
        var drops = FindDrops(members);
        var rows = FindRows(members);

        // The first step is so long that even the lightest term is met in full.
        var step = 1.0 / terms.Min(term => term.Weight);
        var decay = Math.Round(Math.Pow(LastStep / step, 1.0 / (Rounds - 1)), PortableDigits);
        for (var round = 0; round < Rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (terms.Length < ManyTerms || round % RoundsPerShuffleOfMany == 0)
                random.Shuffle(terms);
            MovePairs(terms, step);
            RestoreLayers(drops, rows);
            step *= decay;
        }
    }

    private void RestoreLayers(List<Drop> drops, List<List<Node>> rows)
    {
        for (var pass = 0; pass < LayerPassesPerRound; pass++)
        {
            foreach (var drop in drops)
                Enforce(drop);
            foreach (var row in rows)
                Level(row);
        }
    }

    private void MovePairs(StressTerm[] terms, double step)
    {
        foreach (var (first, second, distance, weight, isOneSided) in terms)
        {
            var dx = x[first] - x[second];
            var dy = y[first] - y[second];
            var length = Math.Sqrt(dx * dx + dy * dy) + Epsilon;

            // Each node goes at most half of the way.
            var share = Math.Min(1, weight * step) * (length - distance) / (2 * length);
            x[first] -= share * dx * mobility[first];
            y[first] -= share * dy * mobility[first];
            if (isOneSided)
                continue;
            x[second] += share * dx * mobility[second];
            y[second] += share * dy * mobility[second];
        }
    }

    private List<Drop> FindDrops(HashSet<Node> members)
    {
        var drops = new List<Drop>();
        var outgoing = nodes.SelectMany(node => node.Edges.Where(edge => edge.From == node));
        foreach (var edge in outgoing.Where(edge => edge.RunsDown && !edge.IsWeak))
        {
            drops.Add(new Drop(edge.From.Index, edge.To.Index, LeastDrop));

            var firstInRow = edge.To.IsReaction ? edge.To.Row?.FirstOrDefault() : null;
            if (firstInRow is not null && members.Contains(firstInRow))
                drops.Add(new Drop(edge.From.Index, firstInRow.Index, LeastDropToRow));
        }
        return drops;
    }

    private List<List<Node>> FindRows(HashSet<Node> members)
    {
        var wholeRows = nodes.Select(node => node.Row).OfType<List<Node>>().Distinct();
        return [.. wholeRows.Select(row => row.FindAll(members.Contains)).Where(row => row.Count > 0)];
    }

    private void Enforce(Drop drop)
    {
        var push = Math.Max(0, drop.Least - (y[drop.Lower] - y[drop.Upper])) / 2;
        y[drop.Upper] -= push * mobility[drop.Upper];
        y[drop.Lower] += push * mobility[drop.Lower];
    }

    private void Level(List<Node> row)
    {
        var level = row.Average(node => y[node.Index]);
        foreach (var node in row)
            y[node.Index] += (level - y[node.Index]) * mobility[node.Index];
    }

    /// <summary>
    /// Two nodes, by their indexes, and how far at least the one has to be below the other.
    /// </summary>
    private readonly record struct Drop(int Upper, int Lower, double Least);
}
