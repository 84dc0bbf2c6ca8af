using System.Globalization;

namespace SbmlTools.Model;

/// <summary>
/// Systems Biology Ontology terms and what they mean here. The first term of each row is the one written.
/// </summary>
internal static class Sbo
{
    private const string Prefix = "SBO:";

    /// <summary>A term has seven digits.</summary>
    private const int LargestNumber = 10_000_000;

    private static readonly (SpeciesClass Class, int[] Terms)[] Classes =
    [
        (SpeciesClass.Protein, [252, 245, 246, 248, 244, 284, 14, 420]),
        (SpeciesClass.Gene, [243, 354, 251, 335, 419]),
        (SpeciesClass.Rna, [250, 278, 313, 314]),
        (SpeciesClass.AntisenseRna, [334, 316, 317, 318]),
        (SpeciesClass.SimpleMolecule, [247, 299, 328, 421]),
        (SpeciesClass.Ion, [327]),
        (SpeciesClass.Drug, [298]),
        (SpeciesClass.Phenotype, [358]),
        (SpeciesClass.Complex, [253, 296, 297, 286, 418]),
        (SpeciesClass.Degraded, [291]),
        (SpeciesClass.Unknown, [285]),
        (SpeciesClass.PerturbingAgent, [405]),
        (SpeciesClass.BiologicalActivity, [412]),
    ];

    private static readonly (Interaction Kind, int[] Terms)[] Processes =
    [
        (Interaction.StateTransition, [176, 375, 182]),
        (Interaction.KnownTransitionOmitted, [397, 205]),
        (Interaction.UnknownTransition, [396]),
        (Interaction.Transport, [185, 655]),
        (Interaction.Transcription, [183]),
        (Interaction.Translation, [184]),
        (Interaction.HeterodimerAssociation, [177]),
        (Interaction.Dissociation, [180]),
        (Interaction.Truncation, [178]),
        (Interaction.PositiveInfluence, [170]),
        (Interaction.NegativeInfluence, [169]),
        (Interaction.ReducedTrigger, [171]),
        (Interaction.ReducedModulation, [168]),
        (Interaction.Catalysis, [172]),
    ];

    private static readonly (Interaction Kind, int[] Terms)[] Effects =
    [
        (Interaction.Catalysis, [13, 460, 172]),
        (Interaction.Inhibition, [20, 206, 207, 536, 537, 597, 638, 639, 640, 169]),
        (Interaction.PhysicalStimulation, [459, 21, 462, 636, 637, 170]),
        (Interaction.Trigger, [461, 533, 534, 535, 171]),
        (Interaction.Modulation, [594, 168]),
    ];

    /// <summary>
    /// The number in a term, whichever mark follows its "SBO". Null if it has none, or has more after it.
    /// </summary>
    public static int? Number(string? term)
    {
        if (term is null || term.Length <= Prefix.Length)
            return null;

        var at = Prefix.Length - 1;
        while (at < term.Length && term[at] is ':' or '-' or '_' or ' ')
            at++;
        if (at == term.Length)
            return null;

        var number = 0;
        for (; at < term.Length; at++)
        {
            if (term[at] is < '0' or > '9' || number > LargestNumber)
                return null;
            number = 10 * number + (term[at] - '0');
        }
        return number;
    }

    public static SpeciesClass ClassOf(string? term) => Find(Classes, term);

    public static Interaction ProcessOf(string? term) => Find(Processes, term);

    public static Interaction EffectOf(string? term) => Find(Effects, term);

    public static string? TermOf(SpeciesClass kind) => Term(Classes, kind);

    /// <summary>An influence without a term of its own gets that of its basic effect.</summary>
    public static string? TermOfProcess(Interaction kind)
    {
        var own = Term(Processes, kind);
        if (own is not null || !kind.IsInfluence())
            return own;
        var nearest = kind.Basic() switch
        {
            BasicEffect.Stimulation => Interaction.PositiveInfluence,
            BasicEffect.Inhibition => Interaction.NegativeInfluence,
            BasicEffect.Trigger => Interaction.ReducedTrigger,
            BasicEffect.Catalysis => Interaction.Catalysis,
            _ => Interaction.ReducedModulation,
        };
        return Term(Processes, nearest);
    }

    public static string? TermOfEffect(Interaction kind)
    {
        if (!kind.IsInfluence())
            return null;
        var nearest = kind.Basic() switch
        {
            BasicEffect.Stimulation => Interaction.PhysicalStimulation,
            BasicEffect.Inhibition => Interaction.Inhibition,
            BasicEffect.Trigger => Interaction.Trigger,
            BasicEffect.Catalysis => Interaction.Catalysis,
            _ => Interaction.Modulation,
        };
        return Term(Effects, nearest);
    }

    private static T Find<T>((T Value, int[] Terms)[] table, string? term)
        where T : struct
    {
        if (Number(term) is not { } number)
            return default;
        foreach (var (value, terms) in table)
        {
            if (Array.IndexOf(terms, number) >= 0)
                return value;
        }
        return default;
    }

    private static string? Term<T>((T Value, int[] Terms)[] table, T value)
        where T : struct
    {
        var terms = Array.Find(table, row => row.Value.Equals(value)).Terms;
        return terms is null ? null : Prefix + terms[0].ToString("D7", CultureInfo.InvariantCulture);
    }
}
