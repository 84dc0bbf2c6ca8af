using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Mends the boxes of a map's glyphs: those of nodes first, and then of the small glyphs that sit on them.
/// </summary>
internal static class GlyphGeometry
{
    private const double MarkHeight = 16;
    private const double MarkFontSize = 10;
    private const double MarkPadding = 8;

    /// <summary>
    /// A mark sits on the outline of its node. One that is further off would be taken for another's.
    /// </summary>
    private const double MarkReach = 5;

    /// <summary>The same for a cardinality, which stands beside its arc.</summary>
    private const double CardinalityReach = 60;

    /// <summary>A label or a port no further than this from its glyph moves with it.</summary>
    private const double PartReach = 500;

    public static void Repair(StoredMap map, DiagnosticLog log)
    {
        var nodes = map.Glyphs.FindAll(glyph => !IsMark(glyph));
        foreach (var glyph in nodes.Where(LacksItsBox))
        {
            glyph.Bounds = EndOfAnArc(glyph) is { } end ? Box.Around(end, 0, 0) : null;
        }

        nodes.RemoveAll(glyph => glyph.Bounds is null);
        if (NodeRepair.MayBeNeeded(nodes.Select(glyph => glyph.Bounds!.Value)))
            RepairNodes(map, nodes, log);
        foreach (var owner in nodes.Where(glyph => glyph.Children.Count > 0))
            PlaceMarks(owner, log);
    }

    /// <summary>
    /// Puts a cardinality that has no usable box on its arc, next to the entity, where no other arc runs
    /// along it.
    /// </summary>
    public static void PlaceCardinalities(StoredArc arc, DiagnosticLog log)
    {
        if (arc.Curve is not { } curve)
            return;
        var startsAtEntity = arc.Source is { IsEntity: true };
        var atEntity = curve.Segments[startsAtEntity ? 0 : curve.Segments.Count - 1];
        foreach (var cardinality in arc.Children)
        {
            if (!IsSound(cardinality, curve.Bounds.Inflate(CardinalityReach)))
                Place(cardinality, atEntity.At(0.5), "arc", log);
        }
    }

    private static bool LacksItsBox(StoredGlyph glyph) =>
        glyph is { Bounds: null, Parent: null } && (glyph.IsEntity || glyph.IsHub);

    private static bool IsMark(StoredGlyph glyph) =>
        glyph.Parent is not null
        && SbgnClasses.FigureOf(glyph.Class) is Figure.StateVariable or Figure.Information;

    private static bool IsSound(StoredGlyph mark, Box surroundings) =>
        mark.Bounds is { HasArea: true } box
        && surroundings.Intersect(box) is not null
        && surroundings.Inflate(PartReach).Contains(box);

    private static SbmlPoint? EndOfAnArc(StoredGlyph glyph) =>
        glyph
            .Incoming.Select(arc => arc.Curve?.End)
            .Concat(glyph.Outgoing.Select(arc => arc.Curve?.Start))
            .FirstOrDefault(point => point is not null);

    private static void RepairNodes(StoredMap map, List<StoredGlyph> nodes, DiagnosticLog log)
    {
        var spots = nodes.ToDictionary(glyph => glyph, SpotOf);
        foreach (var (glyph, spot) in spots)
        {
            if (glyph.Parent is { IsCompartment: false } holder)
                spot.Holder = spots.GetValueOrDefault(holder);
        }

        var hasLines = map.Arcs.Exists(arc => arc.Curve is { } curve && !Curve.Joins(curve.Start, curve.End));
        new NodeRepair([.. spots.Values], log) { MaySpread = !hasLines }.Run();
    }

    private static NodeSpot SpotOf(StoredGlyph glyph)
    {
        var kind = SpotKind.Node;
        if (glyph.IsHub)
            kind = SpotKind.Hub;
        else if (glyph.IsCompartment)
            kind = SpotKind.Frame;

        // Arcs run to the one point that a glyph without a size has.
        var given = glyph.Bounds!.Value;
        return new NodeSpot(glyph.Id, kind, given, glyph.Position, box => Store(glyph, box))
        {
            Label = glyph.Label,
            IsPlacedByCenter = !given.HasArea,
        };
    }

    /// <summary>A glyph takes its label, ports and marks along.</summary>
    private static void Store(StoredGlyph glyph, Box box)
    {
        var old = glyph.Bounds!.Value;
        var keepsSize = old.Width == box.Width && old.Height == box.Height;
        var shift = keepsSize || !old.HasArea ? box.Center - old.Center : default;
        glyph.Bounds = box;
        glyph.IsRepaired = true;
        glyph.LabelBounds = keepsSize ? Follow(glyph.LabelBounds) : null;
        foreach (var mark in glyph.Children.Where(IsMark))
            mark.Bounds = Follow(mark.Bounds);
        for (var i = 0; i < glyph.Ports.Count; i++)
        {
            var port = glyph.Ports[i];
            if (old.DistanceTo(port.At) < PartReach)
                glyph.Ports[i] = port with { At = port.At + shift };
        }

        // A part that was not at the old place was right all along: it was the glyph's own coordinate that
        // strayed.
        Box? Follow(Box? part) =>
            part is { } own && old.DistanceTo(own.Center) < PartReach ? own.Offset(shift) : part;
    }

    private static void PlaceMarks(StoredGlyph owner, DiagnosticLog log)
    {
        var box = owner.Bounds!.Value;
        var marks = owner.Children.FindAll(IsMark);
        for (var i = 0; i < marks.Count; i++)
        {
            if (IsSound(marks[i], box.Inflate(MarkReach)))
                continue;
            if (marks[i].Bounds?.Center is { } given && box.Inflate(MarkHeight).Contains(given))
                Place(marks[i], given, "node", log);
            else
                Place(marks[i], OutlineAngle.ToPoint(box, OutlineAngle.Spread(i, marks.Count)), "node", log);
        }
    }

    private static void Place(StoredGlyph mark, SbmlPoint center, string owner, DiagnosticLog log)
    {
        var width = TextMetrics.Width(mark.Text ?? "", MarkFontSize) + MarkPadding;
        mark.Bounds = Box.Around(center, Math.Max(MarkHeight, width), MarkHeight);
        mark.LabelBounds = null;
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"The {mark.Class} '{mark.Id}' has no usable bbox; it is drawn on its {owner}.",
            mark.Position,
            mark.Id
        );
    }
}
