namespace SbmlTools.Tests;

public class GlyphLookTests
{
    private const string Styles = """
        <renderInformation id='look'>
        <listOfColorDefinitions><colorDefinition id='sky' value='#3366CC80'/></listOfColorDefinitions>
        <listOfStyles>
        <style idList='gA'><g stroke='#102030' stroke-width='3'>
        <rectangle x='0' y='0' width='100%' height='100%' fill='sky'/></g></style>
        <style typeList='TEXTGLYPH'><g font-family='serif' font-size='50%' font-weight='bold' stroke='#ff0000'/></style>
        </listOfStyles></renderInformation>
        """;

    private static readonly string Glyphs = $"""
        <listOfSpeciesGlyphs>
        <speciesGlyph id='gA' species='A'>{Box(0, 0, 80, 40)}</speciesGlyph>
        <speciesGlyph id='gB' species='B'>{Box(200, 0, 80, 40)}</speciesGlyph>
        </listOfSpeciesGlyphs>
        <listOfReactionGlyphs><reactionGlyph id='gr' reaction='r'><curve><listOfCurveSegments>
        <curveSegment xsi:type='LineSegment'><start x='80' y='20'/><end x='100' y='20'/></curveSegment>
        <curveSegment xsi:type='CubicBezier'><start x='100' y='20'/><end x='200' y='20'/>
        <basePoint1 x='120' y='60'/><basePoint2 x='180' y='70'/></curveSegment>
        </listOfCurveSegments></curve></reactionGlyph></listOfReactionGlyphs>
        <listOfTextGlyphs><textGlyph id='t' graphicalObject='gA' text='A'>{Box(
            0,
            0,
            80,
            40
        )}</textGlyph></listOfTextGlyphs>
        """;

    private static SbmlDocument Styled => SbmlDocument.Parse(LayoutFile(Glyphs, Styles));

    [Fact]
    public void Names_inheritance_and_percentages_are_resolved()
    {
        var node = Styled.Glyph("gA");

        Assert.Equal(("#3366cc80", "#102030", 3), (node.Fill, node.Stroke, node.StrokeWidth));
        Assert.Equal(
            ("serif", 20, "#ff0000", true, false),
            (node.FontFamily, node.FontSize, node.FontColor, node.Bold, node.Italic)
        );
    }

    [Fact]
    public void A_glyph_that_no_style_covers_has_no_look()
    {
        var node = Styled.Glyph("gB");

        Assert.All<object>([node.Fill, node.Stroke, node.StrokeWidth, node.FontSize], Assert.Null);
    }

    [Fact]
    public void Only_Bezier_segments_have_base_points() =>
        Assert.Equal([new(120, 60), new(180, 70)], Styled.Glyph("gr").BasePoints);

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_fill_and_the_font_are_those_in_the_picture(DiagramFormat format)
    {
        var map = Sample(format);
        var node = map.Glyphs(GlyphKind.Species).First(glyph => glyph.Label == "EGF");

        var picture = map.Svg();

        Assert.Equal(picture.FillOf(node.Id), node.Fill);
        Assert.Equal(
            (double)picture.Group(node.Id).Named("text").Last().Attribute("font-size"),
            node.FontSize.Value,
            0.01
        );
    }

    [Fact]
    public void A_compartment_has_the_line_of_its_wall() =>
        Assert.NotEqual("none", Example().Glyph("a_nucleus").Stroke);

    [Theory]
    [InlineData(DiagramFormat.Sbgn)]
    [InlineData(DiagramFormat.SbmlLayout)]
    [InlineData(DiagramFormat.CellDesigner)]
    public void Activity_and_units_of_information_are_on_the_glyph(DiagramFormat format)
    {
        var map = SbmlDocument.Parse(
            """
            <sbgn xmlns='http://sbgn.org/libsbgn/0.3'><map language='process description'>
            <glyph id='a' class='macromolecule'><label text='A'/><bbox x='0' y='0' w='80' h='40'/>
            <glyph id='u' class='unit of information'><label text='mt:prot'/><bbox x='10' y='-5' w='40' h='10'/></glyph>
            <glyph id='s' class='state variable'><state value='active'/><bbox x='10' y='35' w='40' h='10'/></glyph>
            </glyph>
            <glyph id='b' class='macromolecule'><label text='B'/><bbox x='200' y='0' w='80' h='40'/></glyph>
            </map></sbgn>
            """
        );

        var nodes = map.Convert(format).Reopened().Glyphs(GlyphKind.Species).OrderBy(node => node.Label);

        Assert.Equal(
            [(true, "mt:prot"), (false, "")],
            nodes.Select(node => (node.Active, node.UnitsOfInformation.ToString()))
        );
    }
}
