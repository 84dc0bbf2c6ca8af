using SbmlTools.Diagnostics;

namespace SbmlTools.Tests;

/// <summary>
/// Elements may lie 2,000 deep, by markup or by reference. In a frame, {0} stands for what is nested. In an
/// item, {0} is its number and {1} that of the item before it.
/// </summary>
public class NestingTests
{
    /// <summary>A little under the limit, as the frame takes some levels too.</summary>
    private const int AllowedDepth = 1980;

    private const int OverlongChain = 20_000;
    private const string InnerCompartment = "<compartment id='n{0}' outside='n{1}'/>";

    private const string CellDesignerFrame = """
        <sbml level='2' version='4' xmlns:c='http://www.sbml.org/2001/ns/celldesigner'><model>
        <annotation><c:extension><c:modelVersion>4.0</c:modelVersion>{0}</c:extension></annotation>
        <listOfCompartments><compartment id='c'/></listOfCompartments>
        <listOfSpecies><species id='n0' compartment='c'/></listOfSpecies></model></sbml>
        """;

    [Theory]
    [InlineData(
        "<sbml level='2' version='4'><model><annotation>{0}</annotation></model></sbml>",
        "<a>",
        "</a>"
    )]
    [InlineData(
        "<sbgn><map>{0}</map></sbgn>",
        "<glyph class='complex'><bbox x='0' y='0' w='9' h='9'/>",
        "</glyph>"
    )]
    [InlineData(
        "<sbml level='2' version='4'><model><listOfReactions><reaction id='r'><kineticLaw><math>{0}</math></kineticLaw></reaction></listOfReactions></model></sbml>",
        "<apply><minus/>",
        "</apply>"
    )]
    [InlineData(
        "<sbml level='3' version='1'><model><listOfLayouts><layout><listOfAdditionalGraphicalObjects>{0}</listOfAdditionalGraphicalObjects></layout></listOfLayouts></model></sbml>",
        "<generalGlyph><listOfSubGlyphs>",
        "</listOfSubGlyphs></generalGlyph>"
    )]
    public void Nesting_works_up_to_its_limit_and_is_refused_past_it(string frame, string open, string close)
    {
        var levelsEach = close.Count(character => character == '<');

        AssertWorksOnSmallStack(Nested(AllowedDepth / levelsEach));
        AssertTooDeep(Nested(100_000));

        string Nested(int times) => frame.Replace("{0}", Repeat(open, times) + Repeat(close, times));
    }

    [Theory]
    [InlineData(
        "<sbml level='2' version='4'><model><listOfCompartments>{0}</listOfCompartments></model></sbml>",
        InnerCompartment
    )]
    [InlineData(
        "<sbgn><map>{0}</map></sbgn>",
        "<glyph id='n{0}' class='compartment' compartmentRef='n{1}'><bbox x='0' y='0' w='9' h='9'/></glyph>"
    )]
    [InlineData(
        CellDesignerFrame,
        "<c:listOfComplexSpeciesAliases><c:complexSpeciesAlias id='a{0}' species='n0' complexSpeciesAlias='a{1}'><c:bounds x='0' y='0' w='9' h='9'/></c:complexSpeciesAlias></c:listOfComplexSpeciesAliases>"
    )]
    [InlineData(
        CellDesignerFrame,
        "<c:listOfIncludedSpecies><c:species id='n{0}'><c:annotation><c:complexSpecies>n{1}</c:complexSpecies></c:annotation></c:species></c:listOfIncludedSpecies>"
    )]
    public void Nesting_by_reference_has_the_same_limit(string frame, string item)
    {
        AssertWorksOnSmallStack(Chain(frame, item, AllowedDepth));
        AssertTooDeep(Chain(frame, item, OverlongChain));
    }

    [Fact]
    public void A_chain_of_render_informations_has_the_same_limit()
    {
        const string Item = "<renderInformation id='n{1}' referenceRenderInformation='n{0}'/>";
        var frame = LayoutFile(glyphs: "", local: "{0}");

        AssertTooDeep(Chain(frame, Item, OverlongChain));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(100)]
    public void A_cycle_of_compartments_is_a_finding_and_not_too_deep(int length)
    {
        const int OutsideTheCycle = 6;
        var first = $"<compartment id='n0' outside='n{length - 1}'/>";
        var frame = Level2("<listOfCompartments>" + first + "{0}</listOfCompartments>");
        var document = SbmlDocument.Parse(Chain(frame, InnerCompartment, length - 1 + OutsideTheCycle));

        var findings = document.Check();

        Assert.Equal(length, findings.Count(d => d.Code == "CyclicReference"));
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Chain(string frame, string item, int length)
    {
        var lines = Enumerable
            .Range(1, length)
            .Select(i => item.Replace("{0}", $"{i}").Replace("{1}", $"{i - 1}") + "\n");
        return frame.Replace("{0}", string.Concat(lines));
    }

    private static void AssertTooDeep(string text)
    {
        var refusal = Assert.Throws<SbmlException>(() => SbmlDocument.Parse(text));
        Assert.Contains("2,000 levels", refusal.Message);
    }

    /// <summary>
    /// With half the stack that a cmdlet's threads have, to leave room for other processors' larger frames.
    /// </summary>
    private static void AssertWorksOnSmallStack(string text)
    {
        string failure = null;
        var thread = new Thread(
            () => failure = EveryOperation.FirstFailure(text, everyFormat: true),
            Limits.StackBytes / 2
        );
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }
}
