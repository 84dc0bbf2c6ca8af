using SbmlTools.Imaging;
using SbmlTools.Scenes;

namespace SbmlTools;

/// <summary>PNG and PDF, which unlike SVG need a font and two native libraries: Skia and HarfBuzz.</summary>
public static class SbmlImaging
{
    /// <summary>A unit of a diagram is as large as a pixel of CSS.</summary>
    private const double UnitsPerInch = 96;

    private const double PointsPerInch = 72;

    /// <exception cref="SbmlException">
    /// The picture is too large, or there is no native library or no font.
    /// </exception>
    public static byte[] ToImage(
        this SbmlPicture picture,
        SbmlImageOptions options,
        CancellationToken cancellation = default
    )
    {
        var scene = picture.Scene;
        var dpi = options.Dpi ?? UnitsPerInch;
        var pixelsPerUnit = PixelsPerUnit(scene, options, dpi);
        try
        {
            if (options.Format == ImageFormat.Pdf)
            {
                var pointsPerUnit = pixelsPerUnit * PointsPerInch / dpi;
                return PdfWriter.Write(scene, pointsPerUnit, cancellation);
            }
            var png = PngWriter.Write(scene, pixelsPerUnit, cancellation);
            return PngDensity.Set(png, dpi);
        }
        catch (Exception exception) when (IsNativeLibraryFailure(exception))
        {
            throw new SbmlException(
                SbmlError.ImagingUnavailable,
                null,
                "PNG and PDF need the native libraries of SkiaSharp and HarfBuzzSharp, and one is missing "
                    + "or does not run on this system. SVG and HTML still work.",
                exception
            );
        }
    }

    private static double PixelsPerUnit(Scene scene, SbmlImageOptions options, double dpi)
    {
        if (options.Width is { } widthInPixels)
            return widthInPixels / scene.ViewBox.Width;
        var scale = options.Scale ?? 1;
        return scale * dpi / UnitsPerInch;
    }

    /// <summary>The cause is wrapped when the first native call is made by a type initializer.</summary>
    private static bool IsNativeLibraryFailure(Exception exception)
    {
        var cause = exception.GetBaseException();
        return cause is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException;
    }
}
