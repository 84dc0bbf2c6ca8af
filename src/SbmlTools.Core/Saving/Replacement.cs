using System.IO.Compression;
using SbmlTools.Compatibility;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Text;

namespace SbmlTools.Saving;

/// <summary>Says what a file has that the document about to replace it has no place for.</summary>
internal static class Replacement
{
    private const int MostNamed = 5;

    /// <summary>
    /// Null if the file is no model, or if the document has every format that the file has.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="document">What takes its place.</param>
    /// <param name="newBytes">The document as it is to be written.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static string? DescribeLoss(
        string path,
        Document document,
        byte[] newBytes,
        CancellationToken cancellation
    )
    {
        Document old;
        List<string> sentences = [];
        try
        {
            old = DocumentReader.Load(path, cancellation);
            if (old.Origin.Entry is { } model)
                sentences.AddRange(LostEntries(path, model, newBytes));
        }
        catch (Exception e) when (e is SbmlException or InvalidDataException || FileFailures.Includes(e))
        {
            return null;
        }

        sentences.AddRange(LostDiagrams(old, document));
        if (old.Network.HasSubmodels && !document.Network.HasSubmodels)
            sentences.Add("The file loses its submodels: the model that replaces it is flat.");
        if (old.Format != document.Format && old.Features.HasFlag(ModelFeatures.StandaloneModel))
            sentences.Add(LostModel(old, document));
        return sentences.Count == 0 ? null : string.Join(" ", sentences);
    }

    /// <summary>
    /// Whether a file is a model, and no earlier version of a document: its id and most of its species are
    /// others.
    /// </summary>
    public static bool IsAnotherModel(string path, Document document, CancellationToken cancellation)
    {
        Document old;
        try
        {
            old = DocumentReader.Load(path, cancellation);
        }
        catch (SbmlException)
        {
            return InputFile.HoldsModel(path, DocumentReader.Recognizes);
        }

        // Names, since programs number the species of every model alike.
        var names = document.Network.Species.Select(species => species.Label).ToHashSet();
        var shared = old.Network.Species.Count(species => names.Contains(species.Label));
        return old.Network.Id != document.Network.Id && 2 * shared <= old.Network.Species.Count;
    }

    private static IEnumerable<string> LostDiagrams(Document old, Document document)
    {
        var kept = document.Layouts.Select(layout => layout.TypedFormat).ToHashSet();
        var replacing = kept.Count == 0 ? "no diagram" : $"its diagram as {string.Join(" and ", kept)}";
        var lost = old
            .Layouts.Where(layout => layout.Glyphs.Count > 0)
            .Select(layout => layout.TypedFormat)
            .Except(kept);
        foreach (var format in lost)
        {
            yield return $"The file loses {old.Format.TraitsOf(format).Markup}: the document that replaces it has {replacing}. "
                + $"To keep the format, pipe through Convert-SbmlLayout -To {format} first.";
        }
    }

    private static string LostModel(Document old, Document document)
    {
        var parts = old.Format.ListContentBeyondNetwork(old);
        var detail = parts.Count == 0 ? "" : $", with {string.Join(", ", parts)}";
        return $"The file becomes {document.Format.Title}, and loses its {old.Format.Title} model{detail}.";
    }

    private static IEnumerable<string> LostEntries(string path, string model, byte[] newBytes)
    {
        using var file = File.OpenRead(path);
        var lost = EntriesOf(file)
            .Where(name => name != model && name != CombineArchive.ManifestName)
            .ToList();
        if (path.EndsWith(CombineArchive.Extension, StringComparison.OrdinalIgnoreCase))
            lost = [.. lost.Except(EntriesOf(new MemoryStream(newBytes)))];
        if (lost.Count == 0)
            return [];

        var more = lost.Count > MostNamed ? $" and {Numbers.Whole(lost.Count - MostNamed)} more" : "";
        return [$"The archive is replaced whole, and loses {string.Join(", ", lost.Take(MostNamed))}{more}."];
    }

    private static List<string> EntriesOf(Stream zip)
    {
        using var archive = new ZipArchive(zip, ZipArchiveMode.Read);
        return [.. archive.Entries.Where(entry => entry.Name.Length > 0).Select(entry => entry.FullName)];
    }
}
