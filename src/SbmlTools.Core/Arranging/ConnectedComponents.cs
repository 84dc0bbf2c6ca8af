using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Arranging;

/// <summary>
/// Lays out each connected component by stress, and sets the components beside one another. Fragments, which
/// are tiny beside the largest component, are held back and later set round the rim of the map.
/// </summary>
internal static class ConnectedComponents
{
    /// <summary>A fragment has fewer nodes than this.</summary>
    private const int FragmentNodeLimit = 12;

    /// <summary>The largest component is more than this many times as large as a fragment.</summary>
    private const int FragmentRatio = 12;

    /// <summary>Where on the rim the first fragment goes, in half turns.</summary>
    private const double FirstRimAngle = 0.25;

    // The margin round a component, in spacings.
    private const double Margin = 0.25;
    private const double MarginWithSideCompounds = 0.55;

    /// <summary>
    /// The last digits of trigonometric functions differ between systems, and are rounded off.
    /// </summary>
    private const int PortableDigits = 6;

    /// <summary>Returns the fragments, which have their shapes but no places yet.</summary>
    public static List<List<Node>> LayOut(
        Graph graph,
        bool isLayered,
        RandomSource random,
        CancellationToken cancellation
    )
    {
        var components = Find(graph);
        foreach (var component in components)
        {
            new StressLayout(component, graph.Spacing, random, cancellation).Run();
            if (!isLayered && !HasFixedNode(component))
                StandUpright(component);
        }

        var anchored = components.FindAll(HasFixedNode);
        var anchoredBoxes = anchored.SelectMany(component => component).Select(node => node.Box);
        var taken = Box.Covering(anchoredBoxes.Concat(graph.Page.ChildBounds));
        var free = components.Except(anchored).OrderByDescending(component => component.Count).ToList();
        var fragments = taken is null
            ? free.FindAll(component => IsFragment(component, largest: free[0]))
            : [];
        SetInColumns([.. free.Except(fragments)], taken, graph.Spacing);
        return fragments;
    }

    /// <summary>
    /// Sets fragments round the fullest compartment, which keeps the map compact
    /// and brings transports near a wall.
    /// </summary>
    public static void PlaceOnRim(List<List<Node>> fragments, Graph graph)
    {
        var fullest = graph.Page.InnerFirst().MaxBy(compartment => compartment.Nodes.Count)!;
        var rim = Node.Extent(fullest.Nodes.Except(fragments.SelectMany(fragment => fragment)));
        for (var i = 0; i < fragments.Count; i++)
        {
            var angle = Math.PI * (FirstRimAngle + 2.0 * i / fragments.Count);
            Move(fragments[i], OutlineAngle.ToPoint(rim, angle) - fragments[i][0].At);
        }
    }

    private static bool HasFixedNode(List<Node> component) => component.Exists(node => node.IsFixed);

    private static bool IsFragment(List<Node> component, List<Node> largest) =>
        component.Count < FragmentNodeLimit && FragmentRatio * component.Count < largest.Count;

    private static void Move(List<Node> component, SbmlPoint by)
    {
        foreach (var node in component)
            node.At += by;
    }

    private static List<List<Node>> Find(Graph graph)
    {
        var components = new List<List<Node>>();
        var seen = new HashSet<Node>();
        foreach (var node in graph.Nodes)
        {
            if (seen.Add(node))
                components.Add(ReachedFrom(node, seen));
        }
        return components;
    }

    /// <summary>A breadth-first search, which does not follow weak edges.</summary>
    private static List<Node> ReachedFrom(Node start, HashSet<Node> seen)
    {
        List<Node> component = [start];
        for (var i = 0; i < component.Count; i++)
        {
            foreach (var edge in component[i].Edges)
            {
                var neighbour = edge.Other(component[i]);
                if (!edge.IsWeak && seen.Add(neighbour))
                    component.Add(neighbour);
            }
        }
        return component;
    }

    /// <summary>
    /// Stands a component on its long axis, flowing down.
    /// Names are wide, so upright chains need the least space.
    /// </summary>
    private static void StandUpright(List<Node> component)
    {
        var center = SbmlPoint.Mean(component.ConvertAll(node => node.At));
        var offsets = component.ConvertAll(node => node.At - center);
        var axis = PrincipalAxis(offsets);
        if (FlowAlong(axis, component) < 0)
            axis *= -1;
        for (var i = 0; i < component.Count; i++)
            component[i].At = new SbmlPoint(offsets[i].Cross(axis), offsets[i].Dot(axis));
    }

    /// <summary>The direction in which points spread most from their mean.</summary>
    private static SbmlPoint PrincipalAxis(List<SbmlPoint> offsets)
    {
        var covariance = offsets.Sum(offset => offset.X * offset.Y);
        var varianceDifference = offsets.Sum(offset => offset.X * offset.X - offset.Y * offset.Y);
        var angle = Math.Round(Math.Atan2(2 * covariance, varianceDifference) / 2, PortableDigits);
        return new SbmlPoint(
            Math.Round(Math.Cos(angle), PortableDigits),
            Math.Round(Math.Sin(angle), PortableDigits)
        );
    }

    /// <summary>How far the edges of the irreversible reactions run in a direction, all told.</summary>
    private static double FlowAlong(SbmlPoint direction, List<Node> component)
    {
        var irreversible = component.Where(node => node.Element is SbmlReaction { StatesReversible: false });
        var edges = irreversible.SelectMany(reaction => reaction.Edges).Where(edge => !edge.IsWeak);
        return edges.Sum(edge => (edge.To.At - edge.From.At).Dot(direction));
    }

    /// <summary>
    /// Fills one column after another, to the right of what is taken.
    /// The columns are as tall as a square of the same area, or as the tallest thing there is.
    /// </summary>
    private static void SetInColumns(List<List<Node>> components, Box? taken, double spacing)
    {
        var boxes = components.ConvertAll(component => BoxWithMargin(component, spacing));
        var tallest = boxes.Select(box => box.Height).Append(taken?.Height ?? 0).Max();
        var columnHeight = Math.Max(Math.Sqrt(boxes.Sum(box => box.Area)), tallest);
        var top = taken?.Y ?? 0;
        var right = taken?.Right ?? 0;
        var next = new SbmlPoint(right, top);
        for (var i = 0; i < components.Count; i++)
        {
            var box = boxes[i];
            var isColumnFull = next.Y > top && next.Y + box.Height > top + columnHeight;
            if (isColumnFull)
                next = new SbmlPoint(right, top);
            Move(components[i], next - box.TopLeft);
            right = Math.Max(right, next.X + box.Width);
            next += new SbmlPoint(0, box.Height);
        }
    }

    private static Box BoxWithMargin(List<Node> component, double spacing)
    {
        var hasSideCompounds = component.Exists(node => node.SideEdges.Count > 0);
        var margin = hasSideCompounds ? MarginWithSideCompounds : Margin;
        return Node.Extent(component).Inflate(margin * spacing);
    }
}
