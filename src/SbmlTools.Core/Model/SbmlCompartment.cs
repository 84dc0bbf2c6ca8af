using SbmlTools.Model;

namespace SbmlTools;

public sealed class SbmlCompartment : SbmlElement
{
    internal SbmlCompartment(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    public double? Size { get; internal set; }
    public double? SpatialDimensions { get; internal set; }

    /// <summary>The id of the compartment that encloses this one.</summary>
    public string? Outside { get; internal set; }

    internal override ElementKind ElementKind => ElementKind.Compartment;
}
