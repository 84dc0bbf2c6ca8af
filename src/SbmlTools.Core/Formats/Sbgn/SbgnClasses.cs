using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// SBGN's classes of glyph and arc, and what they mean. In each table the first word for a meaning is the
/// one written.
/// </summary>
internal static class SbgnClasses
{
    // The last few are the words of Newt's SBML mode and of SBGN-ML 0.1.
    private static readonly (string Word, SpeciesClass Class)[] Entities =
    [
        (GlyphClass.Macromolecule, SpeciesClass.Protein),
        (GlyphClass.SimpleChemical, SpeciesClass.SimpleMolecule),
        (GlyphClass.NucleicAcidFeature, SpeciesClass.Gene),
        (GlyphClass.Complex, SpeciesClass.Complex),
        ("source and sink", SpeciesClass.Degraded),
        (GlyphClass.Phenotype, SpeciesClass.Phenotype),
        ("perturbing agent", SpeciesClass.PerturbingAgent),
        (GlyphClass.BiologicalActivity, SpeciesClass.BiologicalActivity),
        (GlyphClass.UnspecifiedEntity, SpeciesClass.Unknown),
        (GlyphClass.Perturbation, SpeciesClass.PerturbingAgent),
        ("empty set", SpeciesClass.Degraded),
        ("observable", SpeciesClass.Phenotype),
        ("protein", SpeciesClass.Protein),
        ("receptor", SpeciesClass.Protein),
        ("gene", SpeciesClass.Gene),
        ("rna", SpeciesClass.Rna),
        ("simple molecule", SpeciesClass.SimpleMolecule),
        ("ion", SpeciesClass.Ion),
        ("drug", SpeciesClass.Drug),
        ("complex sbml", SpeciesClass.Complex),
    ];

    private static readonly (string Word, Interaction Kind)[] Processes =
    [
        (GlyphClass.Process, Interaction.StateTransition),
        (GlyphClass.OmittedProcess, Interaction.KnownTransitionOmitted),
        (GlyphClass.UncertainProcess, Interaction.UnknownTransition),
        (GlyphClass.Association, Interaction.HeterodimerAssociation),
        (GlyphClass.Dissociation, Interaction.Dissociation),
    ];

    private static readonly (string Word, Interaction Kind)[] Effects =
    [
        (ArcClass.Catalysis, Interaction.Catalysis),
        (ArcClass.Inhibition, Interaction.Inhibition),
        (ArcClass.Stimulation, Interaction.PhysicalStimulation),
        (ArcClass.NecessaryStimulation, Interaction.Trigger),
        (ArcClass.Modulation, Interaction.Modulation),
        (ArcClass.PositiveInfluence, Interaction.PositiveInfluence),
        (ArcClass.NegativeInfluence, Interaction.NegativeInfluence),
        (ArcClass.UnknownInfluence, Interaction.ReducedModulation),
    ];

    private static readonly (string Word, LogicGate Gate)[] Gates =
    [
        ("and", LogicGate.And),
        ("or", LogicGate.Or),
        ("not", LogicGate.Not),
        (GlyphClass.Delay, LogicGate.Delay),
        (GlyphClass.Equivalence, LogicGate.Unknown),
    ];

    private static readonly (string Word, Figure Figure)[] Figures =
    [
        (GlyphClass.StateVariable, Figure.StateVariable),
        (GlyphClass.UnitOfInformation, Figure.Information),
        (GlyphClass.Cardinality, Figure.Cardinality),
        ("stoichiometry", Figure.Cardinality),
        ("tag", Figure.Tag),
        ("terminal", Figure.Terminal),
        ("submap", Figure.Submap),
        ("annotation", Figure.Note),
    ];

    public static bool IsMultimer(string word) =>
        word.EndsWith(GlyphClass.MultimerSuffix, StringComparison.Ordinal);

    public static SpeciesClass? EntityOf(string word)
    {
        var single = IsMultimer(word)
            ? word.Substring(0, word.Length - GlyphClass.MultimerSuffix.Length)
            : word;
        return Find(Entities, single);
    }

    public static Interaction? ProcessOf(string word) => Find(Processes, word);

    public static Interaction? EffectOf(string word) => Find(Effects, word);

    public static LogicGate? GateOf(string word) => Find(Gates, word);

    public static Figure? FigureOf(string word) => Find(Figures, word);

    /// <summary>Whether the class is that of a small glyph on the outline of a node, or on an arc.</summary>
    public static bool IsMarkOrCardinality(string word) =>
        FigureOf(word) is Figure.StateVariable or Figure.Information or Figure.Cardinality;

    public static bool IsEntityRelationship(string word) =>
        word
            is "entity"
                or "outcome"
                or "interaction"
                or "influence target"
                or "variable value"
                or "existence"
                or "location";

    public static string Of(Entity entity, bool inActivityFlow)
    {
        if (inActivityFlow)
        {
            return entity.Class == SpeciesClass.Phenotype
                ? GlyphClass.Phenotype
                : GlyphClass.BiologicalActivity;
        }
        var kind = entity.Class switch
        {
            SpeciesClass.Rna or SpeciesClass.AntisenseRna => SpeciesClass.Gene,
            SpeciesClass.Ion or SpeciesClass.Drug => SpeciesClass.SimpleMolecule,
            SpeciesClass.Unspecified => SpeciesClass.Unknown,
            var other => other,
        };
        var canRepeat =
            kind
            is SpeciesClass.Protein
                or SpeciesClass.Gene
                or SpeciesClass.SimpleMolecule
                or SpeciesClass.Complex;
        var suffix = entity.Multimer > 1 && canRepeat ? GlyphClass.MultimerSuffix : "";
        return WordFor(Entities, kind) + suffix;
    }

    public static string OfProcess(Interaction kind) => WordFor(Processes, kind) ?? GlyphClass.Process;

    public static string Of(LogicGate gate) => WordFor(Gates, gate)!;

    public static string? Of(Figure figure) => WordFor(Figures, figure);

    public static string OfEffect(Interaction effect, bool inActivityFlow) =>
        effect.Basic() switch
        {
            BasicEffect.Trigger => ArcClass.NecessaryStimulation,
            BasicEffect.Inhibition => inActivityFlow ? ArcClass.NegativeInfluence : ArcClass.Inhibition,
            BasicEffect.Modulation => inActivityFlow ? ArcClass.UnknownInfluence : ArcClass.Modulation,
            BasicEffect.Catalysis => inActivityFlow ? ArcClass.PositiveInfluence : ArcClass.Catalysis,
            _ => inActivityFlow ? ArcClass.PositiveInfluence : ArcClass.Stimulation,
        };

    /// <summary>
    /// Whether an effect that was written down is still what the arc shows, after whatever another program
    /// did to the file.
    /// </summary>
    public static bool Fits(Interaction effect, string word) =>
        word == OfEffect(effect, inActivityFlow: false) || word == OfEffect(effect, inActivityFlow: true);

    private static T? Find<T>((string Word, T Value)[] table, string word)
        where T : struct
    {
        foreach (var row in table)
        {
            if (row.Word == word)
                return row.Value;
        }
        return null;
    }

    private static string? WordFor<T>((string Word, T Value)[] table, T value)
        where T : struct => Array.Find(table, row => row.Value.Equals(value)).Word;
}
