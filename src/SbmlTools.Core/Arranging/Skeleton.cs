namespace SbmlTools.Arranging;

/// <summary>A node as annealing sees it, standing also for the nodes that were folded into it.</summary>
internal sealed class Joint(Node node)
{
    public Node Node { get; } = node;
    public SbmlPoint At { get; set; } = node.At;
    public double Area { get; set; } = node.Area;
    public List<Bone> Bones { get; } = [];

    /// <summary>The rooms that hold loose ends of this joint. Each is taken to run to the nearest wall.</summary>
    public List<Room> Tethers { get; } = [];
}

/// <summary>A number of lines that run side by side to another joint.</summary>
internal readonly record struct Bone(Joint To, float Count);

/// <summary>
/// A graph without its loose ends, and with each chain as one line. Moving a joint then moves all that hangs on it, which nodes that move one at a time cannot do.
/// </summary>
internal sealed class Skeleton
{
    private readonly Stack<(Joint Joint, Joint First, Joint? Second)> folded = [];

    /// <summary>A joint for every node.</summary>
    public Skeleton(Graph graph)
    {
        Joints = graph.Nodes.ConvertAll(node => new Joint(node));
        for (var i = 0; i < Joints.Count; i++)
            graph.Nodes[i].Index = i;
        foreach (var edge in graph.Edges.Where(e => e.From != e.To))
            Join(Joints[edge.From.Index], Joints[edge.To.Index], 1);
    }

    public List<Joint> Joints { get; }

    public void Fold()
    {
        var gone = new HashSet<Joint>();
        // A long chain keeps some joints, or it would have no room when it is unfolded.
        var most = 12 * Joints.Average(j => j.Area);
        // Copies of side compounds go first and reactions next, so that species are the joints that remain.
        for (
            var pending = new Queue<Joint>(
                Joints.OrderBy(j =>
                    j.Node.IsSide ? 0
                    : j.Node.IsReaction ? 1
                    : 2
                )
            );
            pending.Count > 0;

        )
        {
            var joint = pending.Dequeue();
            if (gone.Contains(joint) || joint.Area > most || !TryFold(joint))
                continue;
            gone.Add(joint);
            joint.Bones.ForEach(bone => pending.Enqueue(bone.To));
        }
        Joints.RemoveAll(gone.Contains);
    }

    /// <summary>Gives every node its place: a joint's own, or one beside or between the joints that it was folded into.</summary>
    public void Unfold(double spacing, Dice dice)
    {
        foreach (var (joint, first, second) in folded)
        {
            var room = joint.Node.Room;
            var near = second is null
                ? first.At + dice.Offset(spacing)
                : Between(room, first.At, second.At) + dice.Offset(0.3 * spacing);
            joint.Node.At = joint.At = room.Nearest(near);
        }
        Joints.ForEach(joint => joint.Node.At = joint.At);
    }

    /// <summary>The point of a line, nearest its middle, that is in a room.</summary>
    private static SbmlPoint Between(Room room, SbmlPoint from, SbmlPoint to) =>
        Enumerable
            .Range(0, 33)
            .Select(step => from.Toward(to, 0.5 + (step + 1) / 2 * (step % 2 == 0 ? 1 : -1) / 32.0))
            .MinBy(point => room.Nearest(point).DistanceTo(point));

    private bool TryFold(Joint joint)
    {
        var room = joint.Node.Room;
        if (joint.Bones is [var (anchor, _)])
        {
            // A line that already runs to the room of a loose end takes it along.
            var isOnTheWay =
                anchor.Node.Room == room
                || (joint.Node.IsSide && anchor.Bones.Exists(b => b.To != joint && b.To.Node.Room == room));
            var lines = isOnTheWay ? [] : Enumerable.Repeat(room, (int)joint.Bones[0].Count);
            if (anchor.Node.Room != room && joint.Tethers.Exists(t => t != anchor.Node.Room))
                return false;
            anchor.Tethers.AddRange(lines.Concat(joint.Tethers.Where(t => t != anchor.Node.Room)));
            anchor.Area += anchor.Node.Room == room ? joint.Area : 0;
            folded.Push((joint, anchor, null));
        }
        else if (
            joint is { Bones: [var one, var other], Tethers.Count: 0 }
            && (one.To.Node.Room == room || other.To.Node.Room == room)
        )
        {
            var share =
                one.To.Node.Room == other.To.Node.Room ? 0.5
                : one.To.Node.Room == room ? 1
                : 0;
            (one.To.Area, other.To.Area) = (
                one.To.Area + share * joint.Area,
                other.To.Area + (1 - share) * joint.Area
            );
            Join(one.To, other.To, Math.Min(one.Count, other.Count));
            folded.Push((joint, one.To, other.To));
        }
        else
        {
            return false;
        }
        joint.Bones.ForEach(bone => bone.To.Bones.RemoveAll(back => back.To == joint));
        return true;
    }

    private static void Join(Joint one, Joint other, float count)
    {
        Add(one.Bones, other);
        Add(other.Bones, one);

        void Add(List<Bone> bones, Joint to)
        {
            if (bones.FindIndex(bone => bone.To == to) is var index and >= 0)
                bones[index] = new(to, bones[index].Count + count);
            else
                bones.Add(new(to, count));
        }
    }
}
