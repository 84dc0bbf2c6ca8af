namespace SbmlTools.Model;

/// <summary>A unit that a model defines as a product of base units.</summary>
internal sealed class UnitDefinition(IModelSource source) : SbmlElement(source)
{
    public List<UnitFactor> Factors { get; } = [];

    /// <summary>What it is, as text that is the same however the file spells and orders it.</summary>
    public string Definition =>
        string.Join(
            "; ",
            Factors.Select(factor => factor.ToString()).OrderBy(text => text, StringComparer.Ordinal)
        );

    internal override ElementKind ElementKind => ElementKind.UnitDefinition;
}
