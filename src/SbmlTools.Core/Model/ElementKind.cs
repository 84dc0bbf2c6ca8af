namespace SbmlTools.Model;

/// <summary>
/// The kinds of thing in a document that have an identity of their own. Users see these names.
/// </summary>
internal enum ElementKind
{
    Model,
    Compartment,
    Species,
    Reaction,
    Transition,
    Parameter,
    Rule,
    InitialAssignment,
    FunctionDefinition,
    Event,
    Constraint,
    UnitDefinition,
    SpeciesType,
    Gene,
    Group,
    Objective,
    Layout,
    Glyph,
}
