using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>Shakes joints about their rooms, ever more gently, toward few crossings, short lines and no crowding. All costs are in crossings.</summary>
internal sealed class Annealing
{
    private const int Tries = 6;
    private const double LengthCost = 0.025;
    private const double SqueezeCost = 6 * LengthCost;

    /// <summary>The share of a plot that nodes may take before it counts as crowded.</summary>
    private const double Fullness = 0.3;

    private readonly List<Joint> joints;
    private readonly Box page;
    private readonly Stage stage;
    private readonly Dice dice;
    private readonly Traffic traffic;
    private readonly double plotSize;
    private readonly int plotColumns;
    private readonly double[] plots;

    /// <summary>A larger network has more crossings at stake in each move, and heat and the other costs grow to match.</summary>
    private readonly double stakes;

    /// <summary>Heat is about how much worse a move may make things, and falls by a factor every round. Plots and the shortest line are lengths.</summary>
    private sealed record Stage(
        double Heat,
        double LastHeat,
        double Cooling,
        double Reach,
        int CellsAcross,
        double Plot,
        double CrowdCost,
        double Shortest
    );

    private Annealing(Graph graph, List<Joint> joints, Stage stage, Dice dice)
    {
        (this.joints, this.stage, this.dice, page) = (joints, stage, dice, graph.Page.Bounds!.Value);
        var side = Math.Max(page.Width, page.Height);
        traffic = new(page, Math.Max(graph.Spacing, side / stage.CellsAcross));
        plotSize = Math.Max(stage.Plot, side / 1000);
        plotColumns = (int)(page.Width / plotSize) + 1;
        plots = new double[plotColumns * ((int)(page.Height / plotSize) + 1)];
        stakes = Math.Sqrt(graph.Nodes.Count / 18_000.0);
    }

    /// <summary>Places the skeleton, and then lets every node find its own place near that. Nodes may still overlap.</summary>
    public static void Place(Graph graph, Dice dice, CancellationToken cancellation)
    {
        FloorPlan.Draw(graph, dice);
        foreach (var node in graph.Nodes)
            node.At = node.Room.Nearest(node.Room.Bounds!.Value.At(dice.Fraction(), dice.Fraction()));
        // Beyond the size of a human metabolic model, cooling quickens so that the time grows slowly.
        var haste = Math.Clamp(graph.Nodes.Count / 20_000.0, 1, 6);
        var skeleton = new Skeleton(graph);
        skeleton.Fold();
        Anneal(
            skeleton,
            new(
                500,
                4,
                1 - 0.008 * haste,
                graph.Page.Bounds!.Value.Width / 4,
                96,
                450,
                10_000,
                2 * graph.Spacing
            )
        );
        Anneal(new(graph), new(6, 0.3, 1 - 0.02 * haste, 300, 250, 250, 3000, 1.3 * graph.Spacing));
        graph.Page.Bounds = null;

        void Anneal(Skeleton frame, Stage stage)
        {
            new Annealing(graph, frame.Joints, stage, dice).Run(cancellation);
            frame.Unfold(graph.Spacing, dice);
        }
    }

    private void Run(CancellationToken cancellation)
    {
        // Each bone is met from both of its ends.
        joints.ForEach(joint => Lay(joint, 1, boneShare: 0.5f));
        for (var (heat, reach) = (stage.Heat, stage.Reach); heat > stage.LastHeat; heat *= stage.Cooling)
        {
            cancellation.ThrowIfCancellationRequested();
            var moves = joints.Sum(joint => Shake(joint, stakes * heat, reach));
            // Steps stay so long that a fifth of them succeed.
            reach = Math.Max(
                0.7 * plotSize,
                Math.Min(page.Width, reach * (0.8 + moves / (double)(Tries * joints.Count)))
            );
        }
    }

    private int Shake(Joint joint, double heat, double reach)
    {
        Lay(joint, -1, boneShare: 1);
        var (cost, moves, bones) = (Cost(joint, joint.At, double.MaxValue), 0, joint.Bones);
        for (var i = 0; i < Tries; i++)
        {
            // Beside a neighbour, on the way to one, far off, and then nearby.
            var near =
                i < 2 && bones.Count > 0
                    ? joint.At.Toward(bones[dice.Below(bones.Count)].To.At, i == 0 ? 1 : dice.Fraction())
                    : joint.At;
            var at = joint.Node.Room.Nearest(near + dice.Offset(i == 2 ? 4 * reach : reach));
            // This stands for the usual logarithm, whose last digit differs between systems.
            var luck = dice.Fraction();
            var limit = cost + heat * luck / (1.2 - luck);
            if (Cost(joint, at, limit) is var own && own < limit)
                (joint.At, cost, moves) = (at, own, moves + 1);
        }
        Lay(joint, 1, boneShare: 1);
        return moves;
    }

    private void Lay(Joint joint, int sign, float boneShare)
    {
        Plot(joint.At) += sign * ShareOfPlot(joint);
        foreach (var (to, count) in joint.Bones)
            traffic.Add(joint.At, to.At, sign * boneShare * count);
        foreach (var room in joint.Tethers)
            traffic.Add(joint.At, room.Nearest(joint.At), sign);
    }

    /// <summary>It stops adding once it has passed the limit.</summary>
    private double Cost(Joint joint, SbmlPoint at, double limit)
    {
        double before = Math.Max(0, Plot(at) - Fullness),
            after = Math.Max(0, Plot(at) + ShareOfPlot(joint) - Fullness);
        var cost = stakes * stage.CrowdCost * (after * after - before * before);
        foreach (var (to, count) in joint.Bones)
        {
            if (cost >= limit)
                return cost;
            var length = at.DistanceTo(to.At);
            var lack = Math.Max(0, stage.Shortest - length);
            cost +=
                count
                * (
                    traffic.Crossings(at, to.At)
                    + stakes * (LengthCost * length + SqueezeCost * lack * lack / stage.Shortest)
                );
        }
        foreach (var room in joint.Tethers)
        {
            var wall = room.Nearest(at);
            cost += traffic.Crossings(at, wall) + stakes * LengthCost * at.DistanceTo(wall);
        }
        return cost;
    }

    private double ShareOfPlot(Joint joint) => joint.Area / (plotSize * plotSize);

    private ref double Plot(SbmlPoint at) =>
        ref plots[(int)((at.Y - page.Y) / plotSize) * plotColumns + (int)((at.X - page.X) / plotSize)];
}
