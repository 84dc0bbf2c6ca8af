using SbmlTools.Maths;

namespace SbmlTools.Model;

/// <summary>
/// Which genes a reaction needs: a formula of gene ids, where "and" joins the parts of one enzyme and "or"
/// joins enzymes that can stand in for each other.
/// </summary>
internal static class GeneRule
{
    public const string And = "and";
    public const string Or = "or";

    /// <summary>Null for no operands. An operand with the same operator is merged into the result.</summary>
    public static Formula? Join(string operatorName, List<Formula> operands)
    {
        if (operands.Count <= 1)
            return operands.FirstOrDefault();

        List<Formula> merged = new(operands.Count);
        foreach (var operand in operands)
        {
            if (operand is Call inner && inner.Name == operatorName)
                merged.AddRange(inner.Arguments);
            else
                merged.Add(operand);
        }
        return new Call(operatorName, merged);
    }

    /// <summary>The ids of the genes, each once, in the order of the rule.</summary>
    public static List<string> GenesOf(Formula rule)
    {
        List<string> genes = [];
        AddGenes(rule, genes);
        return [.. genes.Distinct()];
    }

    /// <summary>The sorted form is the same for every order of the operands.</summary>
    public static string Write(Formula rule, bool isSorted = false)
    {
        if (rule is not Call call)
            return ((Symbol)rule).Name;

        var operands = call.Arguments.Select(operand =>
            operand is Call ? $"({Write(operand, isSorted)})" : Write(operand)
        );
        if (isSorted)
            operands = operands.OrderBy(text => text, StringComparer.Ordinal);
        return string.Join($" {call.Name} ", operands);
    }

    private static void AddGenes(Formula rule, List<string> genes)
    {
        if (rule is Symbol gene)
        {
            genes.Add(gene.Name);
            return;
        }
        foreach (var operand in ((Call)rule).Arguments)
            AddGenes(operand, genes);
    }
}
