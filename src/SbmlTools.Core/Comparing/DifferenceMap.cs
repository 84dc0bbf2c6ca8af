using SbmlTools.Compatibility;
using SbmlTools.Editing;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Comparing;

/// <summary>
/// Colours the newer version's map by what happened to each part, and puts what is gone back where it was,
/// as a dashed ghost.
/// </summary>
internal sealed class DifferenceMap(IReadOnlyList<Difference> differences)
{
    private const double ChangedLineWidth = 3;
    private const double GhostLineWidth = 2;
    private const double GhostCornerRadius = 5;
    private const double GhostFontSize = 11;
    private const byte GhostFillOpacity = 40;
    private const string GhostDashes = "5,3";

    private static readonly ChangeKind[] InLegend =
    [
        ChangeKind.Added,
        ChangeKind.Removed,
        ChangeKind.Changed,
        ChangeKind.Moved,
    ];

    /// <summary>A glyph with several kinds of change shows the first of these.</summary>
    private static readonly ChangeKind[] ByWeight = [ChangeKind.Added, ChangeKind.Changed, ChangeKind.Moved];

    private readonly ILookup<string?, ChangeKind> byModelId = differences
        .Where(difference => difference.Kind != ElementKind.Glyph)
        .ToLookup(difference => (string?)difference.Id, difference => difference.Change);

    private readonly ILookup<string, ChangeKind> byGlyphId = differences
        .Where(difference => difference.Kind == ElementKind.Glyph)
        .ToLookup(difference => difference.Id, difference => difference.Change);

    /// <param name="painting">The newer version's map.</param>
    /// <param name="oldLayout">The older version's, if it has one.</param>
    public void Paint(Repainting painting, SbmlLayout? oldLayout)
    {
        foreach (var glyph in painting.Glyphs)
            PaintGlyph(painting, glyph);
        if (oldLayout is not null)
            AddGhosts(painting, oldLayout);
        AddLegend(painting);
    }

    /// <summary>From Okabe and Ito's palette, for readers with colour blindness.</summary>
    private static Color ColorOf(ChangeKind change) =>
        change switch
        {
            ChangeKind.Added => new Color(0x00, 0x9e, 0x73),
            ChangeKind.Removed => new Color(0xd5, 0x5e, 0x00),
            ChangeKind.Changed => new Color(0xf0, 0xc0, 0x30),
            _ => new Color(0x56, 0xb4, 0xe9),
        };

    private bool Underwent(SbmlGlyph glyph, ChangeKind change) =>
        byModelId[glyph.ModelId].Contains(change) || byGlyphId[glyph.Id].Contains(change);

    /// <summary>Null for a glyph that has not changed.</summary>
    private Color? ColorOf(SbmlGlyph glyph)
    {
        foreach (var change in ByWeight)
        {
            if (Underwent(glyph, change))
                return ColorOf(change);
        }
        return null;
    }

    private void PaintGlyph(Repainting painting, SbmlGlyph glyph)
    {
        if (glyph.Meaning.Entity is not null)
        {
            painting.Fill(glyph, [ColorOf(glyph) ?? Palettes.NoData(glyph)]);
            return;
        }
        if (glyph.TypedKind is not (GlyphKind.Reaction or GlyphKind.Compartment))
            return;

        if (ColorOf(glyph) is { } color)
            painting.Stroke(glyph, color, ChangedLineWidth);
        else if (glyph.TypedKind == GlyphKind.Reaction)
            painting.Stroke(glyph, Palettes.NeutralLine, width: null);
    }

    private void AddGhosts(Repainting painting, SbmlLayout oldLayout)
    {
        var color = ColorOf(ChangeKind.Removed);
        var tint = color with { A = GhostFillOpacity };
        var pen = Shapes.Pen(color, GhostLineWidth, tint.ToString()) with { Dashes = GhostDashes };
        foreach (var glyph in Drawing.Of(oldLayout).Glyphs.Where(NeedsGhost))
        {
            var bounds = glyph.Curve is null ? glyph.Bounds : null;
            var radius = glyph.TypedKind == GlyphKind.Reaction ? 0 : GhostCornerRadius;
            var ghost = painting.AddFigure("removed_" + glyph.Id, bounds, pen, Shapes.FullRectangle(radius));
            ghost.Curve = glyph.Curve;
            ghost.Label = glyph.Label;

            var isNamedNode = glyph.TypedKind is GlyphKind.Species or GlyphKind.Compartment;
            if (isNamedNode && glyph is { Label: { } name, Bounds: { } box })
                painting.AddText(name, box, Shapes.Lettering(GhostFontSize, color.ToString()));
        }
    }

    /// <summary>A link goes with its reaction.</summary>
    private bool NeedsGhost(SbmlGlyph glyph)
    {
        if (glyph.TypedKind == GlyphKind.Text || glyph.Extent is null)
            return false;
        var subject = glyph is { TypedKind: GlyphKind.Link, Parent: { } reaction } ? reaction : glyph;
        return Underwent(subject, ChangeKind.Removed);
    }

    private void AddLegend(Repainting painting)
    {
        var swatches = InLegend.Select(change => new Swatch(
            $"{change} ({Numbers.Whole(CountElements(change))})",
            ColorOf(change)
        ));
        new Legend(painting, "Changes").AddSwatches(swatches);
    }

    private int CountElements(ChangeKind change) =>
        differences
            .Where(difference => difference.Change == change)
            .Select(difference => (difference.Kind, difference.Id))
            .Distinct()
            .Count();
}
