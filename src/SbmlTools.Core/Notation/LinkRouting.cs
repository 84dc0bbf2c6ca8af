using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Notation;

/// <summary>
/// Cuts the curves of a reaction's links at the outlines of nodes, and draws straight those that it lacks.
/// </summary>
internal static class LinkRouting
{
    private const double HubSize = 8;

    /// <summary>A curve that stops this near a species already reads as reaching it.</summary>
    private const double Touching = 12;

    public static void Route(SbmlGlyph hub, List<SbmlGlyph> links, StyleSheet styles)
    {
        foreach (var link in links.Where(link => link.Curve is not null))
            Clip(link, hub, styles);

        var bare = links.FindAll(link => NeedsCurve(link, styles));
        if (bare.Count == 0)
            return;

        var junction = hub.Extent is null ? JunctionOf(links) : null;
        if (hub.Extent is null && junction is null)
            hub.Bounds = Box.Around(CenterAmong(links), HubSize, HubSize);
        foreach (var link in bare)
            link.Curve = StraightLine(link, hub, junction);
    }

    /// <summary>
    /// The room between the end of a line and its node, which keeps an arrowhead off the outline.
    /// </summary>
    private static double GapAtNode(SbmlGlyph link) =>
        link.TypedRole.Side() == ParticipantSide.Product ? 1 : 0;

    /// <summary>
    /// A curve that runs into its node would strike through the name, or leave its head under the node.
    /// </summary>
    private static void Clip(SbmlGlyph link, SbmlGlyph hub, StyleSheet styles)
    {
        if (link.Target is { Bounds.HasArea: true, Curve: null, TypedKind: not GlyphKind.Compartment } node)
            link.Curve = NodeOutline.Of(node, styles).Clip(link.Curve!, GapAtNode(link));
        if (link.TypedRole.IsModifier() && hub is { Bounds.HasArea: true, Curve: null })
            link.Curve = NodeOutline.Of(hub, styles).Clip(link.Curve!, InfluenceCurve.HeadGap);
    }

    private static bool NeedsCurve(SbmlGlyph link, StyleSheet styles)
    {
        if (link is not { Curve: null, Target.Extent: not null })
            return false;
        var isDrawnAsShapes =
            link.Bounds is { HasArea: true } && styles.Find(link) is { Children.Count: > 0 };
        return !isDrawnAsShapes;
    }

    /// <summary>Null where the curves of the other links already come up to the node.</summary>
    private static Curve? StraightLine(SbmlGlyph link, SbmlGlyph hub, SbmlPoint? junction)
    {
        var node = link.Target!.Extent!.Value;
        var isModifier = link.TypedRole.IsModifier();
        var start = junction ?? PortOf(hub, node.Center, isModifier);
        if (junction is not null && !isModifier && node.DistanceTo(start) < Touching)
            return null;

        var outward = Curve
            .Line(start, node.Center)
            .TrimEnd(DefaultNotation.Inside(link.Target, GapAtNode(link)));
        if (!isModifier || hub.TypedKind != GlyphKind.Reaction)
            return outward;
        return outward.Reversed().TrimEnd(point => point.DistanceTo(start) < InfluenceCurve.HeadGap);
    }

    /// <summary>
    /// Where the curves that the file does give meet: the mean of their ends that are not at a species.
    /// </summary>
    private static SbmlPoint? JunctionOf(List<SbmlGlyph> links)
    {
        var drawn = links.FindAll(link => link.Curve is not null && !link.TypedRole.IsModifier());
        if (drawn.Count == 0)
            return null;
        return SbmlPoint.Mean(drawn.ConvertAll(link => LinkGeometry.FromHub(link).Start));
    }

    /// <summary>Halfway between the reactants and the products; beside them, if that is on a node.</summary>
    private static SbmlPoint CenterAmong(List<SbmlGlyph> links)
    {
        var placed = links.FindAll(link => link.Target?.Extent is not null);
        var main = placed.FindAll(link => !link.TypedRole.IsModifier());
        if (main.Count == 0)
            main = placed;

        var sides = main.GroupBy(link => link.TypedRole.Side(), link => link.Target!.Extent!.Value.Center);
        var center = SbmlPoint.Mean([.. sides.Select(side => SbmlPoint.Mean([.. side]))]);
        foreach (var node in placed.Select(link => link.Target!.Extent!.Value))
        {
            if (node.Contains(center))
                return new SbmlPoint(node.Right + 3 * HubSize, center.Y);
        }
        return center;
    }

    /// <summary>
    /// Where a line leaves a reaction: the edge of its box, or else its curve's middle or nearer end.
    /// </summary>
    private static SbmlPoint PortOf(SbmlGlyph hub, SbmlPoint toward, bool isModifier)
    {
        if (hub.Curve is not { } curve)
            return hub.Bounds!.Value.EdgeToward(toward);
        if (isModifier)
            return curve.Middle;
        return curve.Start.DistanceTo(toward) < curve.End.DistanceTo(toward) ? curve.Start : curve.End;
    }
}
