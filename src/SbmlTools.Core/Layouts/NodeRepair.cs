using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Text;

namespace SbmlTools.Layouts;

/// <summary>
/// Gives every node of a map a box that can be seen, before any shape or line is made from it.
/// A node far from all others is brought back, one without a usable size gets that of its name,
/// nodes that are only positions, or all in one place, are spread until none overlaps, and one that hides
/// another is moved.
/// </summary>
internal sealed class NodeRepair(IReadOnlyList<NodeSpot> spots, DiagnosticLog log)
{
    private const double NodeHeight = 30;
    private const double HubSize = 20;
    private const double LabelSize = 12;
    private const double LabelPadding = 16;
    private const double MemberPadding = 10;
    private const double Gap = 30;

    /// <summary>Boxes that share less than this only touch.</summary>
    private const double Touching = 2;

    /// <summary>A map is still legible with a node this far out, so nothing nearer is touched.</summary>
    private const double NearestStray = 10_000;

    /// <summary>
    /// A node is stray if it is this many times as far from the middle as all that are not.
    /// </summary>
    private const double StrayFactor = 10;

    /// <summary>
    /// Programs give the default compartment a vast box on purpose, but not one this large.
    /// </summary>
    private const double LargestFrame = 100_000;

    private readonly ILookup<NodeSpot?, NodeSpot> members = spots.ToLookup(spot => spot.Holder);

    /// <summary>
    /// False where the file has lines of its own, which spreading the nodes would leave behind.
    /// </summary>
    public bool MaySpread { get; init; } = true;

    /// <summary>
    /// Whether any overlap is a slip. Otherwise only a node exactly on another is, since authors stack nodes
    /// on purpose.
    /// </summary>
    public bool PartsEveryOverlap { get; init; }

    private List<NodeSpot> OuterNodes => [.. members[null].Where(spot => spot.Kind == SpotKind.Node)];

    /// <summary>A quick look at the boxes, which spares most maps the rest.</summary>
    public static bool MayBeNeeded(IEnumerable<Box> boxes)
    {
        Box? all = null;

        // Hash codes are enough: two corners that share one by chance only cost the full look.
        HashSet<int> corners = [];
        foreach (var box in boxes)
        {
            if (!box.HasArea || !corners.Add(box.TopLeft.GetHashCode()))
                return true;
            all = all?.Union(box) ?? box;
        }
        return all is { Width: > NearestStray } or { Height: > NearestStray };
    }

    public static SbmlPoint SizeFor(string? label)
    {
        var width = TextMetrics.Width(label ?? "", LabelSize) + LabelPadding;
        var height = TextMetrics.Height(label ?? "", LabelSize) + LabelPadding;
        return new(Math.Max(2 * NodeHeight, width), Math.Max(NodeHeight, height));
    }

    /// <summary>
    /// Repairs and stores the boxes. True if the file gave all its nodes one and the same place.
    /// </summary>
    public bool Run()
    {
        var nodes = OuterNodes;
        if (nodes.Count == 0)
            return false;

        var isHeap =
            MaySpread
            && nodes.Count > 1
            && nodes.TrueForAll(node => node.Box.TopLeft == nodes[0].Box.TopLeft);
        var hasOnlyPositions = MaySpread && nodes.TrueForAll(node => !node.Box.HasArea);
        var area = AreaWithoutStrays(nodes);
        ShrinkGiants(area);
        BringBackStrays(area, nodes);
        var sized = GiveSizes();
        var hasSpread = (isHeap || hasOnlyPositions) && Spread(nodes);
        if (MaySpread)
            Uncover(nodes);

        if (isHeap)
        {
            var count = Numbers.Whole(nodes.Count);
            Report(
                nodes[0],
                $"All {count} nodes have the same position; they were given places of their own."
            );
        }
        else if (sized.Count > 0)
        {
            ReportSized(sized, hasSpread);
        }
        foreach (var spot in spots)
            spot.Store();
        return isHeap;
    }

