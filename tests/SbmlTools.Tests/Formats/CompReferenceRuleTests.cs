using static SbmlTools.Tests.CompText;

namespace SbmlTools.Tests;

/// <summary>The numbers are those that libSBML gives for the same faults.</summary>
public class CompReferenceRuleTests
{
    private const string Cell =
        "<listOfCompartments><compartment id='c' constant='true'/></listOfCompartments>";

    private static readonly string Inner = Definition(
        "d",
        Cell
            + Parameters(Parameter("p"), Parameter("q"), "<parameter id='m' metaid='meta' constant='true'/>")
            + Ports(Port("out", "comp:idRef='q'"))
    );

    [Theory]
    [InlineData("comp:idRef='p'", null)]
    [InlineData("comp:portRef='out'", null)]
    [InlineData("comp:portRef='p'", "1020701")]
    [InlineData("comp:idRef='out'", "1020702")]
    [InlineData("comp:unitRef='p'", "1020703")]
    [InlineData("comp:metaIdRef='p'", "1020704")]
    [InlineData("comp:idRef='q'", "1020714")]
    [InlineData("comp:deletion='p'", "1021005")]
    [InlineData("comp:idRef='p' comp:conversionFactor='s'", "1021006")]
    [InlineData("comp:idRef='c'", "1021201")]
    [InlineData("comp:idRef='m'", "1021203")]
    public void A_replacement_is_followed(string attributes, string rule) =>
        AssertBreaks(
            rule,
            Parameters(Parameter("x", content: Replaces("s", attributes))) + Submodels(Submodel("s", "d"))
        );

    [Theory]
    [InlineData("none", "", "1020615")]
    [InlineData("main", "", "1020616")]
    [InlineData("d", "comp:timeConversionFactor='c'", "1020622")]
    [InlineData("d", "comp:extentConversionFactor='p'", "1020623")]
    public void A_submodel_is_followed(string model, string attributes, string rule) =>
        AssertBreaks(rule, Cell + Submodels(Submodel("s", model, attributes)));

    [Fact]
    public void A_step_can_only_go_into_a_submodel()
    {
        var replacement = Replaces("s", "comp:idRef='p'", Step("comp:idRef='p'"));

        AssertBreaks(
            "1020705",
            Parameters(Parameter("x", content: replacement)) + Submodels(Submodel("s", "d"))
        );
    }

    [Fact]
    public void Two_ports_may_not_share_an_element() =>
        AssertBreaks("1020804", Cell + Ports(Port("a", "comp:idRef='c'"), Port("b", "comp:idRef='c'")));

    [Fact]
    public void An_element_is_replaced_only_once()
    {
        var replacement = Replaces("s", "comp:idRef='p'");
        var both = Parameters(Parameter("x", content: replacement), Parameter("y", content: replacement));

        AssertBreaks("1021010", both + Submodels(Submodel("s", "d")));
    }

    [Fact]
    public void A_fault_that_only_the_flat_model_has_is_found()
    {
        var inner = Parameters(Parameter("p"), Parameter("v")) + Rule("assignmentRule", "v", "<ci>p</ci>");
        var main = Submodels(Submodel("s", "d", deletions: Deletion("comp:idRef='p'")));

        var findings = SbmlDocument.Parse(CompFile(main, Definition("d", inner))).Check();

        Assert.Contains(findings, finding => finding is { Rule: "1090105", Severity: "Error" });
    }

    private static void AssertBreaks(string rule, string main)
    {
        var errors = SbmlDocument.Parse(CompFile(main, Inner)).Check().Where(one => one.Severity == "Error");
        Assert.Equal(rule, errors.SingleOrDefault()?.Rule);
    }
}
