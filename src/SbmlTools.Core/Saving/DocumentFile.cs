using System.IO.Compression;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Styles;

namespace SbmlTools.Saving;

/// <summary>
/// The bytes of the file that holds a document: plain, compressed or archived, as its name asks.
/// </summary>
internal static class DocumentFile
{
    public const string GzipExtension = ".gz";

    public static byte[] Pack(Document document, string path)
    {
        using var packed = new MemoryStream();
        if (path.EndsWith(CombineArchive.Extension, StringComparison.OrdinalIgnoreCase))
        {
            CombineArchive.Write(packed, MasterOf(document, path), ImagesOf(document));
        }
        else if (path.EndsWith(GzipExtension, StringComparison.OrdinalIgnoreCase))
        {
            using var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true);
            gzip.Write(document.Bytes, 0, document.Bytes.Length);
        }
        else
        {
            return document.Bytes;
        }
        return packed.ToArray();
    }

    /// <summary>The files that the styles of a document draw, as they name them.</summary>
    public static IEnumerable<string> ImageNames(Document document)
    {
        var renders = document.Layouts.SelectMany(layout => layout.LocalStyles.Concat(layout.GlobalStyles));
        var shapes = renders.SelectMany(GroupsOf).SelectMany(group => group.Descendants());
        return shapes.OfType<RenderImage>().Select(image => image.Href);
    }

    private static IEnumerable<RenderGroup> GroupsOf(RenderInformation render) =>
        render
            .Styles.Select(style => style.Group)
            .Concat(render.LineEndings.Values.Select(ending => ending.Group));

    private static ArchivedFile MasterOf(Document document, string archivePath)
    {
        var format = document.Format;
        var name = Path.GetFileNameWithoutExtension(archivePath) + format.Extensions[0];
        var isReserved = name.Equals(CombineArchive.ManifestName, StringComparison.OrdinalIgnoreCase);
        if (isReserved || name.StartsWith('.'))
            name = "model" + format.Extensions[0];
        return new(name, format.ArchiveFormat, document.Bytes);
    }

    /// <summary>The images that the styles name, so that the archive draws as the document does.</summary>
    private static List<ArchivedFile> ImagesOf(Document document)
    {
        var folder = new ImageFolder(document.Origin, new DiagnosticLog(null));
        List<ArchivedFile> files = [];
        HashSet<string> names = [];
        foreach (var href in ImageNames(document))
        {
            if (CombineArchive.Normalize(href) is not { } name || folder.Find(href) is not { } image)
                continue;
            if (names.Add(name))
            {
                files.Add(new(name, CombineArchive.MediaTypes + image.MediaType, image.Bytes));
            }
        }
        return files;
    }
}
