using SbmlTools.Diagnostics;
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
    public string Equation
    {
        get
        {
            var arrow = Reversible ? "<=>" : "->";
            return $"{string.Join(" + ", Reactants)} {arrow} {string.Join(" + ", Products)}".Trim();
        }
    }

    /// <summary>The rate as infix text.</summary>
    public string? KineticLaw
    {
        get => kineticLaw ??= KineticLawAt.IsKnown ? Source.ReadFormula(KineticLawAt) : null;
        internal set => kineticLaw = value;
    }

    /// <summary>The parameters that belong to the kinetic law.</summary>
    public SbmlList<SbmlParameter> LocalParameters { get; internal set; } = SbmlList<SbmlParameter>.Empty;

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
