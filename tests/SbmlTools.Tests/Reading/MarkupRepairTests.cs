namespace SbmlTools.Tests;

public class MarkupRepairTests
{
    [Fact]
    public void An_HTML_entity_in_a_note_is_its_character()
    {
        var document = Case("nbsp.xml");

        Assert.Equal("10\u00a0mM", document.Species[0].Notes);
        Assert.Equal(
            ("MarkupRepaired", "Warning", 8),
            document.Diagnostics.Select(d => (d.Code, d.Severity, d.Line)).Single()
        );
    }

    [Theory]
    [InlineData("the \"first\" one", "the \"first\" one")]
    [InlineData("\"first\"", "\"first\"")]
    [InlineData("TNF-&alpha; &amp; IL-1&beta;", "TNF-α & IL-1β")]
    [InlineData("R&D, S & T", "R&D, S & T")]
    public void A_label_is_read_where_only_one_reading_is_possible(string written, string label)
    {
        var document = SbmlDocument.Parse(WithLabel(written));

        Assert.Equal(label, document.Species[0].Name);
        Assert.All(document.Diagnostics, d => Assert.Equal(("MarkupRepaired", 4), (d.Code, d.Line)));
        Assert.NotEmpty(document.Diagnostics);
    }

    [Theory]
    [InlineData("5\" end", "not well formed")]
    [InlineData("a\" b=c \"d", "not well formed")]
    [InlineData("&unheard;", "entities are never expanded")]
    [InlineData("a &amp b", "not well formed")]
    [InlineData("a < b", "not well formed")]
    public void Anything_less_certain_is_refused(string written, string words)
    {
        var failure = Assert.Throws<SbmlException>(() => SbmlDocument.Parse(WithLabel(written)));

        Assert.Equal((SbmlError.MalformedXml, 4), (failure.Error, failure.Line));
        Assert.Contains(words, failure.Message);
    }

    [Fact]
    public void A_name_that_the_file_defines_itself_is_not_guessed() =>
        Assert.Throws<SbmlException>(() =>
            SbmlDocument.Parse(
                WithLabel("&alpha;").With("<sbgn", "<!DOCTYPE sbgn [<!ENTITY alpha 'first'>]><sbgn")
            )
        );

    [Fact]
    public void Comments_and_CDATA_stay_as_they_are()
    {
        var text = File.ReadAllText(CasePath("nbsp.xml"))
            .With("mM", "mM<![CDATA[ &nbsp; & \"]]><!-- \" & -->");

        Assert.Equal("10\u00a0mM &nbsp; & \"", SbmlDocument.Parse(text).Species[0].Notes);
    }

    [Theory]
    [InlineData("nbsp.xml")]
    [InlineData("quotes.sbgn")]
    public void The_file_is_saved_as_it_was_and_its_conversion_is_well_formed(string name)
    {
        var document = Case(name);
        var converted = SbmlDocument.Parse(document.Convert(DiagramFormat.SbmlLayout).Text());

        Assert.Equal(File.ReadAllBytes(CasePath(name)), document.Bytes());
        Assert.Empty(converted.Diagnostics);
        Assert.Equal(
            (document.Species[0].Name, document.Species[0].Notes),
            (converted.Species[0].Name, converted.Species[0].Notes)
        );
    }

    private static string WithLabel(string label) =>
        File.ReadAllText(CasePath("quotes.sbgn")).With("the \"first\" one", label);
}
