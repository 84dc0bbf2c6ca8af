namespace SbmlTools;

internal sealed record ImageData(string MediaType, byte[] Bytes);

/// <summary>Reads the pictures that Render images name: PNG or JPEG only, and only from the document's folder or below.</summary>
internal sealed class ImageFolder(string? documentPath, DiagnosticLog log)
{
    private const long LargestImage = 64 << 20;

    private readonly Dictionary<string, ImageData?> images = [];

    public ImageData? Find(string href)
    {
        if (images.TryGetValue(href, out var image))
            return image;
        var refusal = TryRead(href, out image);
        if (image is null)
            log.Add(DiagnosticCode.ImageNotRead, $"The image '{href}' was not drawn: {refusal}.");
        return images[href] = image;
    }

    private string TryRead(string href, out ImageData? image)
    {
        image = null;
        if (href.Contains("://", StringComparison.Ordinal))
            return "addresses are never opened";
        if (documentPath is null || Path.GetDirectoryName(Path.GetFullPath(documentPath)) is not { } folder)
            return "the document has no folder";
        try
        {
            var path = Path.GetFullPath(Path.Combine(folder, href.Replace('\\', '/')));
            if (!path.StartsWith(folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, StringComparison.Ordinal))
                return "it is outside the document's folder";
            if (!File.Exists(path))
                return "the file does not exist";
            if (PassesThroughLink(path, folder))
                return "it is behind a symbolic link";
            if (new FileInfo(path).Length is 0 or > LargestImage)
                return "it is empty or larger than 64 MiB";
            var bytes = File.ReadAllBytes(path);
            image = bytes switch
            {
                [0x89, 0x50, 0x4E, 0x47, ..] => new("image/png", bytes),
                [0xFF, 0xD8, 0xFF, ..] => new("image/jpeg", bytes),
                _ => null,
            };
            return "it is not a PNG or JPEG";
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            return e.Message.TrimEnd('.');
        }
    }

    private static bool PassesThroughLink(string path, string folder)
    {
        for (var part = path; part is not null && part.Length > folder.Length; part = Path.GetDirectoryName(part))
        {
            if (File.GetAttributes(part).HasFlag(FileAttributes.ReparsePoint))
                return true;
        }
        return false;
    }
}
