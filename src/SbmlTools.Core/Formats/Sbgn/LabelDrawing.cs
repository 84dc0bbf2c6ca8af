using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Places the label of a glyph, and wraps or shrinks its text to fit.</summary>
internal sealed class LabelDrawing(DiagramBuilder diagram, SbgnStyles styles)
{
    // These sizes grow with the scale of the map.
    private const double FontSize = 12;
    private const double MarkFontSize = 10;
    private const double GapAboveCompartmentName = 4;

    private const double SmallestFontSize = 8;
    private const double SmallestMarkFontSize = 6;

    /// <summary>The space between a text and each side of its box.</summary>
    private const double Padding = 2;

    /// <summary>How much higher than its text the band for a name at the top or the bottom is.</summary>
    private const double BandPadding = 6;

    /// <summary>The share of a mark's width that its text may fill.</summary>
    private const double MarkTextShare = 0.9;

    public void Add(SbmlGlyph glyph, StoredGlyph stored, string? glyphFill)
    {
        if (stored.Text is not { Length: > 0 } text || !ShowsLabel(glyph.Meaning) || stored.IsHub)
            return;

        var stated = styles.StatedFor(stored);
        var isMark = SbgnClasses.IsMarkOrCardinality(stored.Class);
        var usualSize = (isMark ? MarkFontSize : FontSize) * styles.Scale;
        var largest = stated.FontSize is { Absolute: > 0 } statedSize ? statedSize.Absolute : usualSize;
        var smallest = Math.Min(largest, isMark ? SmallestMarkFontSize : SmallestFontSize);

        var bandHeight = TextMetrics.Height(text, largest) + BandPadding;
        var box = BoxOf(stored, bandHeight);
        var (fitted, size) = TextMetrics.Fit(text, TextArea(stored, box, bandHeight), largest, smallest);

        var color = Color.Parse(glyphFill) is { IsDark: true } ? Shapes.White : SbgnStyles.Ink;
        var look = Shapes.Lettering(size, color) with { Bold = stated.Bold, Italic = stated.Italic };
        // Raised and lowered runs go by the positions of characters.
        var scripts = fitted.Length == text.Length ? glyph.Meaning.Scripts : null;
        diagram.AddLabel(glyph, fitted, box, look, scripts);
    }

    private static bool ShowsLabel(GlyphMeaning meaning)
    {
        if (meaning.Entity is not { } entity)
            return meaning.View == GlyphView.Usual;
        return (meaning.View is GlyphView.Usual or GlyphView.Brief) && entity.Class != SpeciesClass.Degraded;
    }

    private Box BoxOf(StoredGlyph stored, double bandHeight)
    {
        if (stored.LabelBounds is { HasArea: true } given)
            return given.Inflate(Padding);

        var box = SbgnShapes.Front(stored, stored.Bounds!.Value);
        if (stored.Element is SbmlCompartment)
            return box with { Y = box.Y + GapAboveCompartmentName * styles.Scale, Height = bandHeight };
        if (stored.Children.Exists(child => child.IsEntity && child.Meaning.View != GlyphView.Hidden))
            return box with { Y = box.Bottom - bandHeight, Height = bandHeight };
        return stored.IsClone ? SbgnShapes.AboveCloneMarker(box) : box;
    }

    private static Box TextArea(StoredGlyph stored, Box box, double bandHeight)
    {
        // A label with a box of its own was measured by its author, and is not wrapped anew.
        if (stored.LabelBounds is { HasArea: true })
            return box with { Height = Math.Max(box.Height, bandHeight) };
        if (SbgnClasses.IsMarkOrCardinality(stored.Class))
            return box with { Width = MarkTextShare * box.Width };
        return box.Inflate(-Padding);
    }
}
