using SbmlTools.Text;

namespace SbmlTools.Model;

/// <summary>
/// Before the fbc package, COBRA programs kept their data in notes, with a "KEY: value" on each line.
/// As in cobrapy, only a key in capitals counts.
/// </summary>
internal static class CobraNotes
{
    private static readonly string[] GeneRuleKeys =
    [
        "GENE_ASSOCIATION",
        "GENE ASSOCIATION",
        "GPR_ASSOCIATION",
    ];

    public static string? GeneRuleOf(SbmlReaction reaction) =>
        GeneRuleKeys.SelectMany(key => ValuesOf(reaction, key)).FirstOrDefault();

    /// <summary>A value is one name, whole: real ones have commas and semicolons in them.</summary>
    public static IEnumerable<string> SubsystemsOf(SbmlReaction reaction) =>
        ValuesOf(reaction, "SUBSYSTEM").Distinct();

    public static string? FormulaOf(SbmlSpecies species) => ValuesOf(species, "FORMULA").FirstOrDefault();

    public static double? ChargeOf(SbmlSpecies species)
    {
        var text = ValuesOf(species, "CHARGE").FirstOrDefault();
        return text is not null && Numbers.TryParse(text, out var charge) ? charge : null;
    }

    private static IEnumerable<string> ValuesOf(SbmlElement element, string key)
    {
        if (element.Notes is not { } notes || !notes.Contains(key, StringComparison.Ordinal))
            yield break;

        foreach (var line in notes.Split('\n'))
        {
            var colon = line.IndexOf(':');
            if (colon < 0 || line.Substring(0, colon).Trim() != key)
                continue;
            var value = line.Substring(colon + 1).Trim();
            if (value.Length > 0)
                yield return value;
        }
    }
}
