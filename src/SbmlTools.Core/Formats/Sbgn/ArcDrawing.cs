using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Adds the arcs of a map to a diagram, as links. An arc runs from its source to its target, but a link
/// belongs to the reaction, gate or figure at one end and, unless it is a modifier's, runs away from that.
/// </summary>
internal sealed class ArcDrawing(
    DiagramBuilder diagram,
    SbgnStyles styles,
    Dictionary<StoredItem, SbmlGlyph> drawn,
    DiagnosticLog log
)
{
    // These sizes grow with the scale of the map.
    private const double HeadSize = 10;
    private const double GapBeforeBar = 3;

    /// <summary>The width of a production's arrowhead, as a share of its length.</summary>
    private const double ArrowWidthShare = 0.85;

    /// <summary>An arc that ends nearer than this to its target touches it.</summary>
    private const double TouchingDistance = 2;

    /// <summary>The glyph that a link belongs to, the one that it leads to, and its role.</summary>
    private readonly record struct Ends(SbmlGlyph? Owner, SbmlGlyph? Far, LinkRole Role = LinkRole.Undefined);

    /// <summary>The scale in percent, so that heads of different sizes have different ids.</summary>
    private string HeadIdSuffix => styles.Scale == 1 ? "" : Numbers.Whole((long)(100 * styles.Scale));

    public void Add(StoredArc arc)
    {
        var look = styles.LookOf(arc, SbgnStyles.LineWidth, SbgnStyles.Ink);
        var head = HeadOf(arc);
        if (head is null && !arc.IsPlainLine)
        {
            var message = $"The arc class '{arc.Class}' is not known; it is drawn plainly.";
            log.AddOnce(DiagnosticCode.UnknownType, message, arc.Position, arc.Id);
        }

        var curve = CurveOf(arc);
        var ends = EndsOf(arc, curve);
        var isReversed = RunsToOwner(arc, ends) && !ends.Role.IsModifier();
        var link = new SbmlGlyph(arc.Id, GlyphKind.Link)
        {
            Parent = ends.Owner,
            Target = ends.Far,
            ModelId = ends.Far?.TypedKind == GlyphKind.Species ? ends.Far.ModelId : null,
            TypedRole = ends.Role,
            Curve = isReversed ? curve.Reversed() : curve,
            Meaning = new GlyphMeaning
            {
                Interaction = arc.Part?.Effect ?? arc.Effect,
                Via = GateOnTheWay(arc),
            },
            Details = arc.Details,
            Position = arc.Position,
        };
        var lookWithHead = look with
        {
            Fill = look.Stroke,
            StartHead = isReversed ? head : null,
            EndHead = isReversed ? null : head,
        };
        drawn[arc] = diagram.Add(link, lookWithHead);
    }

    /// <summary>The id of the line ending, or null if the arc has none.</summary>
    private string? HeadOf(StoredArc arc)
    {
        var size = HeadSize * styles.Scale;
        if (arc.Class == ArcClass.Production)
            return diagram.Ending("sbgn_production" + HeadIdSuffix, () => ProductionHead(size));
        if (!arc.Effect.IsInfluence())
            return null;
        var effect = SbgnClasses.EffectOf(arc.Class)!.Value.Basic();
        return diagram.Ending($"sbgn_{Words.Lower(effect)}{HeadIdSuffix}", () =>
            Heads.OfEffect(effect, size)
        );
    }

    private static LineEnding ProductionHead(double size) =>
        Heads.Of(
            Heads.Behind(size, size),
            fill: null,
            Heads.Triangle(size - 1, ArrowWidthShare * size, tip: 1)
        );

    /// <summary>The bar of an inhibition cannot be seen if it lies on the outline of its target.</summary>
    private Curve CurveOf(StoredArc arc)
    {
        var curve = arc.Curve!;
        var endsInBar = arc.Effect.Basic() == BasicEffect.Inhibition;
        if (endsInBar && arc.Target?.Bounds?.DistanceTo(curve.End) < TouchingDistance)
            return curve.ShortenEnd(GapBeforeBar * styles.Scale);
        return curve;
    }

    private Ends EndsOf(StoredArc arc, Curve curve)
    {
        if (arc.Part is { } part)
        {
            var hub = part.Hub == arc ? AddInfluenceHub(arc, curve) : Find(part.Hub);
            return new Ends(hub, Find(part.Entity), part.Role);
        }

        var source = Find(arc.Source);
        var target = Find(arc.Target);
        if (arc.Source is { IsGate: true })
        {
            var role = arc.Effect.IsInfluence() ? LinkRoles.OfEffect(arc.Effect) : LinkRole.Undefined;
            return new Ends(Owner: source, Far: target, role);
        }
        if (target?.TypedKind == GlyphKind.Other)
            return new Ends(Owner: target, Far: source);
        if (source?.TypedKind == GlyphKind.Other)
            return new Ends(Owner: source, Far: target);
        return new Ends(Owner: null, Far: target);
    }

    private bool RunsToOwner(StoredArc arc, Ends ends) =>
        ends.Owner is not null && ends.Far == Find(arc.Source) && ends.Far != Find(arc.Target);

    /// <summary>The gate that an arc runs to in place of its reaction.</summary>
    private SbmlGlyph? GateOnTheWay(StoredArc arc)
    {
        if (arc is not { Part: { } part, Target.IsGate: true })
            return null;
        return part.Hub == arc.Target ? null : Find(arc.Target);
    }

    /// <summary>
    /// An influence is a reaction with nothing to show but its one arc. So its glyph has no size, and the
    /// link to its source has no curve.
    /// </summary>
    private SbmlGlyph AddInfluenceHub(StoredArc arc, Curve curve)
    {
        var hub = new SbmlGlyph(diagram.NewId(arc.Id + "_influence"), GlyphKind.Reaction)
        {
            ModelId = arc.Element!.Id,
            Bounds = Box.Around(curve.Middle, 0, 0),
            Meaning = GlyphMeaning.Of(arc.Effect),
            Position = arc.Position,
        };
        diagram.Add(hub, Presentation.Unset);
        var source = Find(arc.Source);
        var link = diagram.AddLink(hub, source, LinkRole.Substrate, curve, Presentation.Unset, hub.Meaning);
        link.Curve = null;
        return hub;
    }

    private SbmlGlyph? Find(StoredItem? item) => item is null ? null : drawn.GetValueOrDefault(item);
}
