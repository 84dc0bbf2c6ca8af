namespace SbmlTools;

/// <summary>The three spellings of a MIRIAM resource: the URN, the identifiers.org path and the compact identifier.</summary>
internal static class ResourceUri
{
    private const string Urn = "urn:miriam:";

    // In these databases the prefix is part of the identifier.
    private static readonly HashSet<string> Prefixed = ["chebi", "go", "sbo", "eco", "doid", "cl", "bto", "mod", "mi", "so", "pr", "pato", "uberon", "fma", "hp", "mgi"];

    public static string Join(string database, string identifier) => $"https://identifiers.org/{database}/{Uri.EscapeDataString(identifier).Replace("%3A", ":")}";

    public static (string Database, string Identifier) Split(string uri)
    {
        if (uri.StartsWith(Urn, StringComparison.OrdinalIgnoreCase))
            return Cut(uri.Substring(Urn.Length), ':');

        var scheme = uri.IndexOf("://", StringComparison.Ordinal);
        if (scheme < 0)
            return Compact(uri);
        var (host, path) = Cut(uri.Substring(scheme + 3), '/');
        if (host is "doi.org" or "dx.doi.org")
            return ("doi", path);
        if (host is not ("identifiers.org" or "www.identifiers.org" or "info.identifiers.org"))
            return (host, path.Substring(path.TrimEnd('/').LastIndexOfAny(['/', '#', '=']) + 1).TrimEnd('/'));
        var separator = path.IndexOfAny(['/', ':']);
        return separator >= 0 && path[separator] == '/' ? Cut(path, '/') : Compact(path);
    }

    private static (string, string) Compact(string text)
    {
        var (database, identifier) = Cut(text, ':');
        return (database, Prefixed.Contains(database) ? $"{database.ToUpperInvariant()}:{identifier}" : identifier);
    }

    private static (string, string) Cut(string text, char separator)
    {
        var at = text.IndexOf(separator);
        var database = at < 0 ? "" : text.Substring(0, at).ToLowerInvariant();
        return (database.StartsWith("obo.", StringComparison.Ordinal) ? database.Substring(4) : database, Uri.UnescapeDataString(text.Substring(at + 1)));
    }
}
