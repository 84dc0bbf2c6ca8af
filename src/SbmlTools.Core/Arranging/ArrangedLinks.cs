using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Arranging;

/// <summary>
/// Draws the edges of an arranged graph as smooth curves. Substrates come into a reaction along its axis and
/// products leave along it, so that a pathway reads as one line. A modifier comes in from the side.
/// </summary>
internal sealed class ArrangedLinks(DiagramBuilder diagram, Dictionary<Node, SbmlGlyph> speciesGlyphs)
{
    /// <summary>The side of a reaction's square.</summary>
    public const double HubSize = 8;

    // How far from the reaction a curve's control point lies:
    // a share of the way to the species, up to a limit.
    private const double MainCompoundBend = 0.35;
    private const double SideCompoundBend = 0.5;
    private const double LongestBend = 50;

    /// <summary>Between the tip of an arrow and its species.</summary>
    private const double HeadGap = 1.5;

    /// <summary>A longer line is drawn faintly, so that the pathways it passes over stand out.</summary>
    private const double LongestStrongLine = 1200;

    private const string FaintInk = "#8894a1";
    private const double FaintStrokeWidth = 0.9;
    private const string FaintHeadId = "side_product";
    private const double FaintHeadLength = 6;
    private const double FaintHeadWidth = 4.5;

    /// <summary>How the line of one participant runs and looks, and what it does.</summary>
    private sealed record Line(Curve Curve, Presentation Look, Interaction Effect);

    /// <summary>
    /// Kinetic models give terms such as "inhibition" to true reactions too, as when an inhibitor binds. So
    /// only one species acting on one other, without a rate, is taken for an influence.
    /// </summary>
    public static bool IsInfluence(SbmlReaction reaction) =>
        reaction.Interaction.IsInfluence()
        && reaction is { Reactants.Count: 1, Products.Count: 1, KineticLaw: null };

    public void AddParticipants(Node reaction, SbmlGlyph hub)
    {
        var axis = reaction.Axis();
        var isPool = reaction.IsPool;
        foreach (var edge in reaction.Edges.Concat(reaction.SideEdges))
        {
            var species = edge.Other(reaction);
            var participant = edge.Participant;
            var line =
                edge.Side == ParticipantSide.Modifier
                    ? ModifierLine(reaction, axis, species, participant.Effect)
                    : MainLine(reaction, axis, edge, isPool);

            // A gate has its sign where the lines of other reactions meet.
            var curve = hub.Meaning.Gate is null
                ? line.Curve
                : line.Curve.TrimStart(hub.Bounds!.Value.EllipseContains);
            var role = RoleOf(participant, species);
            var link = diagram.AddLink(
                hub,
                speciesGlyphs[species],
                role,
                curve,
                line.Look,
                GlyphMeaning.Of(line.Effect)
            );
            link.ParticipantId = participant.Id;
        }
    }

    /// <summary>Draws those of the edges that are influences. Two that run opposite ways bow apart.</summary>
    public void AddInfluences(List<Edge> edges)
    {
        var joined = edges.Select(edge => (edge.From, edge.To)).ToHashSet();
        foreach (var edge in edges.Where(edge => edge.Transition is not null))
            AddInfluence(edge, isBowed: joined.Contains((edge.To, edge.From)));
    }

    /// <summary>It ends short of the hub, on whichever side of the axis the modifier is.</summary>
    private Line ModifierLine(Node reaction, SbmlPoint axis, Node modifier, Interaction effect)
    {
        var flank = axis.Cross(modifier.At - reaction.At) < 0 ? -1 : 1;
        var outward = CurveTo(modifier, reaction, axis.Normal * flank, startGap: HubSize, endGap: 0);
        return new Line(outward.Reversed(), ControlLook(effect), effect);
    }

