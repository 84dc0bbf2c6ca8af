using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A gene, or its product, that the gene rules of a metabolic model name.</summary>
public sealed class SbmlGene : SbmlElement
{
    internal SbmlGene(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>How the model's authors call it, such as the locus tag <c>b0351</c>.</summary>
    public new string? Label { get; internal set; }

    /// <summary>The ids of the reactions whose rules name it.</summary>
    public SbmlList<string> Reactions => Model.Genetics.ReactionsOf(Id);

    /// <summary>The id of the species that stands for the gene's product, if one does.</summary>
    public string? AssociatedSpecies { get; internal set; }

    internal override ElementKind ElementKind => ElementKind.Gene;

    public override string ToString() => Name is { Length: > 0 } ? base.ToString() : Label ?? Id;
}
