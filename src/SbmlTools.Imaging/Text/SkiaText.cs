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
        using var paint = new SKPaint { IsAntialias = true, Color = SkiaPainter.ColorOf(text.Color) };
        var size = text.Font.Size;
        var baseline = text.Position.Y;
        foreach (var line in TextLine.Split(text))
        {
            var runs = PlainLine.CanSet(line) ? PlainLine.Set(line) : ShapedLine.Set(line);
            var width = runs.Sum(run => run.Width);
            var x = (float)text.Position.X - width * ShareLeftOf(text.Anchor);
            if (text.Font.Underline)
            {
                var top = baseline + UnderlineDrop * size;
                canvas.DrawRect(x, (float)top, width, (float)(UnderlineThickness * size), paint);
            }
            foreach (var run in runs)
            {
                using var glyphs = run.Glyphs;
                if (glyphs is not null)
                    canvas.DrawText(glyphs, x, (float)(baseline + text.ShiftOf(run.IsRaised)), paint);
                x += run.Width;
            }
            baseline += TextMetrics.LineHeight * size;
        }
    }

    /// <summary>The paragraph runs left to right, so its start is on the left in any script.</summary>
    private static float ShareLeftOf(TextAnchor anchor) =>
        anchor switch
        {
            TextAnchor.Middle => 0.5f,
            TextAnchor.End => 1,
            _ => 0,
        };
}
