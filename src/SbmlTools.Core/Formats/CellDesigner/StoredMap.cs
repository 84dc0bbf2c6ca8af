using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// A CellDesigner map as its file has it, before any id is looked up or any point worked out.
/// </summary>
internal sealed class StoredMap
{
    public SourcePosition Position { get; set; }
    public string? Version { get; set; }
    public SbmlPoint? Size { get; set; }
    public List<StoredCompartment> Compartments { get; } = [];
    public List<StoredAlias> Aliases { get; } = [];
    public Dictionary<MoleculeKey, StoredMolecule> Molecules { get; } = [];
    public Dictionary<SbmlSpecies, StoredIdentity> Identities { get; } = [];

    /// <summary>The members of complexes, which SBML does not know.</summary>
    public List<SbmlSpecies> Included { get; } = [];

    public Dictionary<SbmlReaction, StoredReaction> Reactions { get; } = [];
    public List<ParticipantAlias> ParticipantAliases { get; } = [];

    /// <summary>The names, still escaped, of elements that have one only in their annotation.</summary>
    public Dictionary<SbmlElement, string> Names { get; } = [];

    public List<CellDesignerGroup> Groups { get; } = [];
    public List<StoredLayer> Layers { get; } = [];
    public List<CellDesignerBlockDiagram> BlockDiagrams { get; } = [];

    /// <summary>
    /// Before version 4 there was no process box, and links joined the middle of any segment.
    /// </summary>
    public bool HasProcessBoxes => Version is not [< '4', '.', ..];

    public bool HasAnythingToDraw =>
        Aliases.Count > 0 || Compartments.Count > 0 || Layers.Exists(layer => layer.Figures.Count > 0);
}

/// <summary>The alias that one of the model's species references names.</summary>
internal readonly record struct ParticipantAlias(
    SbmlParticipant Participant,
    SourcePosition Position,
    string Id
);
