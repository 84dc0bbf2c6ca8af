using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// Gives the page and every compartment in use its walls before any node has a place, as annealing needs.
/// It works from the inside out. Each compartment is about square, and large enough for the area that its
/// nodes need and for the compartments within, with corridors round those.
/// </summary>
internal static class CompartmentPlan
{
    /// <summary>The share of a compartment that its nodes take. The rest is for lines.</summary>
    private const double Fullness = 0.16;

    private const double NarrowestCorridor = 240;

    /// <summary>The gap between compartments is a corridor and this share of their parent's side.</summary>
    private const double GapShare = 0.02;

    public static void SetWalls(Graph graph, RandomSource random)
    {
        foreach (var compartment in graph.Page.InnerFirst())
        {
            var children = compartment.Children.FindAll(child => child.Bounds is not null);
            var isEmpty = compartment.Nodes.Count == 0 && children.Count == 0;
            compartment.Bounds = isEmpty ? null : WallsOf(compartment, children, random);
        }
    }

    private static Box WallsOf(Compartment compartment, List<Compartment> children, RandomSource random)
    {
        var nodes = compartment.Nodes;
        var widestNode = nodes.Select(node => node.Size.X).Append(0).Max();
        var tallestNode = nodes.Select(node => node.Size.Y).Append(0).Max();
        var corridor = Math.Max(NarrowestCorridor, 2 * tallestNode);
        var area = nodes.Sum(node => node.Area) / Fullness + children.Sum(child => child.Bounds!.Value.Area);
        var side = Math.Sqrt(area);

        Box taken = default;
        if (children.Count == 0)
        {
            side += corridor;
        }
        else
        {
            taken = new CompartmentRows(children, gap: corridor + GapShare * side)
                .Arrange(side, random)
                .Inflate(corridor);
        }

        var narrowest = Math.Max(widestNode, compartment.LabelWidth) + corridor;
        var width = Math.Max(Math.Max(side, taken.Width), narrowest);
        var height = Math.Max(Math.Max(side * side / width, taken.Height), 2 * corridor);

        // A wall is wrapped evenly round one child. Several keep to the top,
        // which leaves the space below them to the lines of this compartment.
        if (children.Count > 1)
            return new Box(taken.Center.X - width / 2, taken.Y, width, height);
        return Box.Around(taken.Center, width, height);
    }
}
