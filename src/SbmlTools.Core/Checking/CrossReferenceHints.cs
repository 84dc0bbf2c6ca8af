using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Checking;

/// <summary>
/// Finds cross-references that are missing, malformed or at odds. Each is read once and not kept, since a
/// large model has hundreds of thousands.
/// </summary>
internal sealed class CrossReferenceHints(DiagnosticLog log)
{
    /// <summary>The list is searched for every reference, so it is kept short.</summary>
    private const int MostUncheckedStarts = 32;

    private static readonly Dictionary<string, Lazy<Regex>> Patterns = new()
    {
        ["uniprot"] = Whole(@"([OPQ]\d[A-Z0-9]{3}\d|[A-NR-Z]\d([A-Z][A-Z0-9]{2}\d){1,2})([.-]\d+)?"),
        ["chebi"] = Whole(@"CHEBI:\d+"),
        ["go"] = Whole(@"GO:\d{7}"),
        ["pubmed"] = Whole(@"\d+"),
        ["ncbigene"] = Whole(@"\d+"),
        ["taxonomy"] = Whole(@"\d+"),
        ["pubchem.compound"] = Whole(@"\d+"),
        ["hgnc"] = Whole(@"\d{1,5}"),
        ["kegg.compound"] = Whole(@"C\d{5}"),
        ["doi"] = Whole(@"10\.\d+/.+"),
    };

    /// <summary>
    /// How the addresses start of the databases that have been met, and of which nothing is known.
    /// </summary>
    private readonly List<string> uncheckedStarts = [];

    /// <summary>For each name, class and database, the first species that said what it is there.</summary>
    private readonly Dictionary<NameKey, Claim> firstClaims = [];

    /// <summary>What the element in hand says that it is, by database.</summary>
    private readonly List<Identity> identities = [];

    private readonly record struct NameKey(string Name, SpeciesClass Class, string Database);

    private readonly record struct Claim(SbmlSpecies Species, List<string> Identifiers);

    private readonly record struct Identity(string Database, List<string> Identifiers);

    public void Run(Network model, CancellationToken cancellation)
    {
        foreach (var element in model.Elements.Concat(model.Components).Prepend(model))
        {
            cancellation.ThrowIfCancellationRequested();
            var references = element.CrossReferences();
            if (
                references.Count == 0
                && ShouldHaveReference(element)
                && !SbmlAnnotation.NotedOn(element).Any()
            )
            {
                Report(
                    DiagnosticCode.MissingCrossReference,
                    $"The species '{element.Id}' has no cross-reference.",
                    element
                );
            }

            identities.Clear();
            for (var i = 0; i < references.Count; i++)
                Check(references[i], element);
            if (element is SbmlSpecies { Name: { Length: > 0 } name } species)
                CheckName(species, name);
        }
    }

    private static Lazy<Regex> Whole(string pattern) =>
        new(() => new Regex($"^({pattern})$", RegexOptions.CultureInvariant));

    private static bool ShouldHaveReference(SbmlElement element) =>
        element
            is SbmlSpecies { ComplexId: null, Components.Count: 0, Entity.Class: not SpeciesClass.Degraded };

    private void Check(CrossReference reference, SbmlElement element)
    {
        if (IsOfUncheckedDatabase(reference.Uri))
            return;

        var (database, identifier) = ResourceUri.Split(reference.Uri);
        RememberIfUnchecked(reference.Uri, database);
        if (!IsWellFormed(database, identifier))
        {
            var message = $"'{reference.Uri}' on '{element.Id}' is not a well-formed identifier.";
            Report(DiagnosticCode.MalformedCrossReference, message, element);
        }

        var saysWhatItIs = reference.Qualifier is "is" or "isVersionOf";
        if (saysWhatItIs && HasOneEntryPerMolecule(database))
            IdentifiersIn(database).Add(identifier);
    }

    /// <summary>
    /// Most references of a large model are, and splitting them would take most of the time.
    /// </summary>
    private bool IsOfUncheckedDatabase(string uri)
    {
        foreach (var start in uncheckedStarts)
        {
            var fits =
                uri.Length > start.Length
                && uri[start.Length - 1] == '/'
                && uri.StartsWith(start, StringComparison.Ordinal);
            if (fits)
                return char.IsLetterOrDigit(uri[start.Length]);
        }
        return false;
    }

    private void RememberIfUnchecked(string uri, string database)
    {
        var isChecked = Patterns.ContainsKey(database) || HasOneEntryPerMolecule(database);
        if (isChecked || uncheckedStarts.Count == MostUncheckedStarts)
            return;
        if (ResourceUri.StartBeforeIdentifier(uri, database) is { } start && !uncheckedStarts.Contains(start))
            uncheckedStarts.Add(start);
    }

    private static bool IsWellFormed(string database, string identifier)
    {
        if (database.Length == 0 || identifier.Length == 0)
            return false;
        return !Patterns.TryGetValue(database, out var pattern) || pattern.Value.IsMatch(identifier);
    }

    /// <summary>
    /// In other databases a protein's states, and a molecule's places, each have an entry of their own.
    /// </summary>
    private static bool HasOneEntryPerMolecule(string database) =>
        database
            is "uniprot"
                or "chebi"
                or "hgnc"
                or "hgnc.symbol"
                or "ncbigene"
                or "kegg.compound"
                or "pubchem.compound";

    private List<string> IdentifiersIn(string database)
    {
        foreach (var identity in identities)
        {
            if (identity.Database == database)
                return identity.Identifiers;
        }
        var added = new Identity(database, []);
        identities.Add(added);
        return added.Identifiers;
    }

    /// <summary>
    /// Two species of one name conflict if each says what it is in some database, and they share no entry
    /// there.
    /// </summary>
    private void CheckName(SbmlSpecies species, string name)
    {
        if (identities.Count == 0)
            return;

        var nameInAnyCase = name.ToUpperInvariant();
        foreach (var (database, identifiers) in identities)
        {
            var key = new NameKey(nameInAnyCase, species.Entity.Class, database);
            if (!firstClaims.TryGetValue(key, out var first))
            {
                firstClaims[key] = new Claim(species, identifiers);
            }
            else if (!identifiers.Exists(first.Identifiers.Contains))
            {
                var message =
                    $"'{name}' is {database} {identifiers[0]} in '{species.Id}', "
                    + $"but {first.Identifiers[0]} in '{first.Species.Id}'.";
                Report(DiagnosticCode.ConflictingIdentifiers, message, species);
            }
        }
    }

    private void Report(DiagnosticCode code, string message, SbmlElement element) =>
        log.Add(code, message, element.Position, element.Id);
}
