using SbmlTools.Model;

namespace SbmlTools.Layouts;

internal static class LinkRoles
{
    public static ParticipantSide? Side(this LinkRole role) =>
        role switch
        {
            LinkRole.Substrate or LinkRole.SideSubstrate => ParticipantSide.Reactant,
            LinkRole.Product or LinkRole.SideProduct => ParticipantSide.Product,
            LinkRole.Undefined => null,
            _ => ParticipantSide.Modifier,
        };

    public static bool IsModifier(this LinkRole role) => role.Side() == ParticipantSide.Modifier;

    public static LinkRole OfEffect(Interaction effect) =>
        effect.Basic() switch
        {
            BasicEffect.Inhibition => LinkRole.Inhibitor,
            BasicEffect.Stimulation or BasicEffect.Trigger => LinkRole.Activator,
            _ => LinkRole.Modifier,
        };

    public static LinkRole Of(SbmlParticipant participant) =>
        participant.Side switch
        {
            ParticipantSide.Reactant => LinkRole.Substrate,
            ParticipantSide.Product => LinkRole.Product,
            _ => OfEffect(participant.Effect),
        };

    /// <summary>What a modifier's link does, from its meaning or else its role.</summary>
    public static Interaction Effect(this SbmlGlyph link)
    {
        if (link.Meaning.Interaction != Interaction.Unspecified)
            return link.Meaning.Interaction;
        return link.TypedRole switch
        {
            LinkRole.Inhibitor => Interaction.Inhibition,
            LinkRole.Activator => Interaction.PhysicalStimulation,
            _ => Interaction.Unspecified,
        };
    }
}
