using System.IO.Compression;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Styles;

namespace SbmlTools.Saving;

/// <summary>The bytes of the file that holds a document: plain, compressed or archived, as its name asks.</summary>
internal static class DocumentFile
{
    public const string GzipExtension = ".gz";

    public static byte[] Pack(SbmlDocument document, string path)
    {
        using var packed = new MemoryStream();
        if (path.EndsWith(CombineArchive.Extension, StringComparison.OrdinalIgnoreCase))
        {
            CombineArchive.Write(packed, MasterOf(document, path), ImagesOf(document));
        }
        else if (path.EndsWith(GzipExtension, StringComparison.OrdinalIgnoreCase))
        {
            using var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true);
            document.Save(gzip);
        }
        else
        {
            return document.Source.Bytes;
        }
        return packed.ToArray();
    }

    /// <summary>The files that the styles of a document draw, as they name them.</summary>
    public static IEnumerable<string> ImageNames(SbmlDocument document) =>
        document
            .Layouts.SelectMany(layout => layout.LocalStyles.Concat(layout.GlobalStyles))
            .SelectMany(render =>
                render.Styles.Select(s => s.Group).Concat(render.LineEndings.Values.Select(e => e.Group))
            )
            .SelectMany(group => group.Descendants().OfType<RenderImage>())
            .Select(image => image.Href);

    private static ArchivedFile MasterOf(SbmlDocument document, string archivePath)
    {
        var format = FormatTable.Of(document.TypedFormat);
        var name = Path.GetFileNameWithoutExtension(archivePath) + format.Extensions[0];
        if (
            name.StartsWith('.')
            || name.Equals(CombineArchive.ManifestName, StringComparison.OrdinalIgnoreCase)
        )
        {
            name = "model" + format.Extensions[0];
        }
        return new(name, format.ArchiveFormat, document.Source.Bytes);
    }

    /// <summary>The images that the styles name, so that the archive draws as the document does.</summary>
    private static List<ArchivedFile> ImagesOf(SbmlDocument document)
    {
        var folder = new ImageFolder(document.Path, document.ArchiveEntry, new(null));
        List<ArchivedFile> files = [];
        HashSet<string> names = [];
        foreach (var href in ImageNames(document))
        {
            if (
                CombineArchive.Normalize(href) is { } name
                && folder.Find(href) is { } image
                && names.Add(name)
            )
            {
                files.Add(new(name, CombineArchive.MediaTypes + image.MediaType, image.Bytes));
            }
        }
        return files;
    }
}
