using SbmlTools.Model;

namespace SbmlTools.Selecting;

/// <summary>A reaction or a transition, as something to walk through from one species to others.</summary>
internal sealed record Step(string Id, bool IsReversible, List<SbmlParticipant> Parts)
{
    public IEnumerable<string> Species => Parts.Select(part => part.Species);

    /// <summary>An influence runs one way, whatever SBML's default for reversibility says.</summary>
    public static Step Of(SbmlReaction reaction) =>
        new(
            reaction.Id,
            reaction.Reversible && !reaction.Interaction.IsInfluence(),
            [.. reaction.Participants]
        );

    public static Step Of(Transition transition) =>
        new(transition.Id, IsReversible: false, transition.Participants);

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
        var entries = Parts.ConvertAll(part => part.Side);
        var exits = Parts.Where(exit => LiesAhead(exit.Side, way) || IsReached(exit.Side, entries, way));
        return exits.Select(exit => exit.Species);
    }

    private static bool LiesAhead(ParticipantSide side, NetworkDirection way) =>
        way == NetworkDirection.Downstream
            ? side == ParticipantSide.Product
            : side != ParticipantSide.Product;

    private bool CanBeEntered(ParticipantSide side, NetworkDirection way) =>
        side switch
        {
            ParticipantSide.Modifier => way == NetworkDirection.Downstream,
            ParticipantSide.Reactant => way == NetworkDirection.Downstream || IsReversible,
            _ => way == NetworkDirection.Upstream || IsReversible,
        };

    private bool IsReached(ParticipantSide exit, List<ParticipantSide> entries, NetworkDirection way) =>
        entries.Exists(entry => way == NetworkDirection.Downstream ? Leads(entry, exit) : Leads(exit, entry));

    private bool Leads(ParticipantSide from, ParticipantSide to)
    {
        var isMade = to == ParticipantSide.Product || (to == ParticipantSide.Reactant && IsReversible);
        return isMade && from != to;
    }
}
