using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// Sets the side compounds round one reaction: what it uses behind it, what it makes ahead, and a pair such
/// as ATP and ADP on the same flank. Each takes the cheapest of a fixed list of places, where the cost is
/// for being far from the best place and for the lines and boxes that are in the way.
/// </summary>
internal sealed class SideCompoundPlacement(Node reaction, Occupancy occupancy, EdgeGrid edges)
{
    /// <summary>The least distance from a side compound to another box.</summary>
    private const double Gap = 4;

    /// <summary>
    /// Where no candidate fits, the search for a free place starts this far ahead and aside.
    /// </summary>
    private const double FallbackOffset = 40;

    // Costs, where a box that the compound's line runs through costs 1.
    private const double CostPerWorseDirection = 0.25;
    private const double DistancePerCost = 45;
    private const double OtherFlankCost = 0.3;
    private const double CrossingCost = 2;
    private const double CoveredEdgeCost = 1.2;

    private static readonly double[] Distances = [46, 62, 82, 106];

    /// <summary>Directions as the cosine of their angle to the reaction's axis, the best first.</summary>
    private static readonly double[] Cosines = [0.64, 0.4, 0.85, 0.12, 1, -0.3];

    private static readonly Candidate[] Candidates = [.. ListCandidates()];

    private readonly SbmlPoint axis = reaction.Axis();

    /// <summary>The flank that the first side compound took. Null until one has.</summary>
    private Flank? usualFlank;

    /// <summary>A side of the reaction's axis.</summary>
    private enum Flank
    {
        Right,
        Left,
    }

    public void Run()
    {
        foreach (var edge in reaction.SideEdges)
        {
            var compound = edge.Other(reaction);
            var ahead = edge.Side == ParticipantSide.Product ? axis : axis * -1;
            if (FindCheapestPlace(compound, ahead, edge.Side) is { } place)
            {
                compound.At = place.At;
                usualFlank ??= place.Flank;
            }
            else
            {
                compound.At = reaction.At + (ahead + axis.Normal) * FallbackOffset;
            }
            occupancy.Settle(compound, Gap);
            edges.Add(edge);
        }
    }

    /// <summary>
    /// Null if no candidate fits. The costs are added from the quickest to work out to the slowest, and a
    /// candidate is given up as soon as it cannot win.
    /// </summary>
    private Place? FindCheapestPlace(Node compound, SbmlPoint ahead, ParticipantSide side)
    {
        Place? best = null;
        var bestCost = double.MaxValue;
        foreach (var candidate in Candidates)
        {
            var isOnOtherFlank = usualFlank is not null && candidate.Flank != usualFlank;
            var cost = candidate.Cost + (isOnOtherFlank ? OtherFlankCost : 0);
            if (cost >= bestCost)
                continue;

            var at = PlaceOf(candidate, ahead, side);
            if (!occupancy.Fits(compound, at, Gap))
                continue;

            var affordableCrossings = (bestCost - cost) / CrossingCost;
            cost += CrossingCost * edges.Crossings(reaction.At, at, limit: affordableCrossings);
            if (cost >= bestCost)
                continue;

            cost += OverlapCost(compound, at);
            if (cost < bestCost)
            {
                best = new Place(at, candidate.Flank);
                bestCost = cost;
            }
        }
        return best;
    }

    private SbmlPoint PlaceOf(Candidate candidate, SbmlPoint ahead, ParticipantSide side)
    {
        // A modifier prefers to stand more across the axis than along it.
        var along = side == ParticipantSide.Modifier ? 1 - candidate.Cosine : candidate.Cosine;
        var sine = Math.Sqrt(Math.Max(0, 1 - along * along));
        var across = candidate.Flank == Flank.Right ? sine : -sine;
        return reaction.At + (ahead * along + axis.Normal * across) * candidate.Distance;
    }

    private double OverlapCost(Node compound, SbmlPoint at)
    {
        var box = Box.Around(at, compound.Size.X + Gap, compound.Size.Y + Gap);
        return CoveredEdgeCost * edges.CountThrough(box)
            + occupancy.CountPierced(reaction.At, at, reaction, compound);
    }

    private static IEnumerable<Candidate> ListCandidates()
    {
        foreach (var distance in Distances)
        {
            for (var rank = 0; rank < Cosines.Length; rank++)
            {
                var cost = CostPerWorseDirection * rank + (distance - Distances[0]) / DistancePerCost;
                yield return new Candidate(Flank.Right, distance, Cosines[rank], cost);
                yield return new Candidate(Flank.Left, distance, Cosines[rank], cost);
            }
        }
    }

    /// <summary>A place as the reaction sees it.</summary>
    private readonly record struct Candidate(Flank Flank, double Distance, double Cosine, double Cost);

    private readonly record struct Place(SbmlPoint At, Flank Flank);
}
