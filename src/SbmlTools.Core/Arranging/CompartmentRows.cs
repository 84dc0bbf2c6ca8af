using SbmlTools.Compatibility;
using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// Sets compartments in centred rows, compactly and with those that share many edges close together.
/// It searches at random: each attempt swaps a few compartments in the best order so far,
/// and tries another width for the rows.
/// </summary>
internal sealed class CompartmentRows(List<Compartment> compartments, double gap)
{
    private const int MostAttempts = 600;
    private const int MostSwaps = 3;

    // The widths that are tried for the rows, as shares of the wanted width.
    private const double NarrowestRow = 0.9;
    private const double RowWidthRange = 0.5;

    /// <summary>
    /// What the width and height of the whole cost, where the mean length of an edge costs 1.
    /// </summary>
    private const double SizeCost = 0.15;

    private readonly List<Connection> connections = FindConnections(compartments);

    /// <summary>Moves the compartments, and returns the box round them all.</summary>
    public Box Arrange(double wantedWidth, RandomSource random)
    {
        var count = compartments.Count;
        var bestOrder = Enumerable.Range(0, count).ToArray();
        Box[] bestBoxes = [];
        var bestCost = double.MaxValue;
        var attempts = Math.Min(MostAttempts, (long)count * count * count);
        for (var attempt = 0; attempt < attempts; attempt++)
        {
            var order = Swapped(bestOrder, swaps: attempt % MostSwaps + 1, random);
            var boxes = BoxesInRows(order, wantedWidth * (NarrowestRow + RowWidthRange * random.Fraction()));
            var cost = CostOf(boxes);
            if (cost < bestCost)
            {
                bestOrder = order;
                bestBoxes = boxes;
                bestCost = cost;
            }
        }

        for (var i = 0; i < count; i++)
            compartments[i].Move(bestBoxes[i].TopLeft - compartments[i].Bounds!.Value.TopLeft);
        return Box.Covering(bestBoxes)!.Value;
    }

    /// <summary>A node in a nested compartment counts for the one of these that holds it.</summary>
    private static List<Connection> FindConnections(List<Compartment> compartments)
    {
        var indexOfHolder = new Dictionary<Compartment, int>();
        for (var i = 0; i < compartments.Count; i++)
        {
            foreach (var inner in compartments[i].InnerFirst())
                indexOfHolder.Add(inner, i);
        }

        var ends = new List<(int From, int To)>();
        foreach (var node in indexOfHolder.Keys.SelectMany(compartment => compartment.Nodes))
        {
            var from = indexOfHolder[node.Compartment];
            foreach (var edge in node.Edges.Where(edge => edge.From == node))
            {
                if (indexOfHolder.TryGetValue(edge.To.Compartment, out var to) && to != from)
                    ends.Add((from, to));
            }
        }
        return
        [
            .. ends.GroupBy(pair => pair)
                .Select(same => new Connection(same.Key.From, same.Key.To, same.Count())),
        ];
    }

    private static int[] Swapped(int[] order, int swaps, RandomSource random)
    {
        int[] swapped = [.. order];
        for (var swap = 0; swap < swaps; swap++)
        {
            var one = random.Below(order.Length);
            var other = random.Below(order.Length);
            (swapped[one], swapped[other]) = (swapped[other], swapped[one]);
        }
        return swapped;
    }

    private double CostOf(Box[] boxes)
    {
        var totalLength = 0.0;
        var totalEdges = 0;
        foreach (var (from, to, edges) in connections)
        {
            totalLength += edges * boxes[from].Center.DistanceTo(boxes[to].Center);
            totalEdges += edges;
        }
        var whole = Box.Covering(boxes)!.Value;
        return totalLength / Math.Max(1, totalEdges) + SizeCost * (whole.Width + whole.Height);
    }

    /// <summary>The box of each compartment, by its index, when they fill rows in some order.</summary>
    private Box[] BoxesInRows(int[] order, double mostWidth)
    {
        var boxes = compartments.Select(compartment => compartment.Bounds!.Value).ToArray();
        var top = 0.0;
        var first = 0;
        while (first < order.Length)
        {
            var row = FillRow(boxes, order, first, mostWidth);
            var left = -row.Width / 2;
            for (var i = first; i < row.End; i++)
            {
                var box = boxes[order[i]];
                boxes[order[i]] = new Box(left, top + (row.Height - box.Height) / 2, box.Width, box.Height);
                left += box.Width + gap;
            }
            top += row.Height + gap;
            first = row.End;
        }
        return boxes;
    }

    /// <summary>A row takes its first box however wide that is, and then as many as fit.</summary>
    private Row FillRow(Box[] boxes, int[] order, int first, double mostWidth)
    {
        var row = new Row(End: first, Width: -gap, Height: 0);
        while (row.End < order.Length)
        {
            var box = boxes[order[row.End]];
            var width = row.Width + gap + box.Width;
            if (row.End > first && width > mostWidth)
                break;
            row = new Row(row.End + 1, width, Math.Max(row.Height, box.Height));
        }
        return row;
    }

    /// <summary>
    /// How many edges run from one compartment to another, which are given by their indexes.
    /// </summary>
    private readonly record struct Connection(int From, int To, int Edges);

    /// <summary>A row ends before the place in the order at which the next begins.</summary>
    private readonly record struct Row(int End, double Width, double Height);
}
