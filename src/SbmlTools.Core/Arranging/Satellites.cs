using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>Sets the side compounds round their reaction: what it uses behind it, what it makes ahead, and a pair such as ATP and ADP on one side.</summary>
internal static class Satellites
{
    private static readonly double[] Reaches = [46, 62, 82, 106];

    // Directions from the reaction's axis, as their forward share, the best first.
    private static readonly double[] Forwards = [0.64, 0.4, 0.85, 0.12, 1, -0.3];

    public static void Place(Node reaction, Space space, EdgeGrid edges)
    {
        var axis = reaction.Axis();
        var usualSide = 0;
        foreach (var edge in reaction.Satellites)
        {
            var node = edge.Other(reaction);
            var ahead = axis * (edge.Side == ParticipantSide.Product ? 1 : -1);
            var (least, chosenSide) = (double.MaxValue, 0);
            node.At = reaction.At + (ahead + axis.Normal) * 40;
            foreach (var (side, reach, rank) in Candidates())
            {
                var cost = 0.25 * rank + (reach - Reaches[0]) / 45 + (side == -usualSide ? 0.3 : 0);
                if (cost >= least)
                    continue;
                var forward = edge.Side == ParticipantSide.Modifier ? 1 - Forwards[rank] : Forwards[rank];
                var at =
                    reaction.At
                    + (ahead * forward + axis.Normal * (side * Math.Sqrt(Math.Max(0, 1 - forward * forward))))
                        * reach;
                if (
                    !space.Fits(node, at, gap: 4)
                    || (cost += 2 * edges.Crossings(reaction.At, at, (least - cost) / 2)) >= least
                )
                {
                    continue;
                }
                if (
                    (
                        cost +=
                            1.2 * edges.Through(Box.Around(at, node.Size.X + 4, node.Size.Y + 4))
                            + space.Pierced(reaction.At, at, reaction, node)
                    ) < least
                )
                {
                    (least, chosenSide, node.At) = (cost, side, at);
                }
            }
            usualSide = usualSide == 0 ? chosenSide : usualSide;
            space.Settle(node, gap: 4);
            edges.Add(edge);
        }
    }

    private static IEnumerable<(int Side, double Reach, int Rank)> Candidates()
    {
        foreach (var reach in Reaches)
        {
            for (var rank = 0; rank < Forwards.Length; rank++)
            {
                yield return (1, reach, rank);
                yield return (-1, reach, rank);
            }
        }
    }
}
