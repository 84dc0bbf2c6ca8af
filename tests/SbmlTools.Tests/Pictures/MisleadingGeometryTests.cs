using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>
/// Geometry that could be drawn as it stands, but would then say something that the model does not.
/// </summary>
public class MisleadingGeometryTests
{
    private const string ProductArc = "<start x=\"220\" y=\"120\"/><end x=\"300\" y=\"120\"/>";
    private const string SecondNode = "layout:x=\"200\" layout:y=\"30\"";

    [Theory]
    [InlineData("<next x='280' y='150'/><next x='240' y='160'/>")]
    [InlineData("<next x='220' y='120'/><next x='240' y='160'/><next x='280' y='150'/>")]
    public void An_arc_that_runs_backwards_has_its_head_on_the_target(string bends)
    {
        var document = Damaged("SBGN", ProductArc, $"<start x='300' y='120'/>{bends}<end x='220' y='120'/>");

        Assert.Equal([new SKPoint(300, 120)], new DrawnMap(document).TipsOf("out"));
        Assert.Equal(
            "(220, 120) (240, 160) (280, 150) (300, 120)",
            string.Join(" ", document.Glyph("out").Points)
        );
        Assert.Equal(["out"], Repaired(document));
    }

    [Fact]
    public void A_backward_arc_without_a_head_is_no_finding()
    {
        var forward = "<start x=\"400\" y=\"255\"/><end x=\"445\" y=\"225\"/>";
        var document = Damaged("SBGN", forward, "<start x='445' y='225'/><end x='400' y='255'/>");

        Assert.Empty(Repaired(document));
    }

    [Fact]
    public void A_line_of_SBML_Layout_that_ends_at_the_origin_is_drawn_to_its_node()
    {
        var document = Damaged("SBML Layout", "<end x=\"300\" y=\"120\"/>", "<end x='0' y='0'/>");

        Assert.Equal(298, Assert.Single(new DrawnMap(document).TipsOf("out")).X, 1.0);
        Assert.Equal(["out"], Repaired(document));
    }

    [Fact]
    public void One_that_stops_a_little_short_is_left_as_it_is()
    {
        var document = Damaged("SBML Layout", "<end x=\"300\" y=\"120\"/>", "<end x='270' y='120'/>");

        Assert.Equal([new SKPoint(270, 120)], new DrawnMap(document).TipsOf("out"));
        Assert.Empty(Repaired(document));
    }

    [Fact]
    public void An_arc_reaches_the_box_that_was_made_up_for_its_glyph()
    {
        var document = Damaged(
            "SBGN",
            "<bbox x=\"155\" y=\"10\" w=\"90\" h=\"40\"/>",
            "<bbox x='120' y='-5' w='0' h='0'/>"
        );
        var box = document.Glyph("I").Bounds.Value;

        Assert.InRange(document.Glyph("stop").Points.Min(box.DistanceTo), 0, 2);
    }

    [Fact]
    public void A_modifier_of_JDesigner_follows_its_node()
    {
        var document = Damaged(
            "JDesigner 2",
            "<jd2:boundingBox x=\"220\" y=\"50\"/>",
            "<jd2:boundingBox x='300' y='50'/>"
        );
        var box = document.Glyphs(GlyphKind.Species).Single(node => node.ModelId == "B").Bounds.Value;
        var modifier = document.Glyphs(GlyphKind.Link).Single(link => link.Role == "Activator");

        Assert.InRange(modifier.Points.Min(box.DistanceTo), 0, 10);
    }

    [Fact]
    public void A_node_that_is_brought_back_does_not_land_on_a_reaction()
    {
        var text = SmallMaps
            .Text("SBML Layout")
            .With(Line(220, 120, 240, 120), Box(190, 110, 20, 20))
            .With("<position x=\"300\"", "<position x=\"2000000\"");
        var document = SbmlDocument.Parse(text);

        Assert.InRange(document.Glyph("gB").X, 0, 400);
        Assert.Null(document.Glyph("gB").Bounds.Value.Intersect(document.Glyph("gr").Bounds.Value));
    }

    [Fact]
    public void A_node_of_a_logical_model_does_not_hide_another()
    {
        var document = Damaged("logical model", SecondNode, "layout:x='20' layout:y='35'");
        var drawn = new DrawnMap(document);

        Assert.False(drawn.BoxOf("ga").IntersectsWith(drawn.BoxOf("gb")));
        Assert.Equal(["gb"], Repaired(document));
    }

