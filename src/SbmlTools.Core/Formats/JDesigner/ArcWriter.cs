using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Formats.JDesigner.JDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Writes each reaction as an arc: its centre, and the control points of one Bézier for each reactant and
/// product, in the model's order. <see cref="Version1ArcReader"/> describes the list of points.
/// </summary>
internal sealed class ArcWriter(SbmlFile file, DiagramView view, JDesignerMarkup markup, NodeWriter nodes)
{
    /// <summary>Moving both control points of a Bézier moves its middle by three quarters as much.</summary>
    private const double ControlShiftPerMiddleShift = 4.0 / 3;

    /// <summary>Writes the first glyph of each reaction, and gives those that were written.</summary>
    public List<ProcessView> WriteAll()
    {
        var inFile = view.Processes.Where(process => file.Of(process.Reaction) is not null);
        var processes = inFile.GroupBy(process => process.Reaction).Select(copies => copies.First()).ToList();
        processes.ForEach(Write);
        return processes;
    }

    private void Write(ProcessView process)
    {
        var reaction = process.Reaction!;
        var edges = EdgesOf(process);
        foreach (var edge in edges)
            WriteShadowReference(edge);

        var isOneToOne = reaction.Reactants.Count == 1 && reaction.Products.Count == 1;
        var points = isOneToOne ? SingleCurvePoints(process, edges[0], edges[1]) : StarPoints(process, edges);
        var firstArm = process.Products.FirstOrDefault() ?? process.Reactants.FirstOrDefault();
        var look = view.LookOf(firstArm?.Link ?? process.Glyph);
        var color = JDesignerXml.ToBgr(look.Stroke ?? Color.Black);
        var arc = Element(
            "arcSeg",
            Attr("lineThickness", ThicknessOf(look)),
            Attr("lineColor", color),
            Attr("fillColor", color),
            Attr("selectedLineColor", SelectionColor),
            points.Select(point => markup.Part("pt", Pixels(point)))
        );
        markup.Annotate(file.Of(reaction), arc);
    }

    /// <summary>
    /// An edge for each reactant and product. A species may take part twice, so each uses up one arm.
    /// </summary>
    private List<Edge> EdgesOf(ProcessView process)
    {
        var reaction = process.Reaction!;
        List<Arm> unused = [.. process.Reactants, .. process.Products];
        var edges = new List<Edge>();
        foreach (var participant in reaction.Reactants.Concat(reaction.Products))
        {
            if (unused.Find(candidate => StandsFor(candidate, participant)) is not { } arm)
            {
                edges.Add(
                    new Edge(participant, Node: null, new ControlPoints(process.Center, process.Center))
                );
                continue;
            }
            unused.Remove(arm);
            var node = nodes.WrittenFor(arm.Node)!;
            edges.Add(
                new Edge(participant, node, ControlsOf(arm.Curve, process.Center, node.Bounds!.Value.Center))
            );
        }
        return edges;
    }

    private bool StandsFor(Arm arm, SbmlParticipant participant) =>
        arm.Link.TypedRole.Side() == participant.Side
        && nodes.WrittenFor(arm.Node)?.ModelId == participant.Species;

    private void WriteShadowReference(Edge edge)
    {
        if (edge.Node is not null && nodes.ShadowNameOf(edge.Node) is { } name)
            markup.Annotate(file.Of(edge.Participant), Element("shadowRef", Attr("shadowRef", name)));
    }

    /// <summary>
    /// The control points of the one Bézier, from centre to centre, that is most like a curve.
    /// </summary>
    private static ControlPoints ControlsOf(Curve curve, SbmlPoint reaction, SbmlPoint node)
    {
        var segments = curve.Segments;
        if (segments.Count > 1)
            return new ControlPoints(segments[0].End, segments[segments.Count - 1].Start);
        if (segments[0].IsBezier)
            return new ControlPoints(segments[0].Control1, segments[0].Control2);
        return new ControlPoints(reaction.Toward(node, 1.0 / 3), reaction.Toward(node, 2.0 / 3));
    }

    private static List<SbmlPoint> StarPoints(ProcessView process, List<Edge> edges)
    {
        List<SbmlPoint> points = [process.Center];
        foreach (var edge in edges)
        {
            var isProduct = edge.Participant.Side == ParticipantSide.Product;
            var alongFlow = isProduct ? edge.Outward : edge.Outward.Reversed();
            points.Add(alongFlow.First);
            points.Add(alongFlow.Second);
        }
        return points;
    }

    /// <summary>
    /// One Bézier from reactant to product that passes through the reaction's centre halfway along.
    /// </summary>
    private static List<SbmlPoint> SingleCurvePoints(ProcessView process, Edge reactant, Edge product)
    {
        var unusedCenter = default(SbmlPoint);
        if (process.Reactants.Count == 0 || process.Products.Count == 0)
            return [unusedCenter];

        var start = process.Reactants[0].Node.Bounds!.Value.Center;
        var end = process.Products[0].Node.Bounds!.Value.Center;
        // The whole is twice as long as either half, so its control points are twice as far from its ends.
        var first = start + (reactant.Outward.Second - start) * 2;
        var second = end + (product.Outward.Second - end) * 2;
        var middle = Segment.Bezier(start, first, second, end).At(0.5);
        var shift = (process.Center - middle) * ControlShiftPerMiddleShift;
        return [unusedCenter, first + shift, second + shift];
    }

    /// <summary>
    /// A reactant or product, its node if it is drawn, and its curve from the reaction outward.
    /// </summary>
    private sealed record Edge(SbmlParticipant Participant, SbmlGlyph? Node, ControlPoints Outward);
}
