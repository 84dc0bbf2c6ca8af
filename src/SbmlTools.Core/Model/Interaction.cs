namespace SbmlTools.Model;

/// <summary>
/// A kind of process or influence. One list serves reactions and modifiers, since an influence can be either.
/// </summary>
internal enum Interaction
{
    Unspecified,

    StateTransition,
    KnownTransitionOmitted,
    UnknownTransition,
    Transport,
    Transcription,
    Translation,
    HeterodimerAssociation,
    Dissociation,
    Truncation,

    BooleanLogicGate,

    Catalysis,
    UnknownCatalysis,
    Inhibition,
    UnknownInhibition,
    PhysicalStimulation,
    Modulation,
    Trigger,
    TranscriptionalActivation,
    TranscriptionalInhibition,
    TranslationalActivation,
    TranslationalInhibition,
    PositiveInfluence,
    UnknownPositiveInfluence,
    NegativeInfluence,
    UnknownNegativeInfluence,
    ReducedPhysicalStimulation,
    UnknownReducedPhysicalStimulation,
    ReducedModulation,
    UnknownReducedModulation,
    ReducedTrigger,
    UnknownReducedTrigger,
}

/// <summary>The five effects that every notation can show.</summary>
internal enum BasicEffect
{
    Modulation,
    Stimulation,
    Catalysis,
    Inhibition,
    Trigger,
}

internal static class Interactions
{
    /// <summary>Whether one thing becomes another, as against acting on it.</summary>
    public static bool IsProcess(this Interaction kind) =>
        kind
            is Interaction.StateTransition
                or Interaction.KnownTransitionOmitted
                or Interaction.UnknownTransition
                or Interaction.Transport
                or Interaction.Transcription
                or Interaction.Translation
                or Interaction.HeterodimerAssociation
                or Interaction.Dissociation
                or Interaction.Truncation;

    public static bool IsInfluence(this Interaction kind) =>
        !kind.IsProcess() && kind is not (Interaction.Unspecified or Interaction.BooleanLogicGate);

    public static bool IsUncertain(this Interaction kind) =>
        kind
            is Interaction.UnknownCatalysis
                or Interaction.UnknownInhibition
                or Interaction.UnknownPositiveInfluence
                or Interaction.UnknownNegativeInfluence
                or Interaction.UnknownReducedPhysicalStimulation
                or Interaction.UnknownReducedModulation
                or Interaction.UnknownReducedTrigger;

    public static BasicEffect Basic(this Interaction kind) =>
        kind switch
        {
            Interaction.Catalysis or Interaction.UnknownCatalysis => BasicEffect.Catalysis,
            Interaction.Inhibition
            or Interaction.UnknownInhibition
            or Interaction.TranscriptionalInhibition
            or Interaction.TranslationalInhibition
            or Interaction.NegativeInfluence
            or Interaction.UnknownNegativeInfluence => BasicEffect.Inhibition,
            Interaction.PhysicalStimulation
            or Interaction.TranscriptionalActivation
            or Interaction.TranslationalActivation
            or Interaction.PositiveInfluence
            or Interaction.UnknownPositiveInfluence
            or Interaction.ReducedPhysicalStimulation
            or Interaction.UnknownReducedPhysicalStimulation => BasicEffect.Stimulation,
            Interaction.Trigger or Interaction.ReducedTrigger or Interaction.UnknownReducedTrigger =>
                BasicEffect.Trigger,
            _ => BasicEffect.Modulation,
        };
}
