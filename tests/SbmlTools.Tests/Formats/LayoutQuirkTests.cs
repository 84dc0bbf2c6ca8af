using System.Text.RegularExpressions;

namespace SbmlTools.Tests;

/// <summary>
/// What real producers write in place of the standard. Each variant of one small map has to look like it.
/// </summary>
public class LayoutQuirkTests
{
    /// <summary>
    /// A at 100,100 becomes B at 300,100. Both are 60 by 40, and the lines run along y = 120.
    /// </summary>
    internal static readonly string Sound = LayoutFile(
        $"""
        <listOfSpeciesGlyphs>
        <speciesGlyph id="gA" species="A">{Box(100, 100, 60, 40)}</speciesGlyph>
        <speciesGlyph id="gB" species="B">{Box(300, 100, 60, 40)}</speciesGlyph>
        </listOfSpeciesGlyphs>
        <listOfReactionGlyphs><reactionGlyph id="gr" reaction="r">{Line(220, 120, 240, 120)}
        <listOfSpeciesReferenceGlyphs>
        <speciesReferenceGlyph id="in" speciesGlyph="gA" role="substrate">{Line(220, 120, 160, 120)}
        </speciesReferenceGlyph>
        <speciesReferenceGlyph id="out" speciesGlyph="gB" role="product">{Line(240, 120, 300, 120)}
        </speciesReferenceGlyph>
        </listOfSpeciesReferenceGlyphs></reactionGlyph></listOfReactionGlyphs>
        <listOfTextGlyphs>
        <textGlyph id="tA" graphicalObject="gA" originOfText="A">{Box(100, 100, 60, 40)}</textGlyph>
        <textGlyph id="tB" graphicalObject="gB" originOfText="B">{Box(300, 100, 60, 40)}</textGlyph>
        </listOfTextGlyphs>
        """
    );

    /// <summary>The end of the start tag of A's label, which its box follows.</summary>
    private const string LabelOfA = "originOfText=\"A\">";

    /// <summary>
    /// The red of a pixel that is at least half covered with black ink is no more than this.
    /// </summary>
    private const int PalestInk = 128;

    private static readonly Dictionary<string, Func<string, string>> Quirks = new()
    {
        ["Level 3 layout in a Level 2 model"] = map =>
            map.With("<annotation>", "").With("</annotation>", "").With(LayoutL2, LayoutL3),
        ["Level 3 namespace in the annotation"] = map => map.With(LayoutL2, LayoutL3),
        ["left in the core namespace"] = map => map.With($"xmlns=\"{LayoutL2}\"", ""),
        ["prefixed attributes"] = map =>
            Regex
                .Replace(map, " (x|y|role|speciesGlyph)=", " l:$1=")
                .With("<listOfLayouts", $"<listOfLayouts xmlns:l=\"{LayoutL2}\""),
        ["undeclared prefix"] = map => Regex.Replace(map, " xmlns:xsi=\"[^\"]*\"", ""),
        ["point for position"] = map => map.Replace("<position", "<point"),
        ["lineSegment as an element"] = map =>
            map.Replace("curveSegment xsi:type=\"LineSegment\"", "lineSegment")
                .Replace("</curveSegment", "</lineSegment"),
        ["no ids"] = map => Regex.Replace(map, " id=\"(l|gr|in|out|tA|tB)\"", ""),
        ["duplicate ids"] = map =>
            map.With("id=\"out\"", "id=\"in\"").Replace("<boundingBox", "<boundingBox id=\"bb\""),
        ["a species as speciesReference"] = map => map.With("id=\"in\"", "id=\"in\" speciesReference=\"A\""),
        ["a glyph as originOfText"] = map => map.With("originOfText=\"A\"", "originOfText=\"gA\""),
        ["no roles"] = map => Regex.Replace(map, " role=\"\\w+\"", ""),
        ["numeric roles"] = map => map.With("\"substrate\"", "\"1\"").With("\"product\"", "\"2\""),
        ["text with no origin"] = map => map.With(" originOfText=\"A\"", ""),
        ["no text glyphs"] = map => Regex.Replace(map, "(?s)<listOfTextGlyphs>.*</listOfTextGlyphs>", ""),
        ["text with no box"] = map => map.With(LabelOfA + Box(100, 100, 60, 40), LabelOfA),
        ["text with a zero box"] = map =>
            map.With(LabelOfA + Box(100, 100, 60, 40), LabelOfA + Box(0, 0, 0, 0)),
        ["no dimensions"] = map => map.With("<dimensions width=\"400\" height=\"300\"/>", ""),
        ["dimensions too small"] = map => map.With("width=\"400\"", "width=\"4\""),
        ["curves that run the other way"] = map =>
            map.With(Line(220, 120, 160, 120), Line(160, 120, 220, 120))
                .With(Line(240, 120, 300, 120), Line(300, 120, 240, 120)),
        ["a zero box beside a curve"] = map => map.With("<curve>", Box(0, 0, 0, 0) + "<curve>"),
        ["a Bézier without base points"] = map => map.Replace("LineSegment", "CubicBezier"),
        ["a negative size"] = map => map.With(Box(100, 100, 60, 40), Box(160, 140, -60, -40)),
        ["z and exponents"] = map => map.With("x=\"100\"", "x=\"1.0E2\" z=\"7\""),
    };

