using System.IO.Compression;
using SbmlTools.Diagnostics;

namespace SbmlTools.Files;

/// <summary>
/// The content of a file or, where <paramref name="Entry"/> is set, of one entry in an archive.
/// </summary>
internal sealed record InputFile(byte[] Bytes, string? Entry)
{
    /// <summary>Enough to hold the root element of an XML file.</summary>
    private const int HeadLength = 64 * 1024;

    /// <summary>The buffer size that turns off a file stream's own buffer.</summary>
    private const int Unbuffered = 1;

    /// <summary>Whether the archive's manifest names this entry as its main file.</summary>
    public bool IsMaster { get; init; }

    /// <summary>
    /// Reads a plain or gzip file, or each entry of a zip archive whose first bytes are wanted, if any.
    /// </summary>
    public static List<InputFile> Read(
        string path,
        Func<byte[], bool> isWanted,
        CancellationToken cancellation
    )
    {
        var unpacker = new Unpacker(path, cancellation);
        return ReadAndUnpack(path, Unpack);

        List<InputFile> Unpack(byte[] bytes)
        {
            if (FileSignature.IsZipOrEmptyZip(bytes))
                return ReadZip(bytes, path, isWanted, unpacker);
            return [new InputFile(unpacker.Gunzip(bytes), Entry: null)];
        }
    }

    /// <summary>Reads a plain or gzip file.</summary>
    public static byte[] ReadPlain(string path, CancellationToken cancellation) =>
        ReadAndUnpack(path, new Unpacker(path, cancellation).Gunzip);

    /// <summary>Unpacks gzip bytes, within the limit on size.</summary>
    public static byte[] Gunzip(byte[] bytes, string? path, CancellationToken cancellation) =>
        new Unpacker(path, cancellation).Gunzip(bytes);

    /// <summary>Whether a file is a model, or an archive that may hold one.</summary>
    public static bool HoldsModel(string path, Func<byte[], bool> isModel)
    {
        try
        {
            using var file = OpenShared(path);
            if (!file.CanSeek)
                return false;
            var head = Head(file);
            return FileSignature.IsGzip(head) || FileSignature.IsZip(head) || isModel(head);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            var cause = $"The file is in the way and could not be read. {e.Message}";
            throw new SbmlException(SbmlError.WriteFailed, path, cause, e);
        }
    }

    private static T ReadAndUnpack<T>(string path, Func<byte[], T> unpack)
    {
        try
        {
            return unpack(ReadBytes(path));
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new SbmlException(SbmlError.FileNotFound, path, "The file does not exist.", e);
        }
        catch (InvalidDataException e)
        {
            var cause = $"The archive is damaged. {e.Message}";
            throw new SbmlException(SbmlError.InvalidArchive, path, cause, e);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            var cause = $"The file could not be read. {e.Message}";
            throw new SbmlException(SbmlError.ReadFailed, path, cause, e);
        }
    }

    private static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
        {
            throw new SbmlException(
                SbmlError.ReadFailed,
                path,
                "This is a folder, not a file. To read the files in it, add a wildcard such as *.xml."
            );
        }

        using var file = OpenShared(path);
        if (!file.CanSeek)
            return Unpacker.ReadPipe(file, path);
        if (file.Length > Limits.XmlBytes)
            throw Limits.TooLarge(path);
        return Unpacker.ReadUpTo(file, (int)file.Length);
    }

    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, Unbuffered);

    private static byte[] Head(Stream stream) => Unpacker.ReadUpTo(stream, HeadLength);

    private static List<InputFile> ReadZip(
        byte[] bytes,
        string path,
        Func<byte[], bool> isWanted,
        Unpacker unpacker
    )
    {
        using var archive = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        var masters = CombineArchive.MastersOf(archive);
        var entries = archive.Entries.Where(entry => MayBeWanted(entry, isWanted)).ToList();

        // Stated sizes give a quick refusal. Those that lie are caught while unpacking.
        if (entries.Sum(entry => (double)entry.Length) > Limits.XmlBytes)
            throw Limits.TooLarge(path);

        var files = new List<InputFile>();
        foreach (var entry in entries)
        {
            var stored = unpacker.Unpack(entry.Open);
            var content = unpacker.Gunzip(stored);
            if (!FileSignature.IsGzip(stored) || isWanted(Head(new MemoryStream(content))))
            {
                files.Add(
                    new InputFile(content, entry.FullName) { IsMaster = masters.Contains(entry.FullName) }
                );
            }
        }
        return files;
    }

    /// <summary>A gzip entry can be judged only once it is unpacked.</summary>
    private static bool MayBeWanted(ZipArchiveEntry entry, Func<byte[], bool> isWanted)
    {
        using var stream = entry.Open();
        var head = Head(stream);
        return FileSignature.IsGzip(head) || isWanted(head);
    }
}
