using SbmlTools.Compatibility;
using SbmlTools.Geometry;

namespace SbmlTools.Tests;

public class ArrangingTests
{
    private static readonly SbmlDocument Bare = Example("respiration.xml");

    [Theory]
    [InlineData(LayoutAlgorithm.Force)]
    [InlineData(LayoutAlgorithm.Layered)]
    public void Nothing_overlaps_and_species_are_in_their_compartments(LayoutAlgorithm algorithm) =>
        AssertTidy(Bare.Arrange(new() { Algorithm = algorithm }));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 1)]
    [InlineData(30, 1)]
    [InlineData(3, 400)]
    public void A_tangled_network_is_as_tidy_and_its_seed_decides_it(int compartments, int longestName)
    {
        var random = new Random(compartments);
        var model = SbmlDocument.Parse(
            Level2(
                $"""
                <listOfCompartments><compartment id="c0"/><compartment id="unused"/>{Many(
                    compartments - 1,
                    i => $"<compartment id='c{i + 1}' outside='c{i / 3}'/>"
                )}</listOfCompartments>
                <listOfSpecies>{Many(150, i =>
                    $"<species id='s{i}' name='{new string('w', i == 7 ? longestName : 3)}' compartment='c{i % compartments}'/>"
                )}</listOfSpecies>
                <listOfReactions>{Many(300, i =>
                    $"<reaction id='r{i}'><listOfReactants>{Reference()}</listOfReactants><listOfProducts>{Reference()}</listOfProducts></reaction>"
                )}</listOfReactions>
                """
            )
        );
        var map = model.Arrange();
        AssertTidy(map);
        Assert.Equal(map.Text(), model.Arrange().Text());

        string Reference() => $"<speciesReference species='s{random.Next(150)}'/>";

        static string Many(int count, Func<int, string> item) =>
            string.Concat(Enumerable.Range(0, count).Select(item));
    }

    [Fact]
    public void Line_density_estimates_the_crossings_of_a_line()
    {
        var density = new Arranging.LineDensityGrid(new(0, 0, 1000, 1000), 50);
        for (var x = 5; x < 1000; x += 10)
            density.Add(new(x, 0), new(x, 1000), 1);
        Assert.InRange(density.Crossings(new(100, 500), new(700, 500)), 0.85 * 60, 1.15 * 60);
        Assert.InRange(density.Crossings(new(200, 200), new(800, 800)), 0.85 * 60, 1.15 * 60);
        Assert.InRange(density.Crossings(new(500, 200), new(500, 800)), 0, 0.2 * 60);
    }

    [Fact]
    public void A_long_chemical_name_breaks_after_its_hyphens() =>
        Assert.Equal(
            "UDP-N-acetyl-\nalpha-D-\nglucosamine of\nyeast",
            TextMetrics.Wrap("UDP-N-acetyl-alpha-D-glucosamine of yeast", 12, 90, breaksAtHyphens: true)
        );

    private static void AssertTidy(SbmlDocument map)
    {
        var (nodes, rooms) = (
            map.Glyphs(GlyphKind.Species),
            map.Glyphs(GlyphKind.Compartment).ToDictionary(g => g.ModelId)
        );
        var walls = rooms.Values.Select(g => g.Bounds.Value).ToList();
        Assert.All(walls, a =>
            Assert.All(walls, b => Assert.True(a.Contains(b) || b.Contains(a) || a.Intersect(b) is null))
        );
        Assert.All(nodes, a =>
        {
            Assert.DoesNotContain(nodes, b =>
                a != b
                && a.X < b.X + b.Width
                && b.X < a.X + a.Width
                && a.Y < b.Y + b.Height
                && b.Y < a.Y + a.Height
            );
            var room = rooms[map.Species.Single(s => s.Id == a.ModelId).Compartment];
            Assert.All(walls, wall =>
                Assert.True(wall.Contains(room.Bounds.Value) || wall.Intersect(a.Bounds.Value) is null)
            );
            Assert.InRange(a.X, room.X, room.X + room.Width - a.Width);
            Assert.InRange(a.Y, room.Y, room.Y + room.Height - a.Height);
        });
    }

    [Fact]
    public void Only_side_compounds_are_cloned()
    {
        var counts = Bare.Arrange(new() { SideCompounds = ["gap"] })
            .Glyphs(GlyphKind.Species)
            .CountBy(g => g.ModelId)
            .ToDictionary();
        Assert.Equal((4, 3, 1), (counts["atp"], counts["gap"], counts["pyr"]));
    }

    [Fact]
    public void The_seed_decides_the_map()
    {
        Assert.Equal(Bare.Arrange(new() { Seed = 4 }).Text(), Bare.Arrange(new() { Seed = 4 }).Text());
        Assert.NotEqual(Bare.Arrange(new() { Seed = 4 }).Text(), Bare.Arrange(new() { Seed = 5 }).Text());
    }

    [Fact]
    public void A_partial_diagram_keeps_its_glyphs_and_gains_the_rest()
    {
        var map = SbmlDocument
            .Parse(
                LayoutFile(
                    $"<listOfSpeciesGlyphs><speciesGlyph id='gA' species='A'>{Box(100, 100, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs>"
                )
            )
            .Arrange();
        Assert.Equal((100, 100, 60, 40), map.Glyph("gA").Place());
        Assert.Equal(["A", "B"], map.Glyphs(GlyphKind.Species).Select(g => g.ModelId).Order());
        Assert.Equal(2, map.Glyphs(GlyphKind.Link).Count);
    }

    [Fact]
    public void A_whole_diagram_stays_in_its_format_unless_replaced()
    {
        var map = Bare.Convert(DiagramFormat.JDesigner);
        Assert.Same(map, map.Arrange());
        Assert.Equal("SbmlLayout", Assert.Single(map.Arrange(new() { Replace = true }).Layouts).Format);
    }

    [Fact]
    public void Laying_out_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Bare.Arrange(null, new(canceled: true)));

    [Theory]
    [InlineData(NetworkDirection.Upstream, 1, "GLUT")]
    [InlineData(NetworkDirection.Downstream, 2, "HK PGI")]
    [InlineData(NetworkDirection.Both, 1, "GLUT HK")]
    public void A_neighbourhood_has_its_direction_and_depth(
        NetworkDirection direction,
        int depth,
        string reactions
    ) =>
        Assert.Equal(
            reactions.Split(' '),
            Bare.Select(
                    new()
                    {
                        Species = ["glc"],
                        Direction = direction,
                        Depth = depth,
                    }
                )
                .Reactions.Select(r => r.Id)
        );

    [Fact]
    public void A_path_takes_no_short_cut_through_ADP() =>
        Assert.Equal(
            "HK PGI PFK ALDO GAPDH PGK PGM ENO PK".Split(' '),
            Bare.Select(new() { From = ["glc"], To = ["pyr"] }).Reactions.Select(r => r.Id)
        );

    [Fact]
    public void A_selection_keeps_its_places_and_is_sound()
    {
        var part = Example().Select(new() { Species = ["mek_p"] });
        Assert.Equal(Example().Glyph("a_mek_p").Place(), part.Glyph("a_mek_p").Place());
        Assert.DoesNotContain(part.Species, s => s.Id == "fos");
        Assert.Empty(part.Errors());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_layered_layout_runs_down_the_page_where_a_forced_one_spreads_out(int seed)
    {
        // A tree: species i becomes 2i and 2i + 1.
        var children = Enumerable.Range(2, 14).ToList();
        var tree = SbmlDocument.Parse(
            Level2(
                $"""
                <listOfCompartments><compartment id="c"/></listOfCompartments>
                <listOfSpecies>{string.Concat(
                    children.Prepend(1).Select(i => $"<species id='s{i}' compartment='c'/>")
                )}</listOfSpecies>
                <listOfReactions>{string.Concat(children.Select(Division))}</listOfReactions>
                """
            )
        );

        Assert.Equal(0, StepsUp(LayoutAlgorithm.Layered));
        Assert.InRange(StepsUp(LayoutAlgorithm.Force), 2, children.Count);

        int StepsUp(LayoutAlgorithm algorithm)
        {
            var y = tree.Arrange(new() { Algorithm = algorithm, Seed = seed })
                .Glyphs(GlyphKind.Species)
                .ToDictionary(g => g.ModelId, g => g.Y);
            return children.Count(i => y[$"s{i}"] <= y[$"s{i / 2}"]);
        }

        static string Division(int i) =>
            $"""
                <reaction id="r{i}" reversible="false"><listOfReactants><speciesReference species="s{i
                    / 2}"/></listOfReactants>
                <listOfProducts><speciesReference species="s{i}"/></listOfProducts></reaction>
                """;
    }

    [Fact]
    public void Any_small_network_of_cycles_and_modifiers_can_be_laid_out() =>
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            var random = new Random(seed);
            var count = random.Next(2, 12);
            var model = SbmlDocument.Parse(
                Level2(
                    $"""
                    <listOfCompartments><compartment id="c"/></listOfCompartments>
                    <listOfSpecies>{Repeat(count, i =>
                        $"<species id='s{i}' compartment='c'/>"
                    )}</listOfSpecies>
                    <listOfReactions>{Repeat(random.Next(1, 6), Reaction)}</listOfReactions>
                    """
                )
            );

            AssertTidy(model.Arrange(new() { Algorithm = LayoutAlgorithm.Layered }));

            string Reaction(int i) =>
                $"""
                    <reaction id="r{i}"><listOfReactants>{References(
                        "speciesReference",
                        3
                    )}</listOfReactants><listOfProducts>{References("speciesReference", 3)}</listOfProducts>
                    <listOfModifiers>{References("modifierSpeciesReference", 9)}</listOfModifiers></reaction>
                    """;
            string References(string element, int most) =>
                Repeat(random.Next(most), _ => $"<{element} species='s{random.Next(count)}'/>");
            static string Repeat(int times, Func<int, string> item) =>
                string.Concat(Enumerable.Range(0, times).Select(item));
        });
}
