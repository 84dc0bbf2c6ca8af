namespace SbmlTools.Tests;

/// <summary>
/// The parts of CellDesigner that the example map lacks. A is at 100,100 and B at 300,100, both 80 by 40, on
/// a canvas of 600 by 400.
/// </summary>
public class CellDesignerFeatureTests
{
    private static readonly Dictionary<string, Func<SbmlDocument>> Features = new()
    {
        ["gate"] = () => Gated("AND"),
        ["close-up"] = () => CloseUp("SOUTHEAST"),
        ["layer"] = () => Layered(visible: true),
    };

    public static TheoryData<string> FeatureNames => [.. Features.Keys];

    [Theory]
    [InlineData("AND", "&")]
    [InlineData("OR", "|")]
    [InlineData("UNKNOWN", "?")]
    public void A_gate_is_at_its_last_edit_point_and_its_inputs_take_its_effect(string kind, string sign)
    {
        var editPoint = new SbmlPoint(240, 260);

        var map = Gated(kind);

        var gate = Assert.Single(map.Glyphs(GlyphKind.Other));
        Assert.Equal(editPoint, gate.Extent.Value.Center);
        Assert.Equal(sign, map.Svg().Group(gate.Id).Named("text").Single().Value);
        Assert.Equal(["Inhibition", "Inhibition"], map.Reactions[0].Modifiers.Select(m => m.Role));

        var inputs = map.Glyphs(GlyphKind.Link).FindAll(link => link.Meaning.Via == gate);
        var radius = gate.Width / 2;
        Assert.Equal(["aA", "aB"], inputs.Select(link => link.TargetId));
        Assert.All(inputs, link => Assert.Equal(radius, link.Points[^1].DistanceTo(editPoint), 0.01));
    }

    [Theory]
    [InlineData("NORTHWEST", 50, 60, 550, 340)]
    [InlineData("NORTHEAST", 0, 60, 50, 340)]
    [InlineData("SOUTHWEST", 50, 0, 550, 60)]
    [InlineData("SOUTHEAST", 0, 0, 50, 60)]
    [InlineData("NORTH", 0, 60, 600, 340)]
    [InlineData("SOUTH", 0, 0, 600, 60)]
    [InlineData("WEST", 50, 0, 550, 400)]
    [InlineData("EAST", 0, 0, 50, 400)]
    public void A_close_up_runs_from_its_point_to_the_edges_of_the_canvas(
        string side,
        double x,
        double y,
        double width,
        double height
    ) => Assert.Equal((x, y, width, height), CloseUp(side).Glyph("closeUp").Place());

    [Fact]
    public void A_close_up_has_a_wall_on_its_own_side_alone()
    {
        var pixels = new Pixels(CloseUp("NORTH").Picture());
        pixels.Expect("#ff0000", 450, 60.2);
        pixels.Expect("#ffffff", 599.7, 130);
        pixels.Expect("#ffffff", 0.3, 130);
    }

    [Fact]
    public void A_layer_has_its_text_shape_and_line()
    {
        var map = Layered(visible: true);

        var layer = Assert.Single(((CellDesignerMap)map.FindLayout().Details).Layers);
        Assert.Equal("Remarks", layer.Name);
        Assert.Equal(3, layer.GlyphIds.Count);
        Assert.Contains(map.Svg().Named("text"), text => text.Value == "x < y");

        var pixels = new Pixels(map.Picture());
        pixels.Expect("#00aa00", 150, 200);
        pixels.Expect("#0000ff", 350, 250);
    }

    [Fact]
    public void A_hidden_layer_is_not_drawn() =>
        Assert.Equal(CellDesignerTests.Map().Picture().ToSvg(), Layered(visible: false).Picture().ToSvg());

    [Fact]
    public void A_hidden_layer_is_kept()
    {
        var map = Layered(visible: false);

        var back = map.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.CellDesigner);

