using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Makes every arc a line that can be seen, from the outline of its source to that of its target.
/// </summary>
internal sealed class ArcGeometry(MapArea? area, DiagnosticLog log)
{
    /// <summary>An end no deeper than this in its node is on the outline, give or take rounding.</summary>
    private const double Slack = 1.5;

    /// <summary>
    /// How far a port may be from its glyph, in sizes of that glyph, unless an arc shows that it is meant.
    /// </summary>
    private const double PortReach = 3;

    public static void Repair(StoredMap map, DiagnosticLog log)
    {
        var nodes = map.Glyphs.Where(glyph => glyph.IsEntity).Select(glyph => glyph.Bounds).OfType<Box>();
        var geometry = new ArcGeometry(MapArea.Of(nodes), log);
        foreach (var glyph in map.Glyphs.Where(glyph => glyph.Bounds is not null))
        {
            geometry.RepairPorts(glyph);
            geometry.RepairCallout(glyph);
        }
        foreach (var arc in map.Arcs)
        {
            geometry.Route(arc);
            GlyphGeometry.PlaceCardinalities(arc, log);
        }
    }

    /// <summary>A port that lies anywhere would get a long stub that looks like an arc.</summary>
    private void RepairPorts(StoredGlyph glyph)
    {
        for (var i = 0; i < glyph.Ports.Count; i++)
        {
            var port = glyph.Ports[i];
            if (IsNear(glyph.Bounds!.Value, port) || IsReached(glyph, port.At))
                continue;

            glyph.Ports[i] = port with { At = PlaceForPort(glyph, i) };
            log.Add(
                DiagnosticCode.GeometryRepaired,
                $"The port '{port.Id}' lies far from its glyph; it is drawn beside it.",
                glyph.Position,
                glyph.Id
            );
        }
    }

    private static bool IsNear(Box box, Port port) =>
        box.DistanceTo(port.At) <= PortReach * Math.Max(box.Width, box.Height);

    private bool IsReached(StoredGlyph glyph, SbmlPoint port)
    {
        if (area?.IsStray(port) == true)
            return false;
        return glyph.Incoming.Concat(glyph.Outgoing).Any(arc => HasEndAt(arc, port));
    }

    private static bool HasEndAt(StoredArc arc, SbmlPoint point) =>
        arc.Curve is { IsPoint: false } curve
        && Math.Min(curve.Start.DistanceTo(point), curve.End.DistanceTo(point)) < Slack;

    /// <summary>Opposite the other port if that is sound, or else on the side where this one was.</summary>
    private static SbmlPoint PlaceForPort(StoredGlyph glyph, int index)
    {
        var box = glyph.Bounds!.Value;
        if (glyph.Ports.Count == 2)
        {
            var other = glyph.Ports[1 - index];
            if (IsNear(box, other))
                return box.Center * 2 - other.At;
        }

        var away = glyph.Ports[index].At - box.Center;
        var isLevel = Math.Abs(away.X) >= Math.Abs(away.Y);
        var direction = isLevel ? new SbmlPoint(Math.Sign(away.X), 0) : new SbmlPoint(0, Math.Sign(away.Y));
        return box.Center + direction * Math.Max(box.Width, box.Height);
    }

    private void RepairCallout(StoredGlyph note)
    {
        if (note.Callout is not { Tip: { } tip } callout || area?.IsStray(tip) != true)
            return;
        note.Callout = callout with { Tip = null };
        MapArea.ReportLine(log, "annotation", note.Id, note.Position);
    }

    private void Route(StoredArc arc)
    {
        TurnRoundIfBackwards(arc);
        var repaired = Repaired(arc);
        var curve = repaired ?? arc.Curve;
        if (curve is null)
            return;

        var toTarget = Clip(curve, arc.Target);
        arc.Curve = Clip(toTarget.Reversed(), arc.Source).Reversed();
        var wasClipped = arc.Curve.Start != curve.Start || arc.Curve.End != curve.End;
        if (wasClipped && repaired is null)
        {
            log.AddOnce(
                DiagnosticCode.LineClipped,
                "Some arcs end inside their glyphs; they are drawn to the outlines.",
                arc.Position,
                arc.Id
            );
        }
    }

    /// <summary>
    /// The head is drawn at the end, so points that run from the target to the source would reverse the
    /// meaning.
    /// </summary>
    private void TurnRoundIfBackwards(StoredArc arc)
    {
        if (arc is not { Curve: { } curve, Source.Bounds: { } source, Target.Bounds: { } target })
            return;
        var startsAtTarget = target.DistanceTo(curve.Start) < target.DistanceTo(curve.End);
        var endsAtSource = source.DistanceTo(curve.End) < source.DistanceTo(curve.Start);
        if (!startsAtTarget || !endsAtSource)
            return;

        arc.Curve = TurnedRound(curve);
        const string Message =
            "The points of some arcs run from the target to the source; they are drawn the right way round.";
        if (!arc.IsPlainLine)
            log.AddOnce(DiagnosticCode.GeometryRepaired, Message, arc.Position, arc.Id);
    }

