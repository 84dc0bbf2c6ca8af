using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads the genes and gene rules of the fbc package. Version 1 has no genes, and keeps all rules in an
/// annotation of the model.
/// </summary>
internal sealed class GeneReader(ElementReader elements)
{
    private readonly XmlCursor xml = elements.Xml;
    private readonly Network model = elements.Model;
    private readonly List<(string? ReactionId, Formula? Rule)> rulesOfVersion1 = [];

    public void ReadGenes() => xml.ReadEach("geneProduct", ReadGene);

    /// <summary>The rule inside the current element. Null if it names no gene.</summary>
    public Formula? ReadRule() => ReadOperation(GeneRule.Or);

    public void ReadRulesOfVersion1() =>
        xml.ReadEach("geneAssociation", () => rulesOfVersion1.Add((xml.Token("reaction"), ReadRule())));

    /// <summary>Call it when the whole model has been read.</summary>
    public void Finish()
    {
        foreach (var rulesOfOne in rulesOfVersion1.GroupBy(entry => entry.ReactionId, entry => entry.Rule))
        {
            if (model.Find(rulesOfOne.Key) is SbmlReaction reaction)
                reaction.StatedGeneRule ??= GeneRule.Join(GeneRule.Or, [.. rulesOfOne.OfType<Formula>()]);
        }
    }

    private void ReadGene()
    {
        var gene = elements.Identify(new SbmlGene(model.Source));
        gene.Label = xml.Token("label");
        gene.AssociatedSpecies = xml.Token("associatedSpecies");
        model.StatedGenes.Add(gene);
        elements.ReadRest(gene);
    }

    private Formula? ReadOperation(string operatorName)
    {
        List<Formula> operands = [];
        foreach (var name in xml.Children())
        {
            if (ReadOperand(name) is { } operand)
                operands.Add(operand);
        }
        return GeneRule.Join(operatorName, operands);
    }

    private Formula? ReadOperand(string name)
    {
        if (name is GeneRule.And or GeneRule.Or)
            return ReadOperation(name);

        var geneId = name switch
        {
            "geneProductRef" => xml.Token("geneProduct"),
            "gene" => xml.Token("reference"),
            _ => null,
        };
        return geneId is null ? null : new Symbol(geneId);
    }
}
