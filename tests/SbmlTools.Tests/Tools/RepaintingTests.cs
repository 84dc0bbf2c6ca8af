using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Styles;

namespace SbmlTools.Tests;

/// <summary>What a highlight or a theme changes in an author's own style, and what it leaves.</summary>
public class RepaintingTests
{
    private const string Body = "<rectangle x='0' y='0' width='100%' height='100%' fill='#00ff00'/>";
    private const string Mark = "<ellipse cx='0' cy='0' rx='5' fill='#ff00ff'/>";
    private const string Halo = "<rectangle x='-4' y='-4' width='68' height='48' fill='none'/>";
    private const string Triangle =
        "<polygon fill='#00ff00'><listOfElements><element x='0' y='0'/><element x='60' y='0'/><element x='30' y='40'/></listOfElements></polygon>";
    private const string Stick =
        "<curve><listOfElements><element x='0' y='0'/><element x='60' y='40'/></listOfElements></curve>";

    [Theory]
    [InlineData(Body + Mark, "#0000ff #ff00ff")]
    [InlineData(Body + Body + Mark, "#0000ff #0000ff #ff00ff")]
    [InlineData(Halo + Body, "none #0000ff")]
    [InlineData(Halo, "#0000ff")]
    [InlineData(Triangle, "#0000ff")]
    [InlineData(Stick, "#0000ff none")]
    public void A_fill_goes_to_the_body_and_not_to_its_marks(string shapes, string fills)
    {
        var painted = Styled($"<g stroke='#000000' stroke-width='1'>{shapes}</g>")
            .Highlight(["B"], new() { Fill = "#0000ff" });

        Assert.Equal(fills, OfShapes(painted, "fill"));
    }

    [Theory]
    [InlineData("3", Body, "#ff0000", "3")]
    [InlineData("0", Body, "#ff0000", "1")]
    [InlineData("3", Stick, "#ff0000", "3")]
    [InlineData(
        "3",
        Body + "<ellipse cx='0' cy='0' rx='5' fill='#ff00ff' stroke='#123456'/>",
        "#ff0000 #123456",
        "3 3"
    )]
    public void An_outline_keeps_its_width_unless_it_had_none(
        string width,
        string shapes,
        string strokes,
        string widths
    )
    {
        var painted = Styled($"<g stroke='#000000' stroke-width='{width}'>{shapes}</g>")
            .Highlight(["B"], new() { Stroke = "#ff0000" });

        Assert.Equal((strokes, widths), (OfShapes(painted, "stroke"), OfShapes(painted, "stroke-width")));
    }

    [Theory]
    [InlineData("", "", "#000000")]
    [InlineData("stroke='#111111'", "", "#111111")]
    [InlineData("stroke='#111111'", "stroke='#222222'", "#222222")]
    public void A_text_in_the_style_does_not_follow_the_outline(string ofGroup, string ofText, string ink)
    {
        var map = Styled($"<g {ofGroup}>{Body}<text x='5' y='5' font-size='12' {ofText}>Own</text></g>");

        Assert.Equal(ink, InkOf(map.Highlight(["B"], new() { Stroke = "#ff0000" }), "Own"));
    }

    [Theory]
    [InlineData(11, false, "#ffffff")]
    [InlineData(10, false, "#000000")]
    [InlineData(11, true, "#000000")]
    public void On_a_dark_fill_it_turns_pale_if_it_is_the_name(int size, bool hasLabel, string ink)
    {
        var map = Styled(
            $"<g stroke='#000000' stroke-width='1'>{Body}<text x='5' y='5' font-size='{size}'>Own</text></g>",
            hasLabel
        );

        var painted = map.Highlight(["B"], new() { Fill = "#000040" });

        Assert.Equal((ink, "#000000"), (InkOf(painted, "Own"), OfShapes(painted, "stroke")));
    }

