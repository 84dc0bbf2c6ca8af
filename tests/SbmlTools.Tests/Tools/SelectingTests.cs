namespace SbmlTools.Tests;

public class SelectingTests
{
    private static readonly SbmlDocument Respiration = Example("respiration.xml");

    [Theory]
    [InlineData(NetworkDirection.Upstream, 1, "GLUT")]
    [InlineData(NetworkDirection.Downstream, 2, "HK PGI")]
    [InlineData(NetworkDirection.Both, 1, "GLUT HK")]
    public void A_neighbourhood_has_its_direction_and_depth(
        NetworkDirection direction,
        int depth,
        string reactions
    )
    {
        var selection = new SbmlSelection
        {
            Species = ["glc"],
            Direction = direction,
            Depth = depth,
        };

        Assert.Equal(reactions, ReactionsOf(Respiration.Select(selection)));
    }

    [Fact]
    public void A_path_takes_no_short_cut_through_ADP()
    {
        var path = Respiration.Select(new() { From = ["glc"], To = ["pyr"] });

        Assert.Equal("HK PGI PFK ALDO GAPDH PGK PGM ENO PK", ReactionsOf(path));
    }

    [Fact]
    public void A_selection_keeps_its_places_and_is_sound()
    {
        var part = Example().Select(new() { Species = ["mek_p"] });

        Assert.Equal(Example().Glyph("a_mek_p").Place(), part.Glyph("a_mek_p").Place());
        Assert.DoesNotContain(part.Species, species => species.Id == "fos");
        Assert.Empty(part.Errors());
    }

    private static string ReactionsOf(SbmlDocument part) =>
        string.Join(" ", part.Reactions.Select(reaction => reaction.Id));
}
