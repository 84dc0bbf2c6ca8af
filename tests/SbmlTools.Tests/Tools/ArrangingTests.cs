namespace SbmlTools.Tests;

public class ArrangingTests
{
    private static readonly SbmlDocument Bare = Example("respiration.xml");

    [Theory]
    [InlineData(LayoutAlgorithm.Force)]
    [InlineData(LayoutAlgorithm.Layered)]
    public void Nothing_overlaps_and_species_are_in_their_compartments(LayoutAlgorithm algorithm)
    {
        var map = Bare.Arrange(new() { Algorithm = algorithm });
        var (nodes, rooms) = (map.Glyphs(GlyphKind.Species), map.Glyphs(GlyphKind.Compartment).ToDictionary(g => g.ModelId));
        Assert.All(nodes, a =>
        {
            Assert.DoesNotContain(nodes, b => a != b && a.X < b.X + b.Width && b.X < a.X + a.Width && a.Y < b.Y + b.Height && b.Y < a.Y + a.Height);
            var room = rooms[map.Species.Single(s => s.Id == a.ModelId).Compartment];
            Assert.InRange(a.X, room.X, room.X + room.Width - a.Width);
            Assert.InRange(a.Y, room.Y, room.Y + room.Height - a.Height);
        });
    }

    [Fact]
    public void Only_side_compounds_are_cloned()
    {
        var counts = Bare.Arrange(new() { SideCompounds = ["gap"] }).Glyphs(GlyphKind.Species).CountBy(g => g.ModelId).ToDictionary();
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
        var map = SbmlDocument.Parse(LayoutFile($"<listOfSpeciesGlyphs><speciesGlyph id='gA' species='A'>{Box(100, 100, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs>")).Arrange();
        Assert.Equal((100, 100, 60, 40), map.Glyph("gA").Place());
        Assert.Equal(["A", "B"], map.Glyphs(GlyphKind.Species).Select(g => g.ModelId).Order());
        Assert.Equal(2, map.Glyphs(GlyphKind.Link).Count);
    }

    [Fact]
    public void Laying_out_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(() => Bare.Arrange(null, new(canceled: true)));

    [Theory]
    [InlineData(NetworkDirection.Upstream, 1, "GLUT")]
    [InlineData(NetworkDirection.Downstream, 2, "HK PGI")]
    [InlineData(NetworkDirection.Both, 1, "GLUT HK")]
    public void A_neighbourhood_has_its_direction_and_depth(NetworkDirection direction, int depth, string reactions) =>
        Assert.Equal(reactions.Split(' '), Bare.Select(new() { Species = ["glc"], Direction = direction, Depth = depth }).Reactions.Select(r => r.Id));

    [Fact]
    public void A_path_takes_no_short_cut_through_ADP() =>
        Assert.Equal("HK PGI PFK ALDO GAPDH PGK PGM ENO PK".Split(' '), Bare.Select(new() { From = ["glc"], To = ["pyr"] }).Reactions.Select(r => r.Id));

    [Fact]
    public void A_selection_keeps_its_places_and_is_sound()
    {
        var part = Example().Select(new() { Species = ["mek_p"] });
        Assert.Equal(Example().Glyph("a_mek_p").Place(), part.Glyph("a_mek_p").Place());
        Assert.DoesNotContain(part.Species, s => s.Id == "fos");
        Assert.Empty(part.Errors());
    }
}
