using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Adds a link for each edge. An edge to a node inside a closed compound ends at that compound instead,
/// and one that lies wholly inside a closed compound is hidden with it.
/// </summary>
internal sealed class EdgeDrawing(
    DiagramBuilder diagram,
    Dictionary<StoredObject, SbmlGlyph> glyphs,
    DiagnosticLog log
)
{
    // How far short of its target a line stops.
    private const double ArrowGap = 0.5;
    private const double EffectGap = 3;

    private const double HeadLength = 9;
    private const double ArrowWidth = 7;

    /// <summary>For an arrow that is neither part of a process nor a control.</summary>
    private const string RelationDashes = "5,3";

    /// <summary>How far outside its node an end point still counts as lying on it.</summary>
    private const double EndTolerance = 2;

    public void Add(StoredObject edge)
    {
        if (EndsOf(edge) is not { } ends)
            return;
        var effect = InohTypes.EffectOf(edge.Details.Type);
        var part = Participation.Of(edge);
        var role = RoleOf(part, effect);
        var curve = Trimmed(CurveOf(edge, ends), ends, effect is null ? ArrowGap : EffectGap);
        var link = new SbmlGlyph(edge.Lid, GlyphKind.Link)
        {
            Label = edge.Name,
            TypedRole = role,
            Meaning = MeaningOf(effect, ends.IsHidden),
            Details = edge.Details,
            Position = edge.Position,
        };
        // A link belongs to its process only while that process can be seen, or is hidden along with it.
        if (part is not null && (ends.IsHidden || part.Process.ShownAs() == part.Process))
            AttachToProcess(link, curve, part);
        else
            AttachLoosely(link, curve, edge, ends.To);

        var look = LookOf(edge, role, effect);
        diagram.Add(link, ends.IsHidden ? Presentation.Unset : look);
    }

    /// <summary>Null if the node at either end is not drawn.</summary>
    private Ends? EndsOf(StoredObject edge)
    {
        if (edge.Source is not { } source || edge.Target is not { } target)
            return null;
        if (!glyphs.ContainsKey(source) || !glyphs.ContainsKey(target))
            return null;

        var from = source.ShownAs();
        var to = target.ShownAs();
        var isInsideOneCompound = from == to && from != source && to != target;
        if (isInsideOneCompound)
            return new Ends(source, target, IsHidden: true);
        return new Ends(from, to, IsHidden: false);
    }

    private static LinkRole RoleOf(Participation? part, Interaction? effect)
    {
        if (part?.Side == ParticipantSide.Reactant)
            return LinkRole.Substrate;
        if (part?.Side == ParticipantSide.Product)
            return LinkRole.Product;
        return effect is null ? LinkRole.Undefined : LinkRoles.OfEffect(effect.Value);
    }

    private static GlyphMeaning MeaningOf(Interaction? effect, bool isHidden) =>
        new()
        {
            Interaction = effect ?? Interaction.Unspecified,
            View = isHidden ? GlyphView.Hidden : GlyphView.Usual,
        };

    private Curve CurveOf(StoredObject edge, Ends ends)
    {
        var curve = Curve.Through(PointsOf(edge, ends));
        if (!curve.IsPoint || CenterOf(ends.From) == CenterOf(ends.To))
            return curve;
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"The edge '{edge.Lid}' ends where it starts; it is drawn straight.",
            edge.Position,
            edge.Lid
        );
        return Curve.Line(CenterOf(ends.From), CenterOf(ends.To));
    }

    /// <summary>
    /// An end that has moved to a closed compound loses its own point, and the edge its bends.
    /// </summary>
    private static List<SbmlPoint> PointsOf(StoredObject edge, Ends ends)
    {
        var keepsSource = ends.From == edge.Source;
        var keepsTarget = ends.To == edge.Target;
        List<SbmlPoint> points = [EndPoint(ends.From, keepsSource ? edge.SourcePoint : null)];
        if (keepsSource && keepsTarget)
            points.AddRange(edge.Bends);
        points.Add(EndPoint(ends.To, keepsTarget ? edge.TargetPoint : null));
        return points;
    }

    /// <summary>
    /// The specification does not say whether an end point is absolute. It is taken to be,
    /// unless it lies on its node only when it is read as an offset from the centre.
    /// </summary>
    private static SbmlPoint EndPoint(StoredObject node, SbmlPoint? point)
    {
        if (point is not { } given)
            return CenterOf(node);
        var onNode = node.Bounds!.Value.Inflate(EndTolerance);
        var asOffset = CenterOf(node) + given;
        var isOffset = !onNode.Contains(given) && onNode.Contains(asOffset);
        return isOffset ? asOffset : given;
    }

    private static SbmlPoint CenterOf(StoredObject node) => node.Bounds!.Value.Center;

    private Curve Trimmed(Curve curve, Ends ends, double endGap) =>
        curve
            .TrimStart(DefaultNotation.Inside(glyphs[ends.From], 0))
            .TrimEnd(DefaultNotation.Inside(glyphs[ends.To], endGap));

    private void AttachToProcess(SbmlGlyph link, Curve curve, Participation part)
    {
        // A closed complex stands in for its member, but a closed event is no species and cannot.
        var shown = part.Material.ShownAs();
        var material = glyphs[shown.Role == NodeRole.Material ? shown : part.Material];
        link.Parent = glyphs[part.Process];
        link.Target = material;
        link.ModelId = material.ModelId;
        // In a layout the curve of a reactant runs away from its reaction.
        link.Curve = part.Side == ParticipantSide.Reactant ? curve.Reversed() : curve;
    }

    private void AttachLoosely(SbmlGlyph link, Curve curve, StoredObject edge, StoredObject target)
    {
        link.Target = glyphs[target];
        link.ModelId = link.Target.ModelId;
        link.Curve = curve;
        if (link.TypedRole == LinkRole.Undefined)
            link.FreeRole = edge.Details.Type;
    }

    private Presentation LookOf(StoredObject edge, LinkRole role, Interaction? effect)
    {
        if (effect is not null)
            return Line(EffectHead(effect.Value.Basic()));
        if (role == LinkRole.Substrate || edge.Details.Type == InohTypes.Connected)
            return Line(head: null);
        var arrow = diagram.Ending("inoh_arrow", () =>
            Heads.Arrow(HeadLength, ArrowWidth, DefaultNotation.Ink)
        );
        return Line(arrow, dashes: role == LinkRole.Product ? null : RelationDashes);
    }

    private static Presentation Line(string? head, string? dashes = null) =>
        DefaultNotation.Line with
        {
            EndHead = head,
            Dashes = dashes,
        };

    private string EffectHead(BasicEffect effect) =>
        diagram.Ending("inoh_" + Words.Lower(effect), () => Heads.OfEffect(effect, HeadLength));

    /// <summary>The nodes between which an edge is drawn.</summary>
    private readonly record struct Ends(StoredObject From, StoredObject To, bool IsHidden);
}