    [Fact]
    public void If_the_file_has_lines_the_overlap_stays_and_is_a_finding()
    {
        const string End = "</layout:listOfAdditionalGraphicalObjects>";
        const string Arrow = """
            <layout:generalGlyph layout:id="arrow"><layout:curve><layout:listOfCurveSegments><layout:curveSegment>
            <layout:start layout:x="10" layout:y="90"/><layout:end layout:x="90" layout:y="90"/>
            </layout:curveSegment></layout:listOfCurveSegments></layout:curve></layout:generalGlyph>
            """;
        var text = SmallMaps
            .Text("logical model")
            .With(SecondNode, "layout:x='20' layout:y='35'")
            .With(End, Arrow + End);
        var document = SbmlDocument.Parse(text);

        Assert.Equal(20, document.Glyph("gb").X);
        Assert.Contains(document.Check(), d => d.Code == "GlyphOverlap");
    }

    [Theory]
    [InlineData(83, false)]
    [InlineData(78, true)]
    public void A_mark_may_stand_only_a_little_clear_of_its_node(int y, bool isMoved)
    {
        // The mark is 14 high, and the top of its node is at 100.
        var document = Damaged("SBGN", "x=\"345\" y=\"92\"", $"x='345' y='{y}'");

        Assert.Equal(isMoved ? ["B_site"] : [], Repaired(document));
    }

    [Theory]
    [InlineData("B", 100, true)]
    [InlineData("B", 110, false)]
    [InlineData("A", 100, false)]
    public void Elsewhere_only_a_node_exactly_on_another_species_is_moved(string species, int x, bool isMoved)
    {
        var document = SbmlDocument.Parse(
            LayoutFile(
                $"""
                <listOfSpeciesGlyphs>
                <speciesGlyph id="under" species="A">{Box(100, 100, 60, 40)}</speciesGlyph>
                <speciesGlyph id="apart" species="B">{Box(300, 100, 60, 40)}</speciesGlyph>
                <speciesGlyph id="over" species="{species}">{Box(x, 100, 60, 40)}</speciesGlyph>
                </listOfSpeciesGlyphs>
                """
            )
        );

        Assert.Equal(
            isMoved,
            document.Glyph("over").Bounds.Value.Intersect(document.Glyph("under").Bounds.Value) is null
        );
        Assert.Equal(isMoved ? ["over"] : [], Repaired(document));
    }

    [Theory]
    [InlineData(1500, false)]
    [InlineData(9000, true)]
    public void A_vast_compartment_does_not_shrink_the_map_to_a_speck(int side, bool isCutOff)
    {
        var frame = "<bbox x=\"-20\" y=\"-35\" w=\"660\" h=\"345\"/>";
        var document = Damaged("SBGN", frame, $"<bbox x='-20' y='-35' w='{side}' h='{side}'/>");
        var drawn = new DrawnMap(document);

        Assert.Equal(isCutOff, drawn.LongerSide < 700);
        Assert.Equal(side, drawn.BoxOf("cell").Width, 0.5);
        Assert.Equal(
            isCutOff ? ["GeometryRepaired"] : [],
            document.Picture().Diagnostics.Select(d => d.Code)
        );
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(300, true)]
    public void A_compartment_that_is_a_dot_gets_no_name(int side, bool isNamed)
    {
        var frame = $"<compartmentGlyph id='gc' compartment='c'>{Box(0, 0, side, side)}</compartmentGlyph>";
        var document = Damaged(
            "SBML Layout",
            "<listOfSpeciesGlyphs>",
            $"<listOfCompartmentGlyphs>{frame}</listOfCompartmentGlyphs><listOfSpeciesGlyphs>"
        );

        Assert.Equal(isNamed, new DrawnMap(document).Texts.Contains("c"));
    }

    private static SbmlDocument Damaged(string map, string sound, string damaged) =>
        SbmlDocument.Parse(SmallMaps.Text(map).With(sound, damaged));

    private static IEnumerable<string> Repaired(SbmlDocument document) =>
        document.Diagnostics.Where(d => d.Code == "GeometryRepaired").Select(d => d.ElementId);
}
