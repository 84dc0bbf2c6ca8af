using SbmlTools.Diagnostics;
using SbmlTools.Maths;
using SbmlTools.Model;

namespace SbmlTools;

public sealed class SbmlReaction : SbmlElement
{
    private string? kineticLaw;

    internal SbmlReaction(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>
    /// StateTransition, Transport, PositiveInfluence and so on; Unspecified if the file does not say.
    /// </summary>
    public string Type => Interaction.ToString();

    public bool Reversible { get; internal set; }
    public SbmlList<SbmlParticipant> Reactants { get; internal set; } = SbmlList<SbmlParticipant>.Empty;
    public SbmlList<SbmlParticipant> Products { get; internal set; } = SbmlList<SbmlParticipant>.Empty;
    public SbmlList<SbmlParticipant> Modifiers { get; internal set; } = SbmlList<SbmlParticipant>.Empty;

    /// <summary>The reaction in species ids, such as <c>2 A + B -&gt; C</c>.</summary>
    public string Equation => Equations.InIds(this);

    /// <summary>The rate as infix text.</summary>
    public string? KineticLaw
    {
        get => kineticLaw ??= KineticLawAt.IsKnown ? Source.ReadFormula(KineticLawAt) : null;
        internal set => kineticLaw = value;
    }

    /// <summary>The parameters that belong to the kinetic law.</summary>
    public SbmlList<SbmlParameter> LocalParameters { get; internal set; } = SbmlList<SbmlParameter>.Empty;

    /// <summary>The reaction in the names of its species.</summary>
    public string NamedEquation => Equations.InNames(this);

    /// <summary>The least flux allowed. Null where there is no bound, or a formula gives it.</summary>
    public double? LowerBound { get; internal set; }

    /// <summary>The greatest flux allowed. Null where there is no bound, or a formula gives it.</summary>
    public double? UpperBound { get; internal set; }

    /// <summary>Its weight in the active objective. Null in a model that has none.</summary>
    public double? ObjectiveCoefficient { get; internal set; }

    /// <summary>The genes that it needs, in gene ids, such as <c>(a and b) or c</c>.</summary>
    public string? GeneRule => Model.Genetics.RuleOf(this);

    /// <summary>The ids of the genes in its rule.</summary>
    public SbmlList<string> Genes => Model.Genetics.GenesOf(this).ToSbmlList();

    /// <summary>The ids of the groups that list it.</summary>
    public SbmlList<string> Groups => Model.Grouping.GroupsOf(Id);

    internal override ElementKind ElementKind => ElementKind.Reaction;

    /// <summary>The gene rule that the markup states, as against the notes.</summary>
    internal Formula? StatedGeneRule { get; set; }

    internal bool CanRunForward => UpperBound is not <= 0;

    /// <summary>A bound says more than the flag, which programs for flux balance pass over.</summary>
    internal bool CanRunBackward => LowerBound is null ? Reversible : LowerBound < 0;

    internal Interaction Interaction { get; set; }

    /// <summary>The gates through which its participants act. Most reactions have none.</summary>
    internal IReadOnlyList<GatedControl> Controls { get; set; } = [];

    internal SourcePosition KineticLawAt { get; set; }

    /// <summary>
    /// Whether the file says so. Before Level 3, a reaction that says nothing is reversible too.
    /// </summary>
    internal bool StatesReversible { get; set; }

    internal ParticipantList Participants => new(this);

    public override string ToString() => $"{Id}: {Equation}";
}
