namespace SbmlTools.Tests;

public class JDesignerTests
{
    internal static readonly string Version2 = Level2(
        $"""
        <annotation><JDesignerLayout xmlns="http://www.sys-bio.org/sbml/jd2" version="2.0">
        <header><ModelHeader Author="A lab" ModelTitle="Two nodes"/></header>
        <listOfCompartments><compartment id="c" visible="true"><boundingBox x="20" y="20" w="400" h="300"/>
        <membraneStyle thickness="6" color="FFFFA500"/><interiorStyle color="FFFFFFEE"/>
        </compartment></listOfCompartments>
        <listOfSpecies>{Node("A", x: 100)}{Node("B", x: 300, AliasOfB)}</listOfSpecies>
        <listOfReactions><reaction id="r" reversible="false">
        <listOfReactants><speciesReference species="A"/></listOfReactants>
        <listOfProducts><speciesReference species="B"/></listOfProducts>
        <display lineColor="FF0000FF" lineThickness="2"><lineType type="ltLine">
        <edge><pt x="140" y="120" speciesRef="A"/><pt x="340" y="120" speciesRef="B"/></edge>
        </lineType></display>
        </reaction></listOfReactions></JDesignerLayout></annotation>
        {TwoSpecies}
        """
    );

    private const string AliasOfB =
        "<listOfAliasNodes><alias name='B_1' x='300' y='200'/></listOfAliasNodes>";

    private const string Version1 = """
        <sbml xmlns="http://www.sbml.org/sbml/level2/version4" xmlns:jd="http://www.sys-bio.org/sbml"
          level="2" version="4"><model id="m">
        <listOfCompartments><compartment id="c"/></listOfCompartments>
        <listOfSpecies>
        <species id="A" name="Alpha" compartment="c"><annotation>
        <jd:display x="100" y="100" iconIndex="-1" fillColor="16744448" borderType="ntSquare"/>
        </annotation></species>
        <species id="B" compartment="c"><annotation>
        <jd:display x="300" y="100" iconIndex="3"/>
        </annotation></species>
        </listOfSpecies>
        <listOfReactions><reaction id="r" reversible="false">
        <listOfReactants><speciesReference species="A"/></listOfReactants>
        <listOfProducts><speciesReference species="B"/></listOfProducts>
        </reaction></listOfReactions>
        </model></sbml>
        """;

    [Fact]
    public void Version_1_has_places_and_icons()
    {
        var nodes = SbmlDocument.Parse(Version1).Glyphs(GlyphKind.Species);

        Assert.Equal([(100, 100), (300, 100)], nodes.Select(node => (node.X, node.Y)));
        Assert.Equal(3, Assert.IsType<JDesignerNode>(nodes[1].Details).IconIndex);
    }

    [Fact]
    public void Version_1_colours_are_decimal_with_blue_first()
    {
        var pixels = new Pixels(SbmlDocument.Parse(Version1).Picture());

        // The file's 16744448 is 0xFF8000.
        pixels.Expect("#0080ff", 102.5, 102.5);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Its_notes_join_those_of_SBML_when_it_is_converted(bool keepSource)
    {
        const string SbmlNotes = "<notes><p xmlns='http://www.w3.org/1999/xhtml'>One</p></notes>";
        const string OwnNotes = "<jd:notes type='ASCII'><jd:note value='Two'/></jd:notes>";
        var document = SbmlDocument.Parse(
            Version1.With("<annotation>", $"{SbmlNotes}<annotation>{OwnNotes}")
        );

        var converted = document.Convert(DiagramFormat.SbmlLayout, new() { KeepSource = keepSource });

        Assert.Equal("One\nTwo", converted.Species[0].Notes);
    }

    [Fact]
    public void Version_2_has_sizes_aliases_and_a_header()
    {
        var document = SbmlDocument.Parse(Version2);
        Assert.Equal(
            [(100, 100, 80, 40), (300, 100, 80, 40), (300, 200, 80, 40)],
            document.Glyphs(GlyphKind.Species).Select(g => g.Place())
        );
        Assert.Equal("Two nodes", Assert.IsType<JDesignerDiagram>(document.Layouts[0].Details).Title);
    }

    [Fact]
    public void A_vertical_gradient_has_its_end_colour_on_top()
    {
        var pixels = new Pixels(SbmlDocument.Parse(Version2).Picture());
        pixels.Expect("#00ff00", 170, 103, tolerance: 30);
        pixels.Expect("#ff0000", 170, 137, tolerance: 30);
        pixels.Expect("#0000ff", 210, 120);
    }

    private static string Node(string id, int x, string aliases = "") =>
        $"""
            <species id="{id}" compartment="c"><boundingBox x="{x}" y="100"/><text value="{id}" visible="true"><position rx="30" ry="12"/><font fontName="Arial" fontSize="8" fontColor="FF000000"/></text>
            <complex id="{id}" w="80" h="40"><subunit shape="suRoundSquare"><boundingBox rx="0" ry="0" w="80" h="40"/><color scheme="gtVertLinear" startColor="FFFF0000" endColor="FF00FF00"/>
            <edgeStyle color="FF000000" thickness="1"/></subunit></complex>{aliases}</species>
            """;
}