    [Fact]
    public void A_name_on_dark_and_pale_stripes_gets_a_plate_of_its_size()
    {
        var large = SbmlDocument.Parse(LayoutQuirkTests.Sound).Highlight(["A"], new() { FontSize = 20 });
        var table = TableOf(["id", "early", "late"], ["A", "0", "1"]);

        var painted = large.AddOverlay(
            table,
            new() { Value = ["early", "late"], Palette = ["#000000", "#ffffff"] }
        );

        // Helvetica's widths for "Alpha" add up to 2.557 em.
        var plate = painted.Svg().Group("gA").Elements().Last(shape => shape.Name.LocalName == "rect");
        var left = (double)plate.Attribute("x");
        var width = (double)plate.Attribute("width");
        Assert.InRange(width, 52, 58);
        Assert.Equal(130, left + width / 2, 0.1);
    }

    [Fact]
    public void A_width_alone_leaves_a_line_and_its_head_their_colour()
    {
        var map = SbmlDocument.Parse(Features.Sbgn());

        var wide = map.Highlight(["r"], new() { StrokeWidth = 2 });

        Assert.Equal(OfShapes(map, "stroke", "out"), OfShapes(wide, "stroke", "out"));
        Assert.Equal(OfShapes(map, "fill", "out"), OfShapes(wide, "fill", "out"));
    }

    [Fact]
    public void A_hollow_head_stays_hollow_and_a_solid_one_takes_the_colour()
    {
        var painted = SbmlDocument
            .Parse(Features.Sbgn(effect: "stimulation"))
            .Highlight(["r"], new() { Stroke = "#0000ff" });

        Assert.Equal(
            ("none #ffffff", "none #0000ff"),
            (OfShapes(painted, "fill", "act"), OfShapes(painted, "fill", "out"))
        );
    }

    [Fact]
    public void Each_reaction_has_heads_of_its_own_colour()
    {
        var table = TableOf(["id", "flux"], ["pair", "0"], ["bind", "4"]);

        var painted = Fixture("signalling.xml").AddOverlay(table, new() { Palette = ["#000080", "#800000"] });

        Assert.EndsWith("#000080", FillsOfProductLine("pair"));
        Assert.EndsWith("#800000", FillsOfProductLine("bind"));

        string FillsOfProductLine(string reaction)
        {
            var products = painted.Glyphs(GlyphKind.Link).Where(link => link.Role == "Product");
            return OfShapes(painted, "fill", products.Single(link => link.Parent.ModelId == reaction).Id);
        }
    }

    [Theory]
    [InlineData("<g>" + Body + "<text x='5' y='5' font-size='12'>Own</text></g>")]
    [InlineData("<g font-size='12'>" + Body + "<text x='5' y='5'>Own</text></g>")]
    public void The_dark_theme_turns_the_black_that_a_style_leaves_unsaid(string style)
    {
        var dark = Styled(style).ApplyTheme(SbmlTheme.Dark);

        Assert.InRange(Color.Parse(InkOf(dark, "Own")).Value.G, 200, 255);
    }

    [Fact]
    public void So_it_does_for_a_line_that_has_only_a_width()
    {
        var dark = Styled($"<g stroke-width='2'>{Stick}</g>").ApplyTheme(SbmlTheme.Dark);

        Assert.InRange(Color.Parse(OfShapes(dark, "stroke")).Value.G, 200, 255);
    }

    [Fact]
    public void A_theme_keeps_every_head_of_a_reversible_reaction()
    {
        var map = Fixture("signalling.xml");
        var links = map.Glyphs(GlyphKind.Link).Select(link => link.Id).ToList();
        var light = new DrawnMap(map);

        var dark = new DrawnMap(map.ApplyTheme(SbmlTheme.Dark));

        Assert.Equal(links.Select(id => light.TipsOf(id).Count), links.Select(id => dark.TipsOf(id).Count));
    }

    [Fact]
    public void Stripes_are_equally_wide_with_sharp_edges()
    {
        var table = TableOf(["id", "a", "b", "c", "d"], ["A", "0", "1", "2", "3"]);
        var svg = SbmlDocument
            .Parse(Features.Sbgn())
            .AddOverlay(table, new() { Value = ["a", "b", "c", "d"] })
            .Svg();

        var stripes = svg.Named("linearGradient")
            .First()
            .Elements()
            .Select(stop => (double)stop.Attribute("offset"));
        Assert.Equal([0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1], stripes);
    }

