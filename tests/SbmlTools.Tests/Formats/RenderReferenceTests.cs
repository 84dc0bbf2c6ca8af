using System.Xml.Linq;
using SbmlTools.Geometry;

namespace SbmlTools.Tests;

/// <summary>
/// One Render feature at a time, on a glyph at 100,100 that is 200 wide and 100 high. The expected pixels
/// follow from the specification.
/// </summary>
public class RenderReferenceTests
{
    private const string Red = "#ff0000";
    private const string Green = "#00ff00";
    private const string Blue = "#0000ff";
    private const string White = "#ffffff";
    private const string Whole = "<rectangle x='0' y='0' width='100%' height='100%'/>";
    private const string Stops =
        "<stop offset='0%' stop-color='#000000'/><stop offset='100%' stop-color='#ffffff'/>";

    /// <summary>The corners of a polygon that winds twice around the square from 30,30 to 60,60.</summary>
    private const string Loop = """
        <listOfElements>
        <element x='0' y='0'/><element x='90' y='0'/><element x='90' y='60'/><element x='30' y='60'/>
        <element x='30' y='30'/><element x='60' y='30'/><element x='60' y='90'/><element x='0' y='90'/>
        </listOfElements>
        """;

    private const string TopEdge = """
        <curve><listOfElements><element x='0' y='0'/><element x='100%' y='0'/></listOfElements></curve>
        """;

    private static readonly string Glyphs = $"""
        <listOfCompartmentGlyphs>
        <compartmentGlyph id="frame" compartment="c">{Box(0, 0, 400, 300)}</compartmentGlyph>
        </listOfCompartmentGlyphs>
        <listOfSpeciesGlyphs>
        <speciesGlyph id="g" species="A" objectRole="enzyme">{Box(100, 100, 200, 100)}</speciesGlyph>
        </listOfSpeciesGlyphs>
        <listOfTextGlyphs>
        <textGlyph id="t" graphicalObject="g" text=".">{Box(0, 280, 20, 20)}</textGlyph>
        </listOfTextGlyphs>
        """;

    [Theory]
    [InlineData("<rectangle x='10' y='20' width='30' height='40'/>", 110, 120, 30, 40)]
    [InlineData("<rectangle x='10%' y='50%' width='50%' height='25%'/>", 120, 150, 100, 25)]
    [InlineData("<rectangle x='-10+50%' y='100% - 30' width='20+10%' height='1e1'/>", 190, 170, 40, 10)]
    [InlineData("<rectangle x='0' y='0' width='100%' height='100%' ratio='1'/>", 150, 100, 100, 100)]
    [InlineData("<ellipse cx='50%' cy='50%' rx='40' ry='20'/>", 160, 130, 80, 40)]
    [InlineData("<ellipse cx='50%' cy='50%' rx='30'/>", 170, 120, 60, 60)]
    [InlineData("<ellipse cx='50%' cy='50%' rx='50%' ry='50%' ratio='1'/>", 150, 100, 100, 100)]
    [InlineData("<rectangle x='0' y='0' width='10' height='10' transform='2,0,0,3,5,7'/>", 105, 107, 20, 30)]
    [InlineData("<rectangle x='0' y='0' width='40' height='10' transform='0,1,-1,0,0,0'/>", 90, 100, 10, 40)]
    [InlineData(
        "<g transform='1,0,0,1,50,0'><rectangle x='0' y='0' width='10' height='10' transform='2,0,0,2,0,0'/></g>",
        150,
        100,
        20,
        20
    )]
    [InlineData(
        "<polygon><listOfElements><element x='0' y='0'/><element x='50%' y='0'/><element x='50%' y='100%'/><element x='0' y='100%'/></listOfElements></polygon>",
        100,
        100,
        100,
        100
    )]
    [InlineData(
        "<polygon><listOfCurveSegments><curveSegment><start x='0%' y='0%'/><end x='50%' y='0%'/></curveSegment><curveSegment><start x='50%' y='50%'/><end x='0%' y='50%'/></curveSegment></listOfCurveSegments></polygon>",
        100,
        100,
        100,
        50
    )]
    [InlineData(
        "<polygon><listOfElements><element x='0' y='0'/><element xsi:type='RenderCubicBezier' x='100' y='0' basePoint1_x='0' basePoint1_y='80' basePoint2_x='100' basePoint2_y='80'/></listOfElements></polygon>",
        100,
        100,
        100,
        60
    )]
    [InlineData(
        "<curve stroke='#ff0000' stroke-width='10'><listOfElements><element x='0' y='50%'/><element x='100%' y='50%'/></listOfElements></curve>",
        100,
        145,
        200,
        10
    )]
    [InlineData(
        "<rectangle x='0' y='0' width='50' height='50' fill='none' stroke='#ff0000' stroke-width='8'/>",
        96,
        96,
        58,
        58
    )]
    public void A_shape_covers_its_box(string shape, double x, double y, double width, double height)
    {
        var pixels = Draw($"<g fill='{Red}'>{shape}</g>");

        AssertNear(new Box(x, y, width, height), pixels.Covering(Red));
    }

