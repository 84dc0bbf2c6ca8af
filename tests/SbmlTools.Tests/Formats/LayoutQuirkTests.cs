using System.Text.RegularExpressions;

namespace SbmlTools.Tests;

/// <summary>What real producers write in place of the standard. Each variant of one small map has to look like it.</summary>
public class LayoutQuirkTests
{
    internal static readonly string Sound = LayoutFile(
        $"""
        <listOfSpeciesGlyphs><speciesGlyph id="gA" species="A">{Box(100, 100, 60, 40)}</speciesGlyph>
        <speciesGlyph id="gB" species="B">{Box(300, 100, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs>
        <listOfReactionGlyphs><reactionGlyph id="gr" reaction="r">{Line(
            220,
            120,
            240,
            120
        )}<listOfSpeciesReferenceGlyphs>
        <speciesReferenceGlyph id="in" speciesGlyph="gA" role="substrate">{Line(
            220,
            120,
            160,
            120
        )}</speciesReferenceGlyph>
        <speciesReferenceGlyph id="out" speciesGlyph="gB" role="product">{Line(
            240,
            120,
            300,
            120
        )}</speciesReferenceGlyph>
        </listOfSpeciesReferenceGlyphs></reactionGlyph></listOfReactionGlyphs>
        <listOfTextGlyphs><textGlyph id="tA" graphicalObject="gA" originOfText="A">{Box(
            100,
            100,
            60,
            40
        )}</textGlyph>
        <textGlyph id="tB" graphicalObject="gB" originOfText="B">{Box(
            300,
            100,
            60,
            40
        )}</textGlyph></listOfTextGlyphs>
        """
    );

    private const string Level2Namespace = "http://projects.eml.org/bcb/sbml/level2";

    private static readonly Dictionary<string, Func<string, string>> Quirks = new()
    {
        ["Level 3 layout in a Level 2 model"] = s =>
            s.With("<annotation>", "").With("</annotation>", "").With(Level2Namespace, LayoutL3),
        ["Level 3 namespace in the annotation"] = s => s.With(Level2Namespace, LayoutL3),
        ["left in the core namespace"] = s => s.With($"xmlns=\"{Level2Namespace}\"", ""),
        ["prefixed attributes"] = s =>
            Regex
                .Replace(s, " (x|y|role|speciesGlyph)=", " l:$1=")
                .With("<listOfLayouts", $"<listOfLayouts xmlns:l=\"{Level2Namespace}\""),
        ["undeclared prefix"] = s => Regex.Replace(s, " xmlns:xsi=\"[^\"]*\"", ""),
        ["point for position"] = s => s.Replace("<position", "<point"),
        ["lineSegment as an element"] = s =>
            s.Replace("curveSegment xsi:type=\"LineSegment\"", "lineSegment")
                .Replace("</curveSegment", "</lineSegment"),
        ["no ids"] = s => Regex.Replace(s, " id=\"(l|gr|in|out|tA|tB)\"", ""),
        ["duplicate ids"] = s =>
            s.With("id=\"out\"", "id=\"in\"").Replace("<boundingBox", "<boundingBox id=\"bb\""),
        ["a species as speciesReference"] = s => s.With("id=\"in\"", "id=\"in\" speciesReference=\"A\""),
        ["a glyph as originOfText"] = s => s.With("originOfText=\"A\"", "originOfText=\"gA\""),
        ["no roles"] = s => Regex.Replace(s, " role=\"\\w+\"", ""),
        ["numeric roles"] = s => s.With("\"substrate\"", "\"1\"").With("\"product\"", "\"2\""),
        ["text with no origin"] = s => s.With(" originOfText=\"A\"", ""),
        ["no text glyphs"] = s => Regex.Replace(s, "(?s)<listOfTextGlyphs>.*</listOfTextGlyphs>", ""),
        ["text with no box"] = s =>
            s.With("originOfText=\"A\">" + Box(100, 100, 60, 40), "originOfText=\"A\">"),
        ["text with a zero box"] = s =>
            s.With("originOfText=\"A\">" + Box(100, 100, 60, 40), "originOfText=\"A\">" + Box(0, 0, 0, 0)),
        ["no dimensions"] = s => s.With("<dimensions width=\"400\" height=\"300\"/>", ""),
        ["dimensions too small"] = s => s.With("width=\"400\"", "width=\"4\""),
        ["curves that run the other way"] = s =>
            s.With(Line(220, 120, 160, 120), Line(160, 120, 220, 120))
                .With(Line(240, 120, 300, 120), Line(300, 120, 240, 120)),
        ["a zero box beside a curve"] = s => s.With("<curve>", Box(0, 0, 0, 0) + "<curve>"),
        ["a Bézier without base points"] = s => s.Replace("LineSegment", "CubicBezier"),
        ["a negative size"] = s => s.With(Box(100, 100, 60, 40), Box(160, 140, -60, -40)),
        ["z and exponents"] = s => s.With("x=\"100\"", "x=\"1.0E2\" z=\"7\""),
    };

