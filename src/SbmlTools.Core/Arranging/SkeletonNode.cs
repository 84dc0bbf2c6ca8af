namespace SbmlTools.Arranging;

/// <summary>A node as annealing sees it, standing also for the nodes that were folded into it.</summary>
internal sealed class SkeletonNode(Node original)
{
    public Node Original { get; } = original;
    public Compartment Compartment => Original.Compartment;
    public SbmlPoint At { get; set; } = original.At;
    public double Area { get; set; } = original.Area;

    /// <summary>One for each neighbour.</summary>
    public List<EdgeBundle> Bundles { get; } = [];

    /// <summary>
    /// For each edge to a folded leaf in another compartment, that compartment.
    /// Such an edge is taken to run to the nearest point in it.
    /// </summary>
    public List<Compartment> LooseEnds { get; } = [];

    public void AddEdges(SkeletonNode to, float count)
    {
        var index = Bundles.FindIndex(bundle => bundle.To == to);
        if (index < 0)
            Bundles.Add(new EdgeBundle(to, count));
        else
            Bundles[index] = new EdgeBundle(to, Bundles[index].Count + count);
    }

    public void RemoveEdges(SkeletonNode to) => Bundles.RemoveAll(bundle => bundle.To == to);
}

/// <summary>A number of edges that run side by side to one neighbour.</summary>
internal readonly record struct EdgeBundle(SkeletonNode To, float Count);
