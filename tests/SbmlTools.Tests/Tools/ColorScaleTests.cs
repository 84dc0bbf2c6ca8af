using SbmlTools.Editing;
using SbmlTools.Overlays;

namespace SbmlTools.Tests;

public class ColorScaleTests
{
    private static readonly string[] BlackToGray = ["#000000", "#c8c8c8"];

    [Theory]
    [InlineData(new[] { 2.0, 6, 3 }, null, null, "2 4 6")]
    [InlineData(new[] { 0.0, 6 }, null, null, "0 3 6")]
    [InlineData(new[] { -6.0, 0 }, null, null, "-6 -3 0")]
    [InlineData(new[] { -1.0, 4 }, null, null, "-4 0 4")]
    [InlineData(new[] { -4.0, 1 }, null, null, "-4 0 4")]
    [InlineData(new[] { 4.0 }, null, null, "0 2 4")]
    [InlineData(new[] { -4.0 }, null, null, "-4 -2 0")]
    [InlineData(new[] { 0.0 }, null, null, "0 0.5 1")]
    [InlineData(new double[0], null, null, "0 0.5 1")]
    [InlineData(new[] { 2, 6, double.PositiveInfinity }, null, null, "2 4 6")]
    [InlineData(new[] { 2.0, 6 }, 0.0, null, "0 3 6")]
    [InlineData(new[] { 2.0, 6 }, null, 4.0, "2 3 4")]
    [InlineData(new[] { 2.0, 6 }, -1.0, 5.0, "-1 0 5")]
    [InlineData(new[] { 2.0, 6 }, 6.0, null, "6 6.5 7")]
    [InlineData(new[] { 2.0, 6 }, null, 2.0, "1 1.5 2")]
    [InlineData(new[] { 1000.4, 1e7 }, null, null, "1000 5000500 1E+07")]
    [InlineData(new[] { 0.12345, 1000 }, null, null, "0.123 500 1000")]
    public void The_scale_covers_the_data_and_is_even_about_zero(
        double[] values,
        double? minimum,
        double? maximum,
        string ticks
    )
    {
        var scale = new ColorScale(values, new() { Minimum = minimum, Maximum = maximum });

        Assert.Equal(ticks, string.Join(" ", scale.Ticks.Select(tick => tick.Text)));
    }

    [Theory]
    [InlineData(-1, 4, -0.5, "#323232", 0.125)]
    [InlineData(-1, 4, 0, "#646464", 0)]
    [InlineData(-1, 4, 2, "#969696", 0.5)]
    [InlineData(2, 6, 3, "#323232", 0.5)]
    [InlineData(-8, -4, -5, "#969696", 0.625)]
    [InlineData(2, 6, double.PositiveInfinity, "#c8c8c8", 1)]
    [InlineData(2, 6, double.NegativeInfinity, "#000000", 1)]
    public void A_value_gets_its_place_in_the_palette_and_its_size(
        double minimum,
        double maximum,
        double value,
        string color,
        double magnitude
    )
    {
        var scale = new ColorScale(
            [],
            new()
            {
                Minimum = minimum,
                Maximum = maximum,
                Palette = BlackToGray,
            }
        );

        Assert.Equal((color, magnitude), (scale.ColorOf(value).ToString(), scale.Magnitude(value)));
    }

    // The colours are those that ColorBrewer and matplotlib publish.
    [Theory]
    [InlineData("purpleorange", "#542788", "#b35806")]
    [InlineData("Blues", "#deebf7", "#08519c")]
    [InlineData("Reds", "#fee0d2", "#a50f15")]
    [InlineData(null, "#440154", "#fde725")]
    public void A_named_palette_runs_from_low_to_high(string name, string low, string high)
    {
        var scale = new ColorScale([1, 2], new() { Palette = name is null ? [] : [name] });

        Assert.Equal((low, high), (scale.ColorOf(1).ToString(), scale.ColorOf(2).ToString()));
    }

    [Theory]
    [InlineData("Rainbow", "'Rainbow' is not a palette. Use BlueRed, PurpleOrange, Viridis, Blues, Reds, or")]
    [InlineData("red,reddish", "'reddish' is not a colour.")]
    public void An_unknown_palette_or_colour_is_refused(string palette, string cause)
    {
        var options = new SbmlOverlayOptions { Palette = palette.Split(',') };

        var refusal = Assert.Throws<SbmlException>(() => new ColorScale([1], options));

        Assert.Contains(cause, refusal.Message);
    }

    // By WCAG, black reaches 4.5 from #757575 up, and white from #767676 down.
    [Theory]
    [InlineData("#707070", "#ffffff")]
    [InlineData("#7a7a7a", "#000000")]
    [InlineData("#ff0000", "#000000")]
    [InlineData("#0000ff", "#ffffff")]
    [InlineData("#00000010", "#000000")]
    [InlineData("#000000 #707070", "#ffffff")]
    [InlineData("#ffffff #7a7a7a", "#000000")]
    [InlineData("#606060 #909090", null)]
    public void The_ink_can_be_read_on_every_stripe(string fills, string ink) =>
        Assert.Equal(ink, Palettes.InkOn([.. fills.Split(' ').Select(Palettes.Parse)])?.ToString());
}
