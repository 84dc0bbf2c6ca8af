using System.Text;
using System.Xml.Linq;

namespace SbmlTools.Tests;

public class OverlayTests
{
    private const string Table = "Gene,Change\nEGF,-1.5\nKRAS,0\nBRAF,1.5\nFOS,NA\n";

    private static readonly Dictionary<string, byte[]> Saved = new()
    {
        ["byte-order mark and CRLF"] = Utf8("\uFEFF" + Table.Replace("\n", "\r\n")),
        ["UTF-16 with tabs"] = Encoding.Unicode.GetBytes("\uFEFF" + Table.Replace(',', '\t')),
        ["semicolons and decimal commas"] = Utf8(Table.Replace(',', ';').Replace('.', ',')),
        ["quoted decimal commas"] = Utf8(Table.Replace("-1.5", "\"-1,5\"").Replace("1.5", "\"1,5\"")),
        ["a title and blank rows"] = Encoding.Latin1.GetBytes(
            "Expérience 4\n\n" + Table.Replace("\n", "\n\n")
        ),
        ["lower case and spaces"] = Utf8(Table.Replace("KRAS,", " kras , ")),
    };

    public static TheoryData<string> Ways => [.. Saved.Keys];

    [Fact]
    public void Both_signs_give_the_ends_and_middle_of_ColorBrewer_RdBu()
    {
        var svg = Overlay(Table).Svg();

        Assert.Equal("#2166ac", svg.FillOf("a_egf"));
        Assert.Equal("#2166ac", svg.FillOf("a_egf_bound"));
        Assert.Equal("#f7f7f7", svg.FillOf("a_kras_gdp"));
        Assert.Equal("#b2182b", svg.FillOf("a_braf"));
        Assert.Equal("#d9d9d9", svg.FillOf("a_fos"));
    }

    [Fact]
    public void A_fixed_scale_runs_evenly_through_a_chosen_palette()
    {
        var options = new SbmlOverlayOptions
        {
            Minimum = 0,
            Maximum = 4,
            Palette = ["#000000", "#c8c8c8"],
        };

        var svg = Overlay("k,v\nEGF,-5\nKRAS,1\nBRAF,9", options).Svg();

        Assert.Equal("#000000", svg.FillOf("a_egf"));
        Assert.Equal("#323232", svg.FillOf("a_kras_gdp"));
        Assert.Equal("#c8c8c8", svg.FillOf("a_braf"));
    }

    [Fact]
    public void Keys_may_be_cross_references_and_values_may_be_words() =>
        Assert.Equal("#e69f00", Overlay("k,v\np01133,ligand").Svg().FillOf("a_egf"));

    [Theory]
    [MemberData(nameof(Ways))]
    public void How_the_table_was_saved_does_not_matter(string way) =>
        Assert.Equal(Overlay(Table).Text(), Overlay(Saved[way]).Text());

    [Fact]
    public void Keys_that_match_nothing_are_counted_once()
    {
        var painted = Overlay(Table + "X1,1\nX2,1");

        var warning = Assert.Single(painted.Diagnostics, d => d.Code == "UnmatchedKeys");
        Assert.Contains("2 ", warning.Message);
    }

    [Fact]
    public void Labels_turn_white_on_dark_fills()
    {
        var labels = Overlay(Table).Svg().Named("text").Where(text => text.Value == "BRAF");

        var inks = labels.Select(label => label.AncestorsAndSelf().Attributes("fill").First().Value);
        Assert.Contains("#ffffff", inks);
    }

    [Fact]
    public void An_overlay_survives_conversion() =>
        Assert.Equal("#b2182b", Overlay(Table).InLevel(3).Svg().FillOf("a_braf"));

    [Fact]
    public void The_original_theme_takes_a_converted_overlay_off()
    {
        var painted = Overlay(Table).InLevel(3);

        var restored = painted.ApplyTheme(SbmlTheme.Original);

        Pixels.ExpectSame(Example().Picture(), restored.Picture(), scale: 1);
    }

    private static SbmlDocument Overlay(string table, SbmlOverlayOptions options = null) =>
        Overlay(Utf8(table), options);

    private static SbmlDocument Overlay(byte[] table, SbmlOverlayOptions options = null)
    {
        using var scratch = new Scratch();
        return Example().AddOverlay(SbmlTable.Load(scratch.Write("data.csv", table)), options);
    }
}
