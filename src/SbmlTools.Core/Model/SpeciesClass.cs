namespace SbmlTools;

public enum SpeciesClass
{
    /// <summary>The file does not say.</summary>
    Unspecified,
    Protein,
    Gene,
    Rna,
    AntisenseRna,
    SimpleMolecule,
    Ion,
    Drug,
    Phenotype,
    Complex,
    Degraded,

    /// <summary>The file says that the nature of the species is not known.</summary>
    Unknown,
    PerturbingAgent,
    BiologicalActivity,
}
