using SbmlTools.Scenes;
using SbmlTools.Styles;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Paints a scene on the one page of a PDF, and shrinks it if the page would be too large.</summary>
internal static class PdfWriter
{
    /// <summary>PDF readers take no page with a longer side.</summary>
    private const double LongestSideInPoints = 14_400;

    public static byte[] Write(Scene scene, double pointsPerUnit, CancellationToken cancellation)
    {
        var longestSideInUnits = Math.Max(scene.ViewBox.Width, scene.ViewBox.Height);
        var scale = Math.Min(pointsPerUnit, LongestSideInPoints / longestSideInUnits);
        var pageWidth = (float)Math.Ceiling(scene.ViewBox.Width * scale);
        var pageHeight = (float)Math.Ceiling(scene.ViewBox.Height * scale);
        var metadata = SKDocumentPdfMetadata.Default with
        {
            Title = scene.Title,
            Creator = RenderInformation.OwnProgram,
        };

        using var output = new MemoryStream();
        using (var document = SKDocument.CreatePdf(output, metadata))
        {
            var canvas = document.BeginPage(pageWidth, pageHeight);
            new SkiaPainter(canvas, cancellation).Paint(scene, scale);
            document.EndPage();
            document.Close();
        }
        return output.ToArray();
    }
}
