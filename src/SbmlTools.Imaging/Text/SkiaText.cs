using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Paints the lines of a text at its anchor.</summary>
internal static class SkiaText
{
    // As fractions of the font size.
    private const double UnderlineDrop = 0.1;
    private const double UnderlineThickness = 0.07;

    public static void Paint(SKCanvas canvas, SceneText text)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = text.Color.ToSkia() };
        var baseline = text.Position.Y;
        foreach (var line in TextLine.Split(text))
        {
            var runs = PlainLine.CanSet(line) ? PlainLine.Set(line) : ShapedLine.Set(line);
            PaintLine(canvas, text, runs, baseline, paint);
            baseline += TextMetrics.LineHeight * text.Font.Size;
        }
    }

    private static void PaintLine(
        SKCanvas canvas,
        SceneText text,
        List<GlyphRun> runs,
        double baseline,
        SKPaint paint
    )
    {
        var width = runs.Sum(run => run.Width);
        var left = (float)text.Position.X - width * FractionLeftOf(text.Anchor);
        if (text.Font.Underline)
        {
            var top = baseline + UnderlineDrop * text.Font.Size;
            var thickness = UnderlineThickness * text.Font.Size;
            canvas.DrawRect(left, (float)top, width, (float)thickness, paint);
        }

        foreach (var run in runs)
        {
            using var glyphs = run.Glyphs;
            var runBaseline = baseline + text.ShiftOf(run.IsRaised);
            if (glyphs is not null)
                canvas.DrawText(glyphs, left, (float)runBaseline, paint);
            left += run.Width;
        }
    }

    /// <summary>The paragraph runs left to right, so its start is on the left in any script.</summary>
    private static float FractionLeftOf(TextAnchor anchor) =>
        anchor switch
        {
            TextAnchor.Middle => 0.5f,
            TextAnchor.End => 1,
            _ => 0,
        };
}
