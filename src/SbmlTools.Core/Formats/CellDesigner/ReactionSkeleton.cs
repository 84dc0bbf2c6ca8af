using SbmlTools.Layouts;

namespace SbmlTools.Formats.CellDesigner;

internal enum Branching
{
    None,

    /// <summary>Two reactants meet before the process box, as in an association.</summary>
    Merges,

    /// <summary>Two products part after the process box, as in a dissociation.</summary>
    Splits,
}

/// <summary>A base reactant or product, and where the reaction's line ends on it.</summary>
internal readonly record struct BaseEnd(PlacedAlias Alias, LineEnd End);

/// <summary>A reaction's line to one of its base species, running outward from the reaction.</summary>
internal readonly record struct BaseArm(PlacedAlias Alias, LinkRole Role, SbmlPoint[] Points);

/// <summary>
/// The lines between a reaction's base reactants and products. The file has one line, or three from a branch
/// point; a layout needs a curve for the reaction itself and one for each species. So the line that carries
/// the process box is cut there. The reaction gets the spine, which runs from the reactants' side to the
/// products' and holds the box and any branch point, and each species gets an arm.
/// </summary>
internal sealed class ReactionSkeleton
{
    /// <summary>How far above its species a line from an alias to itself runs.</summary>
    private const double LoopHeight = 40;

    /// <summary>
    /// The lines as the file numbers their segments: one line, or three arms from the branch point.
    /// </summary>
    private readonly SbmlPoint[][] lines;

    private ReactionSkeleton(
        SbmlPoint[][] lines,
        Branching branching,
        ProcessSegment process,
        SbmlPoint[] spine,
        BaseArm[] arms
    )
    {
        this.lines = lines;
        Branching = branching;
        Process = process;
        Spine = spine;
        Arms = arms;
    }

    public Branching Branching { get; }
    public ProcessSegment Process { get; }
    public SbmlPoint[] Spine { get; }
    public BaseArm[] Arms { get; }

    public static ReactionSkeleton Straight(StoredReaction reaction, BaseEnd reactant, BaseEnd product)
    {
        // A frame of no length gives no edit point any meaning.
        var isLoop = reactant.End.Point == product.End.Point;
        var line = isLoop
            ? Loop(reactant.Alias.Shape)
            : LineEnd.Route(reactant.End, product.End, reaction.EditPoints);
        var cut = new CutLine(line, BoxSegment(reaction, line, TargetLine.OnlyArm));
        BaseArm[] arms =
        [
            new(reactant.Alias, LinkRole.Substrate, cut.ToReactant()),
            new(product.Alias, LinkRole.Product, cut.ToProduct()),
        ];
        return new ReactionSkeleton([line], Branching.None, cut.Process, [cut.BoxStart, cut.BoxEnd], arms);
    }

    /// <param name="reaction">The reaction.</param>
    /// <param name="ends">The base reactants and then the base products: three in all.</param>
    /// <param name="counts">How many edit points each arm has.</param>
    /// <param name="editPoints">Those of each arm in turn, and last the branch point.</param>
    public static ReactionSkeleton Branched(
        StoredReaction reaction,
        BaseEnd[] ends,
        int[] counts,
        IReadOnlyList<SbmlPoint> editPoints
    )
    {
        // The branch point is placed by the centres, even of species at which the line has an anchor.
        var centers = Array.ConvertAll(ends, end => end.Alias.Shape.Bounds.Center);
        var frame = new BranchFrame(centers[0], centers[1], centers[2]);
        var junction = new LineEnd(frame.ToDiagram(editPoints[editPoints.Count - 1]) + reaction.Offset);

        var lines = new SbmlPoint[ends.Length][];
        var used = 0;
        for (var i = 0; i < ends.Length; i++)
        {
            lines[i] = LineEnd.Route(junction, ends[i].End, [.. editPoints.Skip(used).Take(counts[i])]);
            used += counts[i];
        }
        return reaction.Reactants.Count == 2
            ? Merging(reaction, ends, lines)
            : Splitting(reaction, ends, lines);
    }

    public bool HasPointOutside(MapArea area)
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

    /// <summary>
    /// The middle of the segment that a link of version 2 names, or else of the process box.
    /// </summary>
    public SbmlPoint MiddleOf(TargetLine? targetLine)
    {
        if (targetLine is not { } target)
            return Process.Center;
        var line = lines[Math.Clamp(target.Arm, 0, lines.Length - 1)];
        if (target.Index < 0 || target.Index > LastSegmentOf(line))
            return Process.Center;
        return line[target.Index].Toward(line[target.Index + 1], 0.5);
    }

