using System.IO.Compression;
using SbmlTools.Diagnostics;

namespace SbmlTools.Files;

internal sealed record ImageData(string MediaType, byte[] Bytes);

/// <summary>
/// Reads the pictures that Render images name: PNG or JPEG only, and only from the document's folder or
/// below. For a document in an archive, its folder in the archive is tried first.
/// </summary>
internal sealed class ImageFolder(DocumentOrigin document, DiagnosticLog log)
{
    private const long LargestImage = 64 << 20;
    private const string Outside = "it is outside the document's folder";
    private const string WrongSize = "it is empty or larger than 64 MiB";

    private readonly Dictionary<string, ImageData?> images = [];

    /// <summary>An image, or else the reason why there is none.</summary>
    private readonly record struct Outcome(ImageData? Image, string? Refusal);

    public ImageData? Find(string href)
    {
        if (images.TryGetValue(href, out var image))
            return image;
        var outcome = Read(href);
        if (outcome.Image is null)
            log.Add(DiagnosticCode.ImageNotRead, $"The image '{href}' was not drawn: {outcome.Refusal}.");
        images[href] = outcome.Image;
        return outcome.Image;
    }

    private static Outcome Refused(string reason) => new(null, reason);

    private Outcome Read(string href)
    {
        if (href.Contains("://", StringComparison.Ordinal))
            return Refused("addresses are never opened");
        if (document.Path is null || Path.GetDirectoryName(Path.GetFullPath(document.Path)) is not { } folder)
            return Refused("the document has no folder");
        try
        {
            return ReadFromArchive(href) ?? ReadFromFolder(href, folder);
        }
        catch (Exception e) when (FileFailures.Includes(e) || e is InvalidDataException)
        {
            return Refused(e.Message.TrimEnd('.'));
        }
    }

    /// <summary>Null if the document is in no archive, or the archive has no such entry.</summary>
    private Outcome? ReadFromArchive(string href)
    {
        if (document.Entry is not { } archiveEntry)
            return null;
        if (CombineArchive.Normalize(href) is not { } relative || Path.IsPathRooted(href))
            return Refused(Outside);

        var folder = archiveEntry.Substring(0, archiveEntry.LastIndexOfAny(['/', '\\']) + 1);
        using var file = File.OpenRead(document.Path!);
        using var archive = new ZipArchive(file, ZipArchiveMode.Read);
        if (CombineArchive.Find(archive, folder + relative) is not { } entry)
            return null;
        if (entry.Length is 0 or > LargestImage)
            return Refused(WrongSize);

        using var reader = new BinaryReader(entry.Open());
        return Recognize(reader.ReadBytes((int)entry.Length));
    }

    private static Outcome ReadFromFolder(string href, string folder)
    {
        var path = Path.GetFullPath(Path.Combine(folder, href.Replace('\\', '/')));
        if (!DocumentFolder.IsWithin(path, folder))
            return Refused(Outside);
        if (!File.Exists(path))
            return Refused("the file does not exist");
        if (DocumentFolder.PassesThroughLink(path, folder))
            return Refused("it is behind a symbolic link");
        if (new FileInfo(path).Length is 0 or > LargestImage)
            return Refused(WrongSize);
        return Recognize(File.ReadAllBytes(path));
    }

    private static Outcome Recognize(byte[] bytes) =>
        bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] => new(new("image/png", bytes), null),
            [0xFF, 0xD8, 0xFF, ..] => new(new("image/jpeg", bytes), null),
            _ => Refused("it is not a PNG or JPEG"),
        };
}
