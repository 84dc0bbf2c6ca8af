using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Notation;

/// <summary>Makes the links and curves that a layout leaves out, from its positions and its model.</summary>
internal sealed class LinkCompletion(List<SbmlGlyph> glyphs, Network model, StyleSheet styles)
{
    private const double NodeSize = 8;

    /// <summary>A curve that stops this near a species already reads as reaching it.</summary>
    private const double Touching = 12;

    private readonly ILookup<string?, SbmlGlyph> nodes = glyphs
        .Where(g =>
            g.TypedKind is GlyphKind.Species or GlyphKind.Other
            && g.Bounds is not null
            && g.Meaning.Entity is not null
        )
        .ToLookup(g => g.ModelId);

    private readonly IdPool ids = new(glyphs.Select(g => g.Id));

    public void Complete()
    {
        if (!glyphs.Any(g => g.TypedKind is GlyphKind.Reaction or GlyphKind.Link || g.Curve is not null))
            AddConnections();
        var links = glyphs.Where(g => g.TypedKind == GlyphKind.Link).ToLookup(g => g.Parent);
        foreach (
            var hub in glyphs
                .Where(g =>
                    g.TypedKind == GlyphKind.Reaction || (g.TypedKind == GlyphKind.Other && links.Contains(g))
                )
                .ToList()
        )
        {
            Connect(hub, links.Contains(hub) ? [.. links[hub]] : LinksFromModel(hub));
        }
    }

    /// <summary>For a layout of bare positions: a glyph for each reaction whose two sides are shown, and an arrow for each influence.</summary>
    private void AddConnections()
    {
        foreach (
            var reaction in model.Reactions.Where(r => r.Reactants.Any(IsShown) && r.Products.Any(IsShown))
        )
        {
            glyphs.Add(
                new(ids.Take(reaction.Id), GlyphKind.Reaction)
                {
                    ModelId = reaction.Id,
                    Label = reaction.Label,
                }
            );
        }

        var influences = model
            .Transitions.SelectMany(
                t => t.Participants.Where(p => p.Side == ParticipantSide.Modifier && IsShown(p)),
                (t, input) => (t, input)
            )
            .SelectMany(
                x => x.t.Participants.Where(p => p.Side == ParticipantSide.Product && IsShown(p)),
                (x, output) => (x.t, x.input, output)
            )
            .ToList();
        var pairs = influences.Select(i => (i.input.Species, i.output.Species)).ToHashSet();
        foreach (var (transition, input, output) in influences)
        {
            SbmlGlyph from = nodes[input.Species].First(),
                to = nodes[output.Species].First();
            glyphs.Add(
                new(ids.Take($"{from.Id}_{to.Id}"), GlyphKind.Link)
                {
                    ModelId = transition.Id,
                    Label = $"{from.Label} → {to.Label}",
                    TypedRole = LinkRoles.OfEffect(input.Effect),
                    Meaning = GlyphMeaning.Of(input.Effect),
                    Curve = InfluenceCurve.Between(
                        from.Bounds!.Value,
                        to.Bounds!.Value,
                        bowed: pairs.Contains((output.Species, input.Species))
                    ),
                }
            );
        }

        bool IsShown(SbmlParticipant participant) => nodes.Contains(participant.Species);
    }

    private List<SbmlGlyph> LinksFromModel(SbmlGlyph hub)
    {
        if (model.Find(hub.ModelId) is not SbmlReaction reaction)
            return [];
        var shown = reaction.Participants.Where(p => nodes.Contains(p.Species)).ToList();
        if (shown.Count == 0)
            return [];
        // Among a species' copies, take the one nearest the reaction, or nearest the participant with the fewest copies.
        var near = (
            hub.Extent ?? nodes[shown.MinBy(p => nodes[p.Species].Count())!.Species].First().Bounds!.Value
        ).Center;
        List<SbmlGlyph> links =
        [
            .. shown.Select(p => new SbmlGlyph(ids.Take($"{hub.Id}_{p.Species}"), GlyphKind.Link)
            {
                Parent = hub,
                Target = nodes[p.Species].MinBy(g => g.Bounds!.Value.DistanceTo(near)),
                ModelId = p.Species,
                TypedRole = LinkRoles.Of(p),
                Meaning = GlyphMeaning.Of(p.Effect),
            }),
        ];
        glyphs.AddRange(links);
        return links;
    }

