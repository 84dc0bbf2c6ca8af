namespace SbmlTools.Checking.Reports;

/// <summary>
/// Paths as reports have them: with forward slashes, and relative so that they fit any checkout.
/// </summary>
internal static class ReportPaths
{
    private const string Up = "..";

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static readonly StringComparer Names =
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>
    /// The way from a folder to a file, which may lead up. A file on another drive keeps its path.
    /// </summary>
    public static string From(string folder, string file)
    {
        var start = folder.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        var end = file.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        if (!Names.Equals(Path.GetPathRoot(folder), Path.GetPathRoot(file)))
            return WithSlashes(file);

        var shared = start.Zip(end, Names.Equals).TakeWhile(isSame => isSame).Count();
        return string.Join("/", Enumerable.Repeat(Up, start.Length - shared).Concat(end.Skip(shared)));
    }

    /// <summary>Relative for a file below the folder, and in full for any other.</summary>
    public static string Below(string folder, string file)
    {
        var relative = From(folder, file);
        return relative.StartsWith(Up + "/", StringComparison.Ordinal) ? WithSlashes(file) : relative;
    }

    private static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
