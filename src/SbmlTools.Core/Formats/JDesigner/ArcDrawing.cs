using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Adds the glyph of each reaction, which is a mere point, and its links. JDesigner aims its curves at the
/// centres of nodes, so each is cut where it comes near its node.
/// </summary>
internal sealed class ArcDrawing(
    StoredDiagram stored,
    DiagramBuilder diagram,
    GlyphFactory glyphs,
    NodeDrawing nodes,
    Network model,
    DiagnosticLog log
)
{
    /// <summary>How far outside a node its curves stop.</summary>
    private const double Clearance = 6;

    /// <summary>How far right of a node the centre of a reaction goes that has no other node.</summary>
    private const double LoopGap = 40;

    private const double HeadSize = 10;
    private const double CircleRadius = 4;

    public void Add(StoredArc arc)
    {
        var ends = EndsOf(arc);
        if (ends.Count == 0)
            return;
        var course = IsSingleCurve(arc, ends) ? SingleCurve(arc, ends[0], ends[1]) : Star(arc, ends);

        var reaction = model.Find(arc.ReactionId) as SbmlReaction;
        var glyph = glyphs.NewGlyph<SbmlReaction>(arc.ReactionId, GlyphKind.Reaction, arc.Position);
        glyph.Bounds = Box.Around(course.Center, 0, 0);
        glyph.Meaning = GlyphMeaning.Of(reaction?.Interaction ?? Interaction.Unspecified);
        var pen = Pen(arc.LineColor, arc.Width, fill: (arc.ArrowFill ?? arc.LineColor).ToString());
        diagram.Add(glyph, pen);

        var arrowPen = pen with { EndHead = diagram.Ending("jd_arrow", NotchedArrow) };
        for (var i = 0; i < ends.Count; i++)
        {
            var (edge, node) = ends[i];
            var drawnRole = edge.IsProduct ? LinkRole.Product : LinkRole.Substrate;
            var role = ModelSides.Decide(reaction, edge.SpeciesId, drawnRole, edge.Position, log);
            var curve = course.Curves[i].TrimEnd(Surroundings(node).Contains);
            var link = diagram.AddLink(glyph, node, role, curve, role == LinkRole.Product ? arrowPen : pen);
            link.Position = edge.Position;
        }
        foreach (var modifier in arc.Modifiers)
            AddModifier(glyph, arc, modifier);
    }

    private List<End> EndsOf(StoredArc arc)
    {
        var ends = new List<End>();
        foreach (var edge in arc.Edges)
        {
            var node = FindShadow(arc, edge) ?? FindNode(arc, edge.SpeciesId, edge.Position);
            if (node is not null)
                ends.Add(new End(edge, node));
        }
        return ends;
    }

    private SbmlGlyph? FindShadow(StoredArc arc, StoredEdge edge)
    {
        if (edge.Shadow is null)
            return null;
        var shadow = nodes.FindShadow(edge.SpeciesId, edge.Shadow);
        if (shadow is null)
            log.Dangling("reaction", arc.ReactionId, "shadow", edge.Shadow, edge.Position);
        return shadow;
    }

    private SbmlGlyph? FindNode(StoredArc arc, string speciesId, SourcePosition position)
    {
        var node = nodes.Find(speciesId);
        // In version 1 the edges are the model's own participants, and a species without a node is
        // reported once.
        if (node is null && stored.Details.Version == 2)
            log.Dangling("reaction", arc.ReactionId, "node", speciesId, position);
        return node;
    }

    private static bool IsSingleCurve(StoredArc arc, List<End> ends)
    {
        var isOneToOne = ends.Count == 2 && !ends[0].Edge.IsProduct && ends[1].Edge.IsProduct;
        if (!isOneToOne || arc.Center is not null)
            return false;
        // A straight line from a node to itself would have no length.
        return arc.SingleCurve is not null || ends[0].Center != ends[1].Center;
    }

    /// <summary>
    /// One curve from the reactant to the product, with the reaction halfway along what is seen of it.
    /// </summary>
    private static Course SingleCurve(StoredArc arc, End reactant, End product)
    {
        var whole = CurveBetween(reactant.Center, arc.SingleCurve, product.Center);
        var visible = whole
            .TrimStart(Surroundings(reactant.Node).Contains)
            .TrimEnd(Surroundings(product.Node).Contains);
        var (fromReactant, toProduct) = visible.Halves();
        return new Course(toProduct.Start, [fromReactant.Reversed(), toProduct]);
    }

    /// <summary>A curve from the centre of the reaction to each node.</summary>
    private static Course Star(StoredArc arc, List<End> ends)
    {
        var center = arc.Center ?? CenterAmong(ends);
        return new Course(
            center,
            ends.ConvertAll(end => CurveBetween(center, end.Edge.Controls, end.Center))
        );
    }

    private static SbmlPoint CenterAmong(List<End> ends)
    {
        var centers = ends.ConvertAll(end => end.Center);
        if (centers.Distinct().Count() > 1)
            return SbmlPoint.Mean(centers);
        return centers[0] + new SbmlPoint(ends[0].Node.Width / 2 + LoopGap, 0);
    }

    private static Curve CurveBetween(SbmlPoint start, ControlPoints? controlPoints, SbmlPoint end)
    {
        if (controlPoints is not { } controls)
            return new Curve([Segment.Line(start, end)]);
        return new Curve([Segment.Bezier(start, controls.First, controls.Second, end)]);
    }

    private void AddModifier(SbmlGlyph reaction, StoredArc arc, StoredModifier modifier)
    {
        if (FindNode(arc, modifier.SpeciesId, modifier.Position) is not { } mainNode)
            return;
        var points = UsablePoints(arc, modifier) ?? [CenterOf(mainNode), CenterOf(reaction)];
        var node = NearestCopy(mainNode, modifier.SpeciesId, points[0]);
        // The node may have been moved since, and JDesigner's lines follow their nodes.
        if (!Surroundings(node).Contains(points[0]))
            points = [CenterOf(node), .. points.Skip(1)];

        var effect = modifier.Inhibits ? Interaction.Inhibition : Interaction.PhysicalStimulation;
        var head = modifier.Inhibits
            ? diagram.Ending("jd_bar", Bar)
            : diagram.Ending("jd_circle", HollowCircle);
        var curve = Curve.Through(points).TrimStart(Surroundings(node).Contains);
        var pen = modifier.Pen with { EndHead = head };
        var link = diagram.AddLink(
            reaction,
            node,
            LinkRoles.OfEffect(effect),
            curve,
            pen,
            GlyphMeaning.Of(effect)
        );
        link.Position = modifier.Position;
    }

    /// <summary>Null if the points of a modifier make no line.</summary>
    private List<SbmlPoint>? UsablePoints(StoredArc arc, StoredModifier modifier)
    {
        if (modifier.Points.Count < 2)
            return null;
        if (!Curve.Through(modifier.Points).IsPoint)
            return modifier.Points;
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"A modifier of '{arc.ReactionId}' ends where it starts; it is drawn straight.",
            modifier.Position,
            arc.ReactionId
        );
        return null;
    }

    /// <summary>
    /// A modifier does not say which alias it leaves from, but its first point is that alias's centre.
    /// </summary>
    private SbmlGlyph NearestCopy(SbmlGlyph mainNode, string speciesId, SbmlPoint start) =>
        nodes.ShadowsOf(speciesId).Prepend(mainNode).MinBy(copy => copy.Bounds!.Value.DistanceTo(start))!;

    private static SbmlPoint CenterOf(SbmlGlyph glyph) => glyph.Bounds!.Value.Center;

    private static Box Surroundings(SbmlGlyph node) => node.Bounds!.Value.Inflate(Clearance);

    private static LineEnding NotchedArrow()
    {
        var outline = Polygon(
            new SbmlPoint(0, 0),
            new SbmlPoint(-10, 5),
            new SbmlPoint(-6.7, 0),
            new SbmlPoint(-10, -5)
        );
        var thin = new Presentation { StrokeWidth = 1 };
        return Heads.Of(Heads.Behind(HeadSize, HeadSize), fill: null, outline.With(thin));
    }

    private static LineEnding Bar() => Heads.Of(Heads.Behind(1, HeadSize), fill: null, Heads.Bar(HeadSize));

    private static LineEnding HollowCircle()
    {
        var box = Box.Around(center: default, 2 * CircleRadius, 2 * CircleRadius);
        return Heads.Of(box, White, Circle(center: default, CircleRadius));
    }

    /// <summary>An edge whose node is in the diagram.</summary>
    private readonly record struct End(StoredEdge Edge, SbmlGlyph Node)
    {
        public SbmlPoint Center => CenterOf(Node);
    }

    /// <summary>Where a reaction is, and a curve from there to each of its ends.</summary>
    private readonly record struct Course(SbmlPoint Center, List<Curve> Curves);
}
