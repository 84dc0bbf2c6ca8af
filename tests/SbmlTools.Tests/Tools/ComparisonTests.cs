namespace SbmlTools.Tests;

public class ComparisonTests
{
    [Theory]
    [InlineData("name=\"Alpha\"", "name=\"Beta\"", "Changed Species A: Name Alpha -> Beta")]
    [InlineData("<listOfSpecies>", "<listOfSpecies><species id=\"C\" compartment=\"c\"/>", "Added Species C")]
    [InlineData("reversible=\"false\"", "reversible=\"true\"", "Changed Reaction r: Reversible")]
    [InlineData("<speciesReference species=\"A\"", "<speciesReference species=\"A\" stoichiometry=\"2\"", "Changed Reaction r: Reactants A -> 2 A")]
    [InlineData("<position x=\"300\"", "<position x=\"310\"", "Moved Glyph gB")]
    public void One_edit_gives_its_own_difference(string old, string replacement, string difference) =>
        Assert.StartsWith(difference, Assert.Single(SbmlDifference.Between(SbmlDocument.Parse(LayoutQuirkTests.Sound), SbmlDocument.Parse(LayoutQuirkTests.Sound.With(old, replacement)))).ToString());

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void A_file_equals_its_conversion_to_standard_SBML(DiagramFormat format) =>
        Assert.Empty(SbmlDifference.Between(Sample(format), Sample(format).Convert(DiagramFormat.SbmlLayout, new() { Level = 3 }), ignoreLayout: true));

    [Fact]
    public void The_map_of_changes_has_a_legend() => Assert.Contains(
        SbmlDifference.Draw(Example(), SbmlDocument.Parse(Example().Text().Replace("Proliferation", "Growth"))).Svg().Named("text"), t => t.Value.StartsWith("Changed", StringComparison.Ordinal));
}
