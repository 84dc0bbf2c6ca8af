using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>Gives the glyphs of chosen elements a look.</summary>
internal sealed class Highlighter(SbmlHighlight look)
{
    private readonly Color? fill = look.Fill is null ? null : Palettes.Parse(look.Fill);
    private readonly Color? stroke = look.Stroke is null ? null : Palettes.Parse(look.Stroke);

    public void Apply(Repainting painting, HashSet<string> modelIds)
    {
        foreach (var glyph in painting.Glyphs)
        {
            // Links and labels follow the glyph that they belong to.
            var isOwnGlyph = glyph.TypedKind is not (GlyphKind.Link or GlyphKind.Text);
            if (isOwnGlyph && glyph.ModelId is { } id && modelIds.Contains(id))
                Highlight(painting, glyph);
        }
    }

    private void Highlight(Repainting painting, SbmlGlyph glyph)
    {
        var lineColor = stroke;

        // A reaction has no area to speak of, so either colour goes to its lines.
        if (glyph.TypedKind == GlyphKind.Reaction)
            lineColor ??= fill;
        else if (fill is { } color)
            painting.Fill(glyph, [color]);

        if (lineColor is not null || look.StrokeWidth is not null)
            painting.Stroke(glyph, lineColor, look.StrokeWidth);
        if (look.FontSize is { } size)
            painting.SetFontSize(glyph, size);
    }
}
