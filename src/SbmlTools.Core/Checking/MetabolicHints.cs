using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Checking;

/// <summary>Finds what the curator of a metabolic model would want to know of.</summary>
internal static class MetabolicHints
{
    public static void Run(Network model, DiagnosticLog log)
    {
        var hasBounds = model.HasBounds;
        if (hasBounds || model.Species.Exists(species => species.StatedFormula is not null))
            new BalanceHints(model, log).Run();
        if (!hasBounds)
            return;

        ReportDeadEnds(model, log);
        if (!model.StatesGeneRules)
            ReportUnreadableRules(model, log);
    }

    private static void ReportUnreadableRules(Network model, DiagnosticLog log)
    {
        foreach (var unreadable in model.Genetics.Unreadable)
        {
            var reaction = unreadable.Key;
            var message =
                $"The notes of the reaction '{reaction.Id}' give the gene rule '{unreadable.Value}', which cannot be read.";
            log.Add(DiagnosticCode.UnreadableGeneRule, message, reaction.Position, reaction.Id);
        }
    }

    /// <summary>
    /// At a steady state, a metabolite carries flux only if one reaction can make it and another can use it.
    /// </summary>
    private static void ReportDeadEnds(Network model, DiagnosticLog log)
    {
        var usesById = ListUses(model);
        foreach (var species in model.Species.Where(species => !species.BoundaryCondition))
        {
            if (!usesById.TryGetValue(species.Id, out var uses) || uses.DescribeDeadEnd() is not { } reason)
                continue;
            var message = $"The species '{species.Id}' is a dead end: {reason}.";
            log.Add(DiagnosticCode.DeadEndMetabolite, message, species.Position, species.Id);
        }
    }

    private static Dictionary<string, Uses> ListUses(Network model)
    {
        var usesById = new Dictionary<string, Uses>(model.Species.Count);
        foreach (var reaction in model.Reactions)
        {
            foreach (var part in reaction.Participants)
            {
                if (part.Side == ParticipantSide.Modifier)
                    continue;
                if (!usesById.TryGetValue(part.Species, out var uses))
                    usesById[part.Species] = uses = new Uses();
                uses.Add(reaction, isProduct: part.Side == ParticipantSide.Product);
            }
        }
        return usesById;
    }

    /// <summary>What the reactions of one metabolite can do to it, within their bounds.</summary>
    private sealed class Uses
    {
        private SbmlReaction? firstOpenReaction;
        private bool hasSeveralOpenReactions;
        private bool canBeMade;
        private bool canBeUsed;

        public void Add(SbmlReaction reaction, bool isProduct)
        {
            if (!reaction.CanRunForward && !reaction.CanRunBackward)
                return;
            canBeMade |= isProduct ? reaction.CanRunForward : reaction.CanRunBackward;
            canBeUsed |= isProduct ? reaction.CanRunBackward : reaction.CanRunForward;
            firstOpenReaction ??= reaction;
            hasSeveralOpenReactions |= reaction != firstOpenReaction;
        }

        /// <summary>Null if flux can pass through it.</summary>
        public string? DescribeDeadEnd()
        {
            if (firstOpenReaction is null)
                return "the bounds close all of its reactions";
            if (!canBeMade)
                return "no reaction can make it";
            if (!canBeUsed)
                return "no reaction can use it";
            return hasSeveralOpenReactions
                ? null
                : $"only the reaction '{firstOpenReaction.Id}' can make or use it";
        }
    }
}
