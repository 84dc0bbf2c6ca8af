using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// A compartment of the model with the nodes that belong in it, or the page that holds them all.
/// </summary>
internal sealed class Compartment(SbmlCompartment? element)
{
    private const double LabelFontSize = 13;

    /// <summary>How far from a wall <see cref="NearestInside"/> keeps.</summary>
    private const double Clearance = 60;

    /// <summary>Null for the page.</summary>
    public SbmlCompartment? Element { get; } = element;

    public Compartment? Parent { get; set; }
    public List<Compartment> Children { get; } = [];
    public List<Node> Nodes { get; } = [];

    /// <summary>The walls. Null until they are set, and for a compartment that holds nothing.</summary>
    public Box? Bounds { get; set; }

    public IEnumerable<Box> ChildBounds => Children.Select(child => child.Bounds).OfType<Box>();
    public int Depth => Parent is null ? 0 : Parent.Depth + 1;
    public double LabelWidth => TextMetrics.Width(Element?.Label ?? "", LabelFontSize);

    /// <summary>
    /// The nearest point that is well inside the walls, and clear of the compartments within.
    /// </summary>
    public SbmlPoint NearestInside(SbmlPoint point)
    {
        point = Bounds?.Inflate(-Clearance).Nearest(point) ?? point;
        foreach (var child in Children)
        {
            if (child.Bounds?.Inflate(Clearance) is { } barred && barred.Contains(point))
                return barred.NearestOnEdge(point);
        }
        return point;
    }

    /// <summary>Moves the compartment with all that is in it.</summary>
    public void Move(SbmlPoint by)
    {
        foreach (var compartment in InnerFirst())
        {
            compartment.Bounds = compartment.Bounds?.Offset(by);
            foreach (var node in compartment.Nodes)
                node.At += by;
        }
    }

    /// <summary>This compartment and all within it, the inner ones first.</summary>
    public IEnumerable<Compartment> InnerFirst() =>
        Children.SelectMany(child => child.InnerFirst()).Append(this);
}
