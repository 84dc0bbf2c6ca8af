using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>
/// Resolves paths as PowerShell's own cmdlets do: against its location, through its drives, and with
/// wildcards.
/// </summary>
internal static class InputPaths
{
    public static IReadOnlyList<string> Expand(SessionState session, string path)
    {
        var literal = Literal(session, path);
        if (!Patterns.HasWildcards(path))
            return [literal];
        List<string> found;
        try
        {
            found = [.. session.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)];
        }
        catch (RuntimeException)
        {
            found = [];
        }
        if (found.Count > 0)
            return found;

        // A name with brackets in it is no pattern to the one who typed it.
        if (File.Exists(literal))
            return [literal];
        throw new SbmlException(SbmlError.FileNotFound, literal, "No file matches this path.");
    }

    public static string Literal(SessionState session, string path)
    {
        try
        {
            var resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            if (provider.Name == "FileSystem")
                return resolved;
            var cause = $"This is a path in the {provider.Name} provider, not a file.";
            throw new SbmlException(SbmlError.InvalidInput, path, cause);
        }
        catch (Exception e) when (e is RuntimeException or ArgumentException or NotSupportedException)
        {
            throw new SbmlException(SbmlError.FileNotFound, path, e.Message, e);
        }
    }
}
