using SbmlTools.Arranging;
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
        var model = Tangle(compartments, longestName);

        var map = model.Arrange();

        AssertTidy(map);
        Assert.Equal(map.Text(), model.Arrange().Text());
    }

    [Fact]
    public void More_compartments_than_an_int_can_cube_are_set_in_rows()
    {
        var compartments = Enumerable
            .Range(0, 1300)
            .Select(_ => new Compartment(element: null) { Bounds = new Box(0, 0, 10, 10) })
            .ToList();

        var all = new CompartmentRows(compartments, gap: 5).Arrange(wantedWidth: 500, new RandomSource(0));

        Assert.All(compartments, compartment => Assert.True(all.Contains(compartment.Bounds.Value)));
        Assert.Equal(compartments.Count, compartments.DistinctBy(compartment => compartment.Bounds).Count());
    }

    [Fact]
    public void Line_density_estimates_the_crossings_of_a_line()
    {
        // Upright lines 10 apart, so a line that goes 600 across meets 60.
        const double Expected = 60;
        var density = new LineDensityGrid(new(0, 0, 1000, 1000), 50);
        for (var x = 5; x < 1000; x += 10)
            density.Add(new(x, 0), new(x, 1000), 1);

        var level = density.Crossings(new(100, 500), new(700, 500));
        var slanted = density.Crossings(new(200, 200), new(800, 800));
        var upright = density.Crossings(new(500, 200), new(500, 800));

        Assert.InRange(level, 0.85 * Expected, 1.15 * Expected);
        Assert.InRange(slanted, 0.85 * Expected, 1.15 * Expected);
        Assert.InRange(upright, 0, 0.2 * Expected);
    }

    [Fact]
    public void A_long_chemical_name_breaks_after_its_hyphens()
    {
        var wrapped = TextMetrics.Wrap(
            "UDP-N-acetyl-alpha-D-glucosamine of yeast",
            12,
            90,
            breaksAtHyphens: true
        );

        Assert.Equal("UDP-N-acetyl-\nalpha-D-\nglucosamine of\nyeast", wrapped);
    }

    [Fact]
    public void Only_side_compounds_are_cloned()
    {
        var map = Bare.Arrange(new() { SideCompounds = ["gap"] });

        var copies = map.Glyphs(GlyphKind.Species).CountBy(glyph => glyph.ModelId).ToDictionary();
        Assert.Equal((4, 3, 1), (copies["atp"], copies["gap"], copies["pyr"]));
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
        var glyph = $"<speciesGlyph id='gA' species='A'>{Box(100, 100, 60, 40)}</speciesGlyph>";
        var partial = SbmlDocument.Parse(LayoutFile($"<listOfSpeciesGlyphs>{glyph}</listOfSpeciesGlyphs>"));

        var map = partial.Arrange();

        Assert.Equal((100, 100, 60, 40), map.Glyph("gA").Place());
        Assert.Equal(["A", "B"], map.Glyphs(GlyphKind.Species).Select(node => node.ModelId).Order());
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
        Assert.ThrowsAny<OperationCanceledException>(() => Bare.Arrange(options: null, new(canceled: true)));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_layered_layout_runs_down_the_page_where_a_forced_one_spreads_out(int seed)
    {
        // A tree: species i becomes 2i and 2i + 1.
        var children = Enumerable.Range(2, 14).ToList();
        var tree = new NetworkXml();
        tree.AddCompartment("c");
        tree.AddSpecies("s1", "c");
        foreach (var child in children)
        {
            tree.AddSpecies($"s{child}", "c");
            tree.AddReaction([$"s{child / 2}"], [$"s{child}"]);
        }

        Assert.Equal(0, StepsUp(LayoutAlgorithm.Layered));
        Assert.InRange(StepsUp(LayoutAlgorithm.Force), 2, children.Count);

        int StepsUp(LayoutAlgorithm algorithm)
        {
            var map = tree.ToDocument().Arrange(new() { Algorithm = algorithm, Seed = seed });
            var tops = map.Glyphs(GlyphKind.Species).ToDictionary(node => node.ModelId, node => node.Y);
            return children.Count(child => tops[$"s{child}"] <= tops[$"s{child / 2}"]);
        }
    }

    [Fact]
    public void Any_small_network_of_cycles_and_modifiers_can_be_laid_out()
    {
        var layered = new SbmlLayoutOptions { Algorithm = LayoutAlgorithm.Layered };

        Assert.All(Enumerable.Range(0, 20), seed => AssertTidy(SmallNetwork(seed).Arrange(layered)));
    }

    /// <summary>
    /// 150 species in nested compartments, joined at random by 300 reactions. One compartment is empty.
    /// </summary>
    private static SbmlDocument Tangle(int compartments, int longestName)
    {
        const int SpeciesCount = 150;
        const int LongNamed = 7;
        var network = new NetworkXml();
        network.AddCompartment("c0");
        network.AddCompartment("unused");
        for (var i = 1; i < compartments; i++)
            network.AddCompartment($"c{i}", outside: $"c{(i - 1) / 3}");
        for (var i = 0; i < SpeciesCount; i++)
        {
            network.AddSpecies(
                $"s{i}",
                $"c{i % compartments}",
                new string('w', i == LongNamed ? longestName : 3)
            );
        }

        var random = new Random(compartments);
        for (var i = 0; i < 2 * SpeciesCount; i++)
            network.AddReaction([$"s{random.Next(SpeciesCount)}"], [$"s{random.Next(SpeciesCount)}"]);
        return network.ToDocument();
    }

    private static SbmlDocument SmallNetwork(int seed)
    {
        var random = new Random(seed);
        var speciesCount = random.Next(2, 12);
        var reactionCount = random.Next(1, 6);
        var network = new NetworkXml();
        network.AddCompartment("c");
        for (var i = 0; i < speciesCount; i++)
            network.AddSpecies($"s{i}", "c");
        for (var i = 0; i < reactionCount; i++)
            network.AddReaction(FewerThan(3), FewerThan(3), modifiers: FewerThan(9));
        return network.ToDocument();

        string[] FewerThan(int limit) =>
            [.. Enumerable.Range(0, random.Next(limit)).Select(_ => $"s{random.Next(speciesCount)}")];
    }

    private static void AssertTidy(SbmlDocument map)
    {
        var nodes = map.Glyphs(GlyphKind.Species);
        var walls = map.Glyphs(GlyphKind.Compartment)
            .ToDictionary(glyph => glyph.ModelId, glyph => glyph.Bounds.Value);
        foreach (var wall in walls.Values)
            Assert.All(walls.Values, other => Assert.True(AreNestedOrApart(wall, other)));

        foreach (var node in nodes)
        {
            var box = node.Bounds.Value;
            var home = walls[map.Species.Single(species => species.Id == node.ModelId).Compartment];
            var foreignWalls = walls.Values.Where(wall => !wall.Contains(home));

            Assert.DoesNotContain(nodes, other => other != node && Overlap(box, other.Bounds.Value));
            Assert.All(foreignWalls, wall => Assert.Null(wall.Intersect(box)));
            Assert.InRange(box.X, home.X, home.Right - box.Width);
            Assert.InRange(box.Y, home.Y, home.Bottom - box.Height);
        }
    }

    private static bool AreNestedOrApart(Box first, Box second) =>
        first.Contains(second) || second.Contains(first) || first.Intersect(second) is null;

    private static bool Overlap(Box first, Box second) =>
        first.X < second.Right
        && second.X < first.Right
        && first.Y < second.Bottom
        && second.Y < first.Bottom;
}
