using SbmlTools.Model;

namespace SbmlTools.Comparing;

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
    Moved,
}

/// <summary>The properties that are compared. Users see these names.</summary>
internal enum ComparedProperty
{
    Name,
    SboTerm,
    Notes,
    Annotations,
    Size,
    SpatialDimensions,
    Outside,
    Compartment,
    ComplexId,
    InitialAmount,
    InitialConcentration,
    BoundaryCondition,
    Constant,
    Class,
    ProteinType,
    Multimer,
    Hypothetical,
    StructuralState,
    Modifications,
    Molecule,
    Reactants,
    Products,
    Modifiers,
    Reversible,
    Type,
    KineticLaw,
    LocalParameters,
    Participants,
    Value,
    Units,
    Definition,
    Position,
    Points,
    Active,
    Label,
    Fill,
    Stroke,
    Formula,
    Charge,
    InitialLevel,
    MaxLevel,
    SpeciesType,
    Regions,
    MoleculeNotes,
    PositionToCompartment,
    LowerBound,
    UpperBound,
    GeneRule,
    Gates,
    Terms,
    DefaultLevel,
    AssociatedSpecies,
    Kind,
    Members,
    Markup,
    Submodels,
}

/// <summary>One thing that is not the same in two versions of a document.</summary>
internal sealed record Difference(ChangeKind Change, ElementKind Kind, string Id)
{
    /// <summary>Null where the whole element was added or removed, and where there is a path.</summary>
    public ComparedProperty? Property { get; init; }

    /// <summary>For what has no typed property, where it is in the element's markup.</summary>
    public string? Path { get; init; }

    public string? Before { get; init; }
    public string? After { get; init; }

    /// <summary>The id of the model element or, for a glyph, of the one that it shows.</summary>
    public string? ModelId { get; init; } = Id;

    public static Difference Added(ElementKind kind, string id, string description) =>
        new(ChangeKind.Added, kind, id) { After = description };

    public static Difference Removed(ElementKind kind, string id, string description) =>
        new(ChangeKind.Removed, kind, id) { Before = description };
}
