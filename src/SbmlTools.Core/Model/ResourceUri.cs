namespace SbmlTools.Model;

/// <summary>The three spellings of a MIRIAM resource: the URN, the identifiers.org path and the compact identifier.</summary>
internal static class ResourceUri
{
    private const string Urn = "urn:miriam:";
    private const string Site = "https://identifiers.org/";
    private const string OldSite = "http://identifiers.org/";

    private static readonly char[] Separators = ['/', ':'];

    // In these databases the prefix is part of the identifier.
    private static readonly HashSet<string> Prefixed =
    [
        "chebi",
        "go",
        "sbo",
        "eco",
        "doid",
        "cl",
        "bto",
        "mod",
        "mi",
        "so",
        "pr",
        "pato",
        "uberon",
        "fma",
        "hp",
        "mgi",
    ];

    public static string Join(string database, string identifier) =>
        $"{Site}{database}/{Uri.EscapeDataString(identifier).Replace("%3A", ":")}";

    public static (string Database, string Identifier) Split(string uri)
    {
        if (uri.StartsWith(Urn, StringComparison.OrdinalIgnoreCase))
            return Cut(uri, ':', Urn.Length);
        // The usual spelling, read without the pieces in between.
        var start =
            uri.StartsWith(Site, StringComparison.Ordinal) ? Site.Length
            : uri.StartsWith(OldSite, StringComparison.Ordinal) ? OldSite.Length
            : -1;
        if (
            start > 0
            && uri.IndexOfAny(Separators, start) is var first and > 0
            && uri[first] == '/'
            && uri.IndexOf('%', start) < 0
        )
        {
            return Cut(uri, '/', start);
        }

        var scheme = uri.IndexOf("://", StringComparison.Ordinal);
        if (scheme < 0)
            return Compact(uri);
        var (host, path) = Cut(uri.Substring(scheme + 3), '/');
        if (host is "doi.org" or "dx.doi.org")
            return ("doi", path);
        if (host is not ("identifiers.org" or "www.identifiers.org" or "info.identifiers.org"))
            return (host, path.Substring(path.TrimEnd('/').LastIndexOfAny(['/', '#', '=']) + 1).TrimEnd('/'));
        var separator = path.IndexOfAny(Separators);
        return separator >= 0 && path[separator] == '/' ? Cut(path, '/') : Compact(path);
    }

    private static (string, string) Compact(string text)
    {
        var (database, identifier) = Cut(text, ':');
        return (
            database,
            Prefixed.Contains(database) ? $"{database.ToUpperInvariant()}:{identifier}" : identifier
        );
    }

    private static (string, string) Cut(string text, char separator, int start = 0)
    {
        var at = text.IndexOf(separator, start);
        var database = at < 0 ? "" : text.Substring(start, at - start).ToLowerInvariant();
        return (
            database.StartsWith("obo.", StringComparison.Ordinal) ? database.Substring(4) : database,
            Uri.UnescapeDataString(text.Substring(Math.Max(start, at + 1)))
        );
    }
}
