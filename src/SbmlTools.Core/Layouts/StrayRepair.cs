using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Layouts;

/// <summary>
/// Brings back the lines, hubs, labels and figures of a finished layout that lie far outside its nodes,
/// and joins a line that ends nowhere to its node.
/// It runs on the layouts of every format, after whatever a reader could mend better from its own data.
/// </summary>
internal sealed class StrayRepair(SbmlLayout layout, MapArea area, DiagnosticLog log)
{
    private const double LargestHub = 40;
    private const double SpineLength = 10;
    private const double HeadGap = 2;
    private const double Gap = 30;

    /// <summary>An end this near a glyph is attached to it.</summary>
    private const double Touching = 15;

    private readonly ILookup<SbmlGlyph?, SbmlGlyph> links = layout.ByParent(GlyphKind.Link);
    private readonly HashSet<SbmlGlyph> moved = [];
    private readonly HashSet<SbmlGlyph> reported = [];

    public static void Run(SbmlLayout layout, DiagnosticLog log)
    {
        if (MapArea.Of(layout.Glyphs.Where(IsNode).Select(node => node.Bounds!.Value)) is not { } area)
            return;
        var strays = layout.Glyphs.Where(glyph => IsStray(glyph, area)).ToList();
        if (strays.Count > 0)
            new StrayRepair(layout, area, log).Repair(strays);

        var loose = layout.Glyphs.Where(MissesItsNode).ToList();
        if (loose.Count > 0)
            new StrayRepair(layout, area, log).Reattach(loose);
    }

    private static bool MissesItsNode(SbmlGlyph glyph)
    {
        if (glyph is not { TypedKind: GlyphKind.Link, Curve: { } curve })
            return false;
        if (glyph.Target is not { Meaning.Entity: not null, Bounds: { } node })
            return false;
        if (node.DistanceTo(curve.Start) < Touching || node.DistanceTo(curve.End) < Touching)
            return false;

        // Some producers write the segments out of order, so the end may be any point that is not at the hub.
        var hub = HubOf(glyph)?.Extent?.Inflate(Touching);
        var ends = curve.Vertices().FindAll(point => hub?.Contains(point) != true);
        return ends.Count > 0 && ends.TrueForAll(end => node.DistanceTo(end) > MapArea.LongestGap);
    }

    private void Reattach(List<SbmlGlyph> loose)
    {
        foreach (var link in loose)
        {
            Reroute(link, isWhole: true);
            var message = $"The line '{link.Id}' ends far from its node; it is drawn straight to it.";
            log.Add(DiagnosticCode.GeometryRepaired, message, link.Position, link.Id);
        }
    }

    private static bool IsNode(SbmlGlyph glyph) => glyph is { Meaning.Entity: not null, Bounds: not null };

    private static bool IsHub(SbmlGlyph glyph) =>
        glyph.TypedKind == GlyphKind.Reaction || glyph.Meaning.Gate is not null;

    private static bool IsStray(SbmlGlyph glyph, MapArea area)
    {
        if (glyph.Curve is { } curve)
        {
            var isPartOfNetwork = IsHub(glyph) || glyph.TypedKind == GlyphKind.Link;
            return isPartOfNetwork ? area.IsStray(curve) : area.IsStrayFigure(curve.Bounds);
        }
        if (glyph.Bounds is not { } box || glyph.TypedKind == GlyphKind.Compartment || IsNode(glyph))
            return false;
        if (IsHub(glyph))
            return area.IsStray(box.Center);

        // The name of a vast compartment is where it belongs, however far that is from the nodes.
        return area.IsStrayFigure(box) && glyph.Parent?.Bounds?.Contains(box.Center) != true;
    }

    private void Repair(List<SbmlGlyph> strays)
    {
        foreach (var glyph in strays.Where(g => g.TypedKind is not (GlyphKind.Link or GlyphKind.Text)))
        {
            if (IsHub(glyph) || links.Contains(glyph))
                Recenter(glyph);
            else
                BringBack(glyph);
        }
        foreach (var text in strays.Where(g => g.TypedKind == GlyphKind.Text))
            BringBack(text);

        var isStray = strays.ToHashSet();
        foreach (var link in layout.OfKind(GlyphKind.Link).Where(link => link.Curve is not null))
        {
            var hasMovedEnd = HasMoved(HubOf(link)) || HasMoved(link.Target);
            if (isStray.Contains(link) || hasMovedEnd)
                Reroute(link, hasMovedEnd);
        }
    }

    private static SbmlGlyph? HubOf(SbmlGlyph link) => link.Meaning.Via ?? link.Parent;

    private bool HasMoved(SbmlGlyph? glyph) => glyph is not null && moved.Contains(glyph);

