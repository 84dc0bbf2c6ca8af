using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Layouts;

/// <summary>Where a diagram and its model disagree on which way a reaction runs, the model decides.</summary>
internal static class ModelSides
{
    /// <summary>
    /// The role as drawn or, with a finding, its opposite if the model has the species on the other side
    /// alone.
    /// </summary>
    public static LinkRole Decide(
        SbmlReaction? reaction,
        string? species,
        LinkRole drawn,
        SourcePosition position,
        DiagnosticLog log
    )
    {
        if (!Contradicts(reaction, species, drawn))
            return drawn;
        Report(DiagnosticCode.ParticipantMismatch, reaction!, species, drawn, position, log);
        return Opposite(drawn);
    }

    public static bool Contradicts(SbmlReaction? reaction, string? species, LinkRole drawn)
    {
        if (reaction is null || drawn.Side() is not (ParticipantSide.Reactant or ParticipantSide.Product))
            return false;
        var isDrawnAsProduct = drawn.Side() == ParticipantSide.Product;
        var drawnSide = isDrawnAsProduct ? reaction.Products : reaction.Reactants;
        var otherSide = isDrawnAsProduct ? reaction.Reactants : reaction.Products;
        return !Has(drawnSide, species) && Has(otherSide, species);
    }

    public static void Report(
        DiagnosticCode code,
        SbmlReaction reaction,
        string? species,
        LinkRole drawn,
        SourcePosition position,
        DiagnosticLog log
    )
    {
        var inModel = drawn.Side() == ParticipantSide.Product ? "reactant" : "product";
        var message =
            $"The diagram has '{species}' on another side of the reaction '{reaction.Id}' than the model has; it is drawn as a {inModel}.";
        log.Add(code, message, position, reaction.Id);
    }

    public static LinkRole Opposite(LinkRole drawn)
    {
        return drawn switch
        {
            LinkRole.Substrate => LinkRole.Product,
            LinkRole.Product => LinkRole.Substrate,
            LinkRole.SideSubstrate => LinkRole.SideProduct,
            _ => LinkRole.SideSubstrate,
        };
    }

    private static bool Has(SbmlList<SbmlParticipant> side, string? species)
    {
        for (var i = 0; i < side.Count; i++)
        {
            if (side[i].Species == species)
                return true;
        }
        return false;
    }
}
