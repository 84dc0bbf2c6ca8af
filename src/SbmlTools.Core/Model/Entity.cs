namespace SbmlTools.Model;

internal enum ProteinType
{
    Generic,
    Receptor,
    IonChannel,
    Truncated,
}

/// <summary>What kind of thing a species is and what state it is in, whatever notation shows it.</summary>
internal sealed record Entity(SpeciesClass Class)
{
    /// <summary>One shared entity for each class, for the species of which nothing more is known.</summary>
    private static readonly Dictionary<SpeciesClass, Entity> Plain = Enum.GetValues(typeof(SpeciesClass))
        .Cast<SpeciesClass>()
        .ToDictionary(kind => kind, kind => new Entity(kind));

    public static Entity Unspecified { get; } = Of(SpeciesClass.Unspecified);

    public SbmlMolecule? Molecule { get; init; }
    public ProteinType ProteinType { get; init; }
    public int Multimer { get; init; } = 1;
    public bool Hypothetical { get; init; }
    public string? StructuralState { get; init; }

    /// <summary>Every site that can be modified, the empty ones too.</summary>
    public IReadOnlyList<SbmlModification> Residues { get; init; } = [];

    public IReadOnlyList<SbmlRegion> Regions { get; init; } = [];

    /// <summary>Whether the file says more of it than an SBO term can.</summary>
    public bool IsDetailed => !ReferenceEquals(this, Of(Class));

    public static Entity Of(SpeciesClass kind) => Plain[kind];
}
