using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using SbmlTools.Xml;

namespace SbmlTools.Files;

/// <summary>A file in an archive. The format is the address by which a manifest names its kind.</summary>
internal sealed record ArchivedFile(string Name, string Format, byte[] Bytes);

/// <summary>A COMBINE archive: a zip file with a manifest that lists its files and names the main one.</summary>
internal static class CombineArchive
{
    public const string Extension = ".omex";
    public const string ManifestName = "manifest.xml";
    public const string Specifications = "http://identifiers.org/combine.specifications/";
    public const string MediaTypes = "http://purl.org/NET/mediatypes/";

    private const long LongestManifest = 16 << 20;
    private static readonly XNamespace Manifest = Specifications + "omex-manifest";

    /// <summary>One date for every entry, so that the same document gives the same bytes.</summary>
    private static readonly DateTimeOffset EntryDate = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Stream stream, ArchivedFile master, IReadOnlyList<ArchivedFile> others)
    {
        var manifest = new XElement(
            Manifest + "omexManifest",
            Content(".", Specifications + "omex", isMaster: false),
            Content("./" + master.Name, master.Format, isMaster: true),
            others.Select(file => Content("./" + file.Name, file.Format, isMaster: false))
        );

        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(archive, ManifestName, XmlEditing.ToBytes(XmlEditing.ToDocument(manifest)));
        foreach (var file in others.Prepend(master))
            Add(archive, file.Name, file.Bytes);
    }

    /// <summary>The entries that the manifest calls master. A plain zip file has none.</summary>
    public static HashSet<string> MastersOf(ZipArchive archive)
    {
        HashSet<string> masters = [];
        if (Find(archive, ManifestName) is not { } manifest)
            return masters;

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            MaxCharactersInDocument = LongestManifest,
            CloseInput = true,
        };
        using var reader = XmlReader.Create(manifest.Open(), settings);
        try
        {
            while (reader.Read())
            {
                var isMaster = reader.LocalName == "content" && reader["master"]?.Trim() is "true" or "1";
                if (isMaster && Find(archive, reader["location"] ?? "") is { } entry)
                    masters.Add(entry.FullName);
            }
        }
        catch (XmlException)
        {
            // The models are found by their content, so a broken manifest need not keep them from opening.
        }
        return masters;
    }

    /// <summary>The entry at a location, however the two spell their slashes, dots and escapes.</summary>
    public static ZipArchiveEntry? Find(ZipArchive archive, string location)
    {
        if (Normalize(location) is not { } name)
            return null;
        var unescaped = Uri.UnescapeDataString(name);
        return archive.Entries.FirstOrDefault(entry => Normalize(entry.FullName) == name)
            ?? archive.Entries.FirstOrDefault(entry => Normalize(entry.FullName) == unescaped);
    }

    /// <summary>A relative path without "." and "..". Null if it climbs above where it starts.</summary>
    public static string? Normalize(string location)
    {
        List<string> parts = [];
        foreach (var part in location.Split('/', '\\'))
        {
            if (part == ".." && parts.Count == 0)
                return null;
            if (part == "..")
                parts.RemoveAt(parts.Count - 1);
            else if (part is not ("" or "."))
                parts.Add(part);
        }
        return string.Join("/", parts);
    }

    private static XElement Content(string location, string format, bool isMaster) =>
        new(
            Manifest + "content",
            new XAttribute("location", location),
            new XAttribute("format", format),
            isMaster ? new XAttribute("master", true) : null
        );

    private static void Add(ZipArchive archive, string name, byte[] bytes)
    {
        var entry = archive.CreateEntry(name);
        entry.LastWriteTime = EntryDate;
        using var stream = entry.Open();
        stream.Write(bytes, 0, bytes.Length);
    }
}
