using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Notation;

/// <summary>Gives a place to species that lack one, and an order to compartments that lack one.</summary>
internal static class NodeCompletion
{
    private const double RowHeight = 30;
    private const double Gap = 30;
    private const double ShortestRow = 600;

    public static void Complete(List<SbmlGlyph> glyphs, Network model)
    {
        PlaceNodes(glyphs, model);

        // The lower order is in front, so a small compartment is not hidden by a large one.
        var compartments = glyphs.FindAll(glyph => glyph.TypedKind == GlyphKind.Compartment);
        if (compartments.TrueForAll(compartment => compartment.Order is null))
            compartments.ForEach(compartment => compartment.Order = compartment.Bounds?.Area);
    }

    /// <summary>
    /// Each goes near one of its reactions or else into rows under the diagram, rather than a heap at the
    /// origin.
    /// </summary>
    private static void PlaceNodes(List<SbmlGlyph> glyphs, Network model)
    {
        var unplaced = glyphs.FindAll(glyph =>
            glyph is { Meaning.Entity: not null, Bounds: null, Curve: null }
        );
        if (unplaced.Count == 0)
            return;

        var places = new FreePlaces(glyphs, model);
        var content = Box.Covering(glyphs.Select(glyph => glyph.Extent).OfType<Box>()) ?? default;
        var endOfRow = content.X + Math.Max(content.Width, ShortestRow);
        var next = new SbmlPoint(content.X, content.Bottom + 2 * Gap);
        foreach (var node in unplaced)
        {
            var size = node.UnplacedSize ?? NodeRepair.SizeFor(node.Label);
            node.Bounds = places.NearItsReaction(node, size);
            if (node.Bounds is not null)
                continue;

            if (next.X > endOfRow)
                next = new SbmlPoint(content.X, next.Y + RowHeight + Gap);
            node.Bounds = new Box(next.X, next.Y, size.X, size.Y);
            next += new SbmlPoint(size.X + Gap, 0);
        }
    }

    private sealed class FreePlaces
    {
        private readonly ILookup<string?, Box> shown;
        private readonly ILookup<string?, SbmlReaction> reactionsOf;
        private readonly BoxGrid taken;

        public FreePlaces(List<SbmlGlyph> glyphs, Network model)
        {
            var network = glyphs.FindAll(glyph => glyph.TypedKind is GlyphKind.Species or GlyphKind.Reaction);
            shown = network
                .Where(glyph => glyph.Extent is not null)
                .ToLookup(glyph => glyph.ModelId, glyph => glyph.Extent!.Value);
            taken = new BoxGrid(network.Select(glyph => glyph.Bounds).OfType<Box>());
            reactionsOf = model
                .Reactions.SelectMany(
                    reaction => reaction.Participants,
                    (reaction, part) => (Reaction: reaction, part.Species)
                )
                .ToLookup(use => (string?)use.Species, use => use.Reaction);
        }

        /// <summary>
        /// A free box just above the first of its reactions that has a place. Null if none has.
        /// </summary>
        public Box? NearItsReaction(SbmlGlyph species, SbmlPoint size)
        {
            foreach (var reaction in reactionsOf[species.ModelId])
            {
                var centers = BoxesOf(reaction).Select(box => box.Center).ToList();
                if (centers.Count == 0)
                    continue;
                var above = SbmlPoint.Mean(centers) - new SbmlPoint(0, size.Y / 2 + Gap);
                return taken.Claim(Box.Around(above, size.X, size.Y), Gap / 2);
            }
            return null;
        }

        private IEnumerable<Box> BoxesOf(SbmlReaction reaction)
        {
            if (shown.Contains(reaction.Id))
                return shown[reaction.Id];
            return reaction.Participants.SelectMany(part => shown[part.Species].Take(1));
        }
    }
}
