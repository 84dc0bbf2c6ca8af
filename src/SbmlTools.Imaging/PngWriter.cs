using SbmlTools.Diagnostics;
using SbmlTools.Scenes;
using SbmlTools.Text;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Paints a scene on a bitmap, and encodes that as PNG.</summary>
internal static class PngWriter
{
    /// <summary>From 0, the fastest, to 9, the smallest.</summary>
    private const int CompressionLevel = 5;

    public static byte[] Write(Scene scene, double pixelsPerUnit, CancellationToken cancellation)
    {
        var size = SizeInPixels(scene, pixelsPerUnit);
        var format = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(format))
            throw LimitExceeded("There is not enough memory for a picture of this size.");

        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.Transparent);
            new SkiaPainter(canvas, cancellation).Paint(scene, pixelsPerUnit);
        }
        return Encode(bitmap);
    }

    private static SKSizeI SizeInPixels(Scene scene, double pixelsPerUnit)
    {
        var width = Math.Max(1, Math.Round(scene.ViewBox.Width * pixelsPerUnit));
        var height = Math.Max(1, Math.Round(scene.ViewBox.Height * pixelsPerUnit));

        // A size that is not a number fails both comparisons, and so is refused too.
        var areaFits = width * height <= Limits.Pixels;
        var sidesFit = Math.Max(width, height) <= Limits.PixelsOnASide;
        if (!areaFits || !sidesFit)
        {
            throw LimitExceeded(
                $"The picture would be {Numbers.Short(width)} by {Numbers.Short(height)} pixels, "
                    + "past the limit of 500 megapixels and a million on a side. "
                    + "Give a smaller scale or width, or use PDF."
            );
        }
        return new SKSizeI((int)width, (int)height);
    }

    private static byte[] Encode(SKBitmap bitmap)
    {
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, CompressionLevel));
        if (png is null)
            throw LimitExceeded("The picture is too large to be encoded as PNG.");
        return png.ToArray();
    }

    private static SbmlException LimitExceeded(string message) => new(SbmlError.LimitExceeded, null, message);
}
