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
    public void Both_signs_give_the_ends_and_middle_of_ColorBrewer_RdBu() =>
        Assert.Equal(
            ["#2166ac", "#2166ac", "#f7f7f7", "#b2182b", "#d9d9d9"],
            Fills(Overlay(Utf8(Table)), "a_egf", "a_egf_bound", "a_kras_gdp", "a_braf", "a_fos")
        );

    [Fact]
    public void A_fixed_scale_runs_evenly_through_a_chosen_palette() =>
        Assert.Equal(
            ["#000000", "#323232", "#c8c8c8"],
            Fills(
                Overlay(
                    Utf8("k,v\nEGF,-5\nKRAS,1\nBRAF,9"),
                    new()
                    {
                        Minimum = 0,
                        Maximum = 4,
                        Palette = ["#000000", "#c8c8c8"],
                    }
                ),
                "a_egf",
                "a_kras_gdp",
                "a_braf"
            )
        );

    [Fact]
    public void Keys_may_be_cross_references_and_values_may_be_words() =>
        Assert.Equal(["#e69f00"], Fills(Overlay(Utf8("k,v\np01133,ligand")), "a_egf"));

    [Theory]
    [MemberData(nameof(Ways))]
    public void How_the_table_was_saved_does_not_matter(string way) =>
        Assert.Equal(Overlay(Utf8(Table)).Text(), Overlay(Saved[way]).Text());

    [Fact]
    public void Keys_that_match_nothing_are_counted_once() =>
        Assert.Contains(
            "2 ",
            Assert
                .Single(Overlay(Utf8(Table + "X1,1\nX2,1")).Diagnostics, d => d.Code == "UnmatchedKeys")
                .Message
        );

    [Fact]
    public void Labels_turn_white_on_dark_fills() =>
        Assert.Contains(Overlay(Utf8(Table)).Svg().Named("text"), t =>
            t.Value == "BRAF" && t.AncestorsAndSelf().Attributes("fill").First().Value == "#ffffff"
        );

    [Fact]
    public void An_overlay_survives_conversion_and_the_original_theme_takes_it_off()
    {
        var painted = Overlay(Utf8(Table)).Convert(DiagramFormat.SbmlLayout, new() { Level = 3 });
        Assert.Equal(["#b2182b"], Fills(painted, "a_braf"));
        Assert.Equal(
            0,
            new Pixels(Example().Picture(), 1).ShareThatDiffers(
                new(painted.ApplyTheme(SbmlTheme.Original).Picture(), 1)
            )
        );
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_grey_theme_leaves_no_colour(DiagramFormat format) =>
        Assert.All(
            Sample(format)
                .ApplyTheme(SbmlTheme.Grayscale)
                .Svg()
                .Descendants()
                .Attributes()
                .Where(a => a.Value.StartsWith('#')),
            a => Assert.Matches(@"^#(..)\1\1$", a.Value)
        );

    private static SbmlDocument Overlay(byte[] table, SbmlOverlayOptions options = null)
    {
        using var scratch = new Scratch();
        return Example().AddOverlay(SbmlTable.Load(scratch.Write("data.csv", table)), options);
    }

    private static IEnumerable<string> Fills(SbmlDocument map, params string[] glyphs) =>
        glyphs.Select(id =>
            map.Svg().Group(id).Descendants().Attributes("fill").First(f => f.Value != "none").Value
        );
}
