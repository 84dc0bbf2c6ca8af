using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Checking;

/// <summary>Cross-references that are missing, malformed or at odds. Each is read once and not kept, since a large model has hundreds of thousands.</summary>
internal sealed class CrossReferenceHints(DiagnosticLog log)
{
    private static readonly Dictionary<string, Lazy<Regex>> Patterns = new()
    {
        ["uniprot"] = Whole(@"([OPQ]\d[A-Z0-9]{3}\d|[A-NR-Z]\d([A-Z][A-Z0-9]{2}\d){1,2})([.-]\d+)?"),
        ["chebi"] = Whole(@"CHEBI:\d+"),
        ["go"] = Whole(@"GO:\d{7}"),
        ["pubmed"] = Whole(@"\d+"),
        ["ncbigene"] = Whole(@"\d+"),
        ["taxonomy"] = Whole(@"\d+"),
        ["pubchem.compound"] = Whole(@"\d+"),
        ["hgnc"] = Whole(@"((HGNC|hgnc):)?\d{1,5}"),
        ["kegg.compound"] = Whole(@"C\d{5}"),
        ["doi"] = Whole(@"(doi:)?10\.\d+/.+"),
    };

    private readonly Dictionary<
        (string Name, SpeciesClass Class, string Database),
        (SbmlSpecies Species, List<string> Identifiers)
    > firsts = [];
    private readonly List<(string Database, List<string> Identifiers)> identities = [];

    public void Run(Network model, CancellationToken cancellation)
    {
        foreach (var element in model.Elements.Concat(model.Components).Prepend(model))
        {
            cancellation.ThrowIfCancellationRequested();
            var references = element.CrossReferences();
            if (
                references.Count == 0
                && element
                    is SbmlSpecies
                    {
                        ComplexId: null,
                        Components.Count: 0,
                        Entity.Class: not SpeciesClass.Degraded
                    }
            )
            {
                log.Add(
                    DiagnosticCode.MissingCrossReference,
                    $"The species '{element.Id}' has no cross-reference.",
                    element.Position,
                    element.Id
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
        new(() => new($"^({pattern})$", RegexOptions.CultureInvariant));

    private void Check(CrossReference reference, SbmlElement element)
    {
        var (database, identifier) = ResourceUri.Split(reference.Uri);
        if (
            database.Length == 0
            || identifier.Length == 0
            || (Patterns.TryGetValue(database, out var pattern) && !pattern.Value.IsMatch(identifier))
        )
        {
            log.Add(
                DiagnosticCode.MalformedCrossReference,
                $"'{reference.Uri}' on '{element.Id}' is not a well-formed identifier.",
                element.Position,
                element.Id
            );
        }
        // In other databases a protein's states, and a molecule's places, each have an entry of their own.
        if (
            reference.Qualifier is "is" or "isVersionOf"
            && database
                is "uniprot"
                    or "chebi"
                    or "hgnc"
                    or "hgnc.symbol"
                    or "ncbigene"
                    or "kegg.compound"
                    or "pubchem.compound"
        )
        {
            IdentifiersIn(database).Add(identifier);
        }
    }

    private List<string> IdentifiersIn(string database)
    {
        foreach (var identity in identities)
        {
            if (identity.Database == database)
                return identity.Identifiers;
        }
        identities.Add((database, []));
        return identities[identities.Count - 1].Identifiers;
    }

    /// <summary>Two species of one name conflict if each says what it is in some database, and they share no entry there.</summary>
    private void CheckName(SbmlSpecies species, string name)
    {
        string? upper = null;
        foreach (var (database, identifiers) in identities)
        {
            var key = (upper ??= name.ToUpperInvariant(), species.Entity.Class, database);
            if (!firsts.TryGetValue(key, out var first))
            {
                firsts[key] = (species, identifiers);
            }
            else if (!identifiers.Exists(first.Identifiers.Contains))
            {
                log.Add(
                    DiagnosticCode.ConflictingIdentifiers,
                    $"'{name}' is {database} {identifiers[0]} in '{species.Id}', but {first.Identifiers[0]} in '{first.Species.Id}'.",
                    species.Position,
                    species.Id
                );
            }
        }
    }
}
