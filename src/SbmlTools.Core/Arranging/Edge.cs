using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// A participant's part in a reaction, or one species' influence on another.
/// It runs the way that matter or influence does.
/// </summary>
internal sealed class Edge(Node from, Node to, SbmlParticipant participant)
{
    public Node From { get; } = from;
    public Node To { get; } = to;
    public SbmlParticipant Participant { get; } = participant;

    /// <summary>Null unless the edge is an influence in a logical model.</summary>
    public SbmlTransition? Transition { get; init; }

    public ParticipantSide Side => Participant.Side;

    /// <summary>Whether a layered layout is to run this edge down the page.</summary>
    public bool RunsDown { get; set; }

    /// <summary>
    /// Whether the edge is to be drawn without shaping the map: feedback, or one of the many of a pool.
    /// </summary>
    public bool IsWeak { get; set; }

    /// <summary>The number of the last query of an <see cref="EdgeGrid"/> that met this edge.</summary>
    public int LastQuery { get; set; }

    /// <summary>How long the edge should be, in units of the graph's spacing.</summary>
    public float IdealLength { get; set; } = 1;

    public Node Other(Node end) => end == From ? To : From;
}
