using SbmlTools.Compatibility;
using SbmlTools.Editing;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Comparing;

/// <summary>Colours the newer version's map by what happened to each part, and puts what is gone back where it was.</summary>
internal static class DifferenceMap
{
    private static readonly Color[] Colors =
    [
        new(0x00, 0x9e, 0x73),
        new(0xd5, 0x5e, 0x00),
        new(0xf0, 0xc0, 0x30),
        new(0x56, 0xb4, 0xe9),
    ];

    public static SbmlDocument Draw(
        SbmlDocument reference,
        SbmlDocument difference,
        IReadOnlyList<SbmlDifference> differences,
        CancellationToken cancellation
    )
    {
        var painting = new Repainting(difference, null, cancellation);
        var (byModelId, byGlyphId) = (
            differences.Where(d => d.Kind != "Glyph").ToLookup(d => (string?)d.Id),
            differences.Where(d => d.Kind == "Glyph").ToLookup(d => d.Id)
        );
        foreach (
            var glyph in painting.Glyphs.Where(g =>
                g.Meaning.Entity is not null || g.TypedKind is GlyphKind.Reaction or GlyphKind.Compartment
            )
        )
        {
            var change = byModelId[glyph.ModelId]
                .Concat(byGlyphId[glyph.Id])
                .Where(d => d.TypedChange != ChangeKind.Removed)
                .Min(d => (ChangeKind?)d.TypedChange);
            if (glyph.Meaning.Entity is not null)
                painting.Fill(glyph, [change is { } kind ? Colors[(int)kind] : Palettes.NoData(glyph)]);
            else if (change is { } kind)
                painting.Stroke(glyph, Colors[(int)kind], 3);
            else if (glyph.TypedKind == GlyphKind.Reaction)
                painting.Stroke(glyph, Palettes.NeutralLine, null);
        }
        if (reference.FindLayout() is { } old)
        {
            AddGhosts(painting, old, glyph =>
                byModelId[glyph.ModelId]
                    .Concat(byGlyphId[glyph.Id])
                    .Any(d => d.TypedChange == ChangeKind.Removed)
            );
        }

        var counts = differences
            .Select(d => (d.TypedChange, d.Kind, d.Id))
            .Distinct()
            .ToLookup(d => d.TypedChange);
        new Legend(painting, "Changes").AddSwatches([
            .. Colors.Select(
                (color, i) => ($"{(ChangeKind)i} ({Numbers.Whole(counts[(ChangeKind)i].Count())})", color)
            ),
        ]);
        return painting.ToDocument();
    }

    private static void AddGhosts(Repainting painting, SbmlLayout old, Func<SbmlGlyph, bool> isGone)
    {
        var color = Colors[(int)ChangeKind.Removed];
        var pen = Shapes.Pen(color, 2, (color with { A = 40 }).ToString()) with { Dashes = "5,3" };
        foreach (
            var glyph in Drawing
                .Of(old)
                .Glyphs.Where(g =>
                    g.TypedKind != GlyphKind.Text
                    && g.Extent is not null
                    && isGone(g.TypedKind == GlyphKind.Link ? g.Parent ?? g : g)
                )
        )
        {
            var ghost = painting.AddFigure(
                "removed_" + glyph.Id,
                glyph.Curve is null ? glyph.Bounds : null,
                pen,
                Shapes.FullRectangle(glyph.TypedKind == GlyphKind.Reaction ? 0 : 5)
            );
            (ghost.Curve, ghost.Label) = (glyph.Curve, glyph.Label);
            if (
                glyph is
                { TypedKind: GlyphKind.Species or GlyphKind.Compartment, Label: { } name, Bounds: { } box }
            )
            {
                painting.AddText(name, box, Shapes.Lettering(11, color.ToString()));
            }
        }
    }
}
