using SbmlTools.Layouts;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A reaction's line to one of its base species, running outward from the reaction.</summary>
internal readonly record struct BaseArm(PlacedAlias Alias, bool IsProduct, SbmlPoint[] Points);

/// <summary>
/// The lines between a reaction's base reactants and products, cut into arms and a spine.
/// The spine runs from the reactants' side to the products' and holds the process box and any branch point.
/// </summary>
internal sealed class ReactionSkeleton
{
    // The lines as the file numbers their segments: one line, or three arms from the branch point.
    private readonly SbmlPoint[][] lines;

    private ReactionSkeleton(SbmlPoint[][] lines, SbmlPoint[] trunk, int segment)
    {
        this.lines = lines;
        Process = new(trunk[segment], trunk[segment + 1]);
        var half =
            Process.Forward * Math.Min(1, Process.Start.DistanceTo(Process.End) / ProcessSegment.BoxSize);
        (ToReactant, ToProduct) = (new SbmlPoint[segment + 2], new SbmlPoint[trunk.Length - segment]);
        (ToReactant[0], ToProduct[0]) = (Process.Center - half, Process.Center + half);
        for (var i = 0; i < trunk.Length; i++)
            _ = i <= segment ? ToReactant[segment + 1 - i] = trunk[i] : ToProduct[i - segment] = trunk[i];
        // The box is as long as ever, even on a segment that is shorter.
        Spine = [Process.Center - Process.Forward, Process.Center + Process.Forward];
    }

    public ProcessSegment Process { get; }
    public SbmlPoint[] Spine { get; private set; }
    public BaseArm[] Arms { get; private set; } = [];

    /// <summary>Whether the spine starts at a branch point, as in an association.</summary>
    public bool Merges { get; private set; }

    public bool Splits { get; private set; }

    private SbmlPoint[] ToReactant { get; }
    private SbmlPoint[] ToProduct { get; }

    public static ReactionSkeleton Straight(
        StoredReaction reaction,
        (PlacedAlias Alias, LineEnd End) from,
        (PlacedAlias Alias, LineEnd End) to
    )
    {
        var line =
            from.End.Point == to.End.Point
                ? Loop(from.Alias.Shape)
                : LineEnd.Route(from.End, to.End, reaction.EditPoints);
        var skeleton = new ReactionSkeleton([line], line, BoxSegment(reaction, line, arm: -1));
        skeleton.Arms =
        [
            new(from.Alias, false, skeleton.ToReactant),
            new(to.Alias, true, skeleton.ToProduct),
        ];
        return skeleton;
    }

    /// <param name="reaction">The reaction.</param>
    /// <param name="ends">The base reactants and then the base products: three in all.</param>
    /// <param name="counts">How many edit points each arm has. One more, the last, is the branch point.</param>
    /// <param name="editPoints">As many points as the counts call for.</param>
    public static ReactionSkeleton Branched(
        StoredReaction reaction,
        (PlacedAlias Alias, LineEnd End)[] ends,
        int[] counts,
        IReadOnlyList<SbmlPoint> editPoints
    )
    {
        var centers = Array.ConvertAll(ends, e => e.Alias.Shape.Bounds.Center);
        var junction = new LineEnd(
            new BranchFrame(centers[0], centers[1], centers[2]).ToDiagram(editPoints[editPoints.Count - 1])
                + reaction.Offset
        );
        SbmlPoint[][] arms =
        [
            .. ends.Select(
                (e, i) =>
                    LineEnd.Route(junction, e.End, [.. editPoints.Skip(counts.Take(i).Sum()).Take(counts[i])])
            ),
        ];

        ReactionSkeleton skeleton;
        if (reaction.Reactants.Count == 2)
        {
            skeleton = new(arms, arms[2], BoxSegment(reaction, arms[2], arm: 2)) { Merges = true };
            skeleton.Spine = [.. Enumerable.Reverse(skeleton.ToReactant.Skip(1)), skeleton.Spine[1]];
            skeleton.Arms =
            [
                new(ends[0].Alias, false, arms[0]),
                new(ends[1].Alias, false, arms[1]),
                new(ends[2].Alias, true, skeleton.ToProduct),
            ];
        }
        else
        {
            skeleton = new(
                arms,
                [.. Enumerable.Reverse(arms[0])],
                arms[0].Length - 2 - BoxSegment(reaction, arms[0], arm: 0)
            )
            {
                Splits = true,
            };
            skeleton.Spine = [skeleton.Spine[0], .. skeleton.ToProduct.Skip(1)];
            skeleton.Arms =
            [
                new(ends[0].Alias, false, skeleton.ToReactant),
                new(ends[1].Alias, true, arms[1]),
                new(ends[2].Alias, true, arms[2]),
            ];
        }
        return skeleton;
    }

    public bool Leaves(MapArea area)
    {
        foreach (var line in lines)
        {
            foreach (var point in line)
            {
                if (area.IsStray(point))
                    return true;
            }
        }
        return false;
    }

    /// <summary>A line from an alias to itself has a frame of no length, in which no edit point means anything.</summary>
    private static SbmlPoint[] Loop(NodeShape shape)
    {
        SbmlPoint start = shape.AnchorPoint(Anchor.NNW),
            end = shape.AnchorPoint(Anchor.NNE),
            up = new(0, -40);
        return [start, start + up, end + up, end];
    }

    /// <summary>The middle of the segment that a link of version 2 names.</summary>
    public SbmlPoint MiddleOf((int Arm, int Index)? target)
    {
        if (
            target is not var (arm, index)
            || lines[Math.Clamp(arm, 0, lines.Length - 1)] is var line
                && (index < 0 || index > line.Length - 2)
        )
        {
            return Process.Center;
        }
        return line[index].Toward(line[index + 1], 0.5);
    }

    /// <summary>Where the file gives none, the segment that an old modifier points at, or else the middle one.</summary>
    private static int BoxSegment(StoredReaction reaction, SbmlPoint[] line, int arm) =>
        Math.Clamp(
            reaction.BoxSegment ?? AimedAt(reaction, arm) ?? (line.Length - 2) / 2,
            0,
            line.Length - 2
        );

    private static int? AimedAt(StoredReaction reaction, int arm) =>
        reaction.Modifications.Find(m => m.Target?.Arm == arm)?.Target?.Index;
}
