namespace SbmlTools.Tests;

/// <summary>
/// Which rows of a table reach which glyphs, and what the legend and the warning say of it.
/// </summary>
public class OverlayMatchingTests
{
    private const string Low = "#000000";
    private const string High = "#c8c8c8";
    private const string NoData = "#d9d9d9";

    private static SbmlOverlayOptions ZeroToFour =>
        new()
        {
            Minimum = 0,
            Maximum = 4,
            Palette = [Low, High],
        };

    [Theory]
    [InlineData("K", "a_K")]
    [InlineData("kinase", "a_K a_KK a_KP a_X_K")]
    [InlineData("X_R", "a_X_R")]
    [InlineData("P28482", "a_K")]
    [InlineData("uniprot:P28482", "a_K")]
    [InlineData("Signal complex", "a_X")]
    [InlineData("Signal_space_complex", "a_X")]
    [InlineData("Kin", "")]
    public void A_key_paints_what_it_names_and_nothing_else(string key, string glyphs) =>
        Assert.Equal(glyphs, PaintedBy(key, Fixture("signalling.xml")));

    [Theory]
    [InlineData("id=\"p_E\" name=\"Enzyme\"", "id=\"p_E\" name=\"MEK\"", "MEK", "a_E")]
    [InlineData("id=\"D\" name=\"Drug\"", "id=\"D\" name=\"Two_br_lines\"", "two lines", "a_D")]
    [InlineData("uniprot/P28482", "pubmed/123", "123", "")]
    [InlineData("uniprot/P28482", "taxonomy/123", "123", "")]
    [InlineData("uniprot/P28482", "doi/10.1000/1", "10.1000/1", "")]
    [InlineData("bqbiol:is>", "bqbiol:occursIn>", "P28482", "")]
    public void Names_and_references_match_only_where_they_say_what_a_species_is(
        string old,
        string replacement,
        string key,
        string glyphs
    )
    {
        var map = SbmlDocument.Parse(Fixture("signalling.xml").Text().Replace(old, replacement));

        Assert.Equal(glyphs, PaintedBy(key, map));
    }

    [Theory]
    [InlineData("M_A", "gA")]
    [InlineData("R_A", "gA")]
    [InlineData("X_A", "")]
    public void The_prefixes_of_COBRA_ids_may_be_left_out(string id, string glyphs)
    {
        var map = SbmlDocument.Parse(LayoutQuirkTests.Sound.Replace("\"A\"", $"\"{id}\""));

        Assert.Equal(glyphs, PaintedBy("A", map));
    }

    [Fact]
    public void A_complex_that_hides_its_members_shows_their_mean()
    {
        const string Bounds = "<c:bounds x=\"620\" y=\"380\" w=\"120\" h=\"140\"/>";
        var open = Fixture("signalling.xml");
        var closed = SbmlDocument.Parse(open.Text().With(Bounds, Bounds + "<c:view state=\"brief\"/>"));
        var table = Table(["X_K", "0"], ["X_R", "2"], ["X", "4"]);

        Assert.Equal("#646464", FillOf(closed.AddOverlay(table, ZeroToFour), "a_X"));
        Assert.Equal(High, FillOf(open.AddOverlay(table, ZeroToFour), "a_X"));
    }

    [Fact]
    public void Numbers_on_one_species_are_averaged()
    {
        var table = Table(["E", "1"], ["Enzyme", "3"], ["E", "NA"], ["D", "Inf"], ["D", "-Inf"]);

        var painted = Fixture("signalling.xml").AddOverlay(table, ZeroToFour);

        Assert.Equal("#646464", FillOf(painted, "a_E"));
        Assert.Equal(NoData, FillOf(painted, "a_D"));
    }

    [Fact]
    public void Of_texts_on_one_species_the_first_counts()
    {
        var table = Table(["E", "NA"], ["E", "up"], ["E", "down"]);

        var painted = Fixture("signalling.xml").AddOverlay(table, ZeroToFour);

        Assert.Equal(High, FillOf(painted, "a_E"));
    }

    [Fact]
    public void A_complex_without_data_stays_paler_than_its_members()
    {
        var painted = Fixture("signalling.xml").AddOverlay(Table(["E", "1"]));

        Assert.Equal(("#f0f0f0", NoData), (FillOf(painted, "a_X"), FillOf(painted, "a_X_R")));
    }

    [Fact]
    public void Fluxes_leave_the_species_as_an_earlier_overlay_painted_them()
    {
        var painted = Fixture("signalling.xml")
            .AddOverlay(Table(["E", "4"]), ZeroToFour)
            .AddOverlay(Table(["pair", "0"]), ZeroToFour);

        Assert.Equal(High, FillOf(painted, "a_E"));
        Assert.Equal((Low, 1.5), LineOf(painted, "pair"));
        Assert.Equal(("#b0b0b0", 1), LineOf(painted, "arrest"));
    }

