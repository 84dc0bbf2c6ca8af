using SbmlTools.Model;

namespace SbmlTools.Formats.Inoh;

/// <summary>The part that an edge gives a material in a process.</summary>
internal sealed record Participation(
    StoredObject Edge,
    StoredObject Process,
    StoredObject Material,
    ParticipantSide Side,
    Interaction Effect = Interaction.Unspecified
)
{
    /// <summary>Null for an edge that does not join a material and a process.</summary>
    public static Participation? Of(StoredObject edge)
    {
        if (edge.Source is not { } source || edge.Target is not { } target)
            return null;
        if (source.Role == NodeRole.Process && target.Role == NodeRole.Material)
            return new Participation(edge, Process: source, Material: target, ParticipantSide.Product);
        if (source.Role != NodeRole.Material || target.Role != NodeRole.Process)
            return null;
        if (InohTypes.EffectOf(edge.Details.Type) is { } effect)
        {
            return new Participation(
                edge,
                Process: target,
                Material: source,
                ParticipantSide.Modifier,
                effect
            );
        }
        return new Participation(edge, Process: target, Material: source, ParticipantSide.Reactant);
    }
}
