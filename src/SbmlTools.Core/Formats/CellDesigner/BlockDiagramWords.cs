namespace SbmlTools.Formats.CellDesigner;

/// <summary>What a line of a block diagram does to the part that it points at.</summary>
internal enum BlockEffect
{
    Activation,
    PossibleActivation,
    Catalysis,
    Inhibition,
    Modulation,
}

/// <summary>
/// What the types of a block diagram's parts mean. The parts keep them in the file's words.
/// </summary>
internal static class BlockDiagramWords
{
    public static BlockEffect EffectOf(string? type)
    {
        var word = type?.ToLowerInvariant() ?? "";
        if (word.Contains("inhibition", StringComparison.Ordinal))
            return BlockEffect.Inhibition;
        return word switch
        {
            "catalysis" => BlockEffect.Catalysis,
            "modulation" => BlockEffect.Modulation,
            "activationmaybe" => BlockEffect.PossibleActivation,
            _ => BlockEffect.Activation,
        };
    }

    public static bool IsAbsolute(string? type) =>
        type is not null && type.StartsWith("absolute", StringComparison.Ordinal);

    public static string SignOf(string? operatorType) =>
        operatorType switch
        {
            "and" => "&",
            "or" => "|",
            "add" => "+",
            "multiply" => "×",
            "assign" => "=",
            "autoActivate" => "A",
            "threshold gt" => ">",
            "threshold le" => "≤",
            "threshold lt" => "<",
            "threshold" or "threshold ge" => "≥",
            _ => "?",
        };
}
