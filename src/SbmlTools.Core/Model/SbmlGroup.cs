using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A set of elements, such as the reactions of one pathway.</summary>
public sealed class SbmlGroup : SbmlElement
{
    internal SbmlGroup(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>Classification, Partonomy or Collection.</summary>
    public string? Kind { get; internal set; }

    /// <summary>The ids of its members. One that has no id is given by its metaid.</summary>
    public SbmlList<string> Members { get; internal set; } = SbmlList<string>.Empty;

    internal override ElementKind ElementKind => ElementKind.Group;

    /// <summary>A group needs no id, and is then known by its name.</summary>
    internal override string Key => Id.Length > 0 ? Id : Name ?? MetaId ?? "";
}
