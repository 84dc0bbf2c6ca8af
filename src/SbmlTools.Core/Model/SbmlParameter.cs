using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools;

public sealed class SbmlParameter : SbmlElement
{
    internal SbmlParameter(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    public double? Value { get; internal set; }
    public string? Units { get; internal set; }
    public bool Constant { get; internal set; } = true;

    /// <summary>
    /// For a parameter of a kinetic law, the id of its reaction. Null for one of the whole model.
    /// </summary>
    public string? Reaction { get; internal set; }

    internal override ElementKind ElementKind => ElementKind.Parameter;

    public override string ToString() => Value is { } value ? $"{Id} = {Numbers.Exact(value)}" : Id;
}
