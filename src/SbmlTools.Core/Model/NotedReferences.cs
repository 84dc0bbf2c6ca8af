using System.Text.RegularExpressions;

namespace SbmlTools.Model;

/// <summary>
/// Finds the identifiers that curators write in notes, such as "HUGO:AKT1 UNIPROT:P31749 PMID:10625301".
/// Notes are prose, so a word before a colon counts only if it names a database and what follows has the
/// form of that database's identifiers.
/// </summary>
internal static class NotedReferences
{
    /// <summary>Blanks, and the question marks that an old encoding has made of them.</summary>
    private const string Gap = @"(?:[^\S\n]|[?\uFFFD])*";

    private const string Comma = @"[^\S\n]*[,;][^\S\n]*";
    private const string CommaOrBlank = @"(?:[^\S\n]|[,;/])+";
    private const string Number = "[0-9]+";
    private const string Accession =
        "(?:[OPQ][0-9][A-Z0-9]{3}[0-9]|[A-NR-Z][0-9](?:[A-Z][A-Z0-9]{2}[0-9]){1,2})(?:-[0-9]+)?";

    /// <summary>One that a colon follows is the next key, after an entry that was left empty.</summary>
    private const string Symbol = @"(?>[A-Z][A-Za-z0-9]*(?:[-.][A-Za-z0-9]+)*)(?![:_])";

    /// <summary>A shorter number after a comma is more likely a year than another article.</summary>
    private const string FurtherArticle = "[0-9]{6,9}";

    private const int LongestKey = 20;

    /// <summary>NaviCell's section marks, which are often run together with the next key.</summary>
    private static readonly string[] SectionMarks = ["_end", "_begin"];

    private static readonly ILookup<string, Database> ByKey = new Database[]
    {
        new("pubmed", "PMID PubMed", Number) { Further = Comma + Value(FurtherArticle) },
        new("doi", "DOI", @"10\.[0-9]{4,9}/[^\s""<>]*[A-Za-z0-9]"),
        new("hgnc.symbol", "HUGO HGNCSymbol", Symbol),
        new("hgnc", "HGNC", "[0-9]{1,5}"),
        new("uniprot", "UniProt UniProtKB SwissProt", Accession)
        {
            Further = CommaOrBlank + Value(Accession),
        },
        new("ncbigene", "Entrez EntrezGene GeneID NCBIGene", Number) { Further = Comma + Value(Number) },
        new("ensembl", "Ensembl", "ENS[A-Z]+[0-9]{11}"),
        new("refseq", "RefSeq", @"[A-Z]{2}_[0-9]+(?:\.[0-9]+)?"),
        new("genecards", "GeneCards", Symbol),
        new("reactome", "Reactome", @"(?:R-[A-Z]{3}-|REACT_)[0-9]+(?:\.[0-9]+)?"),
        new("kegg.compound", "KEGG KEGGCompound", "C[0-9]{5}"),
        new("kegg.reaction", "KEGG KEGGReaction", "R[0-9]{5}"),
        new("kegg.genes", "KEGG", "[a-z]{3,4}:[0-9]+"),
        new("pubchem.compound", "CID PubChemCID PubChemCompound", Number),
        new("ec-code", "EC ECNumber", @"[1-7](?:\.(?:[0-9]+|-)){3}") { Lead = @"\|?" },
        new("chebi", "ChEBI", Number) { Prefix = "CHEBI:" },
        new("go", "GO", "[0-9]{7}") { Prefix = "GO:" },
    }
        .SelectMany(database => database.Keys.Split(' '), (database, key) => (Database: database, Key: key))
        .ToLookup(entry => entry.Key, entry => entry.Database, StringComparer.OrdinalIgnoreCase);

    /// <summary>The references in an element's notes, in their order and with any repeats.</summary>
    public static IEnumerable<CrossReference> In(string? notes, SbmlElement element)
    {
        if (notes is null)
            yield break;
        for (var colon = notes.IndexOf(':'); colon >= 0; colon = notes.IndexOf(':', colon + 1))
        {
            foreach (var database in DatabasesBefore(notes, colon))
            {
                var qualifier = QualifierOf(database.Name, element);
                foreach (var identifier in database.IdentifiersAt(notes, colon + 1))
                    yield return new CrossReference(qualifier, ResourceUri.Join(database.Name, identifier));
            }
        }
    }

    private static string Value(string pattern) => $"(?<value>{pattern})(?![A-Za-z0-9])";

    /// <summary>Notes do not say how an entry relates to the element, so that goes by what each is.</summary>
    private static string QualifierOf(string database, SbmlElement element)
    {
        if (database is "pubmed" or "doi")
            return "isDescribedBy";
        if (database is "go" or "ec-code")
            return "isVersionOf";
        if (database is "reactome" or "kegg.reaction")
            return "is";

        var holdsMolecules =
            element
            is SbmlReaction
                or SbmlCompartment
                or Network
                or SbmlSpecies { Entity.Class: SpeciesClass.Complex };
        return holdsMolecules ? "hasPart" : "is";
    }

    /// <summary>
    /// A key may be several words, as in "EC Number", and may end in "ID", as in "HGNC_ID".
    /// </summary>
    private static IEnumerable<Database> DatabasesBefore(string notes, int colon)
    {
        for (var start = Math.Max(0, colon - LongestKey); start < colon; start++)
        {
            if (!StartsWord(notes, start) || notes.IndexOf('\n', start, colon - start) >= 0)
                continue;
            var key = notes.Substring(start, colon - start).Replace(" ", "").Replace("_", "");
            if (!ByKey.Contains(key) && key.EndsWith("ID", StringComparison.OrdinalIgnoreCase))
                key = key.Substring(0, key.Length - "ID".Length);
            if (ByKey.Contains(key))
                return ByKey[key];
        }
        return [];
    }

    private static bool StartsWord(string text, int at)
    {
        if (!char.IsLetter(text[at]))
            return false;
        if (at == 0 || !char.IsLetterOrDigit(text[at - 1]))
            return true;
        foreach (var mark in SectionMarks)
        {
            if (at >= mark.Length && string.CompareOrdinal(text, at - mark.Length, mark, 0, mark.Length) == 0)
                return true;
        }
        return false;
    }

    /// <param name="Name">Its name at identifiers.org.</param>
    /// <param name="Keys">What curators call it, separated by blanks.</param>
    /// <param name="Pattern">The form of its identifiers.</param>
    private sealed record Database(string Name, string Keys, string Pattern)
    {
        private Regex? regex;

        /// <summary>What may stand before the first identifier.</summary>
        public string Lead { get; init; } = "";

        /// <summary>The form of each further identifier of a list, with its separator.</summary>
        public string? Further { get; init; }

        /// <summary>What the database's identifiers start with, and notes have as the key.</summary>
        public string Prefix { get; init; } = "";

        public IEnumerable<string> IdentifiersAt(string notes, int start)
        {
            // Few maps use more than three databases, so a pattern is compiled when it is first needed.
            regex ??= NewRegex();
            var values = regex.Match(notes, start).Groups["value"].Captures;
            return values.Cast<Capture>().Select(value => Prefix + value.Value);
        }

        private Regex NewRegex()
        {
            var rest = Further is null ? "" : $"(?:{Further})*";
            return new Regex($@"\G{Gap}{Lead}{Value(Pattern)}{rest}", RegexOptions.CultureInvariant);
        }
    }
}
