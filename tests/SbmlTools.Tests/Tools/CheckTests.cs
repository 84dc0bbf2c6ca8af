using System.Xml;
using System.Xml.Linq;
using SbmlTools.Diagnostics;

namespace SbmlTools.Tests;

public class CheckTests
{
    [Theory]
    [InlineData(
        DiagramFormat.CellDesigner,
        "species compartment alias compartmentAlias complexSpeciesAlias aliases"
    )]
    [InlineData(
        DiagramFormat.SbmlLayout,
        "species compartment reaction speciesGlyph graphicalObject originOfText idList endHead"
    )]
    [InlineData(DiagramFormat.JDesigner, "species compartment")]
    [InlineData(DiagramFormat.Sbgn, "source target compartmentRef")]
    [InlineData(DiagramFormat.Inoh, "LID")]
    public void Every_broken_reference_is_found_on_its_line(DiagramFormat format, string attributes)
    {
        var sound = Sample(format);
        var text = sound.Text();
        var references = ReferencesIn(text, attributes.Split(' '));
        // EGF is outside every drawn compartment, which SBGN has no way to say.
        Assert.DoesNotContain(sound.Check(), d => d.Severity != "Information" && d.Code != "pd10112");
        Assert.NotEmpty(references);

        var missed = references.Where(reference => !IsFoundWhenBroken(text, reference));

        var missedKinds = missed.Select(a => $"{a.Parent.Name.LocalName} {a.Name.LocalName}").Distinct();
        Assert.Equal("", string.Join("\n", missedKinds));
    }

    [Theory]
    [InlineData("<species id=\"B\"", "<species id=\"A\"", "DuplicateModelId")]
    [InlineData("<model id=\"m\"", "<model id=\"r\"", "DuplicateModelId")]
    [InlineData(
        "<speciesReference species=\"A\"",
        "<speciesReference id=\"c\" species=\"A\"",
        "DuplicateModelId"
    )]
    [InlineData("<speciesReference species=\"A\"", "<speciesReference species=\"Z\"", "UnknownSpecies")]
    [InlineData("<compartment id=\"c\"/>", "<compartment id=\"c\" outside=\"z\"/>", "UnknownCompartment")]
    [InlineData(
        "<species id=\"A\" name=\"Alpha\" compartment=\"c\"/><species id=\"B\"",
        "<species id=\"Z\"",
        "StaleDiagram"
    )]
    [InlineData(
        "<listOfSpeciesGlyphs>",
        "<listOfCompartmentGlyphs><compartmentGlyph id='gc' compartment='c'><boundingBox><position x='0' y='0'/><dimensions width='200' height='200'/></boundingBox></compartmentGlyph></listOfCompartmentGlyphs><listOfSpeciesGlyphs>",
        "OutsideCompartment"
    )]
    [InlineData("<compartment id=\"c\"/>", "<compartment id=\"c\"/><compartment id=\"2 c\"/>", "IllegalId")]
    [InlineData("speciesGlyph=\"gB\"", "speciesGlyph=\"gC\"", "6021011")]
    [InlineData(
        "<listOfProducts><speciesReference species=\"B\"/></listOfProducts>",
        "",
        "ParticipantMismatch"
    )]
    [InlineData("<listOfSpecies>", "<listOfSpecies><species id=\"C\" compartment=\"c\"/>", "UnusedSpecies")]
    [InlineData("<listOfSpecies>", "<listOfSpecies><species id=\"C\" compartment=\"c\"/>", "NotDrawn")]
    [InlineData("<position x=\"300\"", "<position x=\"110\"", "GlyphOverlap")]
    public void A_fault_raises_its_code(string old, string replacement, string code)
    {
        var sound = SbmlDocument.Parse(LayoutQuirkTests.Sound);
        var faulty = sound.Edited(old, replacement);

        Assert.DoesNotContain(sound.Check(), d => d.Code == code);
        Assert.Contains(faulty.Check(), d => d.Code == code);
    }

    [Theory]
    [InlineData(
        "<renderInformation id='a' referenceRenderInformation='b'/><renderInformation id='b' referenceRenderInformation='a'/>",
        "CyclicReference"
    )]
    [InlineData(
        "<renderInformation id='a'><listOfStyles><style typeList='ANY'><g fill='mauvish'/></style></listOfStyles></renderInformation>",
        "UndefinedColor"
    )]
    [InlineData(
        "<renderInformation id='a'><listOfStyles><style idList='ghost'><g/></style></listOfStyles></renderInformation>",
        "DanglingStyleId"
    )]
    [InlineData(
        "<renderInformation id='a'><listOfStyles><style><g/></style></listOfStyles></renderInformation>",
        "UnusedStyle"
    )]
    public void A_fault_in_Render_raises_its_code(string render, string code) =>
        Assert.Contains(SbmlDocument.Parse(LayoutFile("", render)).Check(), d => d.Code == code);

