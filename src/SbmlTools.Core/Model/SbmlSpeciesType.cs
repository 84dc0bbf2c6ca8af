using SbmlTools.Model;

namespace SbmlTools;

/// <summary>In SBML Level 2, a substance that occurs as a species in several compartments.</summary>
public sealed class SbmlSpeciesType : SbmlElement
{
    internal SbmlSpeciesType(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>The ids of the species of this type.</summary>
    public SbmlList<string> Species { get; internal set; } = SbmlList<string>.Empty;

    internal override ElementKind ElementKind => ElementKind.SpeciesType;
}
