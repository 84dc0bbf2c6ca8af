using SbmlTools.Model;

namespace SbmlTools.Documents;

/// <summary>
/// What a format can state of a model, besides its species and the two sides of its reactions.
/// </summary>
[Flags]
internal enum ModelFeatures
{
    None = 0,

    /// <summary>Compartments as elements with ids, and the species in each.</summary>
    Compartments = 1 << 0,

    /// <summary>A species' name, apart from the label that is drawn.</summary>
    SpeciesNames = 1 << 1,

    /// <summary>Classes, multimers and modified residues.</summary>
    SpeciesStates = 1 << 2,

    /// <summary>Cross-references to any database.</summary>
    CrossReferences = 1 << 3,

    Stoichiometry = 1 << 4,
    Reversibility = 1 << 5,
    Modifiers = 1 << 6,

    /// <summary>What each modifier does, in all the kinds that <see cref="Interaction"/> has.</summary>
    ModifierEffects = 1 << 7,

    /// <summary>
    /// A model that stands apart from any diagram, with its own description and ids, undrawn elements,
    /// SBO terms, amounts, parameters and mathematics.
    /// </summary>
    StandaloneModel = 1 << 8,

    /// <summary>A name for the model, apart from its id.</summary>
    ModelName = 1 << 9,

    /// <summary>Whether each parameter is constant.</summary>
    ConstantParameters = 1 << 10,

    /// <summary>All that a process diagram shows.</summary>
    ProcessDiagram =
        Compartments
        | SpeciesNames
        | SpeciesStates
        | CrossReferences
        | Stoichiometry
        | Reversibility
        | Modifiers
        | ModifierEffects,
}