    /// <summary>The box round the corners of the nodes, without the few that lie beyond a wide gap.</summary>
    private static Box AreaWithoutStrays(List<NodeSpot> nodes)
    {
        var middle = new SbmlPoint(Median(nodes.Select(n => n.Box.X)), Median(nodes.Select(n => n.Box.Y)));
        var corners = nodes.Select(n => n.Box.TopLeft).OrderBy(middle.DistanceTo).ToList();

        // At most a third of the nodes can be stray, and never all.
        var mostStrays = Math.Min(corners.Count - 1, Math.Max(1, corners.Count / 3));
        var kept = corners.Count - mostStrays;
        while (kept < corners.Count)
        {
            var limit = Math.Max(NearestStray, StrayFactor * middle.DistanceTo(corners[kept - 1]));
            if (middle.DistanceTo(corners[kept]) > limit)
                break;
            kept++;
        }

        // Each corner gets a little room, so that rounding cannot leave one outside.
        return Box.Covering(corners.Take(kept).Select(corner => Box.Around(corner, 1, 1)))!.Value;
    }

    /// <summary>Of two middle values it takes the one nearer to zero, where maps usually are.</summary>
    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.OrderBy(value => value).ToList();
        var lower = sorted[(sorted.Count - 1) / 2];
        var upper = sorted[sorted.Count / 2];
        return Math.Abs(lower) <= Math.Abs(upper) ? lower : upper;
    }

    private static double Reach(Box area) =>
        Math.Max(NearestStray, StrayFactor * Math.Max(area.Width, area.Height));

    private void ShrinkGiants(Box area)
    {
        foreach (var spot in spots)
        {
            var limit = spot.Kind == SpotKind.Frame ? Math.Max(LargestFrame, Reach(area)) : Reach(area);
            if (Math.Max(spot.Box.Width, spot.Box.Height) <= limit)
                continue;

            Report(spot, $"The glyph '{spot.Id}' is many times as large as the map; it is drawn smaller.");
            if (spot.Kind == SpotKind.Frame)
                spot.Box = CutToMap(spot.Box, area);
            else
                spot.Box = Resized(spot, inWidth: spot.Box.Width > limit, inHeight: spot.Box.Height > limit);
        }
    }

    private Box CutToMap(Box frame, Box area)
    {
        var sound = spots
            .Where(spot => spot.Kind != SpotKind.Frame && area.Contains(spot.Box.TopLeft))
            .Select(spot => spot.Box)
            .Where(box => Math.Max(box.Width, box.Height) <= Reach(area));
        var map = (Box.Covering(sound) ?? area).Inflate(2 * Gap);
        return frame.Intersect(map) ?? map;
    }

    private void BringBackStrays(Box area, List<NodeSpot> nodes)
    {
        // The gap that sets a node apart was measured from the middle, which is at most half of it from any
        // edge.
        var limit = Reach(area) / 2;
        var strayNodes = nodes.Where(node => !area.Contains(node.Box.TopLeft)).ToHashSet();
        var hubs = spots.Where(spot =>
            spot.Kind == SpotKind.Hub && area.DistanceTo(spot.Box.TopLeft) <= limit
        );
        var staying = nodes.Except(strayNodes).Concat(hubs).Select(spot => spot.Box);
        var taken = new Lazy<BoxGrid>(() => new(staying));

        // Holders come first, so that their members have moved with them by the time that they are looked at.
        foreach (var spot in spots.OrderBy(spot => spot.Holder is not null))
        {
            var isFar = area.DistanceTo(spot.Box.TopLeft) > limit && spot.Box.DistanceTo(area.Center) > limit;
            if (!isFar && !strayNodes.Contains(spot))
                continue;

            Report(spot, $"The glyph '{spot.Id}' lies far outside the map; it is drawn beside it.");
            var wanted = spot.Holder?.Box.Center ?? area.Inflate(4 * Gap).Nearest(spot.Box.Center);
            var box = Box.Around(wanted, spot.Box.Width, spot.Box.Height);
            Move(spot, spot.Holder is null ? taken.Value.Claim(box, Gap).TopLeft : box.TopLeft);
        }
    }

    private List<NodeSpot> GiveSizes()
    {
        var sizeless = spots.Where(spot => spot.Kind != SpotKind.Frame && !spot.Box.HasArea).ToList();

        // Members come after their holders in every format, and have to be sized first.
        foreach (var spot in Enumerable.Reverse(sizeless))
        {
            var inside = members[spot]
                .Where(member => member.Kind == SpotKind.Node)
                .Select(member => member.Box);
            spot.Box = Box.Covering(inside)?.Inflate(MemberPadding)
                ?? Resized(spot, inWidth: spot.Box.Width <= 0, inHeight: spot.Box.Height <= 0);
        }
        return sizeless;
    }

    private static Box Resized(NodeSpot spot, bool inWidth, bool inHeight)
    {
        var usual = spot.Kind == SpotKind.Hub ? new(HubSize, HubSize) : SizeFor(spot.Label);
        var width = inWidth ? usual.X : spot.Box.Width;
        var height = inHeight ? usual.Y : spot.Box.Height;
        if (spot.IsPlacedByCenter)
            return Box.Around(spot.Box.Center, width, height);
        return spot.Box with { Width = width, Height = height };
    }

    /// <summary>
    /// Enlarges the distances, which keeps the picture that the positions make. False if nothing overlaps.
    /// </summary>
    private bool Spread(List<NodeSpot> nodes)
    {
        if (!Spreading.AnyOverlap(nodes.Select(node => node.Box)))
            return false;

        var centered = nodes.ConvertAll(node =>
            Box.Around(PositionOf(node), node.Box.Width, node.Box.Height)
        );
        var factor = Spreading.FactorFor(centered, Gap);
        foreach (var spot in members[null])
        {
            if (spot.Kind == SpotKind.Frame && spot.Box.HasArea)
                spot.Box = Box.Between(spot.Box.TopLeft * factor, spot.Box.At(1, 1) * factor);
            else
                Move(spot, Box.Around(PositionOf(spot) * factor, spot.Box.Width, spot.Box.Height).TopLeft);
        }
        var places = Spreading.Separate(nodes.ConvertAll(node => node.Box), Gap);
        for (var i = 0; i < nodes.Count; i++)
            Move(nodes[i], places[i].TopLeft);
        return true;
    }

    /// <summary>
    /// A node that hides another would take over its lines too, and so say what the model does not.
    /// </summary>
    private void Uncover(List<NodeSpot> nodes)
    {
        var grid = new BoxGrid([]);
        Dictionary<Box, string?> labels = [];
        List<NodeSpot> covering = [];
        foreach (var node in nodes)
        {
            var isOnAnother = labels.TryGetValue(node.Box, out var label) && label != node.Label;
            var overlaps = PartsEveryOverlap && grid.FindOverlapping(node.Box.Inflate(-Touching)) is not null;
            if (isOnAnother || overlaps)
            {
                covering.Add(node);
                continue;
            }
            labels[node.Box] = node.Label;
            grid.Add(node.Box);
        }

        foreach (var node in covering)
        {
            Report(node, $"The glyph '{node.Id}' hides another; it is drawn beside it.");
            Move(node, grid.Claim(node.Box, Gap / 2).TopLeft);
        }
    }

    private static SbmlPoint PositionOf(NodeSpot spot) =>
        spot.IsPlacedByCenter ? spot.Box.Center : spot.Box.TopLeft;

    private void Move(NodeSpot spot, SbmlPoint corner)
    {
        var shift = corner - spot.Box.TopLeft;
        var pending = new Stack<NodeSpot>([spot]);
        HashSet<NodeSpot> moved = [];
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (!moved.Add(next))
                continue;
            next.Box = next.Box.Offset(shift);
            foreach (var member in members[next])
                pending.Push(member);
        }
    }

    private void ReportSized(List<NodeSpot> sized, bool hasSpread)
    {
        var which = $"The glyph '{sized[0].Id}' has";
        if (sized.Count > 1)
            which = $"{Plural.Count(sized.Count, "glyph")}, such as '{sized[0].Id}', have";
        var spread = hasSpread ? ", and the positions were spread so that none overlaps" : "";
        Report(sized[0], $"{which} no size; a usual one is drawn{spread}.");
    }

    private void Report(NodeSpot spot, string message) =>
        log.Add(DiagnosticCode.GeometryRepaired, message, spot.Position, spot.Id);
}
