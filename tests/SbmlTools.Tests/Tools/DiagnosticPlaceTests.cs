namespace SbmlTools.Tests;

public sealed class DiagnosticPlaceTests : IDisposable
{
    private readonly Scratch scratch = new();

    private SbmlDocument Broken =>
        SbmlDocument.Load(
            scratch.Write(
                "map.xml",
                Level2(
                    """
                    <listOfCompartments><compartment id="c"/></listOfCompartments>
                    <listOfSpecies><species id="A" compartment="c" initialAmount="much"/></listOfSpecies>
                    <listOfParameters><parameter id="A"/></listOfParameters>
                    """
                )
            )
        );

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_finding_in_a_file_has_its_line()
    {
        var finding = Assert.Single(Broken.Check(), d => d.Code == "DuplicateModelId");

        Assert.Equal(4, finding.Line);
        Assert.Contains("on line 3", finding.Message);
    }

    [Fact]
    public void A_converted_document_names_its_source_and_no_line_of_its_new_text()
    {
        var converted = Broken.Convert(DiagramFormat.SbmlLayout);
        var findings = converted.Check().Concat(converted.Diagnostics).ToList();

        Assert.Contains(findings, d => d.Code == "DuplicateModelId");
        Assert.Contains(findings, d => d.Code == "InvalidValue");
        Assert.All(findings, d => Assert.Equal((scratch["map.xml"], null, null), (d.Path, d.Line, d.Column)));
        Assert.All(findings, d => Assert.DoesNotMatch(@"line \d", d.ToString()));
    }
}
