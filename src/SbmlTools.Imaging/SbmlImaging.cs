using SbmlTools.Diagnostics;
using SbmlTools.Imaging;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;
using SkiaSharp;

namespace SbmlTools;

/// <summary>PNG and PDF, which unlike SVG need a font and two native libraries: Skia and HarfBuzz.</summary>
public static class SbmlImaging
{
    private const double UnitsPerInch = 96;
    private const double PointsPerInch = 72;

    /// <summary>PDF readers take no page with a longer side, in points.</summary>
    private const double LongestPage = 14_400;

    /// <exception cref="SbmlException">The picture is too large, or there is no native library or no font.</exception>
    public static byte[] ToImage(
        this SbmlPicture picture,
        SbmlImageOptions options,
        CancellationToken cancellation = default
    )
    {
        var (scene, dpi) = (picture.Scene, options.Dpi ?? UnitsPerInch);
        var pixelsPerUnit = options.Width / scene.ViewBox.Width ?? (options.Scale ?? 1) * dpi / UnitsPerInch;
        try
        {
            return options.Format == ImageFormat.Pdf
                ? Pdf(scene, pixelsPerUnit * PointsPerInch / dpi, cancellation)
                : PngDensity.Set(Png(scene, pixelsPerUnit, cancellation), dpi);
        }
        catch (Exception e)
            when (e.GetBaseException()
                    is DllNotFoundException
                        or BadImageFormatException
                        or EntryPointNotFoundException
            )
        {
            throw new SbmlException(
                SbmlError.ImagingUnavailable,
                null,
                "PNG and PDF need the native libraries of SkiaSharp and HarfBuzzSharp, and one is missing "
                    + "or does not run on this system. SVG and HTML still work.",
                e
            );
        }
    }

    private static byte[] Png(Scene scene, double scale, CancellationToken cancellation)
    {
        double width = Math.Max(1, Math.Round(scene.ViewBox.Width * scale)),
            height = Math.Max(1, Math.Round(scene.ViewBox.Height * scale));
        if (!(width * height <= Limits.Pixels && Math.Max(width, height) <= Limits.PixelsOnASide))
        {
            throw new SbmlException(
                SbmlError.LimitExceeded,
                null,
                $"The picture would be {Numbers.Short(width)} by {Numbers.Short(height)} pixels, past the limit of 500 megapixels and a million on a side. Give a smaller scale or width, or use PDF."
            );
        }
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(new((int)width, (int)height, SKColorType.Rgba8888, SKAlphaType.Premul)))
        {
            throw new SbmlException(
                SbmlError.LimitExceeded,
                null,
                "There is not enough memory for a picture of this size."
            );
        }
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.Transparent);
            new SkiaPainter(canvas, cancellation).Paint(scene, scale);
        }
        using var pixels = bitmap.PeekPixels();
        using var data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, 5));
        return data?.ToArray()
            ?? throw new SbmlException(
                SbmlError.LimitExceeded,
                null,
                "The picture is too large to be encoded as PNG."
            );
    }

    private static byte[] Pdf(Scene scene, double scale, CancellationToken cancellation)
    {
        scale = Math.Min(scale, LongestPage / Math.Max(scene.ViewBox.Width, scene.ViewBox.Height));
        using var bytes = new MemoryStream();
        using (
            var document = SKDocument.CreatePdf(
                bytes,
                SKDocumentPdfMetadata.Default with
                {
                    Title = scene.Title,
                    Creator = RenderInformation.OwnProgram,
                }
            )
        )
        {
            new SkiaPainter(
                document.BeginPage(
                    (float)Math.Ceiling(scene.ViewBox.Width * scale),
                    (float)Math.Ceiling(scene.ViewBox.Height * scale)
                ),
                cancellation
            ).Paint(scene, scale);
            document.EndPage();
            document.Close();
        }
        return bytes.ToArray();
    }
}
