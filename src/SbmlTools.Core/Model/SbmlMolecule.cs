using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A protein, gene or RNA, which species share whatever their state or place.</summary>
public sealed class SbmlMolecule : SbmlElement
{
    internal SbmlMolecule(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    internal override ElementKind ElementKind => ElementKind.SpeciesType;
}