    [Theory]
    [InlineData(
        "<g fill='#ff0000'><rectangle x='0' y='0' width='100%' height='100%' rx='40'/></g>",
        White,
        103,
        103
    )]
    [InlineData("<g fill='#ff0000'><g><g>" + Whole + "</g></g></g>", Red, 200, 150)]
    [InlineData("<g fill='#ff0000'><g fill='#0000ff'>" + Whole + "</g></g>", Blue, 200, 150)]
    [InlineData("<g stroke='#ff0000' stroke-width='2'>" + Whole + "</g>", White, 200, 150)]
    [InlineData("<g fill='#ff000080'>" + Whole + "</g>", "#ff7f7f", 200, 150)]
    [InlineData(
        "<g fill='#ff0000'>" + Whole + "<ellipse cx='50%' cy='50%' rx='9' fill='#0000ff'/></g>",
        Blue,
        200,
        150
    )]
    [InlineData("<g fill='#ff0000' fill-rule='evenodd'><polygon>" + Loop + "</polygon></g>", White, 145, 145)]
    [InlineData("<g fill='#ff0000' fill-rule='nonzero'><polygon>" + Loop + "</polygon></g>", Red, 145, 145)]
    [InlineData(
        "<g stroke='#ff0000' stroke-width='4' stroke-dasharray='20, 10'>" + TopEdge + "</g>",
        White,
        125,
        100
    )]
    [InlineData(
        "<g stroke='#ff0000' stroke-width='4' stroke-dasharray='20 , 10'>" + TopEdge + "</g>",
        Red,
        135,
        100
    )]
    [InlineData("<g stroke='#ff0000' stroke-width='NaN' fill='ff0000'>" + Whole + "</g>", Red, 200, 150)]
    [InlineData("<g fill='black'>" + Whole + "</g>", "#000000", 200, 150)]
    public void A_point_has_the_paint_that_the_style_gives_it(
        string group,
        string color,
        double x,
        double y
    ) => Draw(group).Expect(color, x, y, tolerance: 1);

    [Theory]
    [InlineData("linearGradient x1='0%' y1='0%' x2='100%' y2='0%'", 150, 150, 0.25)]
    [InlineData("linearGradient x1='0%' y1='0%' x2='0%' y2='100%'", 150, 175, 0.75)]
    [InlineData("linearGradient x1='0%' y1='0%' x2='50%' y2='0%' spreadMethod='pad'", 225, 150, 1)]
    [InlineData("linearGradient x1='0%' y1='0%' x2='50%' y2='0%' spreadMethod='repeat'", 225, 150, 0.25)]
    [InlineData("linearGradient x1='0%' y1='0%' x2='50%' y2='0%' spreadMethod='reflect'", 225, 150, 0.75)]
    [InlineData("linearGradient", 250, 175, 0.75)]
    [InlineData("radialGradient", 250, 150, 0.5)]
    [InlineData("radialGradient cx='50%' cy='50%' r='50%' fx='25%' fy='50%'", 225, 150, 0.5)]
    [InlineData("radialGradient cx='50%' cy='50%' r='25%' spreadMethod='repeat'", 275, 150, 0.5)]
    public void A_gradient_has_come_its_fraction_of_the_way(
        string gradient,
        double x,
        double y,
        double fraction
    )
    {
        var element = gradient.Split(' ')[0];
        var definitions = $"""
            <listOfGradientDefinitions><{gradient} id='shade'>{Stops}</{element}></listOfGradientDefinitions>
            """;

        var pixels = Draw($"<g fill='shade'>{Whole}</g>", definitions);

        Assert.Equal(255 * fraction, pixels[x, y].Red, tolerance: 4.0);
    }

