using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// Puts walls round nodes that already have places, as they do after stress. It works from the inside out,
/// and moves compartments and nodes the least that leaves nothing overlapping.
/// </summary>
internal static class CompartmentPacking
{
    /// <summary>Left inside the walls for the side compounds, which come later.</summary>
    private const double SideCompoundMargin = 70;

    private const double CompartmentGap = 50;

    /// <summary>How much wider than its name a compartment is at least.</summary>
    private const double LabelPadding = 30;

    /// <summary>Boxes that touch are not to overlap by a rounding error.</summary>
    private const double TouchTolerance = 0.01;

    public static void Pack(Graph graph, CancellationToken cancellation)
    {
        foreach (var compartment in graph.Page.InnerFirst())
            compartment.Bounds = null;

        foreach (var compartment in graph.Page.InnerFirst())
        {
            SeparateChildren(compartment);
            SeparateNodes(compartment, cancellation);
            if (compartment != graph.Page && ContentOf(compartment, compartment.Nodes) is { } content)
                compartment.Bounds = WallsRound(content, SideCompoundMargin, compartment);
        }
    }

    /// <summary>Draws the walls in to what each compartment came to hold.</summary>
    public static void Tighten(Graph graph)
    {
        foreach (var compartment in graph.Page.InnerFirst())
        {
            if (compartment.Bounds is not { } oldWalls)
                continue;
            var sideNodes = compartment.Nodes.SelectMany(node => node.SideNodes);
            var content = ContentOf(compartment, compartment.Nodes.Concat(sideNodes))!.Value;
            var furthest = oldWalls.Union(content);
            compartment.Bounds = WallsRound(content, Occupancy.WallGap, compartment).Intersect(furthest);
        }
    }

    /// <summary>The box round some nodes and the compartment's children. Null if there are neither.</summary>
    private static Box? ContentOf(Compartment compartment, IEnumerable<Node> nodes) =>
        Box.Covering(nodes.Select(node => node.Box).Concat(compartment.ChildBounds));

    private static Box WallsRound(Box content, double margin, Compartment compartment)
    {
        var box = content.Inflate(margin);
        var width = Math.Max(box.Width, compartment.LabelWidth + LabelPadding);
        return new Box(box.X, box.Y - Occupancy.TitleHeight, width, box.Height + Occupancy.TitleHeight);
    }

    /// <summary>The busiest species settle first, and so move least.</summary>
    private static void SeparateNodes(Compartment compartment, CancellationToken cancellation)
    {
        var occupancy = new Occupancy();
        foreach (
            var node in compartment.Nodes.OrderByDescending(node => node.IsReaction ? 0 : node.Edges.Count)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            occupancy.Settle(node);
        }
    }

    /// <summary>Slides each child away from the larger ones.</summary>
    private static void SeparateChildren(Compartment parent)
    {
        var largestFirst = parent
            .Children.Where(child => child.Bounds is not null)
            .OrderByDescending(child => child.Bounds!.Value.Area);
        var taken = new List<Box>();
        foreach (var child in largestFirst)
        {
            var walls = child.Bounds!.Value;
            if (taken.Count > 0)
                child.Move(NearestFreePlace(walls, taken).TopLeft - walls.TopLeft);
            taken.Add(child.Bounds!.Value.Inflate(CompartmentGap));
        }
    }

    private static Box NearestFreePlace(Box box, List<Box> taken)
    {
        var places = taken.SelectMany(obstacle => PlacesBeside(obstacle, box)).Prepend(box);
        return places.OrderBy(place => place.Center.DistanceTo(box.Center)).First(IsFree);

        bool IsFree(Box place) =>
            taken.TrueForAll(other => other.Inflate(-TouchTolerance).Intersect(place) is null);
    }

    /// <summary>A box slid to the left of an obstacle, to its right, above it and below it.</summary>
    private static Box[] PlacesBeside(Box obstacle, Box box) =>
        [
            new Box(obstacle.X - box.Width, box.Y, box.Width, box.Height),
            new Box(obstacle.Right, box.Y, box.Width, box.Height),
            new Box(box.X, obstacle.Y - box.Height, box.Width, box.Height),
            new Box(box.X, obstacle.Bottom, box.Width, box.Height),
        ];
}