    [Theory]
    [InlineData("E", NoData)]
    [InlineData("pair", "#b0b0b0")]
    [InlineData("nothing", NoData)]
    public void The_legend_shows_the_grey_of_what_has_no_data(string key, string gray)
    {
        var svg = Fixture("signalling.xml").AddOverlay(Table([key, "1"])).Svg();

        Assert.Equal(gray, (string)svg.Group("legend_swatch").Named("rect").Single().Attribute("fill"));
        Assert.Contains(svg.Named("text"), text => text.Value == "No data");
    }

    [Theory]
    [InlineData("#ffffff", "#d9d9d9")]
    [InlineData("#d8ffff", "#d8ffff")]
    [InlineData("#ffd8ff", "#ffd8ff")]
    [InlineData("#ffffd8", "#ffffd8")]
    public void A_line_is_never_as_pale_as_the_paper(string color, string drawn)
    {
        var painted = Fixture("signalling.xml")
            .AddOverlay(Table(["pair", "up"]), new() { Palette = [color, "black"] });

        Assert.Equal((drawn, 3), LineOf(painted, "pair"));
    }

    [Fact]
    public void A_word_has_the_same_colour_on_every_map_while_the_palette_lasts()
    {
        var map = Fixture("signalling.xml");
        var two = Table(["E", "up"], ["elsewhere", "down"], ["D", "UP"]);
        var three = Table(["E", "up"], ["elsewhere", "down"], ["nowhere", "flat"]);

        Assert.Equal(High, FillOf(map.AddOverlay(two, ZeroToFour), "a_E"));
        Assert.Equal(High, FillOf(map.AddOverlay(two, ZeroToFour), "a_D"));
        Assert.Equal(Low, FillOf(map.AddOverlay(three, ZeroToFour), "a_E"));
        Assert.Equal("#009e73", FillOf(map.AddOverlay(three, new() { Palette = [] }), "a_E"));
    }

    [Fact]
    public void More_words_than_colours_is_an_error()
    {
        var table = Table(["E", "up"], ["D", "down"], ["R", "flat"]);

        var error = Assert.Throws<SbmlException>(() =>
            Fixture("signalling.xml").AddOverlay(table, ZeroToFour)
        );
        Assert.Contains("3 different texts to show, and the palette has 2 colours", error.Message);
    }

    [Fact]
    public void The_warning_counts_and_names_the_keys_that_matched_nothing()
    {
        var painted = Fixture("signalling.xml")
            .AddOverlay(Table(["E", "1"], ["lost", "1"], ["LOST", "2"], ["", "3"], ["D", "1"]));

        var message = Assert.Single(painted.Diagnostics, d => d.Code == "UnmatchedKeys").Message;
        Assert.StartsWith("1 of 3 keys matched nothing in the map", message);
        Assert.Contains("lost", message);
    }

    [Fact]
    public void The_legend_has_its_title_and_can_be_read_on_a_dark_or_a_large_map()
    {
        var wide = SbmlDocument.Parse(LayoutQuirkTests.Sound.Replace("x=\"300\"", "x=\"2620\""));

        var svg = wide.ApplyTheme(SbmlTheme.Dark)
            .AddOverlay(Table(["A", "1"]), new() { Title = "Level" })
            .Svg();

        var title = Assert.Single(svg.Named("text"), text => text.Value == "Level");
        Assert.Equal(
            ("#ffffff", 26),
            ((string)title.Attribute("fill"), (double)title.Attribute("font-size"))
        );
        Assert.InRange((double)title.Attribute("x"), 2705, 2730);
        Assert.Equal(280, (double)svg.Group("legend_scale").Named("rect").Single().Attribute("height"));
    }

    private static SbmlTable Table(params string[][] rows) => new(["key", "value"], rows);

    private static string PaintedBy(string key, SbmlDocument map)
    {
        var painted = map.AddOverlay(Table([key, "4"]), ZeroToFour);
        var nodeIds = painted.Glyphs(GlyphKind.Species).Select(glyph => glyph.Id);
        var paintedIds = nodeIds.Where(id => FillOf(painted, id) == High);
        return string.Join(" ", paintedIds.Order(StringComparer.Ordinal));
    }

    private static string FillOf(SbmlDocument map, string glyph) => map.Svg().FillOf(glyph);

    private static (string Color, double Width) LineOf(SbmlDocument map, string reaction)
    {
        var line = map.Svg()
            .Named("g")
            .First(g => (string)g.Attribute("data-model-id") == reaction)
            .Named("path")
            .First();
        return ((string)line.Attribute("stroke"), (double)line.Attribute("stroke-width"));
    }
}
