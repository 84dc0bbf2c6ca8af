using System.IO.Compression;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;

namespace SbmlTools.Files;

/// <summary>The content of a file or, where <paramref name="Entry"/> is set, of one entry in an archive.</summary>
internal sealed record InputFile(byte[] Bytes, string? Entry)
{
    private const int SniffLength = 64 * 1024;

    /// <summary>Whether the archive's manifest names this entry as its main file.</summary>
    public bool IsMaster { get; init; }

    /// <summary>Reads a plain or gzip file, or each entry of a zip archive whose first bytes are wanted.</summary>
    public static List<InputFile> Read(
        string path,
        Func<byte[], bool> isWanted,
        CancellationToken cancellation
    )
    {
        var unpacker = new Unpacker(path, cancellation);
        return Open(path, bytes =>
            bytes is [0x50, 0x4B, 3 or 5, 4 or 6, ..]
                ? ReadZip(bytes, path, isWanted, unpacker)
                : [new InputFile(unpacker.Gunzip(bytes), null)]
        );
    }

    /// <summary>Reads a plain or gzip file.</summary>
    public static byte[] ReadPlain(string path, CancellationToken cancellation) =>
        Open(path, new Unpacker(path, cancellation).Gunzip);

    /// <summary>Unpacks gzip bytes, within the limit on size.</summary>
    public static byte[] Gunzip(byte[] bytes, string? path, CancellationToken cancellation) =>
        new Unpacker(path, cancellation).Gunzip(bytes);

    private static T Open<T>(string path, Func<byte[], T> unpack)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new SbmlException(
                    SbmlError.ReadFailed,
                    path,
                    "This is a folder, not a file. To read the files in it, add a wildcard such as *.xml."
                );
            }
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                1
            );
            if (file.CanSeek && file.Length > Limits.XmlBytes)
                throw Limits.TooLarge(path);
            return unpack(file.CanSeek ? Fill(file, (int)file.Length) : ReadToEnd(file, path));
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new SbmlException(SbmlError.FileNotFound, path, "The file does not exist.", e);
        }
        catch (InvalidDataException e)
        {
            throw new SbmlException(
                SbmlError.InvalidArchive,
                path,
                $"The archive is damaged. {e.Message}",
                e
            );
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw new SbmlException(
                SbmlError.ReadFailed,
                path,
                $"The file could not be read. {e.Message}",
                e
            );
        }
    }

    /// <summary>Whether a file is a model, or an archive that may hold one.</summary>
    public static bool HoldsModel(string path, Func<byte[], bool> isModel)
    {
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                1
            );
            return file.CanSeek
                && Head(file) is var head
                && (head is [0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4, ..] || isModel(head));
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw new SbmlException(
                SbmlError.WriteFailed,
                path,
                $"The file is in the way and could not be read. {e.Message}",
                e
            );
        }
    }

    /// <summary>The first bytes of a stream: enough to hold the root element of an XML file.</summary>
    private static byte[] Head(Stream stream) => Fill(stream, SniffLength);

    private static List<InputFile> ReadZip(
        byte[] bytes,
        string path,
        Func<byte[], bool> isWanted,
        Unpacker unpacker
    )
    {
        using var archive = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        var files = new List<InputFile>();
        var masters = CombineArchive.MastersOf(archive);
        var entries = archive.Entries.Where(MayBeWanted).ToList();
        // Stated sizes give a quick refusal. Those that lie are caught while unpacking.
        if (entries.Sum(entry => (double)entry.Length) > Limits.XmlBytes)
            throw Limits.TooLarge(path);
        foreach (var entry in entries)
        {
            var packed = unpacker.Unpack(entry.Open);
            if (
                unpacker.Gunzip(packed) is var content
                && (content == packed || isWanted(Head(new MemoryStream(content))))
            )
            {
                files.Add(new(content, entry.FullName) { IsMaster = masters.Contains(entry.FullName) });
            }
        }
        return files.Count > 0
            ? files
            : throw new SbmlException(
                SbmlError.UnknownFormat,
                path,
                "The archive holds no SBML, SBGN-ML or INOH file."
            );

        bool MayBeWanted(ZipArchiveEntry entry)
        {
            using var stream = entry.Open();
            return Head(stream) is var head && (head is [0x1F, 0x8B, ..] || isWanted(head));
        }
    }

    private static byte[] Fill(Stream stream, int length)
    {
        var bytes = Runtime.NewBuffer(length);
        var filled = 0;
        while (filled < length && stream.Read(bytes, filled, length - filled) is var count and > 0)
            filled += count;
        Array.Resize(ref bytes, filled);
        return bytes;
    }

    private static byte[] ReadToEnd(Stream pipe, string path)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[SniffLength];
        while (pipe.Read(buffer, 0, buffer.Length) is var count and > 0)
        {
            copy.Write(
                buffer,
                0,
                copy.Length + count <= Limits.XmlBytes ? count : throw Limits.TooLarge(path)
            );
        }
        return copy.ToArray();
    }

    /// <summary>Unpacks streams against one limit for the whole file.</summary>
    private sealed class Unpacker(string? path, CancellationToken cancellation)
    {
        private long total;

        public byte[] Gunzip(byte[] bytes) =>
            bytes is [0x1F, 0x8B, ..]
                ? Unpack(() => new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress))
                : bytes;

        // Measuring first costs a second pass, but a stream without end is refused without holding any of it.
        public byte[] Unpack(Func<Stream> open)
        {
            var before = total;
            using (var stream = open())
            {
                var buffer = new byte[SniffLength];
                while (stream.Read(buffer, 0, buffer.Length) is var count and > 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                    if ((total += count) > Limits.XmlBytes)
                        throw Limits.TooLarge(path);
                }
            }
            using var again = open();
            return Fill(again, (int)(total - before));
        }
    }
}
