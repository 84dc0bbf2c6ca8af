using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Reads the reactions of version 1. An arc is a bare list of points: first its centre, and then a pair of
/// control points for each reactant and product of the model. A one-to-one reaction is a single curve,
/// which has one pair and does not use the centre.
/// </summary>
internal sealed class Version1ArcReader(XmlCursor xml)
{
    private readonly Dictionary<SbmlReaction, (StoredArc Arc, List<SbmlPoint> Points)> arcs = [];
    private readonly Dictionary<SbmlParticipant, string?> shadowNames = [];

    public void ReadArc(SbmlReaction reaction)
    {
        var arc = new StoredArc(reaction.Id, xml.Position)
        {
            LineColor = xml.Bgr("lineColor") ?? Color.Black,
            Width = xml.Thickness("lineThickness"),
        };
        var fill = xml.Bgr("fillColor");
        arc.ArrowFill = arc.Width > 1 ? fill : null;
        var points = new List<SbmlPoint>();
        xml.ReadEach("pt", () => points.Add(xml.Point()));
        arcs[reaction] = (arc, points);
    }

    public void ReadShadowReference(SbmlParticipant participant) =>
        shadowNames[participant] = xml.Token("shadowRef");

    /// <summary>
    /// The arc of a reaction, now that its participants are known. It is straight if none was stored.
    /// </summary>
    public StoredArc Finish(SbmlReaction reaction)
    {
        var wasRead = arcs.TryGetValue(reaction, out var read);
        var arc = wasRead ? read.Arc : new StoredArc(reaction.Id, reaction.Position);
        arc.Edges.AddRange(reaction.Reactants.Concat(reaction.Products).Select(EdgeOf));
        if (!wasRead)
            return arc;

        if (reaction.Reactants.Count == 1 && reaction.Products.Count == 1)
            ShapeSingleCurve(arc, read.Points);
        else
            ShapeEdges(arc, read.Points);
        return arc;
    }

    private StoredEdge EdgeOf(SbmlParticipant participant)
    {
        var isProduct = participant.Side == ParticipantSide.Product;
        return new StoredEdge(participant.Species, isProduct, participant.Position)
        {
            Shadow = shadowNames.GetValueOrDefault(participant),
        };
    }

    private void ShapeSingleCurve(StoredArc arc, List<SbmlPoint> points)
    {
        if (CheckPointCount(arc, points, curveCount: 1))
            arc.SingleCurve = ControlsOf(points, curve: 0);
    }

    private void ShapeEdges(StoredArc arc, List<SbmlPoint> points)
    {
        // A centre at 0,0 was never set.
        if (points.Count > 0 && points[0] != default)
            arc.Center = points[0];
        if (!CheckPointCount(arc, points, arc.Edges.Count))
            return;
        for (var i = 0; i < arc.Edges.Count; i++)
            arc.Edges[i].SetControls(ControlsOf(points, curve: i));
    }

    private static ControlPoints ControlsOf(List<SbmlPoint> points, int curve) =>
        new(points[2 * curve + 1], points[2 * curve + 2]);

    /// <summary>
    /// Whether each curve has its control points. An arc that has none at all is not reported.
    /// </summary>
    private bool CheckPointCount(StoredArc arc, List<SbmlPoint> points, int curveCount)
    {
        var expected = 1 + 2 * curveCount;
        if (points.Count == expected)
            return true;
        if (points.Count > 1)
        {
            xml.Log.Add(
                DiagnosticCode.EditPointCount,
                $"The arc of '{arc.ReactionId}' has {Plural.Count(points.Count, "point")} "
                    + $"where its participants call for {Numbers.Whole(expected)}; it is drawn straight.",
                arc.Position,
                arc.ReactionId
            );
        }
        return false;
    }
}
