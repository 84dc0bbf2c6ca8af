using SbmlTools.Saving;

namespace SbmlTools.Commands;

/// <summary>
/// Names an output after its input. Names from an archive or a document can hold anything, so they are
/// reduced to one plain file name.
/// </summary>
internal static class OutputNames
{
    private const int LongestStem = 120;
    private const string StemOfUnnamed = "model";

    /// <summary>What Windows forbids in a name, which includes what other systems do.</summary>
    private const string Reserved = "/\\:*?\"<>|";

    public static string StemOf(SbmlDocument document)
    {
        var sourceStem = Path.GetFileNameWithoutExtension(SourceName(document));
        return Plain(sourceStem ?? document.Id ?? StemOfUnnamed);
    }

    /// <summary>The layouts of one file, piped in one by one, each need a name of their own.</summary>
    public static string StemOf(CommandInput input)
    {
        var stem = StemOf(input.Document);
        if (input.Layout is null || input.Document.Layouts.Count <= 1)
            return stem;
        return $"{stem}.{Plain(input.Layout.Id)}";
    }

    /// <summary>The source's extension, if that suits the format that the document now has.</summary>
    public static string ExtensionOf(SbmlDocument document)
    {
        var suitable = FileKind.Of(document).Extensions;
        var own = Path.GetExtension(SourceName(document) ?? "");
        return suitable.Contains(own, StringComparer.OrdinalIgnoreCase) ? own : suitable[0];
    }

    /// <summary>The name of the file or archive entry, without its folder and without ".gz".</summary>
    private static string? SourceName(SbmlDocument document)
    {
        if ((document.ArchiveEntry ?? document.Path) is not { } path)
            return null;
        var name = WithoutReserved(path.Substring(path.LastIndexOfAny(['/', '\\']) + 1));
        if (!name.EndsWith(DocumentFile.GzipExtension, StringComparison.OrdinalIgnoreCase))
            return name;
        return name.Substring(0, name.Length - DocumentFile.GzipExtension.Length);
    }

    private static string Plain(string name)
    {
        var shortened = name.Substring(0, Math.Min(name.Length, LongestStem));
        var plain = WithoutReserved(shortened).Trim('.', ' ');
        return plain.Length > 0 ? plain : StemOfUnnamed;
    }

    private static string WithoutReserved(string name) =>
        new([.. name.Select(letter => IsReserved(letter) ? '_' : letter)]);

    private static bool IsReserved(char letter) => letter < ' ' || Reserved.Contains(letter);
}
