using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Text;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Paints a scene as a viewer would paint its SVG.</summary>
internal sealed class SkiaPainter(SKCanvas canvas, CancellationToken cancellation)
{
    private const float SvgDefaultMiterLimit = 4;

    public void Paint(Scene scene, double scale)
    {
        canvas.DrawColor(scene.Background.ToSkia(), SKBlendMode.SrcOver);
        canvas.Scale((float)scale);
        canvas.Translate((float)-scene.ViewBox.X, (float)-scene.ViewBox.Y);
        foreach (var node in scene.Nodes)
            PaintNode(node);
    }

    private void PaintNode(SceneNode node)
    {
        cancellation.ThrowIfCancellationRequested();
        canvas.Save();
        if (node is SceneLeaf { Transform: { } transform })
            canvas.Concat(transform.ToSkia());

        switch (node)
        {
            case SceneGroup group:
                group.Children.ForEach(PaintNode);
                break;
            case ScenePath path:
                PaintPath(path);
                break;
            case SceneText text:
                SkiaText.Paint(canvas, text);
                break;
            case SceneImage image:
                PaintImage(image);
                break;
        }
        canvas.Restore();
    }

    /// <summary>An image that cannot be read, or that is too large, is left out.</summary>
    private void PaintImage(SceneImage image)
    {
        using var decoded = SKImage.FromEncodedData(image.Image.Bytes);
        if (decoded is null)
            return;
        var pixelCount = (long)decoded.Width * decoded.Height;
        if (pixelCount > Limits.Pixels)
            return;

        var smooth = new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
        canvas.DrawImage(decoded, image.Bounds.ToSkia(), smooth);
    }

    private void PaintPath(ScenePath shape)
    {
        using var path = shape.Outline.ToSkia();
        path.FillType = shape.EvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        if (shape.Fill is not null)
            Fill(path, shape.Fill, shape.Outline.Bounds);
        if (shape.Pen is not null)
            Stroke(path, shape.Pen);
    }

    private void Fill(SKPath path, Paint fill, Box bounds)
    {
        using var shader = fill is GradientPaint gradient
            ? SkiaGradients.CreateShader(gradient, bounds)
            : null;
        // Skia fades a shader by the alpha of the colour, so a gradient needs an opaque one.
        var color = fill is SolidPaint solid ? solid.Color.ToSkia() : SKColors.Black;
        using var paint = new SKPaint
        {
            IsAntialias = true,
            Color = color,
            Shader = shader,
        };
        canvas.DrawPath(path, paint);
    }

    private void Stroke(SKPath path, Pen pen)
    {
        using var dashes = CreateDashes(pen);
        using var paint = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            Color = pen.Color.ToSkia(),
            StrokeWidth = (float)pen.Width,
            StrokeMiter = SvgDefaultMiterLimit,
            PathEffect = dashes,
        };
        canvas.DrawPath(path, paint);
    }

    /// <summary>Null for a solid line.</summary>
    private static SKPathEffect? CreateDashes(Pen pen)
    {
        float[] lengths =
        [
            .. pen.Dashes.Split([','], StringSplitOptions.RemoveEmptyEntries).Select(ParseDashLength),
        ];
        if (lengths.Length == 0)
            return null;

        // Skia wants pairs of a dash and a gap. SVG makes them of an odd list by repeating it.
        if (lengths.Length % 2 == 1)
            lengths = [.. lengths, .. lengths];
        return SKPathEffect.CreateDash(lengths, phase: 0);
    }

    private static float ParseDashLength(string text) =>
        Numbers.TryParse(text, out var length) ? (float)length : 0;
}
