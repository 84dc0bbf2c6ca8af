namespace SbmlTools.Model;

/// <summary>
/// The three spellings of a MIRIAM resource: the URN (<c>urn:miriam:uniprot:P04637</c>), the identifiers.org
/// path (<c>.../uniprot/P04637</c>) and the compact identifier (<c>uniprot:P04637</c>).
/// </summary>
internal static class ResourceUri
{
    private const string Urn = "urn:miriam:";
    private const string Site = "https://identifiers.org/";
    private const string OldSite = "http://identifiers.org/";
    private const string EndOfScheme = "://";

    /// <summary>Older names of the OBO ontologies start with this.</summary>
    private const string OboPrefix = "obo.";

    private static readonly char[] Separators = ['/', ':'];

    /// <summary>In these databases the prefix is part of the identifier.</summary>
    private static readonly HashSet<string> Prefixed =
    [
        .. "chebi go sbo eco doid cl bto mod mi so pr pato uberon fma hp mgi".Split(' '),
    ];

    public static string Join(string database, string identifier)
    {
        var escaped = Uri.EscapeDataString(identifier).Replace("%3A", ":");
        return $"{Site}{database}/{escaped}";
    }

    public static (string Database, string Identifier) Split(string uri)
    {
        if (uri.StartsWith(Urn, StringComparison.OrdinalIgnoreCase))
            return Cut(uri, ':', Urn.Length);

        // A large model has hundreds of thousands in this spelling, so it is read without the pieces in
        // between.
        if (StartOfPlainPath(uri) is { } start)
            return Cut(uri, '/', start);

        var endOfScheme = uri.IndexOf(EndOfScheme, StringComparison.Ordinal);
        if (endOfScheme < 0)
            return SplitCompact(uri);

        var (host, path) = Cut(uri.Substring(endOfScheme + EndOfScheme.Length), '/');
        return host switch
        {
            "doi.org" or "dx.doi.org" => ("doi", path),
            "identifiers.org" or "www.identifiers.org" or "info.identifiers.org" => SplitSitePath(path),
            _ => (host, LastPartOf(path)),
        };
    }

    /// <summary>
    /// Where "database/identifier" starts in an address of identifiers.org without escapes. Null in any
    /// other.
    /// </summary>
    private static int? StartOfPlainPath(string uri)
    {
        var site = uri.StartsWith(Site, StringComparison.Ordinal) ? Site : OldSite;
        if (!uri.StartsWith(site, StringComparison.Ordinal))
            return null;
        var isPlain = HasSlashFirst(uri, site.Length) && uri.IndexOf('%', site.Length) < 0;
        return isPlain ? site.Length : null;
    }

    private static bool HasSlashFirst(string text, int start)
    {
        var separator = text.IndexOfAny(Separators, start);
        return separator >= 0 && text[separator] == '/';
    }

    private static (string, string) SplitSitePath(string path) =>
        HasSlashFirst(path, 0) ? Cut(path, '/') : SplitCompact(path);

    private static (string, string) SplitCompact(string text)
    {
        var (database, identifier) = Cut(text, ':');
        if (Prefixed.Contains(database))
            return (database, $"{database.ToUpperInvariant()}:{identifier}");
        return (database, identifier);
    }

    /// <summary>
    /// The last folder, anchor or value of a query, which is where most sites have the identifier.
    /// </summary>
    private static string LastPartOf(string path)
    {
        var trimmed = path.TrimEnd('/');
        return trimmed.Substring(trimmed.LastIndexOfAny(['/', '#', '=']) + 1);
    }

    /// <summary>Without the separator, the database is empty and all is the identifier.</summary>
    private static (string, string) Cut(string text, char separator, int start = 0)
    {
        var at = text.IndexOf(separator, start);
        if (at < 0)
            return ("", Uri.UnescapeDataString(text.Substring(start)));

        var database = text.Substring(start, at - start).ToLowerInvariant();
        if (database.StartsWith(OboPrefix, StringComparison.Ordinal))
            database = database.Substring(OboPrefix.Length);
        return (database, Uri.UnescapeDataString(text.Substring(at + 1)));
    }
}
