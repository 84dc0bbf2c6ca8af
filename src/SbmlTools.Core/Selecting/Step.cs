using SbmlTools.Model;

namespace SbmlTools.Selecting;

/// <summary>A reaction or a transition, as something to walk through from one species to others.</summary>
/// <remarks>The ways in which it runs follow its flux bounds, where it has any.</remarks>
internal sealed record Step(string Id, bool RunsForward, bool RunsBackward, List<SbmlParticipant> Parts)
{
    public IEnumerable<string> Species => Parts.Select(part => part.Species);

    /// <summary>An influence runs one way, whatever SBML's default for reversibility says.</summary>
    public static Step Of(SbmlReaction reaction) =>
        new(
            reaction.Id,
            reaction.CanRunForward,
            reaction.CanRunBackward && !reaction.Interaction.IsInfluence(),
            [.. reaction.Participants]
        );

    public static Step Of(SbmlTransition transition) =>
        new(transition.Id, RunsForward: true, RunsBackward: false, transition.Participants);

    /// <summary>Whether a walk that goes one way from a species takes this step.</summary>
    public bool CanBeEntered(string species, NetworkDirection way) =>
        Parts.Exists(part => part.Species == species && CanBeEntered(part.Side, way));

    /// <summary>The species that a walk comes to when it goes through the step from one of them.</summary>
    public IEnumerable<string> Beyond(string species, NetworkDirection way)
    {
        var entries = Parts.Where(part => part.Species == species).Select(part => part.Side).ToList();
        return Parts.Where(exit => IsReached(exit.Side, entries, way)).Select(exit => exit.Species);
    }

    /// <summary>The species that a walk comes to when it starts at the step itself.</summary>
    public IEnumerable<string> Beyond(NetworkDirection way)
    {
        return Parts.Where(exit => LiesAhead(exit.Side, way)).Select(exit => exit.Species);
    }

    private bool LiesAhead(ParticipantSide side, NetworkDirection way) =>
        way == NetworkDirection.Downstream ? CanBeMade(side) : CanBeUsed(side);

    private bool CanBeEntered(ParticipantSide side, NetworkDirection way) =>
        way == NetworkDirection.Downstream ? CanBeUsed(side) : CanBeMade(side);

    private bool CanBeMade(ParticipantSide side) =>
        side switch
        {
            ParticipantSide.Product => RunsForward,
            ParticipantSide.Reactant => RunsBackward,
            _ => false,
        };

    private bool CanBeUsed(ParticipantSide side) =>
        side switch
        {
            ParticipantSide.Reactant => RunsForward,
            ParticipantSide.Product => RunsBackward,
            _ => true,
        };

    private bool IsReached(ParticipantSide exit, List<ParticipantSide> entries, NetworkDirection way) =>
        entries.Exists(entry => way == NetworkDirection.Downstream ? Leads(entry, exit) : Leads(exit, entry));

    private bool Leads(ParticipantSide from, ParticipantSide to) => from != to && CanBeMade(to);
}