    public static TheoryData<string> QuirkNames => [.. Quirks.Keys];

    [Theory]
    [MemberData(nameof(QuirkNames))]
    public void The_quirk_does_not_show(string quirk) =>
        Assert.InRange(
            new Pixels(SbmlDocument.Parse(Sound).Picture()).ShareThatDiffers(
                new(SbmlDocument.Parse(Quirks[quirk](Sound)).Picture())
            ),
            0,
            0.001
        );

    [Fact]
    public void The_sound_map_has_its_labels_and_an_arrowhead_at_the_product()
    {
        var document = SbmlDocument.Parse(Sound);
        Assert.Equal(["Alpha", "B"], document.Svg().Named("text").Select(t => t.Value));
        var pixels = new Pixels(document.Picture());
        Assert.InRange(pixels[292, 122].Red, 0, 128);
        pixels.Expect("#ffffff", 168, 122.5);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<boundingBox><position x='0' y='0'/><dimensions width='0' height='0'/></boundingBox>")]
    public void Missing_curves_are_made_up_and_nothing_goes_to_the_origin(string box)
    {
        var picture = SbmlDocument.Parse(Regex.Replace(Sound, "<curve>.*?</curve>", box)).Picture();
        Assert.InRange(picture.Scene.ViewBox.Y, 50, 100);
        Assert.All([190, 270], x => Assert.InRange(new Pixels(picture)[x, 120].Red, 0, 128));
    }

    [Fact]
    public void Text_comes_before_its_origin() =>
        Assert.Equal(
            "Own",
            SbmlDocument
                .Parse(Sound.With("originOfText=\"A\"", "originOfText=\"A\" text=\"Own\""))
                .Glyph("tA")
                .Label
        );

    [Fact]
    public void Layouts_in_model_definitions_and_general_glyphs_are_found()
    {
        var document = SbmlDocument.Parse(
            $"""
            <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" level="3" version="1"><model id="m"/>
            <comp:listOfModelDefinitions><comp:modelDefinition id="d">{TwoSpecies}<listOfLayouts xmlns="{LayoutL3}"><layout id="inner"><listOfAdditionalGraphicalObjects>
            <generalGlyph id="outer" reference="A">{Box(
                0,
                0,
                90,
                90
            )}<listOfSubGlyphs><speciesGlyph id="sub" species="B">{Box(
                10,
                10,
                40,
                20
            )}</speciesGlyph></listOfSubGlyphs></generalGlyph>
            </listOfAdditionalGraphicalObjects></layout></listOfLayouts></comp:modelDefinition></comp:listOfModelDefinitions></sbml>
            """
        );
        Assert.Equal(("outer", "B"), (document.Glyph("sub").ParentId, document.Glyph("sub").ModelId));
    }
}
