using SbmlTools.Layouts;

namespace SbmlTools.Tests;

/// <summary>INOH files that the specification allows and that no program is likely to write.</summary>
public class InohOddityTests
{
    [Fact]
    public void A_diagram_node_that_says_it_is_closed_hides_nothing()
    {
        const string Closed = """
            <inoh>
              <node Type="Diagram" LID="d"><graphics XPoint="0" YPoint="0" Close="true"/></node>
              <node Type="Protein" LID="a"><graphics XPoint="0" YPoint="0"/><parentNodePtr LID="d"/></node>
              <node Type="Process" LID="p"><graphics XPoint="100" YPoint="0"/></node>
              <edge Type="In" LID="e"><source LID="a"/><target LID="p"/></edge>
            </inoh>
            """;

        var glyphs = SbmlDocument.Parse(Closed).FindLayout().Glyphs;

        Assert.Equal("a", glyphs.Single(glyph => glyph.Id == "e").TargetId);
        Assert.Equal(GlyphView.Usual, glyphs.Single(glyph => glyph.Id == "a").Meaning.View);
    }

    [Fact]
    public void A_name_is_never_cut_inside_a_character()
    {
        const string Narrow = """
            <inoh>
              <node Type="Protein" LID="a">
                <attributeGroup><attributeList Name="System">
                  <attribute Name="DisplayName" Value="𝛼 subunit"/>
                </attributeList></attributeGroup>
                <graphics XPoint="0" YPoint="0" Width="4" Height="20"/>
              </node>
            </inoh>
            """;

        var glyphs = SbmlDocument.Parse(Narrow).FindLayout().Glyphs;

        Assert.Equal("𝛼…", glyphs.Single(glyph => glyph.Kind == "Text").Label);
    }
}
