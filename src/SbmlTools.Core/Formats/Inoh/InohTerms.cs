using System.Text.RegularExpressions;
using SbmlTools.Model;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Ontology terms and citations. A term is written <c>IEV:0000123 Name</c> or <c>IMR_0000123:Name</c>,
/// and a citation <c>PubMed:123</c>.
/// </summary>
internal static class InohTerms
{
    public const string PubMed = "pubmed";
    public const string LocationDatabase = "ilc";

    /// <summary>The id of the compartment of materials that have no location.</summary>
    public const string DefaultCompartment = "default";

    // An underscore starts the number of a term. Before anything else it is part of a name,
    // as in "plasma_membrane".
    private static readonly Regex Term = new(
        @"^\s*([A-Za-z]+)(?::|_(?=\d{4}))\s*([A-Za-z0-9]+)",
        RegexOptions.CultureInvariant
    );

    /// <summary>INOH's own ontologies, each with the attribute that holds its terms.</summary>
    public static IReadOnlyList<(string Database, string Attribute)> Ontologies { get; } =
    [
        ("imr", InohWords.MoleculeRoleOntology),
        ("iev", InohWords.EventOntology),
        (LocationDatabase, InohWords.LocationOntology),
    ];

    /// <summary>The words after a term's number or, if there are none, the whole value.</summary>
    public static string NameIn(string value)
    {
        var words = Term.Replace(value, "").Trim(':', ' ');
        return words.Length > 0 ? words : value;
    }

    /// <summary>Null for a value that starts with neither a term nor a citation.</summary>
    public static CrossReference? ReferenceTo(string? value, string qualifier)
    {
        var match = Term.Match(value ?? "");
        if (!match.Success)
            return null;
        var prefix = match.Groups[1].Value;
        var number = match.Groups[2].Value;
        var database = prefix.ToLowerInvariant();
        if (database is PubMed or "pmid")
            return new CrossReference(qualifier, ResourceUri.Join(PubMed, number));
        return new CrossReference(qualifier, ResourceUri.Join(database, $"{prefix}:{number}"));
    }

    /// <summary>The terms and then the citations of a node.</summary>
    public static IEnumerable<CrossReference> ReferencesOf(InohObject node)
    {
        var terms = node
            .Attributes.Where(HoldsTerm)
            .Select(term => ReferenceTo(term.Value, QualifierOf(term)));
        var citations = node.Evidence.Select(evidence => ReferenceTo(evidence.Citation, "isDescribedBy"));
        return terms.Concat(citations).OfType<CrossReference>().Distinct();
    }

    /// <summary>The identifiers of an element's cross-references to one database.</summary>
    public static IEnumerable<string> Identifiers(SbmlElement? element, string database)
    {
        if (element is null)
            return [];
        return element
            .StatedAnnotations.Where(reference => reference.Database == database)
            .Select(reference => reference.Identifier);
    }

    private static bool HoldsTerm(InohAttributeValue attribute) =>
        attribute.Name.EndsWith("Ontology", StringComparison.Ordinal);

    private static string QualifierOf(InohAttributeValue term) =>
        term.Name == InohWords.LocationOntology ? "occursIn" : "isVersionOf";
}
