using SbmlTools.Model;

namespace SbmlTools;

/// <summary>What a flux balance analysis makes as large, or as small, as it can.</summary>
public sealed class SbmlObjective : SbmlElement
{
    internal SbmlObjective(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>Maximize or Minimize.</summary>
    public string? Type { get; internal set; }

    /// <summary>Whether this is the one of the model's objectives that is used.</summary>
    public bool Active { get; internal set; }

    /// <summary>The sum of fluxes as infix text, such as <c>R_A + 2 * R_B</c>.</summary>
    public string Formula => FluxTerm.Sum(Terms);

    /// <summary>The ids of the reactions in it.</summary>
    public SbmlList<string> Reactions => Terms.SelectMany(term => term.Factors).Distinct().ToSbmlList();

    internal List<FluxTerm> Terms { get; } = [];

    internal override ElementKind ElementKind => ElementKind.Objective;

    public override string ToString() => $"{Type} {Formula}";
}