    [Theory]
    [InlineData("true", "endHead", 145, 180, 10, 20)]
    [InlineData("true", "startHead", 145, 100, 10, 20)]
    [InlineData("false", "endHead", 130, 195, 20, 10)]
    public void Line_endings_turn_with_the_curve_unless_told_not_to(
        string rotates,
        string end,
        double x,
        double y,
        double width,
        double height
    )
    {
        var downwardLine = $"""
            <g stroke='{Blue}' stroke-width='1'><curve {end}='head'>
            <listOfElements><element x='50' y='0'/><element x='50' y='100'/></listOfElements>
            </curve></g>
            """;
        var endings = $"""
            <listOfLineEndings><lineEnding id='head' enableRotationalMapping='{rotates}'>
            {Box(-20, -5, 20, 10)}<g stroke='none' fill='{Red}'>{Whole}</g>
            </lineEnding></listOfLineEndings>
            """;

        var pixels = Draw(downwardLine, endings);

        AssertNear(new Box(x, y, width, height), pixels.Covering(Red));
    }

    [Theory]
    [InlineData("start", "top", 1, 1)]
    [InlineData("middle", "middle", 0, 0)]
    [InlineData("end", "bottom", -1, -1)]
    [InlineData("start", "baseline", 1, -1)]
    public void Text_lies_on_the_side_that_its_anchors_say(string across, string down, int right, int below)
    {
        var group = $"""
            <g stroke='{Red}' font-size='30' text-anchor='{across}' vtext-anchor='{down}'>
            <text x='50%' y='50%'>HH</text></g>
            """;

        var ink = Draw(group).Covering(Red);

        Assert.Equal(right, SideOf(ink.Center.X - 200));
        Assert.Equal(below, SideOf(ink.Center.Y - 150));

        static int SideOf(double offset)
        {
            const double LeastOffCenter = 8;
            return Math.Abs(offset) < LeastOffCenter ? 0 : Math.Sign(offset);
        }
    }

    [Fact]
    public void Font_properties_reach_the_SVG()
    {
        const string Group = """
            <g font-family='monospace' font-size='20%' font-weight='bold' font-style='italic'>
            <text x='0' y='0'>a &lt;b&gt;</text></g>
            """;

        var text = Document(Group).Svg().Group("g").Named("text").First();

        Assert.Equal("a <b>", text.Value);
        Assert.Equal("20", Inherited("font-size"));
        Assert.Equal("bold", Inherited("font-weight"));
        Assert.Equal("italic", Inherited("font-style"));
        Assert.EndsWith("monospace", Inherited("font-family"));

        string Inherited(string name) => text.AncestorsAndSelf().Attributes(name).First().Value;
    }

    [Theory]
    [InlineData("idList='g'", "roleList='enzyme'")]
    [InlineData("roleList=' enzyme'", "typeList='SPECIESGLYPH'")]
    [InlineData("typeList='SPECIESGLYPH'", "typeList='ANY'")]
    [InlineData("idList='A'", "typeList='SPECIESGLYPH'")]
    [InlineData("typeList='enzyme'", "typeList='ANY'")]
    public void The_more_specific_style_wins(string winner, string loser)
    {
        var styles = $"""
            <renderInformation id='i'><listOfStyles>
            <style {loser}><g fill='{Blue}'>{Whole}</g></style>
            <style {winner}><g fill='{Red}'>{Whole}</g></style>
            </listOfStyles></renderInformation>
            """;

        var picture = SbmlDocument.Parse(LayoutFile(Glyphs, styles)).Picture();

        new Pixels(picture).Expect(Red, 200, 150);
    }

