using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// What it costs to spoil the shape that stress gave: edges that are too long or too short, and paths that
/// bend. A crossing costs 1.
/// </summary>
internal static class Strain
{
    private const double ShortEdgeCost = 2.5;
    private const double LongEdgeCost = 0.22;
    private const double LongWeakEdgeCost = 0.02;
    private const double SpeciesBendCost = 0.12;
    private const double ReactionBendCost = 0.4;

    /// <summary>The cosine of the sharpest turn that is free, which is about 53 degrees.</summary>
    private const double FreeTurnCosine = 0.6;

    /// <summary>A reaction with more edges than this may bend freely.</summary>
    private const int MostEdgesOfStraightReaction = 6;

    /// <summary>
    /// The strain on a node's edges, on itself and on its neighbours, if it stood at a place.
    /// </summary>
    public static double At(Node node, SbmlPoint at, double spacing)
    {
        var home = node.At;
        node.At = at;
        var strain = 0.0;
        foreach (var edge in node.Edges)
        {
            var neighbour = edge.Other(node);
            strain += LengthCost(edge, at.DistanceTo(neighbour.At), spacing) + BendCost(neighbour);
        }
        strain += BendCost(node);
        node.At = home;
        return strain;
    }

    private static double LengthCost(Edge edge, double length, double spacing)
    {
        var stretch = length / (spacing * edge.IdealLength) - 1;
        if (stretch < 0)
            return ShortEdgeCost * stretch * stretch;

        // Beyond twice the ideal length, the cost grows only in proportion.
        var weight = edge.IsWeak ? LongWeakEdgeCost : LongEdgeCost;
        return weight * Math.Min(stretch * stretch, stretch);
    }

    private static double BendCost(Node node) =>
        node.IsReaction ? BendCostOfReaction(node) : BendCostOfSpecies(node);

    /// <summary>A species between two reactions should not turn sharply.</summary>
    private static double BendCostOfSpecies(Node species)
    {
        if (species.Edges.Count != 2)
            return 0;
        var one = species.DirectionAlong(species.Edges[0]);
        var other = species.DirectionAlong(species.Edges[1]);
        return SpeciesBendCost * Sharpness(one, other);
    }

    /// <summary>What comes into a reaction should lie opposite what leaves it.</summary>
    private static double BendCostOfReaction(Node reaction)
    {
        if (reaction.Edges.Count is < 2 or > MostEdgesOfStraightReaction)
            return 0;

        SbmlPoint toSubstrates = default;
        SbmlPoint toProducts = default;
        foreach (var edge in reaction.Edges)
        {
            if (edge.Side == ParticipantSide.Reactant)
                toSubstrates += reaction.DirectionAlong(edge);
            else if (edge.Side == ParticipantSide.Product)
                toProducts += reaction.DirectionAlong(edge);
        }
        if (toSubstrates == default || toProducts == default)
            return 0;
        return ReactionBendCost * Sharpness(toSubstrates.Unit, toProducts.Unit);
    }

    /// <summary>
    /// Zero for two unit vectors that point nearly opposite ways, and most for two that are alike.
    /// </summary>
    private static double Sharpness(SbmlPoint one, SbmlPoint other) =>
        Math.Max(0, FreeTurnCosine + one.Dot(other));
}