    /// <summary>
    /// Reactome swaps only the start and the end. Its bends run forwards, and the first repeats the true
    /// start.
    /// </summary>
    private static Curve TurnedRound(Curve curve)
    {
        var bends = BendsOf(curve);
        if (bends.Count > 1 && Curve.Joins(bends[0], curve.End))
            return Curve.Through([.. bends, curve.Start]);
        return curve.Reversed();
    }

    private static List<SbmlPoint> BendsOf(Curve curve)
    {
        var points = curve.Vertices();
        return points.GetRange(1, points.Count - 2);
    }

    /// <summary>
    /// A new curve, with a diagnostic, for an arc whose own cannot be used. Null if it can, or if there is
    /// nothing to go by.
    /// </summary>
    private Curve? Repaired(StoredArc arc)
    {
        var from = AimAt(arc.Source, arc.SourceId);
        var to = AimAt(arc.Target, arc.TargetId);
        if (arc.Curve is { } stray && area?.IsStray(stray) == true)
        {
            MapArea.ReportLine(log, "arc", arc.Id, arc.Position);
            return area.WithoutStrays(
                stray,
                from ?? area.Nodes.Nearest(stray.Start),
                to ?? area.Nodes.Nearest(stray.End)
            );
        }
        if (from is not { } start || to is not { } end)
            return null;
        return RedrawIfAdrift(arc, start, end);
    }

    /// <summary>Null if the arc's own curve runs near enough from the start to the end.</summary>
    private Curve? RedrawIfAdrift(StoredArc arc, SbmlPoint start, SbmlPoint end)
    {
        if (arc.Curve is not { } curve)
            return Redraw(arc, "lacks its start or end", start, bends: [], end);

        var bends = BendsOf(curve);
        var isLoop = arc.Source == arc.Target && !curve.IsPoint;
        if (Curve.Joins(curve.Start, curve.End) && !isLoop)
            return Redraw(arc, "ends where it starts", start, bends, end);

        var missesSource = Misses(curve.Start, arc.Source!, start);
        var missesTarget = Misses(curve.End, arc.Target!, end);
        if (!missesSource && !missesTarget)
            return null;
        var newStart = missesSource ? start : curve.Start;
        var newEnd = missesTarget ? end : curve.End;
        return Redraw(arc, "ends far from its glyph", newStart, bends, newEnd);
    }

    /// <summary>A gap may be the author's, but not beside a box that was made up.</summary>
    private static bool Misses(SbmlPoint end, StoredGlyph glyph, SbmlPoint aim)
    {
        var gap = Math.Min(glyph.Bounds!.Value.DistanceTo(end), aim.DistanceTo(end));
        return gap > (glyph.IsRepaired ? Slack : MapArea.LongestGap);
    }

    private Curve Redraw(StoredArc arc, string fault, SbmlPoint start, List<SbmlPoint> bends, SbmlPoint end)
    {
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"The arc '{arc.Id}' {fault}; it is drawn from its source to its target.",
            arc.Position,
            arc.Id
        );
        if (arc.Source == arc.Target && start == end && arc.Source!.Bounds is { } box)
            return InfluenceCurve.Between(box, box, bowed: false);
        return Curve.Through([start, .. bends, end]);
    }

    /// <summary>The port that an end names, or else the centre of its glyph.</summary>
    private static SbmlPoint? AimAt(StoredGlyph? glyph, string? id)
    {
        if (glyph?.Bounds is not { } box)
            return null;
        var index = glyph.Ports.FindIndex(port => port.Id == id);
        return index < 0 ? box.Center : glyph.Ports[index].At;
    }

    /// <summary>Cuts off the end that lies in a glyph, or under the marks on its outline.</summary>
    private static Curve Clip(Curve curve, StoredGlyph? glyph)
    {
        if (glyph?.Bounds is null || glyph.IsCompartment || !Covers(glyph, curve.End, -Slack))
            return curve;
        return curve.TrimEnd(point => Covers(glyph, point, margin: 0));
    }

    private static bool Covers(StoredGlyph glyph, SbmlPoint point, double margin)
    {
        if (SbgnShapes.Inside(glyph, margin)(point))
            return true;
        return glyph.Children.Exists(mark =>
            !mark.IsEntity && mark.Bounds?.Inflate(margin).Contains(point) == true
        );
    }
}
