using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Notation;

/// <summary>Gives a place to species that lack one, and an order to compartments that lack one.</summary>
internal static class NodeCompletion
{
    private const double Height = 30;
    private const double Gap = 30;

    public static void Complete(List<SbmlGlyph> glyphs, Network model)
    {
        var places = new Lazy<Places>(() => new(glyphs, model));
        var content = Box.Covering(glyphs.Select(g => g.Extent).OfType<Box>()) ?? default;
        var spare = new SbmlPoint(content.X, content.Bottom + 2 * Gap);
        foreach (var glyph in glyphs.Where(g => g is { Meaning.Entity: not null, Bounds: null, Curve: null }))
        {
            var size = glyph.UnplacedSize ?? NodeRepair.SizeFor(glyph.Label);
            if ((glyph.Bounds = places.Value.NearItsReaction(glyph, size)) is not null)
                continue;
            // Rows under the diagram, rather than a heap at the origin.
            if (spare.X > content.X + Math.Max(content.Width, 600))
                spare = new(content.X, spare.Y + Height + Gap);
            glyph.Bounds = new(spare.X, spare.Y, size.X, size.Y);
            spare += new SbmlPoint(size.X + Gap, 0);
        }

        var compartments = glyphs.Where(g => g.TypedKind == GlyphKind.Compartment).ToList();
        if (compartments.All(c => c.Order is null))
            compartments.ForEach(c => c.Order = c.Bounds?.Area);
    }

    private sealed class Places(List<SbmlGlyph> glyphs, Network model)
    {
        private readonly ILookup<string?, Box> shown = glyphs
            .Where(g => g.TypedKind is GlyphKind.Species or GlyphKind.Reaction && g.Extent is not null)
            .ToLookup(g => g.ModelId, g => g.Extent!.Value);
        private readonly ILookup<string?, SbmlReaction> reactions = model
            .Reactions.SelectMany(r => r.Participants, (r, p) => (r, p))
            .ToLookup(x => (string?)x.p.Species, x => x.r);
        private readonly BoxGrid taken = new(
            glyphs
                .Where(g => g.TypedKind is GlyphKind.Species or GlyphKind.Reaction)
                .Select(g => g.Bounds)
                .OfType<Box>()
        );

        public Box? NearItsReaction(SbmlGlyph species, SbmlPoint size)
        {
            foreach (var reaction in reactions[species.ModelId])
            {
                var around = shown.Contains(reaction.Id)
                    ? shown[reaction.Id]
                    : reaction.Participants.SelectMany(p => shown[p.Species].Take(1));
                if (around.Select(box => box.Center).ToList() is { Count: > 0 } centers)
                {
                    return taken.Claim(
                        Box.Around(
                            SbmlPoint.Mean(centers) - new SbmlPoint(0, size.Y / 2 + Gap),
                            size.X,
                            size.Y
                        ),
                        Gap / 2
                    );
                }
            }
            return null;
        }
    }
}