    private void Connect(SbmlGlyph hub, List<SbmlGlyph> links)
    {
        foreach (var link in links.Where(l => l.Curve is not null))
            Clip(link, hub);
        var missing = links
            .Where(l =>
                l is { Curve: null, Target.Extent: not null }
                && !(l.Bounds is { HasArea: true } && styles.Find(l) is { Children.Count: > 0 })
            )
            .ToList();
        if (missing.Count == 0)
            return;
        var junction = hub.Extent is null ? JunctionOf(links) : null;
        if (hub.Extent is null && junction is null)
            hub.Bounds = Box.Around(CenterAmong(links), NodeSize, NodeSize);
        foreach (var link in missing)
        {
            var target = link.Target!.Extent!.Value;
            var side = link.TypedRole.Side();
            var from = junction ?? PortOf(hub, target.Center, side);
            if (
                junction is not null
                && side != ParticipantSide.Modifier
                && target.DistanceTo(from) < Touching
            )
            {
                continue;
            }
            var line = Curve
                .Line(from, target.Center)
                .TrimEnd(DefaultNotation.Inside(link.Target, side == ParticipantSide.Product ? 1 : 0));
            link.Curve =
                side == ParticipantSide.Modifier && hub.TypedKind == GlyphKind.Reaction
                    ? line.Reversed().TrimEnd(p => p.DistanceTo(from) < InfluenceCurve.HeadGap)
                    : line;
        }
    }

    /// <summary>A curve that runs into its node would strike through the name, or leave its head under the node.</summary>
    private void Clip(SbmlGlyph link, SbmlGlyph hub)
    {
        var side = link.TypedRole.Side();
        if (link.Target is { Bounds.HasArea: true, Curve: null, TypedKind: not GlyphKind.Compartment } node)
        {
            link.Curve = NodeOutline
                .Of(node, styles)
                .Clip(link.Curve!, side == ParticipantSide.Product ? 1 : 0);
        }
        if (side == ParticipantSide.Modifier && hub is { Bounds.HasArea: true, Curve: null })
            link.Curve = NodeOutline.Of(hub, styles).Clip(link.Curve!, InfluenceCurve.HeadGap);
    }

    /// <summary>Where the curves that the file does give meet: the mean of their ends that are not at a species.</summary>
    private static SbmlPoint? JunctionOf(List<SbmlGlyph> links)
    {
        var ends = links
            .Where(l => l.Curve is not null && !l.TypedRole.IsModifier())
            .Select(l => LinkGeometry.FromHub(l).Start)
            .ToList();
        return ends.Count > 0 ? SbmlPoint.Mean(ends) : null;
    }

    /// <summary>Halfway between the reactants and the products; beside them, if all are in one place.</summary>
    private static SbmlPoint CenterAmong(List<SbmlGlyph> links)
    {
        var placed = links.Where(l => l.Target?.Extent is not null).ToList();
        var main = placed.Any(l => !l.TypedRole.IsModifier())
            ? placed.Where(l => !l.TypedRole.IsModifier())
            : placed;
        var center = SbmlPoint.Mean([
            .. main.GroupBy(l => l.TypedRole.Side())
                .Select(side => SbmlPoint.Mean([.. side.Select(l => l.Target!.Extent!.Value.Center)])),
        ]);
        return
            placed.Select(l => l.Target!.Extent!.Value).Where(box => box.Contains(center)).ToList()
                is [var covering, ..]
            ? new(covering.Right + 3 * NodeSize, center.Y)
            : center;
    }

    private static SbmlPoint PortOf(SbmlGlyph hub, SbmlPoint toward, ParticipantSide? side) =>
        hub.Curve switch
        {
            null => hub.Bounds!.Value.EdgeToward(toward),
            { } curve when side == ParticipantSide.Modifier => curve.Middle,
            { } curve => curve.Start.DistanceTo(toward) < curve.End.DistanceTo(toward)
                ? curve.Start
                : curve.End,
        };
}
