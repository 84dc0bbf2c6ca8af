using SbmlTools.Model;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A protein, gene or RNA, of which each species is one state.</summary>
internal sealed class StoredMolecule(SbmlMolecule element)
{
    public SbmlMolecule Element { get; } = element;
    public ProteinType Type { get; set; }
    public List<SbmlModification> Residues { get; } = [];
    public List<SbmlRegion> Regions { get; } = [];
}

/// <summary>Proteins, genes and RNAs number their ids apart.</summary>
internal readonly record struct MoleculeKey(SpeciesClass Class, string Id);
