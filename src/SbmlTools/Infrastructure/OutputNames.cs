using SbmlTools.Xml;

namespace SbmlTools.Commands;

/// <summary>Names an output after its input. Names from an archive or a document can hold anything, so they are reduced to one plain file name.</summary>
internal static class OutputNames
{
    private const int Longest = 120;

    public static string StemOf(SbmlDocument document) =>
        Plain(
            SourceName(document) is { } name ? Path.GetFileNameWithoutExtension(name) : document.Id ?? "model"
        );

    /// <summary>The layouts of one file, piped in one by one, each need a name of their own.</summary>
    public static string StemOf(CommandInput input) =>
        input is { Layout: { } layout, Document.Layouts.Count: > 1 }
            ? $"{StemOf(input.Document)}.{Plain(layout.Id)}"
            : StemOf(input.Document);

    /// <summary>The source's extension, if that suits the format that the document now has.</summary>
    public static string ExtensionOf(SbmlDocument document)
    {
        var suitable = FileKind.Of(document).Extensions;
        var own = Path.GetExtension(SourceName(document) ?? "");
        return suitable.Contains(own, StringComparer.OrdinalIgnoreCase) ? own : suitable[0];
    }

    private static string? SourceName(SbmlDocument document)
    {
        if ((document.ArchiveEntry ?? document.Path) is not { } path)
            return null;
        var name = WithoutReserved(path.Substring(path.LastIndexOfAny(['/', '\\']) + 1));
        return name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? name.Substring(0, name.Length - 3)
            : name;
    }

    private static string Plain(string name) =>
        new string([.. WithoutReserved(name).Take(Longest)]).Trim('.', ' ') is { Length: > 0 } plain
            ? plain
            : "model";

    private static string WithoutReserved(string name) =>
        new([
            .. name.Select(c =>
                c < ' ' || c is '/' or '\\' or ':' or '*' or '?' or '"' or '<' or '>' or '|' ? '_' : c
            ),
        ]);
}
