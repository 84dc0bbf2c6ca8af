using SbmlTools.Compatibility;

namespace SbmlTools.Tests;

public class SbgnTests
{
    private const string Map = """
        <map language="process description">
        <glyph id="a" class="macromolecule multimer"><label text="A"/><bbox x="0" y="0" w="80" h="40"/>
        <glyph id="n" class="unit of information"><label text="N:3"/><bbox x="5" y="-6" w="24" h="12"/></glyph></glyph>
        <glyph id="b" class="macromolecule"><label text="A"/><clone/><bbox x="200" y="0" w="80" h="40"/>
        <glyph id="s" class="state variable"><state value="P" variable="Y15"/><bbox x="205" y="-6" w="40" h="12"/></glyph></glyph>
        <glyph id="e" class="simple chemical"><label text="E"/><bbox x="120" y="90" w="40" h="40"/></glyph>
        <glyph id="p" class="process"><bbox x="130" y="10" w="20" h="20"/><port id="p.1" x="120" y="20"/><port id="p.2" x="160" y="20"/></glyph>
        <arc id="in" class="consumption" source="a" target="p.1"><start x="80" y="20"/><end x="120" y="20"/></arc>
        <arc id="out" class="production" source="p.2" target="b"><start x="160" y="20"/><end x="200" y="20"/></arc>
        <arc id="stop" class="inhibition" source="e" target="p"><start x="140" y="90"/><end x="140" y="30"/></arc>
        </map>
        """;

    [Theory]
    [InlineData("0.1")]
    [InlineData("0.2")]
    [InlineData("0.3")]
    public void A_process_description_is_a_model(string version)
    {
        var document = SbmlDocument.Parse($"<sbgn xmlns='http://sbgn.org/libsbgn/{version}'>{Map}</sbgn>");

        Assert.Equal("a -> b", document.Reactions[0].Equation);
        Assert.Equal("Inhibition", document.Reactions[0].Modifiers[0].Role);
        Assert.Equal(
            [("Protein", 3, ""), ("Protein", 1, "Phosphorylated@Y15"), ("SimpleMolecule", 1, "")],
            document.Species.Select(s => (s.Class, s.Multimer, string.Concat(s.Modifications)))
        );
    }

    [Fact]
    public void Maps_without_a_language_or_arc_ids_open_and_each_is_a_layout()
    {
        var loose = Map.With(" language=\"process description\"", "").With("id=\"in\" ", "");

        var document = SbmlDocument.Parse($"<sbgn>{Map}{loose}</sbgn>");

        Assert.Equal([3, 3], document.Layouts.Select(layout => layout.OfKind(GlyphKind.Link).Count()));
    }

    [Fact]
    public void The_render_extension_gives_colours()
    {
        const string Extension = """
            <extension><renderInformation id="i">
            <listOfColorDefinitions><colorDefinition id="c" value="#ffcc00"/></listOfColorDefinitions>
            <listOfStyles><style idList="e"><g fill="c"/></style></listOfStyles>
            </renderInformation></extension>
            """;

        var document = SbmlDocument.Parse($"<sbgn>{Map}</sbgn>".With("<glyph", Extension + "<glyph"));

        new Pixels(document.Picture()).Expect("#ffcc00", 128, 110);
    }
}
