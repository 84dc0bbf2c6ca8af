using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Mends the boxes and curves of an SBML layout that could not be seen as the file gives them.
/// </summary>
internal static class LayoutGeometry
{
    /// <summary>A label no further than this from its node moves with it.</summary>
    private const double LabelReach = 200;

    public static void Repair(SbmlLayout layout, DiagnosticLog log)
    {
        foreach (var glyph in layout.Glyphs)
        {
            if (glyph.Curve is { IsPoint: true } point)
                DropPointCurve(layout, glyph, point.Start, log);
        }

        ReportUnplaced(layout, log);
        var placed = layout.Glyphs.Where(glyph =>
            glyph.Bounds is not null && (IsNode(glyph) || IsFrame(glyph))
        );
        if (IsLogical(layout) || NodeRepair.MayBeNeeded(placed.Select(glyph => glyph.Bounds!.Value)))
            RepairNodes(layout, log);
    }

    /// <summary>
    /// Programs that split a node of several levels put the parts near it, whatever else is there.
    /// </summary>
    private static bool IsLogical(SbmlLayout layout) => layout.Network.Transitions.Count > 0;

    private static bool IsNode(SbmlGlyph glyph) => glyph is { Meaning.Entity: not null, Curve: null };

    private static bool IsFrame(SbmlGlyph glyph) =>
        glyph is { TypedKind: GlyphKind.Compartment, Bounds.HasArea: true };

    /// <summary>A curve overrides the box, but one of no length says only where the glyph is.</summary>
    private static void DropPointCurve(SbmlLayout layout, SbmlGlyph glyph, SbmlPoint at, DiagnosticLog log)
    {
        if (glyph.TypedKind != GlyphKind.Link)
        {
            glyph.Curve = null;
            glyph.Bounds = glyph.Bounds is { HasArea: true } box ? box : Box.Around(at, 0, 0);
            return;
        }

        // In a layout that was worked out in full, a line has no length only where its two ends touch.
        if (layout.IsComplete)
            return;
        glyph.Curve = null;
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"The curve of '{glyph.Id}' ends where it starts; it is drawn straight.",
            glyph.Position,
            glyph.Id
        );
    }

    private static void ReportUnplaced(SbmlLayout layout, DiagnosticLog log)
    {
        var unplaced = layout.Glyphs.Where(glyph => IsNode(glyph) && glyph.Bounds is null).ToList();
        if (unplaced is not [var first, ..])
            return;
        var which = $"The glyph '{first.Id}' has";
        if (unplaced.Count > 1)
            which = $"{Plural.Count(unplaced.Count, "glyph")}, such as '{first.Id}', have";
        log.Add(
            DiagnosticCode.MissingGeometry,
            $"{which} no position; one is made up in drawing.",
            first.Position,
            first.Id
        );
    }

    private static void RepairNodes(SbmlLayout layout, DiagnosticLog log)
    {
        var texts = layout.ByParent(GlyphKind.Text);
        var spots = layout
            .Glyphs.Where(IsSpot)
            .ToDictionary(glyph => glyph, glyph => SpotOf(glyph, texts[glyph]));
        foreach (var (glyph, spot) in spots)
        {
            if (glyph.Parent is { } holder && IsNode(holder))
                spot.Holder = spots.GetValueOrDefault(holder);
        }

        var hasLines = layout.Glyphs.Any(glyph => glyph.Curve is not null);
        var repair = new NodeRepair([.. spots.Values], log)
        {
            MaySpread = !hasLines,
            PartsEveryOverlap = IsLogical(layout),
        };
        layout.IsHeap = repair.Run() && layout.Network.Species.Count > 0;
    }

    private static bool IsSpot(SbmlGlyph glyph) =>
        glyph is { Bounds: not null, Curve: null }
        && (IsNode(glyph) || IsFrame(glyph) || glyph.TypedKind == GlyphKind.Reaction);

    private static NodeSpot SpotOf(SbmlGlyph glyph, IEnumerable<SbmlGlyph> labels)
    {
        var given = glyph.Bounds!.Value;
        var kind = IsNode(glyph) ? SpotKind.Node : SpotKind.Frame;
        if (glyph.TypedKind == GlyphKind.Reaction && given.HasArea)
            kind = SpotKind.Hub;
        return new NodeSpot(glyph.Id, kind, given, glyph.Position, Store) { Label = glyph.Label };

        void Store(Box box)
        {
            glyph.Bounds = box;
            foreach (var label in labels)
                label.Bounds = LabelBox(label.Bounds, given, box);
        }
    }

    /// <summary>A label moves with its node, or is put on it if its own box says nothing.</summary>
    private static Box? LabelBox(Box? label, Box oldNode, Box newNode)
    {
        var keepsSize = oldNode.Width == newNode.Width && oldNode.Height == newNode.Height;
        if (label is not { HasArea: true } box || !keepsSize || oldNode.DistanceTo(box.Center) > LabelReach)
            return newNode;
        return box.Offset(newNode.TopLeft - oldNode.TopLeft);
    }
}