    /// <summary>Puts a hub between the nodes that it joins.</summary>
    private void Recenter(SbmlGlyph hub)
    {
        var own = links[hub]
            .Where(link => link.Target?.Bounds is { } box && !area.IsStray(box.Center))
            .ToList();
        var from = CenterOf(own, ParticipantSide.Reactant) ?? CenterOf(own, side: null) ?? area.Nodes.Center;
        var to = CenterOf(own, ParticipantSide.Product) ?? from;
        var center = from == to ? from - new SbmlPoint(0, 2 * Gap) : from.Toward(to, 0.5);

        if (hub.Bounds is { } old)
        {
            hub.Bounds = Box.Around(
                center,
                Math.Min(old.Width, LargestHub),
                Math.Min(old.Height, LargestHub)
            );
        }
        if (hub.Curve is not null)
        {
            var half = (to - from).Unit * (SpineLength / 2);
            hub.Curve = Curve.Line(center - half, center + half);
        }
        moved.Add(hub);
        Report(hub);
    }

    private static SbmlPoint? CenterOf(List<SbmlGlyph> links, ParticipantSide? side)
    {
        var centers = links
            .Where(link => side is null || link.TypedRole.Side() == side)
            .Select(link => link.Target!.Bounds!.Value.Center)
            .ToList();
        return centers.Count > 0 ? SbmlPoint.Mean(centers) : null;
    }

    /// <summary>A label goes onto what it names, and anything else to the edge of the map.</summary>
    private void BringBack(SbmlGlyph glyph)
    {
        var rim = area.Nodes.Inflate(2 * Gap);
        if (glyph.Curve is { } curve)
        {
            glyph.Curve = area.WithoutStrays(curve, rim.Nearest(curve.Start), rim.Nearest(curve.End));
        }
        else
        {
            var box = glyph.Bounds!.Value;
            var width = Math.Min(box.Width, rim.Width);
            var height = Math.Min(box.Height, rim.Height);
            var center = glyph.Parent?.Extent?.Center ?? rim.Nearest(box.Center);
            glyph.Bounds = Box.Around(center, width, height);
        }
        moved.Add(glyph);
        Report(glyph);
    }

    private void Reroute(SbmlGlyph link, bool isWhole)
    {
        var curve = link.Curve!;
        var hub = HubOf(link);
        var runsInward = RunsInward(link, hub);
        var outward = runsInward ? curve.Reversed() : curve;

        var rim = area.Nodes.Inflate(2 * Gap);
        var start = hub?.Extent?.Center ?? JunctionOf(link) ?? rim.Nearest(outward.Start);
        var end = link.Target?.Extent?.Center ?? rim.Nearest(outward.End);
        outward = isWhole ? Curve.Line(start, end) : area.WithoutStrays(outward, start, end);
        if (hub?.Extent is { } hubBox)
            outward = outward.TrimStart(hubBox.Inflate(runsInward ? HeadGap : 0).Contains);
        if (link.Target?.Extent is { } target)
            outward = outward.TrimEnd(target.Inflate(HeadGap).Contains);

        link.Curve = runsInward ? outward.Reversed() : outward;

        // A line that only follows its hub has been reported with it.
        if (!isWhole)
            Report(link);
    }

    /// <summary>
    /// Whether a curve runs from its node to its hub. An end that is not stray tells; failing that, the role
    /// does.
    /// </summary>
    private bool RunsInward(SbmlGlyph link, SbmlGlyph? hub)
    {
        var curve = link.Curve!;
        if (link.Target?.Extent is { } node)
        {
            var startToNode = node.DistanceTo(curve.Start);
            var endToNode = node.DistanceTo(curve.End);
            if (Math.Min(startToNode, endToNode) < Touching)
                return startToNode < endToNode;
        }

        var hubIsInPlace = hub?.Extent is not null && !moved.Contains(hub);
        var startIsStray = area.IsStray(curve.Start);
        if (hubIsInPlace && startIsStray != area.IsStray(curve.End))
            return startIsStray;
        return link.TypedRole.IsModifier() && link.Parent?.TypedKind == GlyphKind.Reaction;
    }

    /// <summary>Where the links of a reaction that has no box meet.</summary>
    private SbmlPoint? JunctionOf(SbmlGlyph link)
    {
        if (link.Parent is null)
            return null;
        var own = links[link.Parent].Where(other => other.Target?.Bounds is not null).ToList();
        var sound = own.Find(other => other != link && other.Curve is { } curve && !area.IsStray(curve));
        return sound is null ? CenterOf(own, side: null) : LinkGeometry.FromHub(sound).Start;
    }

    /// <summary>One diagnostic for a reaction, however many of its lines strayed.</summary>
    private void Report(SbmlGlyph glyph)
    {
        var owner = glyph.Parent is { } parent && (IsHub(parent) || moved.Contains(parent)) ? parent : glyph;
        if (!reported.Add(owner))
            return;
        if (owner is { TypedKind: GlyphKind.Reaction, ModelId: { } reaction })
        {
            MapArea.ReportLine(log, "reaction", reaction, glyph.Position);
        }
        else if (owner.Curve is not null)
        {
            MapArea.ReportLine(log, "line", owner.Id, glyph.Position);
        }
        else
        {
            log.Add(
                DiagnosticCode.GeometryRepaired,
                $"The glyph '{owner.Id}' lies far outside the map; it was brought back.",
                glyph.Position,
                owner.Id
            );
        }
    }
}
