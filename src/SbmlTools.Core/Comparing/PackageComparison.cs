using static SbmlTools.Comparing.PropertyComparer;

namespace SbmlTools.Comparing;

/// <summary>Compares what metabolic and logical models state beyond their network.</summary>
internal static class PackageComparison
{
    public static void CompareSpecies(SbmlSpecies old, SbmlSpecies current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.Formula, old.Formula, current.Formula);
        properties.Compare(ComparedProperty.Charge, old.Charge, current.Charge);
        properties.Compare(ComparedProperty.InitialLevel, old.InitialLevel, current.InitialLevel);
        properties.Compare(ComparedProperty.MaxLevel, old.MaxLevel, current.MaxLevel);
    }

    public static void CompareReactions(SbmlReaction old, SbmlReaction current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.LowerBound, old.LowerBound, current.LowerBound);
        properties.Compare(ComparedProperty.UpperBound, old.UpperBound, current.UpperBound);
        if (SortedRuleOf(old) != SortedRuleOf(current))
            properties.Compare(ComparedProperty.GeneRule, old.GeneRule, current.GeneRule);
    }

    public static void CompareGenes(SbmlGene old, SbmlGene current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.Label, old.Label, current.Label);
        properties.Compare(
            ComparedProperty.AssociatedSpecies,
            old.AssociatedSpecies,
            current.AssociatedSpecies
        );
    }

    public static void CompareGroups(SbmlGroup old, SbmlGroup current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.Kind, old.Kind, current.Kind);
        properties.Compare(ComparedProperty.Members, Sorted(old.Members), Sorted(current.Members));
    }

    public static void CompareObjectives(
        SbmlObjective old,
        SbmlObjective current,
        PropertyComparer properties
    )
    {
        properties.Compare(ComparedProperty.Type, old.Type, current.Type);
        properties.Compare(ComparedProperty.Active, old.Active, current.Active);
        if (SortedTermsOf(old) != SortedTermsOf(current))
            properties.Compare(ComparedProperty.Formula, old.Formula, current.Formula);
    }

    public static void CompareTransitions(
        SbmlTransition old,
        SbmlTransition current,
        PropertyComparer properties
    )
    {
        properties.Compare(
            ComparedProperty.Participants,
            ElementComparison.WithRoles(old.Participants),
            ElementComparison.WithRoles(current.Participants)
        );
        properties.Compare(ComparedProperty.Terms, TermsOf(old), TermsOf(current));
        properties.Compare(ComparedProperty.DefaultLevel, old.DefaultLevel, current.DefaultLevel);
    }

    private static string? SortedRuleOf(SbmlReaction reaction) =>
        reaction.Model.Genetics.RuleOf(reaction, isSorted: true);

    private static string SortedTermsOf(SbmlObjective objective) =>
        Sorted(objective.Terms.Select(term => term.ToString()));

    private static string TermsOf(SbmlTransition transition) =>
        Sorted(transition.Terms.Select(term => $"{AsText(term.ResultLevel)} if {term.Maths?.Canonical}"));
}
