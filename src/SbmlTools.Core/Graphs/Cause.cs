using SbmlTools.Model;

namespace SbmlTools.Graphs;

internal enum EdgeEffect
{
    Production,
    Activation,
    Inhibition,
    Modulation,
}

/// <summary>A species, and what it does to whatever it acts on.</summary>
/// <param name="Species">Its id.</param>
/// <param name="Role">Its part, in the words of the model.</param>
/// <param name="Sign">1, -1, or 0 if it is not known.</param>
internal sealed record Cause(string Species, string Role, int Sign)
{
    /// <summary>Whether it is turned into its target, as against acting on it.</summary>
    public bool IsConsumed { get; init; }

    public LogicGate? Gate { get; init; }

    public EdgeEffect Effect =>
        Sign switch
        {
            > 0 when IsConsumed => EdgeEffect.Production,
            > 0 => EdgeEffect.Activation,
            < 0 => EdgeEffect.Inhibition,
            _ => EdgeEffect.Modulation,
        };

    public static Cause Acting(string species, Interaction effect)
    {
        var role = effect == Interaction.Unspecified ? nameof(ParticipantSide.Modifier) : effect.ToString();
        return new Cause(species, role, SignOf(effect));
    }

    public static Cause Consumed(SbmlParticipant participant) =>
        new(participant.Species, participant.Side.ToString(), Sign: 1) { IsConsumed = true };

    public static int SignOf(Interaction effect) =>
        effect.Basic() switch
        {
            BasicEffect.Inhibition => -1,
            BasicEffect.Modulation => 0,
            _ => 1,
        };

    /// <summary>The cause as it comes out of a further step that has a sign of its own.</summary>
    public Cause Times(int sign) => this with { Sign = Sign * sign };
}