    [Fact]
    public void A_gradient_of_the_authors_keeps_its_colours()
    {
        const string Gradient = """
            </listOfColorDefinitions><listOfGradientDefinitions><linearGradient id="fade">
            <stop offset="0%" stop-color="leaf"/><stop offset="100%" stop-color="#ffff00"/></linearGradient></listOfGradientDefinitions>
            """;
        var text = Styled($"<g>{Body.With("#00ff00", "fade")}</g>")
            .Text()
            .With("</listOfColorDefinitions>", Gradient);

        var svg = SbmlDocument.Parse(text).Highlight(["A"], new() { Fill = "red" }).Svg();

        Assert.Equal(
            ["#228822", "#ffff00"],
            svg.Named("stop").Select(stop => (string)stop.Attribute("stop-color"))
        );
    }

    [Fact]
    public void The_dark_theme_keeps_the_hue()
    {
        var fill = Color.Parse(OfShapes(Styled($"<g>{Body}</g>").ApplyTheme(SbmlTheme.Dark), "fill")).Value;

        Assert.InRange(fill.G - Math.Max(fill.R, fill.B), 100, 255);
    }

    [Fact]
    public void A_colour_that_the_style_names_is_still_drawn()
    {
        var map = Styled("<g><rectangle x='0' y='0' width='100%' height='100%' fill='leaf'/></g>");

        Assert.Equal("#228822", OfShapes(map.Highlight(["A"], new() { Fill = "red" }), "fill"));
    }

    [Fact]
    public void A_chosen_layout_is_the_one_that_is_painted_and_restored()
    {
        var side =
            $"<layout id='side'><listOfSpeciesGlyphs><speciesGlyph id='s' species='A'>{Box(5, 5, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs></layout>";
        var map = SbmlDocument.Parse(
            LayoutQuirkTests.Sound.With("</listOfLayouts>", side + "</listOfLayouts>")
        );
        SbmlHighlight blue = new() { Fill = "#0000ff" };

        var chosen = map.Highlight(["A"], blue, map.Layouts[1]);
        var richest = map.Highlight(["A"], blue);
        var restored = richest.ApplyTheme(SbmlTheme.Original, richest.Layouts[0]);

        Assert.Equal(("side", "#0000ff"), (Assert.Single(chosen.Layouts).Id, OfShapes(chosen, "fill", "s")));
        Assert.Equal(["l", "side"], richest.Layouts.Select(layout => layout.Id));
        Assert.Equal(OfShapes(map, "fill", "gA"), OfShapes(restored, "fill", "gA"));
        Assert.Single(restored.Layouts);
        Assert.Same(richest, richest.ApplyTheme(SbmlTheme.Original, richest.Layouts[1]));
    }

    [Fact]
    public void Our_style_takes_another_id_than_the_authors()
    {
        var painted = Case("custom-style.xml").ApplyTheme(SbmlTheme.Grayscale).ApplyTheme(SbmlTheme.Dark);

        var ids = painted.FindLayout().LocalStyles.Select(style => style.Id).ToList();
        Assert.Equal(2, ids.Distinct().Count());
        Assert.Equal("custom", ids[1]);
    }

    /// <summary>A map in which the glyph gB has a style of the author's.</summary>
    private static SbmlDocument Styled(string group, bool hasLabel = true)
    {
        var colors =
            "<listOfColorDefinitions><colorDefinition id='leaf' value='#228822'/></listOfColorDefinitions>";
        var render =
            $"<renderInformation id='i'>{colors}<listOfStyles><style idList='gB'>{group}</style></listOfStyles></renderInformation>";
        var text = LayoutQuirkTests.Sound.With(
            "<dimensions",
            $"<annotation><listOfRenderInformation>{render}</listOfRenderInformation></annotation><dimensions"
        );
        return SbmlDocument.Parse(
            hasLabel ? text : Regex.Replace(text, "<textGlyph id=\"tB\".*?</textGlyph>", "")
        );
    }

    /// <summary>An attribute of each shape of a glyph, with spaces between them.</summary>
    private static string OfShapes(SbmlDocument map, string attribute, string glyph = "gB")
    {
        var shapes = SvgShape.Shapes(map.Svg().Group(glyph));
        return string.Join(" ", shapes.Select(shape => (string)shape.Attribute(attribute)));
    }

    private static string InkOf(SbmlDocument map, string text) =>
        (string)map.Svg().Named("text").Single(element => element.Value == text).Attribute("fill");
}