        var layer = Assert.Single(((CellDesignerMap)back.FindLayout().Details).Layers);
        Assert.Equal("Remarks", layer.Name);
        Assert.False(layer.Visible);
        Assert.Equal(3, layer.GlyphIds.Count);
    }

    [Fact]
    public void A_block_diagram_is_a_layout_of_its_own_that_is_not_the_default()
    {
        var map = Extended(
            """
            <c:listOfProteins><c:protein id="p" name="Cdc25" type="GENERIC"/></c:listOfProteins>
            <c:listOfBlockDiagrams><c:blockDiagram protein="p"><c:canvas width="500" height="300"/>
            <c:block x="120" y="100" width="200" height="80" nameOffsetX="10" nameOffsetY="10"/><c:halo x="100" y="80" width="240" height="120"/>
            <c:listOfResiduesInBlockDiagram><c:residueInBlockDiagram id="0" name="S216" type="phosphorylated" offsetX="40"/></c:listOfResiduesInBlockDiagram>
            </c:blockDiagram></c:listOfBlockDiagrams>
            """
        );

        Assert.Equal("cd_map", map.FindLayout().Id);
        var block = Assert.Single(map.Layouts, layout => layout.Details is CellDesignerBlockDiagram);
        var part = Assert.Single(((CellDesignerBlockDiagram)block.Details).Parts);
        Assert.Equal("Residue S216", part.ToString());
        Assert.Contains(block.Glyphs, glyph => glyph.Place() == (120, 100, 200, 80));

        var svg = SbmlPicture.Draw(block).ToSvg();
        Assert.Contains(">Cdc25</text>", svg);
        Assert.Contains(">S216</text>", svg);
    }

    [Theory]
    [MemberData(nameof(FeatureNames))]
    public void It_is_read_without_remark_and_looks_the_same_after_a_round_trip(string feature)
    {
        var map = Features[feature]();

        var standard = map.Convert(DiagramFormat.SbmlLayout);
        var back = standard.Convert(DiagramFormat.CellDesigner);

        Assert.Empty(map.Diagnostics);
        Pixels.ExpectAlike(map.Picture(), standard.Picture());
        Pixels.ExpectAlike(map.Picture(), back.Picture());
    }

    /// <summary>The map of A and B on its canvas, with more in the model's annotation.</summary>
    private static SbmlDocument Extended(string markup)
    {
        const string Canvas = "<c:modelDisplay sizeX='600' sizeY='400'/>";
        return CellDesignerTests.Map().Edited("</c:modelVersion>", "</c:modelVersion>" + Canvas + markup);
    }

    private static SbmlDocument Gated(string kind)
    {
        const string Modifiers = """
            <listOfModifiers>
            <modifierSpeciesReference species='A'/><modifierSpeciesReference species='B'/>
            </listOfModifiers>
            """;
        var modifications = $"""
            <c:listOfModification>
            <c:modification type="BOOLEAN_LOGIC_GATE_{kind}" modificationType="INHIBITION"
              modifiers="A,B" aliases="aA,aB" targetLineIndex="-1,3" editPoints="240,260"/>
            <c:modification type="CATALYSIS" modifiers="A" aliases="aA" targetLineIndex="-1,0"/>
            <c:modification type="CATALYSIS" modifiers="B" aliases="aB" targetLineIndex="-1,0"/>
            </c:listOfModification>
            """;
        return CellDesignerTests
            .Map(modifications)
            .Edited("</listOfProducts>", "</listOfProducts>" + Modifiers);
    }

    private static SbmlDocument CloseUp(string side) =>
        Extended(
            $"""
            <c:listOfCompartmentAliases><c:compartmentAlias id="closeUp" compartment="c"><c:class>SQUARE_CLOSEUP_{side}</c:class><c:point x="50" y="60"/><c:namePoint x="20" y="20"/>
            <c:doubleLine thickness="12" outerWidth="2" innerWidth="1"/><c:paint color="ffff0000" scheme="Color"/></c:compartmentAlias></c:listOfCompartmentAliases>
            """
        );

    private static SbmlDocument Layered(bool visible)
    {
        var visibility = visible ? "true" : "false";
        return Extended(
            $"""
            <c:listOfLayers><c:layer id="1" name="Remarks" locked="false" visible="{visibility}">
            <c:listOfTexts><c:layerSpeciesAlias><c:layerNotes>x &lt; y</c:layerNotes>
            <c:bounds x="100" y="20" w="90" h="30"/><c:paint color="ff000000"/><c:font size="14"/>
            </c:layerSpeciesAlias></c:listOfTexts>
            <c:listOfSquares><c:layerCompartmentAlias type="Square">
            <c:bounds x="100" y="200" w="100" h="80"/><c:paint color="ff00aa00"/>
            </c:layerCompartmentAlias></c:listOfSquares>
            <c:listOfFreeLines><c:layerFreeLine isArrow="true" isDotted="false">
            <c:bounds sx="300" sy="250" ex="400" ey="250"/><c:line width="3" color="ff0000ff"/>
            </c:layerFreeLine></c:listOfFreeLines>
            </c:layer></c:listOfLayers>
            """
        );
    }
}