    public static TheoryData<string> QuirkNames => [.. Quirks.Keys];

    [Theory]
    [MemberData(nameof(QuirkNames))]
    public void The_quirk_does_not_show(string quirk)
    {
        var quirky = Quirks[quirk](Sound);

        Assert.NotEqual(Sound, quirky);
        Pixels.ExpectAlike(SbmlDocument.Parse(Sound).Picture(), SbmlDocument.Parse(quirky).Picture());
    }

    [Fact]
    public void The_sound_map_has_its_labels()
    {
        var texts = SbmlDocument.Parse(Sound).Svg().Named("text");

        Assert.Equal(["Alpha", "B"], texts.Select(text => text.Value));
    }

    [Fact]
    public void The_sound_map_has_an_arrowhead_at_the_product_alone()
    {
        var pixels = new Pixels(SbmlDocument.Parse(Sound).Picture());

        Assert.InRange(pixels[292, 122].Red, 0, PalestInk);
        pixels.Expect("#ffffff", 168, 122.5);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<boundingBox><position x='0' y='0'/><dimensions width='0' height='0'/></boundingBox>")]
    public void Missing_curves_are_made_up_and_nothing_goes_to_the_origin(string box)
    {
        var withoutCurves = Regex.Replace(Sound, "<curve>.*?</curve>", box);

        var picture = SbmlDocument.Parse(withoutCurves).Picture();

        var pixels = new Pixels(picture);
        Assert.InRange(picture.Scene.ViewBox.Y, 50, 100);
        Assert.InRange(pixels[190, 120].Red, 0, PalestInk);
        Assert.InRange(pixels[270, 120].Red, 0, PalestInk);
    }

    [Fact]
    public void Text_comes_before_its_origin()
    {
        var document = SbmlDocument.Parse(
            Sound.With("originOfText=\"A\"", "originOfText=\"A\" text=\"Own\"")
        );

        Assert.Equal("Own", document.Glyph("tA").Label);
    }

    [Fact]
    public void Layouts_in_model_definitions_and_general_glyphs_are_found()
    {
        var text = $"""
            <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core"
              xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" level="3" version="1">
            <model id="m"/>
            <comp:listOfModelDefinitions><comp:modelDefinition id="d">{TwoSpecies}
            <listOfLayouts xmlns="{LayoutL3}"><layout id="inner"><listOfAdditionalGraphicalObjects>
            <generalGlyph id="outer" reference="A">{Box(0, 0, 90, 90)}<listOfSubGlyphs>
            <speciesGlyph id="sub" species="B">{Box(10, 10, 40, 20)}</speciesGlyph>
            </listOfSubGlyphs></generalGlyph>
            </listOfAdditionalGraphicalObjects></layout></listOfLayouts>
            </comp:modelDefinition></comp:listOfModelDefinitions></sbml>
            """;

        var glyph = SbmlDocument.Parse(text).Glyph("sub");

        Assert.Equal("outer", glyph.ParentId);
        Assert.Equal("B", glyph.ModelId);
    }
}
