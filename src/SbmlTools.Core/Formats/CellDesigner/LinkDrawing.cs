using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// What the links of reactions and of gates share: the glyph of a link, and the way to a process.
/// </summary>
internal sealed class LinkDrawing(StoredMap map, DiagramBuilder diagram, LineStyles styles)
{
    /// <summary>Points nearer to one another than this are the same point.</summary>
    private const double Tolerance = 1e-6;

    public SbmlGlyph Add(
        SbmlGlyph owner,
        PlacedAlias? alias,
        LinkRole role,
        Curve curve,
        StoredLine line,
        Interaction kind,
        bool hasHead
    )
    {
        if (alias is not null)
            curve = alias.Shape.Clip(curve);
        if (hasHead)
            curve = curve.ShortenEnd(LineHeads.GapOf(kind));
        var hasEffect = kind.IsInfluence() || role.IsModifier();
        var meaning = hasEffect ? GlyphMeaning.Of(kind) : null;
        return diagram.AddLink(owner, alias?.Glyph, role, curve, styles.OfLink(line, kind, hasHead), meaning);
    }

    /// <summary>
    /// The line from a modifier or a gate to the process box or, in an old map, to any segment.
    /// </summary>
    public SbmlPoint[] RouteToProcess(
        LineEnd start,
        IReadOnlyList<SbmlPoint> editPoints,
        TargetLine? targetLine,
        ReactionSkeleton skeleton
    )
    {
        var process = skeleton.Process;
        if (map.HasProcessBoxes && targetLine is { } target && ProcessSegment.IsPort(target.Index))
            return LineEnd.Route(start, new LineEnd(process.Port(target.Index)), editPoints);

        var middle = map.HasProcessBoxes ? process.Center : skeleton.MiddleOf(targetLine);
        var points = LineEnd.Route(start, new LineEnd(middle), editPoints);
        var endsInsideBox = middle.DistanceTo(process.Center) < Tolerance;
        if (endsInsideBox)
            points[points.Length - 1] = process.SideNearest(points[points.Length - 2]);
        return points;
    }
}
