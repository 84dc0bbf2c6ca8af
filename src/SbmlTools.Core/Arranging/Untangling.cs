using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>Moves nodes, one at a time, to places with fewer crossings, without giving up the lengths and straight runs that stress gave.</summary>
internal sealed class Untangling(
    Graph graph,
    Space space,
    EdgeGrid edges,
    Dice dice,
    CancellationToken cancellation
)
{
    private const int Rounds = 24;
    private const int MostForFineWork = 600;

    private readonly double spacing = graph.Spacing;
    private readonly bool isFine = graph.Nodes.Count <= MostForFineWork;

    public void Run()
    {
        var budget = edges.Work + (isFine ? 20_000_000 : 90_000_000) + 9_000L * graph.Nodes.Count;
        var free = graph.Nodes.Where(n => n.Placed is null && n.Edges.Count > 0).ToArray();
        for (var round = 0; round < Rounds && edges.Work < budget; round++)
        {
            dice.Shuffle(free);
            // Leaves first: they are the cheapest to move, and in a large graph the work may run out before the hubs.
            foreach (
                var node in free.OrderBy(n => isFine ? 0 : n.Edges.Count).TakeWhile(_ => edges.Work < budget)
            )
            {
                cancellation.ThrowIfCancellationRequested();
                Improve(node);
            }
        }
    }

    /// <summary>What is wrong with a node's place: crossings, and lines that run through boxes.</summary>
    private double Faults(Node node, SbmlPoint at, double limit = double.MaxValue)
    {
        var faults = node.IsReaction ? 0 : 0.7 * edges.Through(Box.Around(at, node.Size.X, node.Size.Y));
        foreach (var edge in node.Edges)
        {
            var other = edge.Other(node);
            if (faults > limit || other == node)
                continue;
            faults +=
                edges.Crossings(at, other.At, limit - faults)
                + (isFine ? 0.7 * space.Pierced(at, other.At, node, other) : 0);
            faults +=
                edge.RunsDown && (edge.From == node ? other.At.Y - at.Y : at.Y - other.At.Y) < 0.3 * spacing
                    ? 1.5
                    : 0;
        }
        return faults;
    }

    private void Improve(Node node)
    {
        space.Remove(node);
        node.Edges.ForEach(edges.Remove);
        var (faults, strain) = (Faults(node, node.At), Strain(node, node.At));
        // A node that is well placed is left alone, so that cycles stay round.
        var tries =
            faults == 0 && strain < 0.12 * node.Edges.Count ? 0
            : isFine ? 24
            : 16;
        var (best, least) = (node.At, faults + strain - 0.02);
        for (var i = 0; i < tries; i++)
        {
            var at = Space.Allowed(
                node,
                Candidate(node, i) is var wanted && node is { Row: not null, IsReaction: false }
                    ? wanted with
                    {
                        Y = node.At.Y,
                    }
                    : wanted
            );
            if (
                Strain(node, at) is var own
                && own < least
                && space.Fits(node, at)
                && own + Faults(node, at, least - own) is var cost
                && cost < least
            )
            {
                (best, least) = (at, cost);
            }
        }
        node.At = best;
        space.Add(node);
        node.Edges.ForEach(edges.Add);
    }

    private SbmlPoint Candidate(Node node, int attempt)
    {
        var neighbour = node.Edges[dice.Below(node.Edges.Count)].Other(node).At;
        return (attempt % 4) switch
        {
            0 => SbmlPoint.Mean(node.Edges.ConvertAll(e => e.Other(node).At))
                + dice.Offset(node.Edges.Count == 1 ? 1.2 * spacing : 0.6 * spacing),
            1 => neighbour + dice.Offset(1).Unit * (spacing * (0.7 + dice.Fraction())),
            2 => node.At.Toward(neighbour, dice.Fraction() * 0.6) + dice.Offset(0.3 * spacing),
            _ => node.At + dice.Offset(spacing * (attempt % 8 == 3 ? 0.4 : 2.5)),
        };
    }

    /// <summary>Edges that are too long or too short, and bends at the node and at its neighbours.</summary>
    private double Strain(Node node, SbmlPoint at)
    {
        var (home, strain) = (node.At, 0.0);
        node.At = at;
        foreach (var edge in node.Edges)
        {
            var stretch = at.DistanceTo(edge.Other(node).At) / (spacing * edge.Span) - 1;
            strain +=
                (
                    stretch < 0
                        ? 2.5 * stretch * stretch
                        : (edge.IsWeak ? 0.02 : 0.22) * Math.Min(stretch * stretch, stretch)
                ) + Bend(edge.Other(node));
        }
        strain += Bend(node);
        node.At = home;
        return strain;
    }

    /// <summary>What comes into a reaction should lie opposite what leaves it, and a species between two reactions should not turn sharply.</summary>
    private static double Bend(Node node)
    {
        if (node.Edges.Count is < 2 or > 6 || (!node.IsReaction && node.Edges.Count > 2))
            return 0;
        if (!node.IsReaction)
        {
            return 0.12
                * Math.Max(
                    0,
                    0.6
                        + (node.Edges[0].Other(node).At - node.At).Unit.Dot(
                            (node.Edges[1].Other(node).At - node.At).Unit
                        )
                );
        }
        SbmlPoint inward = default,
            outward = default;
        foreach (var edge in node.Edges)
        {
            if (edge.Side == ParticipantSide.Reactant)
                inward += (edge.From.At - node.At).Unit;
            else if (edge.Side == ParticipantSide.Product)
                outward += (edge.To.At - node.At).Unit;
        }
        return inward == default || outward == default
            ? 0
            : 0.4 * Math.Max(0, 0.6 + inward.Unit.Dot(outward.Unit));
    }
}
