using System.Globalization;

namespace SbmlTools.Model;

/// <summary>Systems Biology Ontology terms and what they mean here. The first term of each row is the one written.</summary>
internal static class Sbo
{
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
        (Interaction.Inhibition, [20, 206, 207, 536, 537, 597, 169]),
        (Interaction.PhysicalStimulation, [459, 21, 462, 170]),
        (Interaction.Trigger, [461, 171]),
        (Interaction.Modulation, [594, 168]),
    ];

    public static int? Number(string? term)
    {
        int? number = null;
        for (var i = 3; term?.Length > 4 && i < term.Length; i++)
        {
            if (term[i] is >= '0' and <= '9' && !(number > 10_000_000))
                number = 10 * (number ?? 0) + (term[i] - '0');
            else if (number is not null || term[i] is not (':' or '-' or '_' or ' '))
                return null;
        }
        return number;
    }

    public static SpeciesClass ClassOf(string? term) => Find(Classes, term);

    public static Interaction ProcessOf(string? term) => Find(Processes, term);

    public static Interaction EffectOf(string? term) => Find(Effects, term);

    public static string? TermOf(SpeciesClass kind) => Term(Classes, kind);

    public static string? TermOfProcess(Interaction kind) =>
        Term(Processes, kind)
        ?? (
            kind.IsInfluence()
                ? Term(
                    Processes,
                    kind.Basic() switch
                    {
                        BasicEffect.Stimulation => Interaction.PositiveInfluence,
                        BasicEffect.Inhibition => Interaction.NegativeInfluence,
                        BasicEffect.Trigger => Interaction.ReducedTrigger,
                        BasicEffect.Catalysis => Interaction.Catalysis,
                        _ => Interaction.ReducedModulation,
                    }
                )
                : null
        );

    public static string? TermOfEffect(Interaction kind) =>
        !kind.IsInfluence()
            ? null
            : Term(
                Effects,
                kind.Basic() switch
                {
                    BasicEffect.Stimulation => Interaction.PhysicalStimulation,
                    BasicEffect.Inhibition => Interaction.Inhibition,
                    BasicEffect.Trigger => Interaction.Trigger,
                    BasicEffect.Catalysis => Interaction.Catalysis,
                    _ => Interaction.Modulation,
                }
            );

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
        where T : struct =>
        Array.Find(table, row => row.Value.Equals(value)).Terms is { } terms
            ? "SBO:" + terms[0].ToString("D7", CultureInfo.InvariantCulture)
            : null;
}