    /// <summary>The box is on the product's line, which is the last.</summary>
    private static ReactionSkeleton Merging(StoredReaction reaction, BaseEnd[] ends, SbmlPoint[][] lines)
    {
        var cut = new CutLine(lines[2], BoxSegment(reaction, lines[2], arm: 2));
        BaseArm[] arms =
        [
            new(ends[0].Alias, LinkRole.Substrate, lines[0]),
            new(ends[1].Alias, LinkRole.Substrate, lines[1]),
            new(ends[2].Alias, LinkRole.Product, cut.ToProduct()),
        ];
        return new ReactionSkeleton(
            lines,
            Branching.Merges,
            cut.Process,
            [.. cut.BeforeBox, cut.BoxEnd],
            arms
        );
    }

    /// <summary>
    /// The box is on the reactant's line, which is the first and is stored against the flow.
    /// </summary>
    private static ReactionSkeleton Splitting(StoredReaction reaction, BaseEnd[] ends, SbmlPoint[][] lines)
    {
        var segmentFromReactant = LastSegmentOf(lines[0]) - BoxSegment(reaction, lines[0], arm: 0);
        var cut = new CutLine([.. Enumerable.Reverse(lines[0])], segmentFromReactant);
        BaseArm[] arms =
        [
            new(ends[0].Alias, LinkRole.Substrate, cut.ToReactant()),
            new(ends[1].Alias, LinkRole.Product, lines[1]),
            new(ends[2].Alias, LinkRole.Product, lines[2]),
        ];
        return new ReactionSkeleton(
            lines,
            Branching.Splits,
            cut.Process,
            [cut.BoxStart, .. cut.AfterBox],
            arms
        );
    }

    private static SbmlPoint[] Loop(NodeShape shape)
    {
        var start = shape.AnchorPoint(Anchor.NNW);
        var end = shape.AnchorPoint(Anchor.NNE);
        var up = new SbmlPoint(0, -LoopHeight);
        return [start, start + up, end + up, end];
    }

    /// <summary>
    /// Where the file gives none, the segment that an old modifier points at, or else the middle one.
    /// </summary>
    private static int BoxSegment(StoredReaction reaction, SbmlPoint[] line, int arm)
    {
        var last = LastSegmentOf(line);
        var segment = reaction.BoxSegment ?? SegmentWithModifier(reaction, arm) ?? last / 2;
        return Math.Clamp(segment, 0, last);
    }

    private static int? SegmentWithModifier(StoredReaction reaction, int arm) =>
        reaction.Modifications.Find(link => link.TargetLine?.Arm == arm)?.TargetLine?.Index;

    private static int LastSegmentOf(SbmlPoint[] line) => line.Length - 2;

    /// <summary>
    /// A line from the reactants' side to the products', cut at the process box on one segment.
    /// </summary>
    private readonly struct CutLine(SbmlPoint[] line, int segment)
    {
        public ProcessSegment Process => new(line[segment], line[segment + 1]);

        // The box keeps its length even on a segment that is shorter.
        public SbmlPoint BoxStart => Process.Center - Process.Forward;
        public SbmlPoint BoxEnd => Process.Center + Process.Forward;

        public IEnumerable<SbmlPoint> BeforeBox => line.Take(segment + 1);
        public IEnumerable<SbmlPoint> AfterBox => line.Skip(segment + 1);

        public SbmlPoint[] ToReactant()
        {
            var points = new SbmlPoint[segment + 2];
            points[0] = Process.Center - HalfGap();
            for (var i = 1; i < points.Length; i++)
                points[i] = line[segment + 1 - i];
            return points;
        }

        public SbmlPoint[] ToProduct()
        {
            var points = new SbmlPoint[line.Length - segment];
            points[0] = Process.Center + HalfGap();
            for (var i = 1; i < points.Length; i++)
                points[i] = line[segment + i];
            return points;
        }

        /// <summary>
        /// From the centre to where the product's arm starts, which is never past the segment's end.
        /// </summary>
        private SbmlPoint HalfGap()
        {
            var process = Process;
            var length = process.Start.DistanceTo(process.End);
            return process.Forward * Math.Min(1, length / ProcessSegment.BoxSize);
        }
    }
}
