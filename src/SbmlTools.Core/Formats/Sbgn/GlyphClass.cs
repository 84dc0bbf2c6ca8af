namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// SBGN-ML's words for the class of a glyph. A file may have any other, which is kept as it is.
/// <see cref="SbgnClasses"/> says what they mean, and has those that no code singles out.
/// </summary>
internal static class GlyphClass
{
    public const string Compartment = "compartment";

    public const string Macromolecule = "macromolecule";
    public const string SimpleChemical = "simple chemical";
    public const string NucleicAcidFeature = "nucleic acid feature";
    public const string Complex = "complex";
    public const string UnspecifiedEntity = "unspecified entity";
    public const string Phenotype = "phenotype";
    public const string Perturbation = "perturbation";
    public const string BiologicalActivity = "biological activity";

    /// <summary>Follows the class of an entity, as in "complex multimer".</summary>
    public const string MultimerSuffix = " multimer";

    public const string Process = "process";
    public const string OmittedProcess = "omitted process";
    public const string UncertainProcess = "uncertain process";
    public const string Association = "association";
    public const string Dissociation = "dissociation";

    public const string Delay = "delay";
    public const string Equivalence = "equivalence";

    public const string StateVariable = "state variable";
    public const string UnitOfInformation = "unit of information";
    public const string Cardinality = "cardinality";
}