    [Theory]
    [InlineData("renderInformation")]
    [InlineData("globalRenderInformation")]
    public void A_referring_style_overrides_colours_and_sets_the_background(string element)
    {
        var local = $"""
            <renderInformation id='own' referenceRenderInformation='base' backgroundColor='{Green}'>
            <listOfColorDefinitions><colorDefinition id='ink' value='{Red}'/></listOfColorDefinitions>
            </renderInformation>
            """;
        var global = $"""
            <{element} id='base'>
            <listOfColorDefinitions><colorDefinition id='ink' value='{Blue}'/></listOfColorDefinitions>
            <listOfStyles>
            <style typeList='COMPARTMENTGLYPH'><g stroke='ink'>{Whole}</g></style>
            <style typeList='SPECIESGLYPH'><g fill='ink'>{Whole}</g></style>
            </listOfStyles></{element}>
            """;

        var pixels = new Pixels(SbmlDocument.Parse(LayoutFile(Glyphs, local, global)).Picture());

        pixels.Expect(Red, 200, 150);
        pixels.Expect(Green, 50, 50);
    }

    [Fact]
    public void Default_values_fill_what_a_style_leaves_unset() =>
        Draw($"<g>{Whole}</g>", defaults: $"<defaultValues fill='{Red}'/>").Expect(Red, 200, 150);

    [Theory]
    [InlineData("inner/dot.png", true)]
    [InlineData("../dot.png", false)]
    [InlineData("map.xml", false)]
    public void Images_come_only_from_the_folder_of_the_document(string href, bool isDrawn)
    {
        using var scratch = new Scratch();
        var png = SmallRedPng();
        scratch.Write("dot.png", png);
        scratch.Write("maps/inner/dot.png", png);
        var map = Document($"<g><image x='0' y='0' width='100%' height='100%' href='{href}'/></g>");
        var path = scratch.Write("maps/map.xml", map.Bytes());

        var picture = SbmlDocument.Load(path).Picture();

        new Pixels(picture).Expect(isDrawn ? Red : White, 200, 150, tolerance: 10);
        Assert.Equal(isDrawn ? [] : ["ImageNotRead"], picture.Diagnostics.Select(d => d.Code));
    }

    private static byte[] SmallRedPng()
    {
        var blank = Document("<g/>").FindLayout();
        var picture = SbmlPicture.Draw(blank, new SbmlPictureOptions { Background = Red });
        return picture.ToImage(new SbmlImageOptions { Width = 8 });
    }

    private static void AssertNear(Box expected, Box actual)
    {
        double[] edgeErrors =
        [
            expected.X - actual.X,
            expected.Y - actual.Y,
            expected.Right - actual.Right,
            expected.Bottom - actual.Bottom,
        ];
        Assert.True(edgeErrors.All(error => Math.Abs(error) <= 1), $"Expected {expected} and found {actual}");
    }

    /// <summary>
    /// Also holds the writer to the feature: the file converted to Level 3 has to look the same.
    /// </summary>
    private static Pixels Draw(string group, string definitions = "", string defaults = "")
    {
        var document = Document(group, definitions, defaults);
        var pixels = new Pixels(document.Picture());
        var rewritten = new Pixels(document.InLevel(3).Picture());
        Assert.Equal(0, pixels.ShareThatDiffers(rewritten));
        return pixels;
    }

    private static SbmlDocument Document(string group, string definitions = "", string defaults = "")
    {
        var styles = $"""
            {defaults}<renderInformation id="i">{definitions}<listOfStyles>
            <style idList="frame"><g stroke="{Green}" stroke-width="1" fill="none">{Whole}</g></style>
            <style idList="t"><g stroke="{Green}"/></style>
            <style idList="g">{group}</style>
            </listOfStyles></renderInformation>
            """;
        return SbmlDocument.Parse(LayoutFile(Glyphs, styles));
    }
}
