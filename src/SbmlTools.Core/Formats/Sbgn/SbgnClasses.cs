using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.Sbgn;

/// <summary>SBGN's classes of glyph and arc, and what they mean. In each table the first word for a meaning is the one written.</summary>
internal static class SbgnClasses
{
    public const string Multimer = " multimer";

    // The last few are the words of Newt's SBML mode and of SBGN-ML 0.1.
    private static readonly (string Word, SpeciesClass Class)[] Entities =
    [
        ("macromolecule", SpeciesClass.Protein),
        ("simple chemical", SpeciesClass.SimpleMolecule),
        ("nucleic acid feature", SpeciesClass.Gene),
        ("complex", SpeciesClass.Complex),
        ("source and sink", SpeciesClass.Degraded),
        ("phenotype", SpeciesClass.Phenotype),
        ("perturbing agent", SpeciesClass.PerturbingAgent),
        ("biological activity", SpeciesClass.BiologicalActivity),
        ("unspecified entity", SpeciesClass.Unknown),
        ("perturbation", SpeciesClass.PerturbingAgent),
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
        ("process", Interaction.StateTransition),
        ("omitted process", Interaction.KnownTransitionOmitted),
        ("uncertain process", Interaction.UnknownTransition),
        ("association", Interaction.HeterodimerAssociation),
        ("dissociation", Interaction.Dissociation),
    ];

    private static readonly (string Word, Interaction Kind)[] Effects =
    [
        ("catalysis", Interaction.Catalysis),
        ("inhibition", Interaction.Inhibition),
        ("stimulation", Interaction.PhysicalStimulation),
        ("necessary stimulation", Interaction.Trigger),
        ("modulation", Interaction.Modulation),
        ("positive influence", Interaction.PositiveInfluence),
        ("negative influence", Interaction.NegativeInfluence),
        ("unknown influence", Interaction.ReducedModulation),
    ];

    private static readonly (string Word, LogicGate Gate)[] Gates =
    [
        ("and", LogicGate.And),
        ("or", LogicGate.Or),
        ("not", LogicGate.Not),
        ("delay", LogicGate.Delay),
        ("equivalence", LogicGate.Unknown),
    ];

    private static readonly (string Word, Figure Figure)[] Figures =
    [
        ("state variable", Figure.StateVariable),
        ("unit of information", Figure.Information),
        ("cardinality", Figure.Cardinality),
        ("stoichiometry", Figure.Cardinality),
        ("tag", Figure.Tag),
        ("terminal", Figure.Terminal),
        ("submap", Figure.Submap),
        ("annotation", Figure.Note),
    ];

    public static SpeciesClass? EntityOf(string word) =>
        Find(
            Entities,
            word.EndsWith(Multimer, StringComparison.Ordinal)
                ? word.Substring(0, word.Length - Multimer.Length)
                : word
        );

    public static Interaction? ProcessOf(string word) => Find(Processes, word);

    public static Interaction? EffectOf(string word) => Find(Effects, word);

    public static LogicGate? GateOf(string word) => Find(Gates, word);

    public static Figure? FigureOf(string word) => Find(Figures, word);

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
            return entity.Class == SpeciesClass.Phenotype ? "phenotype" : "biological activity";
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
        return WordFor(Entities, kind) + (entity.Multimer > 1 && canRepeat ? Multimer : "");
    }

    public static string OfProcess(Interaction kind) => WordFor(Processes, kind) ?? "process";

    public static string Of(LogicGate gate) => WordFor(Gates, gate)!;

    public static string? Of(Figure figure) => WordFor(Figures, figure);

    public static string OfEffect(Interaction effect, bool inActivityFlow) =>
        effect.Basic() switch
        {
            BasicEffect.Trigger => "necessary stimulation",
            BasicEffect.Inhibition => inActivityFlow ? "negative influence" : "inhibition",
            BasicEffect.Modulation => inActivityFlow ? "unknown influence" : "modulation",
            var basic => inActivityFlow ? "positive influence"
            : basic == BasicEffect.Catalysis ? "catalysis"
            : "stimulation",
        };

    /// <summary>Whether an effect that was written down is still what the arc shows, after whatever another program did to the file.</summary>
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
