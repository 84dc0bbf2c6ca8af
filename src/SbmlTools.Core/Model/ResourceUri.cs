namespace SbmlTools.Model;

/// <summary>
/// The three spellings of a MIRIAM resource: the URN (<c>urn:miriam:uniprot:P04637</c>), the identifiers.org
/// path (<c>.../uniprot/P04637</c>) and the compact identifier (<c>uniprot:P04637</c>). All of them, and the
/// addresses of some databases' own sites, are split into the same database and identifier.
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

    /// <summary>Escapes, anchors and prefixes within an identifier need more than one cut.</summary>
    private static readonly char[] NotPlain = ['%', '#', ':'];

    /// <summary>In these databases the prefix is part of the identifier.</summary>
    private static readonly HashSet<string> Prefixed =
    [
        .. "chebi go sbo eco doid cl bto mod mi so pr pato uberon fma hp mgi".Split(' '),
        .. "pw mp po ma uo ms cco eo envo mondo ro gsso vario".Split(' '),
    ];

    /// <summary>In these it is not, though files often repeat it there.</summary>
    private static readonly HashSet<string> Unprefixed =
    [
        .. "hgnc hgnc.symbol uniprot doi pubmed ncbigene taxonomy pdb ec-code rhea reactome".Split(' '),
        .. "ensembl refseq interpro mesh ncit pubchem.compound kegg.compound".Split(' '),
    ];

    /// <summary>
    /// Sites that identifiers.org can be told to send to, by a folder before a compact identifier.
    /// </summary>
    private static readonly HashSet<string> Providers =
    [
        .. "ols rcsb pdbe pdbj ebi ncbi bptl amigo quickgo epmc".Split(' '),
    ];

    private static readonly Dictionary<string, string> OlderNames = new()
    {
        ["biomodels.sbo"] = "sbo",
        ["psi-mod"] = "mod",
        ["psimod"] = "mod",
        ["psimi"] = "mi",
        ["mgd"] = "mgi",
        ["entrez.gene"] = "ncbigene",
        ["ec"] = "ec-code",
        ["eccode"] = "ec-code",
        ["pmid"] = "pubmed",
        ["uniprotkb"] = "uniprot",
        ["ncbitaxon"] = "taxonomy",
    };

    /// <summary>The starts of addresses, without "www.", that end in an identifier of one database.</summary>
    private static readonly (string Start, string Database)[] OwnSites =
    [
        ("purl.uniprot.org/uniprot/", "uniprot"),
        ("uniprot.org/uniprot/", "uniprot"),
        ("uniprot.org/#", "uniprot"),
        ("geneontology.org/#", "go"),
        ("ebi.ac.uk/chebi/#", "chebi"),
        ("ebi.ac.uk/interpro/#", "interpro"),
        ("ensembl.org/#", "ensembl"),
        ("rhea-db.org/rhea/", "rhea"),
        ("pubmed.gov/#", "pubmed"),
        ("pubmed.ncbi.nlm.nih.gov/", "pubmed"),
        ("ncbi.nlm.nih.gov/pubmed/", "pubmed"),
        ("ncbi.nlm.nih.gov/gene/", "ncbigene"),
        ("ncbi.nlm.nih.gov/Taxonomy/#", "taxonomy"),
    ];

    public static string Join(string database, string identifier)
    {
        var escaped = Uri.EscapeDataString(identifier).Replace("%3A", ":");
        return $"{Site}{database}/{escaped}";
    }

    public static (string Database, string Identifier) Split(string uri)
    {
        var (database, identifier) = SplitAsWritten(uri);
        database = OlderNames.GetValueOrDefault(database, database);
        return (database, WithUsualPrefix(database, identifier));
    }

    /// <summary>
    /// The start that an address of identifiers.org shares with all others of its database. Null for any
    /// other spelling.
    /// </summary>
    public static string? StartBeforeIdentifier(string uri, string database)
    {
        if (StartOfPlainPath(uri) is not { } path || Providers.Contains(database))
            return null;
        return uri.Substring(0, uri.IndexOf('/', path) + 1);
    }

    private static (string, string) SplitAsWritten(string uri)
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

        return SplitAddress(uri.Substring(endOfScheme + EndOfScheme.Length));
    }

    private static (string, string) SplitAddress(string address)
    {
        const string Web = "www.";
        var plain = address.StartsWith(Web, StringComparison.Ordinal)
            ? address.Substring(Web.Length)
            : address;
        foreach (var (start, database) in OwnSites)
        {
            if (plain.StartsWith(start, StringComparison.Ordinal))
                return (database, Uri.UnescapeDataString(WithoutTail(plain.Substring(start.Length))));
        }

        var (host, path) = Cut(address, '/');
        return host switch
        {
            "doi.org" or "dx.doi.org" => ("doi", path),
            "identifiers.org"
            or "www.identifiers.org"
            or "info.identifiers.org"
            or "bioregistry.io"
            or "n2t.net" => SplitSitePath(address.Substring(address.IndexOf('/') + 1)),
            "purl.obolibrary.org" when path.Contains('_') => SplitCompact(LastPartOf(path).Replace('_', ':')),
            "www.ebi.ac.uk" when path.Contains("obo_id=", StringComparison.Ordinal) => SplitCompact(
                LastPartOf(path)
            ),
            _ => (host, LastPartOf(path)),
        };
    }

    /// <summary>
    /// An identifier may repeat its database, as in "HGNC:2674", and in any case or more than once.
    /// </summary>
    private static string WithUsualPrefix(string database, string identifier)
    {
        var start = 0;
        while (HasPrefixAt(identifier, start, database))
            start += database.Length + 1;
        if (start == 0)
            return identifier;

        var bare = identifier.Substring(start);
        if (Prefixed.Contains(database) || IsOntologyTerm(database, bare))
            return $"{database.ToUpperInvariant()}:{bare}";
        return Unprefixed.Contains(database) ? bare : identifier;
    }

    /// <summary>
    /// There are too many OBO ontologies to list, and their terms are numbers padded to seven digits.
    /// </summary>
    private static bool IsOntologyTerm(string database, string number)
    {
        const int Digits = 7;
        return number is ['0', ..]
            && number.Length == Digits
            && number.All(char.IsDigit)
            && !Unprefixed.Contains(database);
    }

    private static bool HasPrefixAt(string identifier, int start, string prefix)
    {
        var end = start + prefix.Length;
        return end < identifier.Length
            && identifier[end] == ':'
            && string.Compare(identifier, start, prefix, 0, prefix.Length, StringComparison.OrdinalIgnoreCase)
                == 0;
    }

    /// <summary>
    /// An anchor or a closing slash is part of the address, and not of the identifier in it.
    /// </summary>
    private static string WithoutTail(string path)
    {
        // In a structural formula, '#' is a triple bond.
        var isFormula = path.StartsWith("smiles", StringComparison.OrdinalIgnoreCase);
        var anchor = isFormula ? -1 : path.IndexOf('#');
        return (anchor < 0 ? path : path.Substring(0, anchor)).TrimEnd('/');
    }

    /// <summary>
    /// Where "database/identifier" starts in an address of identifiers.org with nothing else in it.
    /// Null in any other.
    /// </summary>
    private static int? StartOfPlainPath(string uri)
    {
        var site = uri.StartsWith(Site, StringComparison.Ordinal) ? Site : OldSite;
        if (!uri.StartsWith(site, StringComparison.Ordinal))
            return null;
        var isPlain =
            HasSlashFirst(uri, site.Length)
            && uri.IndexOfAny(NotPlain, site.Length) < 0
            && !uri.EndsWith('/');
        return isPlain ? site.Length : null;
    }

    private static bool HasSlashFirst(string text, int start)
    {
        var separator = text.IndexOfAny(Separators, start);
        return separator >= 0 && text[separator] == '/';
    }

    private static (string, string) SplitSitePath(string escapedPath)
    {
        var path = WithoutTail(escapedPath);
        if (!HasSlashFirst(path, 0))
            return SplitCompact(Uri.UnescapeDataString(path));

        var (folder, rest) = Cut(path, '/');
        var isProvider = Providers.Contains(folder) && rest.Contains(':');
        return isProvider ? SplitCompact(rest) : (folder, rest);
    }

    private static (string, string) SplitCompact(string text)
    {
        var (database, identifier) = Cut(text, ':');
        database = OlderNames.GetValueOrDefault(database, database);
        if (Prefixed.Contains(database) || IsOntologyTerm(database, identifier))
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
