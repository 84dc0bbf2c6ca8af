using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Notation;

/// <summary>
/// Makes the links that a layout leaves out, from its model. A layout of bare positions also gets a glyph
/// for each reaction and an arrow for each influence. <see cref="LinkRouting"/> then gives the links their
/// curves.
/// </summary>
internal sealed class LinkCompletion(List<SbmlGlyph> glyphs, Network model, StyleSheet styles)
{
    private readonly ILookup<string?, SbmlGlyph> nodes = glyphs
        .Where(IsPlacedNode)
        .ToLookup(node => node.ModelId);
    private readonly IdPool ids = new(glyphs.Select(glyph => glyph.Id));

    private sealed record Influence(SbmlTransition Transition, SbmlParticipant Input, string Output);

    public void Complete()
    {
        if (!glyphs.Exists(ShowsAConnection))
        {
            AddReactions();
            AddInfluences();
        }

        var linksOf = glyphs.Where(glyph => glyph.TypedKind == GlyphKind.Link).ToLookup(link => link.Parent);
        foreach (var hub in glyphs.FindAll(IsHub))
        {
            var links = linksOf.Contains(hub) ? [.. linksOf[hub]] : AddLinksFromModel(hub);
            LinkRouting.Route(hub, links, styles);
        }

        bool IsHub(SbmlGlyph glyph) =>
            glyph.TypedKind == GlyphKind.Reaction
            || (glyph.TypedKind == GlyphKind.Other && linksOf.Contains(glyph));
    }

    private static bool IsPlacedNode(SbmlGlyph glyph) =>
        glyph
            is {
                TypedKind: GlyphKind.Species or GlyphKind.Other,
                Bounds: not null,
                Meaning.Entity: not null
            };

    private static bool ShowsAConnection(SbmlGlyph glyph) =>
        glyph.TypedKind is GlyphKind.Reaction or GlyphKind.Link || glyph.Curve is not null;

    private bool IsShown(SbmlParticipant participant) => nodes.Contains(participant.Species);

    private void AddReactions()
    {
        foreach (var reaction in model.Reactions)
        {
            if (!reaction.Reactants.Any(IsShown) || !reaction.Products.Any(IsShown))
                continue;
            glyphs.Add(
                new SbmlGlyph(ids.Take(reaction.Id), GlyphKind.Reaction)
                {
                    ModelId = reaction.Id,
                    Label = reaction.Label,
                }
            );
        }
    }

    private void AddInfluences()
    {
        var influences = model.Transitions.SelectMany(ShownInfluencesOf).ToList();
        var pairs = influences.Select(influence => (influence.Input.Species, influence.Output)).ToHashSet();
        foreach (var (transition, input, output) in influences)
        {
            var from = nodes[input.Species].First();
            var to = nodes[output].First();
            var hasOpposite = pairs.Contains((output, input.Species));
            glyphs.Add(
                new SbmlGlyph(ids.Take($"{from.Id}_{to.Id}"), GlyphKind.Link)
                {
                    ModelId = transition.Id,
                    Label = $"{from.Label} → {to.Label}",
                    TypedRole = LinkRoles.OfEffect(input.Effect),
                    Meaning = GlyphMeaning.Of(input.Effect),
                    Curve = InfluenceCurve.Between(from.Bounds!.Value, to.Bounds!.Value, bowed: hasOpposite),
                }
            );
        }
    }

    private IEnumerable<Influence> ShownInfluencesOf(SbmlTransition transition)
    {
        var shown = transition.Participants.Where(IsShown).ToLookup(part => part.Side);
        foreach (var input in shown[ParticipantSide.Modifier])
        {
            foreach (var output in shown[ParticipantSide.Product])
                yield return new Influence(transition, input, output.Species);
        }
    }

    private List<SbmlGlyph> AddLinksFromModel(SbmlGlyph hub)
    {
        if (model.Find(hub.ModelId) is not SbmlReaction reaction)
            return [];
        var shown = reaction.Participants.Where(IsShown).ToList();
        if (shown.Count == 0)
            return [];

        var place = hub.Extent?.Center ?? PlaceOfLeastCopied(shown);
        var links = shown.ConvertAll(participant => NewLink(hub, participant, place));
        glyphs.AddRange(links);
        return links;
    }

    /// <summary>
    /// The participant with the fewest copies tells best where a reaction without a place belongs.
    /// </summary>
    private SbmlPoint PlaceOfLeastCopied(List<SbmlParticipant> participants)
    {
        var copies = participants
            .Select(participant => nodes[participant.Species])
            .MinBy(group => group.Count())!;
        return copies.First().Bounds!.Value.Center;
    }

    /// <summary>Among a species' copies, the link goes to the one nearest the reaction.</summary>
    private SbmlGlyph NewLink(SbmlGlyph hub, SbmlParticipant participant, SbmlPoint place) =>
        new(ids.Take($"{hub.Id}_{participant.Species}"), GlyphKind.Link)
        {
            Parent = hub,
            Target = nodes[participant.Species].MinBy(node => node.Bounds!.Value.DistanceTo(place)),
            ModelId = participant.Species,
            TypedRole = LinkRoles.Of(participant),
            Meaning = GlyphMeaning.Of(participant.Effect),
        };
}
