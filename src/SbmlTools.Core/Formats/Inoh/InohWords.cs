namespace SbmlTools.Formats.Inoh;

/// <summary>The names of attributes, of their lists and of their parts, as a file spells them.</summary>
internal static class InohWords
{
    // Lists of attributes.
    public const string SystemList = "System";
    public const string EditingList = "Editing";
    public const string BiologicalList = "Biological";

    // Attributes.
    public const string DisplayName = "DisplayName";
    public const string Comment = "Comment";
    public const string Evidence = "Evidence";
    public const string SequenceFeature = "SequenceFeature";
    public const string MoleculeRoleOntology = "MoleculeRoleOntology";
    public const string EventOntology = "EventOntology";
    public const string LocationOntology = "LocationOntology";

    // Parts of a piece of evidence or of a sequence feature.
    public const string Type = "Type";
    public const string Target = "Target";
    public const string EvidenceCode = "Evidence Code";
    public const string Citation = "Citation";
    public const string Number = "AttributeSetNumber";
    public const string Position = "Position";
    public const string Site = "Site";
    public const string Status = "Status";
    public const string Description = "Description";
}
