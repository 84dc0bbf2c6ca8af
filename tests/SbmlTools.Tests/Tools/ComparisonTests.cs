namespace SbmlTools.Tests;

public class ComparisonTests
{
    [Theory]
    [InlineData("name=\"Alpha\"", "name=\"Beta\"", "Changed Species A: Name Alpha -> Beta")]
    [InlineData("<listOfSpecies>", "<listOfSpecies><species id=\"C\" compartment=\"c\"/>", "Added Species C")]
    [InlineData("reversible=\"false\"", "reversible=\"true\"", "Changed Reaction r: Reversible")]
    [InlineData(
        "<speciesReference species=\"A\"",
        "<speciesReference species=\"A\" stoichiometry=\"2\"",
        "Changed Reaction r: Reactants A -> 2 A"
    )]
    [InlineData("<position x=\"300\"", "<position x=\"310\"", "Moved Glyph gB")]
    public void One_edit_gives_its_own_difference(string old, string replacement, string difference)
    {
        var map = SbmlDocument.Parse(LayoutQuirkTests.Sound);

        var differences = SbmlDifference.Between(map, map.Edited(old, replacement));

        Assert.StartsWith(difference, Assert.Single(differences).ToString());
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void A_file_equals_its_conversion_to_standard_SBML(DiagramFormat format)
    {
        var converted = Sample(format).InLevel(3);

        Assert.Empty(SbmlDifference.Between(Sample(format), converted, ignoreLayout: true));
    }

    [Fact]
    public void The_map_of_changes_has_a_legend()
    {
        var renamed = SbmlDocument.Parse(Example().Text().Replace("Proliferation", "Growth"));

        var texts = SbmlDifference.Draw(Example(), renamed).Svg().Named("text");

        Assert.Contains(texts, text => text.Value.StartsWith("Changed", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(
        "<ci>k2</ci><ci>B</ci>",
        "<ci>k2</ci><ci>C</ci>",
        "Changed Reaction enter: KineticLaw k2 * B -> k2 * C"
    )]
    [InlineData(
        "id=\"Ki\" value=\"6\"",
        "id=\"Ki\" value=\"60\"",
        "Changed Reaction bind: LocalParameters Ki = 6 -> Ki = 60"
    )]
    [InlineData(
        "id=\"k0\" value=\"7\"",
        "id=\"k0\" value=\"7.000001\"",
        "Changed Parameter k0: Value 7 -> 7.000001"
    )]
    [InlineData("<cn>5</cn>", "<cn>50</cn>", "Changed Rule k1: Definition 5 * drive -> 50 * drive")]
    [InlineData("<cn>0.125</cn>", "<cn>1</cn>", "Changed Rule drive: Definition d/dt = 0.125 -> d/dt = 1")]
    [InlineData(
        "<cn>8</cn>",
        "<cn>80</cn>",
        "Changed Event pulse: Definition delay: 9; k2: 11; trigger: C > 8 -> delay: 9; k2: 11; trigger: C > 80"
    )]
    [InlineData(
        "<cn>11</cn>",
        "<cn>12</cn>",
        "Changed Event pulse: Definition delay: 9; k2: 11; trigger: C > 8 -> delay: 9; k2: 12; trigger: C > 8"
    )]
    [InlineData("<cn>3</cn>", "<cn>4</cn>", "Changed InitialAssignment B: Definition 3 * k0 -> 4 * k0")]
    [InlineData(
        "<cn>1</cn>",
        "<cn>2</cn>",
        "Changed FunctionDefinition saturation: Definition lambda(x, x / (1 + x)) -> lambda(x, x / (2 + x))"
    )]
    public void An_edit_of_the_maths_gives_its_own_difference(
        string old,
        string replacement,
        string difference
    )
    {
        var model = Fixture("kinetics.xml");

        var differences = SbmlDifference.Between(model, model.Edited(old, replacement));

        Assert.Equal(difference, Assert.Single(differences).ToString());
    }
}
