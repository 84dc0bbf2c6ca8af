using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>A species, a reaction, or a copy of a side compound.</summary>
internal sealed class Node(SbmlElement element, Room room, SbmlPoint size)
{
    public SbmlElement Element { get; } = element;
    public Room Room { get; } = room;
    public SbmlPoint Size { get; set; } = size;
    public SbmlPoint At { get; set; }
    public bool IsSide { get; init; }

    /// <summary>The glyph that the node already has. Such a node stays where it is.</summary>
    public SbmlGlyph? Placed { get; init; }

    public List<Edge> Edges { get; } = [];

    /// <summary>For a reaction, the edges to the side compounds that are set round it last.</summary>
    public List<Edge> Satellites { get; } = [];

    /// <summary>In a layered layout, the species of this node's tier, which stand in one row.</summary>
    public List<Node>? Row { get; set; }

    public int Index { get; set; }
    public bool IsReaction => Element is SbmlReaction;
    public Box Box => Box.Around(At, Size.X, Size.Y);

    /// <summary>The area that the node needs, with its side compounds.</summary>
    public double Area => (Size.X + Space.Gap) * (Size.Y + Space.Gap) + 900 * Satellites.Count;

    /// <summary>Whether this is a reaction, such as that of biomass, which draws on a whole network and would pull it into a knot.</summary>
    public bool IsPool => IsReaction && Edges.Count(e => !e.Other(this).IsSide) > 9;

    /// <summary>The direction in which a reaction runs.</summary>
    public SbmlPoint Axis()
    {
        SbmlPoint sum = default;
        foreach (var edge in Edges)
        {
            if (edge.Side != ParticipantSide.Modifier)
            {
                sum +=
                    (edge.Other(this).At - At).Unit
                    * (edge.From == this ? 1 : -1)
                    * (edge.Other(this).IsSide ? 0.2 : 1);
            }
        }
        return sum.Length > 0.05 || Edges.Count == 0 ? sum.Unit : (Edges[0].Other(this).At - At).Unit.Normal;
    }
}

/// <summary>A participant's part in a reaction, or one species' influence on another. It runs the way that matter or influence does.</summary>
internal sealed class Edge(Node from, Node to, SbmlParticipant part)
{
    public Node From { get; } = from;
    public Node To { get; } = to;
    public SbmlParticipant Part { get; } = part;
    public Transition? Transition { get; init; }
    public ParticipantSide Side => Part.Side;

    /// <summary>Whether a layered layout is to run this edge down the page.</summary>
    public bool RunsDown { get; set; }

    /// <summary>Whether the edge is to be drawn without shaping the map: feedback, or one of the many of a biomass reaction.</summary>
    public bool IsWeak { get; set; }

    /// <summary>The last query of an <see cref="EdgeGrid"/> that met this edge.</summary>
    public int Stamp { get; set; }

    /// <summary>How long the edge should be, in units of the graph's spacing. Busy nodes need more room round them.</summary>
    public float Span { get; set; } = 1;

    public Node Other(Node end) => end == From ? To : From;
}

/// <summary>A compartment, or the page.</summary>
internal sealed class Room(SbmlCompartment? compartment)
{
    public SbmlCompartment? Compartment { get; } = compartment;
    public Room? Parent { get; set; }
    public List<Room> Children { get; } = [];
    public List<Node> Nodes { get; } = [];
    public Box? Bounds { get; set; }

    public int Depth => Parent is null ? 0 : Parent.Depth + 1;

    /// <summary>The nearest point that is well inside the walls, and clear of the rooms within.</summary>
    public SbmlPoint Nearest(SbmlPoint point)
    {
        const double Clearance = 60;
        point = Bounds?.Inflate(-Clearance).Nearest(point) ?? point;
        foreach (var inner in Children)
        {
            if (inner.Bounds?.Inflate(Clearance) is { } barred && barred.Contains(point))
                return barred.NearestOnEdge(point);
        }
        return point;
    }

    /// <summary>Moves the room with all that is in it.</summary>
    public void Move(SbmlPoint by)
    {
        foreach (var room in InnerFirst())
        {
            room.Bounds = room.Bounds?.Offset(by);
            room.Nodes.ForEach(node => node.At += by);
        }
    }

    /// <summary>This room and all within it, the inner ones first.</summary>
    public IEnumerable<Room> InnerFirst() => Children.SelectMany(child => child.InnerFirst()).Append(this);
}

internal sealed class Graph(Room page)
{
    public Room Page { get; } = page;

    /// <summary>All but the satellites.</summary>
    public List<Node> Nodes { get; } = [];

    public List<Edge> Edges { get; } = [];

    /// <summary>The length that an edge should have.</summary>
    public double Spacing { get; set; }
}
