using SbmlTools.Editing;
using SbmlTools.Geometry;
using SbmlTools.Notation;

namespace SbmlTools.Selecting;

/// <summary>
/// Cuts out the part of a diagram that shows some of the model, where it was and as it looked.
/// </summary>
internal sealed class LayoutPart
{
    private readonly SbmlLayout layout;

    /// <summary>
    /// The reactions, nodes and compartments that stay. Their links, labels and members follow them.
    /// </summary>
    private readonly HashSet<SbmlGlyph> kept;

    private readonly List<Box> keptBoxes;
    private readonly HashSet<string> keptModelIds;

    private LayoutPart(SbmlLayout layout, HashSet<SbmlGlyph> network)
    {
        this.layout = layout;
        keptBoxes = [.. network.Select(glyph => glyph.Extent).OfType<Box>()];
        kept = [.. network, .. CompartmentsAround(network)];
        keptModelIds = [.. kept.Select(glyph => glyph.ModelId).OfType<string>()];
    }

    /// <summary>Null if none of the selection is drawn.</summary>
    public static SbmlLayout? Of(SbmlLayout layout, HashSet<string> ids)
    {
        var network = FindReactionsAndNodes(layout, ids);
        return network.Count == 0 ? null : new LayoutPart(layout, network).CutOut();
    }

    private static HashSet<SbmlGlyph> FindReactionsAndNodes(SbmlLayout layout, HashSet<string> ids)
    {
        var selected = layout.Glyphs.Where(glyph => glyph.ModelId is { } id && ids.Contains(id)).ToList();
        var reactions = selected.FindAll(glyph => glyph.TypedKind == GlyphKind.Reaction);

        var linksOf = layout.ByParent(GlyphKind.Link);
        var links = reactions.SelectMany(reaction => linksOf[reaction]);
        var ends = links.SelectMany(link => new[] { link.Target, link.Meaning.Via }).OfType<SbmlGlyph>();
        var joined = ends.Select(OutermostComplexOf).ToHashSet();

        // Of a species' copies, those on other reactions go. A species on none of these reactions keeps them
        // all.
        var joinedIds = joined.Select(node => node.ModelId).ToHashSet();
        var nodes = selected.Where(glyph => glyph.TypedKind is GlyphKind.Species or GlyphKind.Other);
        return
        [
            .. reactions,
            .. GatesBefore(reactions, layout),
            .. joined,
            .. nodes.Where(node => !joinedIds.Contains(node.ModelId)),
        ];
    }

    /// <summary>The gates that act on some reactions, directly or through other gates.</summary>
    private static HashSet<SbmlGlyph> GatesBefore(List<SbmlGlyph> reactions, SbmlLayout layout)
    {
        var outputs = layout
            .OfKind(GlyphKind.Link)
            .Where(link => link.Parent is { TypedKind: GlyphKind.Other, Meaning.Gate: not null });
        var gatesActingOn = outputs.ToLookup(link => link.Target, link => link.Parent!);

        HashSet<SbmlGlyph> gates = [];
        var pending = new Stack<SbmlGlyph>(reactions);
        while (pending.Count > 0)
        {
            foreach (var gate in gatesActingOn[pending.Pop()])
            {
                if (gates.Add(gate))
                    pending.Push(gate);
            }
        }
        return gates;
    }

    private static SbmlGlyph OutermostComplexOf(SbmlGlyph glyph)
    {
        while (glyph.Parent is { TypedKind: GlyphKind.Species } complex)
            glyph = complex;
        return glyph;
    }

    private IEnumerable<SbmlGlyph> CompartmentsAround(HashSet<SbmlGlyph> network)
    {
        var homes = network
            .Select(glyph => (layout.Network.Find(glyph.ModelId) as SbmlSpecies)?.Compartment)
            .ToHashSet();
        return layout
            .OfKind(GlyphKind.Compartment)
            .Where(glyph => homes.Contains(glyph.ModelId) && TouchesKeptBox(glyph));
    }

    private bool TouchesKeptBox(SbmlGlyph compartment) =>
        compartment.Bounds is { } walls && keptBoxes.Exists(box => walls.Intersect(box) is not null);

    private SbmlLayout CutOut()
    {
        var part = layout.With(Drawing.Copy([.. layout.Glyphs.Where(IsKept)]));

        // Styles may name a glyph by its own id or by that of its model element.
        var ids = part.Glyphs.Select(glyph => glyph.Id).Concat(keptModelIds).ToHashSet();
        part.LocalStyles = [.. layout.LocalStyles.Select(render => render.For(ids))];
        return part;
    }

    private bool IsKept(SbmlGlyph glyph)
    {
        var isInLegend = glyph.Meaning.Layer == Repainting.LayerName;
        if (isInLegend || kept.Contains(glyph))
            return true;

        var isText = glyph.TypedKind == GlyphKind.Text;
        if (glyph.Parent is not { } parent)
            return isText && NamesKeptNode(glyph);

        // A compartment brings its label along, but not all that lies in it.
        if (parent.TypedKind == GlyphKind.Compartment && !isText)
            return false;
        return IsKept(parent);
    }

    private bool NamesKeptNode(SbmlGlyph text)
    {
        if (text is not { ModelId: { } id, Bounds: { } bounds })
            return false;
        return keptModelIds.Contains(id) && keptBoxes.Exists(box => box.Contains(bounds.Center));
    }
}
