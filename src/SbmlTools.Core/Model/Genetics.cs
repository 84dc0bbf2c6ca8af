using SbmlTools.Maths;

namespace SbmlTools.Model;

/// <summary>
/// The genes of a model and the gene rule of each reaction. Only a model that states no rule in its markup is
/// searched for rules in notes, since converted files keep stale copies there.
/// </summary>
internal sealed class Genetics
{
    private readonly Dictionary<SbmlReaction, Formula> rules = [];
    private readonly Dictionary<SbmlReaction, string> unreadable = [];
    private readonly ILookup<string, string> reactionsByGene;

    public Genetics(Network model)
    {
        foreach (var reaction in model.Reactions)
        {
            if (reaction.StatedGeneRule is { } rule)
                rules[reaction] = rule;
        }
        if (!model.StatesGeneRules)
            model.Reactions.ForEach(ReadRuleInNotes);

        reactionsByGene = model
            .Reactions.SelectMany(GenesOf, (reaction, gene) => (Gene: gene, Reaction: reaction.Id))
            .ToLookup(use => use.Gene, use => use.Reaction);
        Genes = model.StatedGenes.Count > 0 ? model.StatedGenes.ToSbmlList() : GenesNamedInRules(model);
    }

    public SbmlList<SbmlGene> Genes { get; }

    /// <summary>The text of each rule in notes that is no formula.</summary>
    public IReadOnlyDictionary<SbmlReaction, string> Unreadable => unreadable;

    /// <summary>A rule that cannot be read is given as it stands.</summary>
    public string? RuleOf(SbmlReaction reaction, bool isSorted = false) =>
        rules.TryGetValue(reaction, out var rule)
            ? GeneRule.Write(rule, isSorted)
            : unreadable.GetValueOrDefault(reaction);

    public IEnumerable<string> GenesOf(SbmlReaction reaction)
    {
        if (rules.TryGetValue(reaction, out var rule))
            return GeneRule.GenesOf(rule);
        return unreadable.TryGetValue(reaction, out var text) ? GeneRuleParser.NamesIn(text) : [];
    }

    public SbmlList<string> ReactionsOf(string geneId) => reactionsByGene[geneId].ToSbmlList();

    private void ReadRuleInNotes(SbmlReaction reaction)
    {
        if (CobraNotes.GeneRuleOf(reaction) is not { } text)
            return;
        if (GeneRuleParser.Parse(text) is { } rule)
            rules[reaction] = rule;
        else if (GeneRuleParser.NamesIn(text).Any())
            unreadable[reaction] = text;
    }

    /// <summary>Notes and the first version of fbc have no list of genes.</summary>
    private SbmlList<SbmlGene> GenesNamedInRules(Network model) =>
        reactionsByGene
            .Select(uses => new SbmlGene(model.Source)
            {
                Id = uses.Key,
                Label = uses.Key,
                Model = model,
            })
            .ToSbmlList();
}
