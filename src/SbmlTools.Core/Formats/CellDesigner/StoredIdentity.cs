using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>What a species is, and what state it is in.</summary>
internal sealed class StoredIdentity
{
    public SpeciesClass Class { get; set; }
    public string? Name { get; set; }
    public MoleculeReference? Molecule { get; set; }
    public bool Hypothetical { get; set; }
    public int Multimer { get; set; } = 1;
    public string? StructuralState { get; set; }
    public List<ResidueState> States { get; } = [];
}

internal readonly record struct MoleculeReference(SourcePosition Position, string Id);

internal readonly record struct ResidueState(string ResidueId, string State, SourcePosition Position);
