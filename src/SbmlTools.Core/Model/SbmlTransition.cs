using SbmlTools.Model;

namespace SbmlTools;

/// <summary>
/// A rule of a logical model: the level that some species take, given the levels of others.
/// </summary>
public sealed class SbmlTransition : SbmlElement
{
    internal SbmlTransition(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    public SbmlList<SbmlTransitionInput> Inputs { get; internal set; } = SbmlList<SbmlTransitionInput>.Empty;
    public SbmlList<SbmlTransitionOutput> Outputs { get; internal set; } =
        SbmlList<SbmlTransitionOutput>.Empty;
    public SbmlList<SbmlFunctionTerm> Terms { get; internal set; } = SbmlList<SbmlFunctionTerm>.Empty;

    /// <summary>The level that results when no term's condition holds.</summary>
    public int? DefaultLevel { get; internal set; }

    /// <summary>
    /// Its inputs as modifiers and its outputs as products, for the tools that treat it as a reaction.
    /// </summary>
    internal List<SbmlParticipant> Participants { get; } = [];

    internal override ElementKind ElementKind => ElementKind.Transition;

    /// <summary>A transition needs no id, and is then known by what it sets.</summary>
    internal override string Key => Id.Length > 0 ? Id : Outputs.ToString();

    public override string ToString() => Label.Length > 0 ? base.ToString() : $"{Inputs} -> {Outputs}";
}
