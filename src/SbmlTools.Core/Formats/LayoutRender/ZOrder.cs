namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// By the specification z points into the page. Some producers mean the reverse: the higher, the further in
/// front.
/// </summary>
internal static class ZOrder
{
    private const string MinervaStyleId = "minerva_definitions";
    private const string MinervaLayoutId = "minerva_layout";

    /// <summary>A map with more compartments than this is judged by the first of them.</summary>
    private const int MostCompartments = 100;

    public static bool IsStackingOrder(SbmlLayout layout)
    {
        var stacked = layout.Glyphs.Where(glyph => glyph.Z is not (null or 0)).ToList();
        if (stacked.Count == 0)
            return false;
        return IsFromMinerva(layout) || HasOwnBackdrops(layout, stacked) || WouldHideItsNodes(layout);
    }

    private static bool IsFromMinerva(SbmlLayout layout) =>
        layout.Id == MinervaLayoutId || layout.LocalStyles.Any(style => style.Id == MinervaStyleId);

    /// <summary>
    /// Files that SbmlTools 0.1 converted from JDesigner or INOH have their backdrops at z = -1.
    /// </summary>
    private static bool HasOwnBackdrops(SbmlLayout layout, List<SbmlGlyph> stacked) =>
        layout.IsComplete
        && stacked.TrueForAll(glyph =>
            glyph is { Z: -1, Meaning.Entity: null, TypedKind: not GlyphKind.Compartment }
        );

    /// <summary>Nobody means a compartment to cover the species in it.</summary>
    private static bool WouldHideItsNodes(SbmlLayout layout)
    {
        var compartments = layout
            .OfKind(GlyphKind.Compartment)
            .Where(compartment => compartment.Bounds is not null)
            .Take(MostCompartments)
            .ToList();
        // Each species counts for or against, by whether its z would put it behind a compartment it lies in.
        var balance = 0;
        foreach (var node in layout.OfKind(GlyphKind.Species))
        {
            if (node.Bounds is not { } box)
                continue;
            foreach (var compartment in compartments)
            {
                if (compartment.Bounds!.Value.Contains(box.Center))
                    balance += Math.Sign((node.Z ?? 0) - (compartment.Z ?? 0));
            }
        }
        return balance > 0;
    }
}
