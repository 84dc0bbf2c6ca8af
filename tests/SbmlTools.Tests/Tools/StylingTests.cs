using System.Xml.Linq;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>
/// A is at 20,100 and B at 240,100, both 80 by 40. The line to B runs along y = 120, and M's comes down x =
/// 170.
/// </summary>
public class StylingTests
{
    private static SbmlDocument Map => SbmlDocument.Parse(Features.Sbgn(effect: "inhibition"));

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void Highlighting_changes_the_chosen_species_alone(DiagramFormat format)
    {
        var map = Map.Convert(format);
        var look = new SbmlHighlight
        {
            Fill = "#ffff00",
            Stroke = "#ff0000",
            StrokeWidth = 4,
            FontSize = 20,
        };

        var highlighted = map.Highlight(["A"], look);

        var pixels = new Pixels(highlighted.Picture());
        var chosen = NodeOf(highlighted, "A");
        pixels.Expect("#ffff00", chosen.X + 3, chosen.Y + chosen.Height / 2);
        pixels.Expect("#ff0000", chosen.X + chosen.Width / 2, chosen.Y - 1.2);

        var other = NodeOf(highlighted, "B");
        var x = other.X + other.Width - 3;
        var y = other.Y + other.Height / 2;
        Assert.Equal(new Pixels(map.Picture())[x, y], pixels[x, y]);

        var texts = highlighted.Svg().Named("text");
        var enlarged = Assert.Single(texts, text => (double)text.Attribute("font-size") == 20);
        Assert.Equal("A", enlarged.Value);
    }

    [Fact]
    public void Highlighting_a_reaction_colours_all_its_lines_and_widens_the_main_ones()
    {
        var highlighted = Map.Highlight(["r"], new SbmlHighlight { Fill = "#0000ff", StrokeWidth = 6 });

        var pixels = new Pixels(highlighted.Picture(), scale: 4);
        pixels.Expect("#0000ff", 120, 122.5);
        pixels.Expect("#0000ff", 205, 117.5);
        pixels.Expect("#0000ff", 170, 80);
        pixels.Expect("#ffffff", 172, 80);
        pixels.Expect("#ffffff", 170, 120);
    }

    [Theory]
    [InlineData("0", "#000000", 1.5)]
    [InlineData("2", "#640000", 4.8)]
    [InlineData("4", "#c80000", 8)]
    [InlineData("40", "#c80000", 8)]
    public void A_flux_gives_the_lines_of_its_reaction_a_colour_and_a_width(
        string flux,
        string color,
        double width
    )
    {
        var options = new SbmlOverlayOptions
        {
            Minimum = 0,
            Maximum = 4,
            Palette = ["#000000", "#c80000"],
        };

        var painted = Map.AddOverlay(TableOf(["id", "flux"], ["r", flux]), options);

        Assert.All(["in", "out"], link =>
        {
            var line = painted.Svg().Group(link).Named("path").First();
            Assert.Equal(color, (string)line.Attribute("stroke"));
            Assert.Equal(width, (double)line.Attribute("stroke-width"));
        });
        new Pixels(painted.Picture()).Expect("#ffffff", 30, 110);
    }

    [Fact]
    public void Several_columns_are_stripes_from_left_to_right()
    {
        var table = TableOf(["id", "early", "middle", "late"], ["A", "-1", "NA", "1"], ["B", "1", "1", "1"]);

        var painted = Map.AddOverlay(table, new SbmlOverlayOptions { Value = ["early", "middle", "late"] });

        var pixels = new Pixels(painted.Picture());
        pixels.Expect("#2166ac", 44, 105);
        pixels.Expect("#d9d9d9", 49, 105);
        pixels.Expect("#d9d9d9", 71, 105);
        pixels.Expect("#b2182b", 76, 105);
        pixels.Expect("#b2182b", 250, 105);
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_dark_theme_has_dark_paper_and_pale_names(DiagramFormat format)
    {
        var svg = Map.Convert(format).ApplyTheme(SbmlTheme.Dark).Svg();

        var paper = svg.Named("rect").First();
        Assert.InRange(BrightnessOf(paper), 0, 20);
        Assert.All(svg.Named("text"), text => Assert.InRange(BrightnessOf(text), 60, 100));
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_dark_theme_changes_nothing_the_second_time(DiagramFormat format)
    {
        var dark = Map.Convert(format).ApplyTheme(SbmlTheme.Dark);

        Assert.Equal(dark.Picture().ToSvg(), dark.ApplyTheme(SbmlTheme.Dark).Picture().ToSvg());
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_grey_theme_leaves_no_colour(DiagramFormat format)
    {
        const string EqualChannels = @"^#(..)\1\1$";

        var svg = Sample(format).ApplyTheme(SbmlTheme.Grayscale).Svg();

        var colors = svg.Descendants().Attributes().Where(a => a.Value.StartsWith('#'));
        Assert.All(colors, color => Assert.Matches(EqualChannels, color.Value));
    }

    [Theory]
    [InlineData("#ff0000", 0x7f)]
    [InlineData("#00ff00", 0xdc)]
    [InlineData("#0000ff", 0x4c)]
    public void The_grey_theme_keeps_the_luminance_that_sRGB_gives_a_colour(string color, byte level)
    {
        var gray = Map.Highlight(["A"], new() { Fill = color }).ApplyTheme(SbmlTheme.Grayscale);

        new Pixels(gray.Picture()).Expect(new SKColor(level, level, level).ToString(), 30, 110, tolerance: 2);
    }

    private static SbmlGlyph NodeOf(SbmlDocument map, string species) =>
        map.Glyphs(GlyphKind.Species).Single(glyph => glyph.ModelId == species);

    /// <summary>The brightness of an element's fill, from 0 to 100.</summary>
    private static float BrightnessOf(XElement element)
    {
        SKColor.Parse(element.Attribute("fill").Value).ToHsv(out _, out _, out var value);
        return value;
    }
}
