using System.Text.RegularExpressions;
using System.Xml.Linq;
using SbmlTools.Model;

namespace SbmlTools.Tests;

public class CrossReferenceTests
{
    private const string Site = "https://identifiers.org/";
    private const string Noted = "HUGO:KRAS HGNC:6407 ENTREZ:3845 PMID:10625301";

    [Theory]
    [InlineData(
        "chebi",
        "CHEBI:15422",
        "CHEBI:15422 chebi:CHEBI:15422 chebi:15422 ols/CHEBI:15422 obo.chebi/CHEBI%3A15422"
    )]
    [InlineData("xao", "XAO:0000021", "XAO:0000021 xao/XAO:0000021")]
    [InlineData("pdb", "2gc4", "pdb/2gc4 pdb:2gc4 rcsb/pdb:2gc4")]
    [InlineData("pw", "PW:0000208", "PW:0000208 pw/PW:0000208")]
    [InlineData("hgnc", "2674", "HGNC:2674 hgnc/HGNC:2674 hgnc/2674 urn:miriam:hgnc:HGNC%3A2674")]
    [InlineData("doi", "10.1000/a/b", "doi:10.1000/a/b doi/10.1000/a/b https://doi.org/10.1000/a/b")]
    [InlineData("sbo", "SBO:0000247", "SBO:0000247 biomodels.sbo/SBO:0000247")]
    [InlineData(
        "go",
        "GO:0005737",
        "GO:0005737 http://purl.obolibrary.org/obo/GO_0005737 http://www.geneontology.org/#GO:0005737"
    )]
    [InlineData(
        "uniprot",
        "P12345",
        "uniprot:P12345#PRO_1 https://bioregistry.io/uniprot:P12345 https://purl.uniprot.org/uniprot/P12345"
    )]
    [InlineData("kegg.compound", "C00002", "kegg.compound/C00002/ kegg.compound:C00002")]
    [InlineData("kegg.genes", "hsa:6464", "kegg.genes/hsa:6464 kegg.genes:hsa:6464")]
    [InlineData("inchi", "InChI=1S/H2O/h1H2", "inchi:InChI=1S/H2O/h1H2 inchi/InChI=1S/H2O/h1H2")]
    [InlineData("example.org", "7", "https://example.org/entry/7")]
    public void Every_spelling_of_a_reference_is_the_same(
        string database,
        string identifier,
        string spellings
    )
    {
        var uris = spellings
            .Split(' ')
            .Select(one =>
                one.StartsWith("http", StringComparison.Ordinal)
                || one.StartsWith("urn", StringComparison.Ordinal)
                    ? one
                    : Site + one
            );

        Assert.All(uris, uri => Assert.Equal((database, identifier), ResourceUri.Split(uri)));
    }

    [Theory]
    [InlineData(
        "HUGO:HLA-DRB1, HGNC:4948, ENTREZ:3123, UNIPROT:P01911",
        "hgnc.symbol:HLA-DRB1; hgnc:4948; ncbigene:3123; uniprot:P01911"
    )]
    [InlineData("hgnc_id:HGNC:130 HGNC:130", "hgnc:130")]
    [InlineData("HGNC_ID: \nEntrezGene_ID: 2919\nRefSeq_ID: NM_001511", "ncbigene:2919; refseq:NM_001511")]
    [InlineData("UNIPROT: Q13547 Q92534 Q13547", "uniprot:Q13547; uniprot:Q92534")]
    [InlineData("It binds (PMID : 10426994, 16582911, 2005).", "pubmed:10426994; pubmed:16582911")]
    [InlineData("References_endPMID:7760813", "pubmed:7760813")]
    [InlineData(
        "CHEBI:50114 GO:0045087 (doi:10.1093/nar/gkv1049).",
        "CHEBI:50114; GO:0045087; doi:10.1093/nar/gkv1049"
    )]
    [InlineData("EC Number: 4.1.1.44\nKEGG ID: C00002", "ec-code:4.1.1.44; kegg.compound:C00002")]
    [InlineData("HUGO: HGNC:5", "hgnc:5")]
    [InlineData("MAP:survival EGF:ErbB1 UNIPROT:12 KEGG:1457 CARGO:0045087 PMID:12ab PMID:\n2005", "")]
    public void Identifiers_in_notes_are_cross_references(string notes, string expected)
    {
        var species = WithNotes(notes).Species[0];

        Assert.Equal(expected, species.Annotations.ToString());
        Assert.All(species.Annotations, reference => Assert.True(reference.FromNotes));
    }

    [Fact]
    public void An_identifier_in_notes_answers_the_hint()
    {
        var hints = WithNotes(Noted).Check().Where(finding => finding.Code == "MissingCrossReference");

        Assert.Equal(["B"], hints.Select(hint => hint.ElementId));
    }

    [Fact]
    public void A_species_has_the_identifiers_of_its_protein_once_each()
    {
        var map = WithNotesOnProtein($"{Noted} HGNC:6407");

        // The species states its symbol in RDF.
        var noted = map
            .Species.Select(species => species.Annotations.Where(one => one.FromNotes))
            .First(all => all.Any());

        Assert.Equal(
            ["is hgnc:6407", "is ncbigene:3845", "isDescribedBy pubmed:10625301"],
            noted.Select(reference => $"{reference.Qualifier} {reference}")
        );
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void A_conversion_leaves_them_in_the_notes(DiagramFormat format)
    {
        var source = WithNotes(Noted);

        var converted = source.Convert(format).Reopened();

        Assert.Single(Regex.Matches(converted.Text(), "10625301"));
        Assert.DoesNotContain("hgnc", converted.Text());
        Assert.Equal(source.Species[0].Annotations.ToString(), converted.Species[0].Annotations.ToString());
    }

    [Fact]
    public void The_notes_of_a_protein_that_are_lost_are_no_difference_in_annotations()
    {
        var source = WithNotesOnProtein(Noted);

        var differences = SbmlDifference.Between(source, source.Convert(DiagramFormat.Sbgn));

        Assert.DoesNotContain(differences, difference => difference.Property == "Annotations");
    }

    private static string Body(string text) => $"<body xmlns='http://www.w3.org/1999/xhtml'>{text}</body>";

    private static SbmlDocument WithNotes(string text) =>
        SbmlDocument.Parse(
            Level2(
                TwoSpecies.With(
                    "name=\"Alpha\" compartment=\"c\"/>",
                    $"compartment='c'><notes>{Body(text)}</notes></species>"
                )
            )
        );

    private static SbmlDocument WithNotesOnProtein(string text)
    {
        var map = XElement.Parse(Example().Text());
        var protein = map.Named("protein").First(one => (string)one.Attribute("name") == "KRAS");
        protein.AddFirst(new XElement(protein.Name.Namespace + "notes", XElement.Parse(Body(text))));
        return SbmlDocument.Parse(map.ToString());
    }
}