    [Fact]
    public void A_product_that_a_CellDesigner_map_does_not_show_is_found()
    {
        var map = CellDesignerTests
            .Map()
            .Edited("</listOfSpecies>", "<species id='C' compartment='c'/></listOfSpecies>")
            .Edited("</listOfProducts>", "<speciesReference species='C'/></listOfProducts>");

        var finding = Assert.Single(map.Check(), d => d.Code == "ParticipantNotDrawn");

        Assert.Equal("r", finding.ElementId);
    }

    [Theory]
    [InlineData("urn:miriam:obo.chebi:CHEBI%3A15422", "https://identifiers.org/CHEBI:15422", null)]
    [InlineData(
        "http://identifiers.org/chebi/CHEBI:15422",
        "https://identifiers.org/kegg.compound/C00002",
        null
    )]
    [InlineData(
        "http://identifiers.org/chebi/CHEBI:15422",
        "https://identifiers.org/chebi/CHEBI:16761",
        "ConflictingIdentifiers"
    )]
    [InlineData(
        "http://identifiers.org/chebi/CHEBI:15422",
        "https://identifiers.org/uniprot/EGFR",
        "MalformedCrossReference"
    )]
    [InlineData(
        "http://identifiers.org/chebi/CHEBI:15422",
        "https://identifiers.org/reactome/",
        "MalformedCrossReference"
    )]
    [InlineData("http://identifiers.org/chebi/CHEBI:15422", null, "MissingCrossReference")]
    public void Two_species_of_one_name_are_judged_by_their_cross_references(
        string first,
        string second,
        string code
    )
    {
        var model = $"""
            <listOfCompartments><compartment id='c'/></listOfCompartments>
            <listOfSpecies>{Atp("A", first)}{Atp("B", second)}</listOfSpecies>
            """;

        var findings = SbmlDocument.Parse(Level2(model)).Check().Where(d => d.Code != "UnusedSpecies");

        Assert.Equal(code is null ? [] : [(code, "B")], findings.Select(d => (d.Code, d.ElementId)));
    }

    [Fact]
    public void Every_code_is_documented_with_its_severity()
    {
        var page = File.ReadAllText(Path.Combine(Root, "docs", "diagnostics.md"));

        Assert.All(Enum.GetValues<DiagnosticCode>(), code =>
            Assert.Contains($"| `{code}` | {code.Describe().Severity} |", page)
        );
    }

    /// <summary>
    /// The attributes of those names, outside our own annotation. On INOH's nodes and edges, LID is the id
    /// itself.
    /// </summary>
    private static List<XAttribute> ReferencesIn(string text, string[] names)
    {
        var elements = XElement
            .Parse(text, LoadOptions.SetLineInfo)
            .Descendants()
            .Where(e => e.Name.LocalName is not ("node" or "edge"))
            .Where(e => !e.Name.NamespaceName.Contains("sbmltools"));
        return [.. elements.Attributes().Where(a => names.Contains(a.Name.LocalName) && a.Value.Length > 0)];
    }

    private static bool IsFoundWhenBroken(string text, XAttribute reference)
    {
        var name = reference.Name.LocalName;
        var line = ((IXmlLineInfo)reference).LineNumber;
        var lines = text.Split('\n');
        lines[line - 1] = lines[line - 1].With($"{name}=\"{reference.Value}\"", $"{name}=\"nowhere\"");

        var findings = SbmlDocument.Parse(string.Join("\n", lines)).Check();
        return findings.Any(d =>
            d.Line == line && d.Severity != "Information" && d.Message.Contains("nowhere")
        );
    }

    /// <summary>A species named ATP, with a cross-reference unless the URI is null.</summary>
    private static string Atp(string id, string uri)
    {
        var reference = uri is null ? "" : $"<li resource='{uri}'/>";
        return $"""
            <species id="{id}" name="ATP" compartment="c">
            <annotation><RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Description>
            <is xmlns="http://biomodels.net/biology-qualifiers/"><Bag>{reference}</Bag></is>
            </Description></RDF></annotation></species>
            """;
    }
}
