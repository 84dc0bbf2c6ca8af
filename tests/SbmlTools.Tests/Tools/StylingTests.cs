using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>A is at 20,100 and B at 240,100, both 80 by 40. The line to B runs along y = 120, and M's comes down x = 170.</summary>
public class StylingTests
{
    private static SbmlDocument Map => SbmlDocument.Parse(Features.Sbgn(effect: "inhibition"));

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void Highlighting_changes_the_chosen_species_alone(DiagramFormat format)
    {
        var map = Map.Convert(format);
        var highlighted = map.Highlight(
            ["A"],
            new()
            {
                Fill = "#ffff00",
                Stroke = "#ff0000",
                StrokeWidth = 4,
                FontSize = 20,
            }
        );
        var (a, b) = (NodeOf(highlighted, "A"), NodeOf(highlighted, "B"));
        var pixels = new Pixels(highlighted.Picture());

        pixels.Expect("#ffff00", a.X + 3, a.Y + a.Height / 2);
        pixels.Expect("#ff0000", a.X + a.Width / 2, a.Y - 1.2);
        Assert.Equal(
            new Pixels(map.Picture())[b.X + b.Width - 3, b.Y + b.Height / 2],
            pixels[b.X + b.Width - 3, b.Y + b.Height / 2]
        );
        Assert.Equal(
            "A",
            Assert
                .Single(highlighted.Svg().Named("text"), text => (double)text.Attribute("font-size") == 20)
                .Value
        );
    }

    [Fact]
    public void Highlighting_a_reaction_colours_all_its_lines_and_widens_the_main_ones()
    {
        var pixels = new Pixels(
            Map.Highlight(["r"], new() { Fill = "#0000ff", StrokeWidth = 6 }).Picture(),
            4
        );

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
        var painted = Map.AddOverlay(
            new(
                ["id", "flux"],
                [
                    ["r", flux],
                ]
            ),
            new()
            {
                Minimum = 0,
                Maximum = 4,
                Palette = ["#000000", "#c80000"],
            }
        );

        Assert.All(["in", "out"], link =>
        {
            var line = painted.Svg().Group(link).Named("path").First();
            Assert.Equal(
                (color, width),
                ((string)line.Attribute("stroke"), (double)line.Attribute("stroke-width"))
            );
        });
        new Pixels(painted.Picture()).Expect("#ffffff", 30, 110);
    }

    [Fact]
    public void Several_columns_are_stripes_from_left_to_right()
    {
        var table = new SbmlTable(
            ["id", "early", "middle", "late"],
            [
                ["A", "-1", "NA", "1"],
                ["B", "1", "1", "1"],
            ]
        );
        var pixels = new Pixels(
            Map.AddOverlay(table, new() { Value = ["early", "middle", "late"] }).Picture()
        );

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
        var dark = Map.Convert(format).ApplyTheme(SbmlTheme.Dark);

        Assert.InRange(Brightness(dark.Svg().Named("rect").First().Attribute("fill").Value), 0, 20);
        Assert.All(dark.Svg().Named("text"), text =>
            Assert.InRange(Brightness(text.Attribute("fill").Value), 60, 100)
        );
        Assert.Equal(dark.Picture().ToSvg(), dark.ApplyTheme(SbmlTheme.Dark).Picture().ToSvg());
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

    private static float Brightness(string color)
    {
        SKColor.Parse(color).ToHsv(out _, out _, out var value);
        return value;
    }
}
