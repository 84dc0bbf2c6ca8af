namespace SbmlTools.Arranging;

/// <summary>What a layout places: the nodes and edges of a model, in a tree of compartments.</summary>
internal sealed class Graph(Compartment page)
{
    /// <summary>The root of the compartments.</summary>
    public Compartment Page { get; } = page;

    /// <summary>All but the side compounds at the ends of <see cref="Node.SideEdges"/>.</summary>
    public List<Node> Nodes { get; } = [];

    public List<Edge> Edges { get; } = [];

    /// <summary>The length that an edge should have.</summary>
    public double Spacing { get; set; }
}
