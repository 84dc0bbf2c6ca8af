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

    public override string ToString() => Value is { } value ? $"{Id} = {Numbers.Exact(value)}" : Id;
}
