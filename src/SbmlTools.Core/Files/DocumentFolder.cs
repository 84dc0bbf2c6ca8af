using System.IO.Compression;
using System.Text.RegularExpressions;

namespace SbmlTools.Files;

/// <summary>
/// The files that a document may draw on: those in its folder or below or, for a document in an archive,
/// those in the archive. A name in a document is a stranger's text, so it never leads anywhere else.
/// </summary>
internal sealed class DocumentFolder(DocumentOrigin home, CancellationToken cancellation)
{
    /// <summary>A scheme has two letters or more, which tells it from a drive.</summary>
    private const string AddressStart = @"^([A-Za-z][A-Za-z0-9+.-]+:|[/\\]{2})";

    private readonly Unpacker unpacker = new(path: null, cancellation);

    /// <summary>Whether a full path names something in a folder or below, by its spelling alone.</summary>
    public static bool IsWithin(string path, string folder)
    {
        var prefix = folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, StringComparison.Ordinal);
    }

    public static bool PassesThroughLink(string path, string folder)
    {
        var part = path;
        while (part is not null && part.Length > folder.Length)
        {
            if (File.GetAttributes(part).HasFlag(FileAttributes.ReparsePoint))
                return true;
            part = Path.GetDirectoryName(part);
        }
        return false;
    }

    /// <summary>
    /// The file that a name means, in the home document or in another that was found from it.
    /// </summary>
    /// <exception cref="SbmlException">There is none, or it is out of bounds.</exception>
    public DocumentOrigin Locate(string name, DocumentOrigin namedIn)
    {
        if (Regex.IsMatch(name, AddressStart))
        {
            throw Failure(
                SbmlError.ReadFailed,
                "Addresses are never opened. Put the file beside the document."
            );
        }
        if (home.Path is null)
        {
            throw Failure(
                SbmlError.NotSupported,
                "The document was not read from a file, so it has no folder."
            );
        }
        return Guard(() =>
            home.Entry is null ? LocateInFolder(name, namedIn) : LocateInArchive(name, namedIn)
        );
    }

    /// <summary>The content of a file that was located, unpacked.</summary>
    /// <exception cref="SbmlException">It cannot be read.</exception>
    public byte[] Read(DocumentOrigin file)
    {
        if (file.Entry is not null)
            return Guard(() => unpacker.Gunzip(ReadEntry(file.Entry)));

        // A pipe or a device has no length, and opening one could wait for ever.
        if (new FileInfo(file.Path!).Length == 0)
            throw Failure(SbmlError.EmptyFile, "The file is empty.");
        return Guard(() => unpacker.Gunzip(unpacker.Unpack(() => File.OpenRead(file.Path!))));
    }

    private static SbmlException Failure(SbmlError error, string cause) => new(error, path: null, cause);

    private static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (FileFailures.Includes(e) || e is InvalidDataException)
        {
            throw new SbmlException(SbmlError.ReadFailed, path: null, e.Message, e);
        }
    }

    private DocumentOrigin LocateInFolder(string name, DocumentOrigin namedIn)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(home.Path!))!;
        var start = Path.GetDirectoryName(Path.GetFullPath(namedIn.Path!))!;
        foreach (var spelling in new[] { name, Uri.UnescapeDataString(name) })
        {
            var path = Path.GetFullPath(Path.Combine(start, spelling.Replace('\\', '/')));
            if (!IsWithin(path, folder))
                throw Failure(SbmlError.NotSupported, "It is outside the document's folder.");
            if (!File.Exists(path))
                continue;
            if (PassesThroughLink(path, folder))
                throw Failure(SbmlError.NotSupported, "It is behind a symbolic link.");
            return new DocumentOrigin(path, Entry: null);
        }
        throw Failure(SbmlError.FileNotFound, "The file does not exist.");
    }

    private DocumentOrigin LocateInArchive(string name, DocumentOrigin namedIn)
    {
        var start = namedIn.Entry!.Substring(0, namedIn.Entry.LastIndexOfAny(['/', '\\']) + 1);
        if (Path.IsPathRooted(name) || CombineArchive.Normalize(start + name) is not { } location)
            throw Failure(SbmlError.NotSupported, "It is outside the document's archive.");

        using var archive = OpenArchive();
        var entry = CombineArchive.Find(archive, location);
        if (entry is null)
            throw Failure(SbmlError.FileNotFound, "The archive has no such file.");
        return new DocumentOrigin(home.Path, entry.FullName);
    }

    private byte[] ReadEntry(string name)
    {
        using var archive = OpenArchive();
        var entry = archive.GetEntry(name) ?? throw new FileNotFoundException("The archive has changed.");
        return unpacker.Unpack(entry.Open);
    }

    private ZipArchive OpenArchive() => ZipFile.OpenRead(home.Path!);
}
