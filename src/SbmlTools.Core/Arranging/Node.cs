using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>A species, a reaction, or a copy of a side compound.</summary>
internal sealed class Node(SbmlElement element, Compartment compartment, SbmlPoint size)
{
    private const double SideCompoundArea = 900;

    /// <summary>A reaction with more main compounds than this is a pool.</summary>
    private const int MostMainCompounds = 9;

    /// <summary>How much a side compound counts toward the axis, where a main compound counts 1.</summary>
    private const double SideCompoundWeight = 0.2;

    /// <summary>Directions whose sum is no longer than this have cancelled out.</summary>
    private const double ShortestAxis = 0.05;

    public SbmlElement Element { get; } = element;
    public Compartment Compartment { get; } = compartment;
    public SbmlPoint Size { get; } = size;

    /// <summary>The centre.</summary>
    public SbmlPoint At { get; set; }

    public bool IsSideCompound { get; init; }

    /// <summary>The glyph that the node has in the diagram that is being added to.</summary>
    public SbmlGlyph? ExistingGlyph { get; init; }

    /// <summary>A node that is already drawn stays where it is.</summary>
    public bool IsFixed => ExistingGlyph is not null;

    public List<Edge> Edges { get; } = [];

    /// <summary>
    /// For a reaction, the edges to the side compounds in its own compartment. Those are set round it last,
    /// and take no part in shaping the map.
    /// </summary>
    public List<Edge> SideEdges { get; } = [];

    /// <summary>The far ends of <see cref="SideEdges"/>.</summary>
    public IEnumerable<Node> SideNodes => SideEdges.Select(edge => edge.Other(this));

    /// <summary>In a layered layout, the species of this node's tier, which stand in one row.</summary>
    public List<Node>? Row { get; set; }

    /// <summary>The node's place in the list that was last given to <see cref="Number"/>.</summary>
    public int Index { get; private set; }

    public bool IsReaction => Element is SbmlReaction;
    public Box Box => BoxAt(At);

    /// <summary>The area that the node needs, with its side compounds.</summary>
    public double Area =>
        (Size.X + Occupancy.Gap) * (Size.Y + Occupancy.Gap) + SideCompoundArea * SideEdges.Count;

    /// <summary>
    /// Whether this is a reaction, such as that of biomass, which draws on a whole network
    /// and would pull it into a knot.
    /// </summary>
    public bool IsPool =>
        IsReaction && Edges.Count(edge => !edge.Other(this).IsSideCompound) > MostMainCompounds;

    /// <summary>Lets an algorithm keep what it knows of these nodes in arrays.</summary>
    public static void Number(List<Node> nodes)
    {
        for (var i = 0; i < nodes.Count; i++)
            nodes[i].Index = i;
    }

    public static Box Extent(IEnumerable<Node> nodes) =>
        Box.Covering(nodes.Select(node => node.Box)) ?? default;

    public Box BoxAt(SbmlPoint center) => Box.Around(center, Size.X, Size.Y);

    /// <summary>The unit vector toward the other end of an edge.</summary>
    public SbmlPoint DirectionAlong(Edge edge) => (edge.Other(this).At - At).Unit;

    /// <summary>The direction in which a reaction runs, from its substrates to its products.</summary>
    public SbmlPoint Axis()
    {
        SbmlPoint sum = default;
        foreach (var edge in Edges)
        {
            if (edge.Side == ParticipantSide.Modifier)
                continue;
            var sign = edge.From == this ? 1 : -1;
            var weight = edge.Other(this).IsSideCompound ? SideCompoundWeight : 1;
            sum += DirectionAlong(edge) * sign * weight;
        }

        if (sum.Length > ShortestAxis || Edges.Count == 0)
            return sum.Unit;
        return DirectionAlong(Edges[0]).Normal;
    }
}