    /// <summary>The line of a reactant or a product.</summary>
    private Line MainLine(Node reaction, SbmlPoint axis, Edge edge, bool isPool)
    {
        var element = (SbmlReaction)reaction.Element;
        var species = edge.Other(reaction);
        var isProduct = edge.Side == ParticipantSide.Product;
        var direction = isProduct ? axis : axis * -1;
        if (isProduct && EffectOn(edge.Participant, element) is { } effect)
        {
            var toTarget = CurveTo(species, reaction, direction, startGap: 0, endGap: InfluenceCurve.HeadGap);
            return new Line(toTarget, ControlLook(effect), effect);
        }

        if (IsInfluence(element))
        {
            var fromSource = CurveTo(species, reaction, direction, startGap: 0, endGap: 0);
            var withoutHead = DefaultNotation.ControlLine(element.Interaction) with { EndHead = null };
            return new Line(fromSource, withoutHead, element.Interaction);
        }

        var hasHead = isProduct || element.StatesReversible;
        var isLong = reaction.At.DistanceTo(species.At) > LongestStrongLine;
        var isFaint = species.IsSideCompound || isPool || isLong;
        var curve = CurveTo(species, reaction, direction, startGap: 0, endGap: hasHead ? HeadGap : 0);
        return new Line(curve, isFaint ? FaintLook(hasHead) : StrongLook(hasHead), Interaction.Unspecified);
    }

    /// <summary>What an influence or a gate does to its product. Null where the product is made.</summary>
    private static Interaction? EffectOn(SbmlParticipant product, SbmlReaction reaction)
    {
        if (IsInfluence(reaction))
            return reaction.Interaction;
        var effect = reaction.Controls.FirstOrDefault(control => control.Product == product.Species)?.Effect;
        return effect?.IsInfluence() == true ? effect : null;
    }

    /// <summary>
    /// It sets out from the reaction in a direction, and bends to the outline of the species.
    /// </summary>
    private Curve CurveTo(Node species, Node reaction, SbmlPoint direction, double startGap, double endGap)
    {
        var start = reaction.At + direction * startGap;
        var bend = species.IsSideCompound ? SideCompoundBend : MainCompoundBend;
        var control = start + direction * Math.Min(LongestBend, bend * reaction.At.DistanceTo(species.At));
        var toCenter = new Curve([Segment.Quadratic(start, control, species.At)]);
        return toCenter.TrimEnd(DefaultNotation.Inside(speciesGlyphs[species], endGap));
    }

    private static LinkRole RoleOf(SbmlParticipant participant, Node species) =>
        participant.Side switch
        {
            ParticipantSide.Reactant when species.IsSideCompound => LinkRole.SideSubstrate,
            ParticipantSide.Product when species.IsSideCompound => LinkRole.SideProduct,
            _ => LinkRoles.Of(participant),
        };

    /// <summary>
    /// An influence is a glyph with a link to either species. Only that to its target is drawn.
    /// </summary>
    private void AddInfluence(Edge edge, bool isBowed)
    {
        var from = speciesGlyphs[edge.From];
        var to = speciesGlyphs[edge.To];
        var transitionId = edge.Transition!.Id;
        var influence = new SbmlGlyph(diagram.NewId($"{from.ModelId}_to_{to.ModelId}"), GlyphKind.Other)
        {
            ModelId = string.IsNullOrEmpty(transitionId) ? null : transitionId,
            Label = $"{from.Label} → {to.Label}",
        };
        diagram.Add(influence, Presentation.Unset);

        var noLine = Curve.Line(default, default);
        var sourceLink = diagram.AddLink(influence, from, LinkRole.Undefined, noLine, Presentation.Unset);
        sourceLink.Curve = null;

        var effect = edge.Participant.Effect;
        var curve = InfluenceCurve.Between(from.Bounds!.Value, to.Bounds!.Value, isBowed);
        diagram.AddLink(
            influence,
            to,
            LinkRoles.OfEffect(effect),
            curve,
            ControlLook(effect),
            GlyphMeaning.Of(effect)
        );
    }

    private Presentation StrongLook(bool hasHead)
    {
        var head = hasHead ? DefaultHead(DefaultNotation.ProductHead) : null;
        return DefaultNotation.Line with { EndHead = head };
    }

    private Presentation FaintLook(bool hasHead) =>
        DefaultNotation.Line with
        {
            Stroke = FaintInk,
            StrokeWidth = FaintStrokeWidth,
            EndHead = hasHead ? FaintHead() : null,
        };

    private Presentation ControlLook(Interaction effect)
    {
        var look = DefaultNotation.ControlLine(effect);
        return look with { EndHead = DefaultHead(look.EndHead!) };
    }

    private string FaintHead() =>
        diagram.Ending(FaintHeadId, () => Heads.Arrow(FaintHeadLength, FaintHeadWidth, FaintInk));

    private string DefaultHead(string id) =>
        diagram.Ending(id, () => DefaultNotation.Definitions.LineEndings[id]);
}
