using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Text;
using static SbmlTools.Text.JsonText;

namespace SbmlTools.Checking.Reports;

/// <summary>
/// The findings that a project has accepted. Each is known by its file, relative to the baseline's folder,
/// and its fingerprint. It has a count, so that one more of the same is new.
/// </summary>
internal sealed class Baseline
{
    private const string FormatName = "SbmlTools baseline";
    private const int Version = 1;

    private readonly Dictionary<Key, int> accepted = [];
    private readonly string folder;

    private Baseline(string path) => folder = Path.GetDirectoryName(path)!;

    /// <summary>The file of a document that was parsed from text is null.</summary>
    private readonly record struct Key(string? File, string? Entry, string Fingerprint);

    /// <summary>Whether it names files and none of them is there, as after it was moved.</summary>
    public bool IsAstray
    {
        get
        {
            var files = accepted.Keys.Select(key => key.File).OfType<string>().Distinct().ToList();
            return files.Count > 0
                && !files.Exists(file => File.Exists($"{folder}/{file}") || File.Exists(file));
        }
    }

    /// <exception cref="SbmlException">The file is missing, or is no baseline of a known version.</exception>
    public static Baseline Read(string path)
    {
        var log = new DiagnosticLog(path);
        var root = new JsonReader(ReadText(path), log).ReadAll();
        if (root["format"]?.Text != FormatName || root["findings"]?.Items is not { } entries)
        {
            const string Cause = "This is no baseline. Make one with Export-SbmlReport -Format Baseline.";
            throw log.Failure(SbmlError.InvalidData, root.Position, Cause);
        }
        if (root["version"]?.Number != Version)
        {
            var cause =
                $"This release reads baselines of version {Numbers.Whole(Version)}. Update SbmlTools.";
            throw log.Failure(SbmlError.NotSupported, (root["version"] ?? root).Position, cause);
        }

        var baseline = new Baseline(path);
        foreach (var entry in entries)
            baseline.Accept(entry, log);
        return baseline;
    }

    /// <summary>
    /// The text of a baseline that is to be saved at a path. It is sorted, so that it diffs well.
    /// </summary>
    public static string Write(IEnumerable<SbmlDiagnostic> findings, string path)
    {
        var entries = findings.GroupBy(new Baseline(path).KeyOf).Select(WriteEntry);
        return MemberLines(
                ("format", Quote(FormatName)),
                ("version", Number(Version)),
                ("findings", ItemLines(entries.OrderBy(entry => entry, StringComparer.Ordinal)))
            ) + "\n";
    }

    /// <summary>
    /// Those of one document's findings that are not accepted. Of repeats, the last are the new.
    /// </summary>
    public IEnumerable<SbmlDiagnostic> NewAmong(IEnumerable<SbmlDiagnostic> findings)
    {
        Dictionary<Key, int> seen = [];
        foreach (var finding in findings)
        {
            var key = KeyOf(finding);
            seen[key] = seen.GetValueOrDefault(key) + 1;
            if (seen[key] > accepted.GetValueOrDefault(key))
                yield return finding;
        }
    }

    private static string ReadText(string path)
    {
        if (!File.Exists(path))
            throw new SbmlException(SbmlError.FileNotFound, path, "The baseline does not exist.");
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw new SbmlException(
                SbmlError.ReadFailed,
                path,
                $"The baseline could not be read. {e.Message}",
                e
            );
        }
    }

    /// <summary>The code and the element are there for people. The fingerprint already covers them.</summary>
    private static string WriteEntry(IGrouping<Key, SbmlDiagnostic> same) =>
        Members(
            ("file", Quote(same.Key.File)),
            ("entry", Quote(same.Key.Entry)),
            ("code", Quote(same.First().Code)),
            ("element", Quote(same.First().ElementId)),
            ("fingerprint", Quote(same.Key.Fingerprint)),
            ("count", Number(same.Count()))
        );

    private void Accept(JsonValue entry, DiagnosticLog log)
    {
        var count = entry["count"]?.Number ?? 0;
        var isCount = count is >= 1 and <= int.MaxValue && count == Math.Floor(count);
        if (!isCount || entry["fingerprint"]?.Text is not { } fingerprint)
        {
            const string Cause = "A finding of a baseline needs a fingerprint and a count of 1 or more.";
            throw log.Failure(SbmlError.InvalidData, entry.Position, Cause);
        }

        // A merge of two branches may leave a line twice, which accepts no more than once.
        var key = new Key(entry["file"]?.Text, entry["entry"]?.Text, fingerprint);
        accepted[key] = Math.Max(accepted.GetValueOrDefault(key), (int)count);
    }

    private Key KeyOf(SbmlDiagnostic finding)
    {
        var file = finding.Path is { } path ? ReportPaths.From(folder, path) : null;
        return new Key(file, finding.ArchiveEntry, finding.Fingerprint);
    }
}
