using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>"No differences" has to be true, whatever part of a file was changed.</summary>
public class WholeComparisonTests
{
    private const int ChangesOfEachCorpusFile = 25;
    private const int LargestCorpusFile = 150_000;
    private const string Unknown =
        """<annotation><lab xmlns="urn:lab"><colour name="red"/></lab></annotation>""";

    [Theory]
    [InlineData("examples/models/fermentation.xml")]
    [InlineData("examples/models/p53.xml")]
    [InlineData("examples/models/dosing.xml")]
    [InlineData("examples/models/cascade.xml")]
    [InlineData("tests/cases/model/gem.xml")]
    [InlineData("tests/cases/model/stoich-rule.xml")]
    [InlineData("tests/fixtures/kinetics.xml")]
    [InlineData("tests/fixtures/cobra.xml")]
    [InlineData("tests/fixtures/process.sbgn")]
    [InlineData("tests/fixtures/signalling.xml")]
    [InlineData("examples/maps/jak-stat.inoh")]
    public void Any_one_change_is_reported(string path) =>
        AssertAllReported(SbmlDocument.Load(Path.Combine(Root, path)), most: 600);

    [CorpusFact]
    public void Any_one_change_of_a_real_model_is_reported()
    {
        var models = Corpus.Files("plain", "wild").Select(file => SbmlDocument.Load(file));
        var small = models.Where(model => model.Format == "Sbml" && model.Bytes().Length < LargestCorpusFile);

        Corpus.Each(small, model => AssertAllReported(model, ChangesOfEachCorpusFile));
    }

    [Fact]
    public void Six_edits_of_a_metabolic_model_are_six_rows() =>
        Assert.Equal(
            [
                "Changed Species M_a_c: Formula C6H12O6 -> C7H14O7",
                "Changed Species M_a_c: Charge 0 -> -2",
                "Changed Reaction R_ONE: UpperBound 1000 -> 0",
                "Changed Reaction R_TWO: GeneRule G_g2 and G_g3 -> G_g2 or G_g3",
                "Changed Group upper: Members R_ONE; R_TWO -> R_ONE",
                "Changed Objective o: Formula R_THREE -> R_TWO",
            ],
            Rows(Case("gem.xml", "model"), Case("gem-edited.xml", "model"))
        );

    [Fact]
    public void An_operator_of_a_logical_rule_is_one_row() =>
        Assert.Equal(
            ["Changed Transition tC: Terms 1 if A == 1 && B == 0 -> 1 if A == 1 || B == 0"],
            Rows(Case("qual.xml", "model"), Case("qual-or.xml", "model"))
        );

    [Fact]
    public void What_has_no_typed_property_is_reported_beside_what_has()
    {
        var old = Case("gem.xml", "model");
        var current = old.Edited("fast=\"false\"", "fast=\"true\"").Edited("First step", "Step one");

        Assert.Equal(
            [
                "Changed Reaction R_ONE: Name First step -> Step one",
                "Changed Reaction R_ONE: fast false -> true",
            ],
            Rows(old, current)
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void An_unknown_annotation_is_reported_in_any_level(int level)
    {
        var old = SbmlDocument.Parse(Level2(Unknown + TwoSpecies));
        var current = old.Edited("\"red\"", "\"blue\"").InLevel(level);

        Assert.Equal(
            ["Changed Model m: annotation/lab/colour/name red -> blue"],
            Rows(old, current, ignoreLayout: true)
        );
    }

    [Fact]
    public void A_unit_that_one_level_predefines_is_compared_with_what_the_other_states()
    {
        const string Minutes = """
            <listOfUnitDefinitions><unitDefinition id="time">
            <listOfUnits><unit kind="second" multiplier="60"/></listOfUnits>
            </unitDefinition></listOfUnitDefinitions>
            """;
        var inMinutes = SbmlDocument.Parse(Level2(Minutes + TwoSpecies));
        var inSeconds = SbmlDocument.Parse(Level2(TwoSpecies));

        Assert.Empty(Rows(inMinutes, inMinutes.InLevel(3), ignoreLayout: true));
        Assert.Equal(
            ["Changed Model m: units of time (60e0 second)^1 -> (1e0 second)^1"],
            Rows(inMinutes, inSeconds.InLevel(3), ignoreLayout: true)
        );
    }

    [Fact]
    public void Order_and_spelling_are_no_difference()
    {
        var old = SbmlDocument.Load(Path.Combine(Root, "examples", "models", "fermentation.xml"));
        var xml = XElement.Parse(
            old.Text().Replace("\"1000\"", "\"1e3\"").Replace("fast=\"false\"", "fast=\"0\"")
        );
        foreach (var element in xml.DescendantsAndSelf().ToList())
        {
            element.ReplaceAttributes(element.Attributes().Reverse());
            if (element.HasElements)
                element.ReplaceNodes(element.Elements().Reverse().ToList().Select(Detached));
        }

        Assert.Empty(Rows(old, SbmlDocument.Parse(xml.ToString())));
    }

    [Fact]
    public void A_look_is_reported_unless_the_layout_is_ignored()
    {
        var old = Example();
        var current = old.Edited("singleLine width=\"", "singleLine width=\"1");

        Assert.EndsWith("singleLine/width", Assert.Single(SbmlDifference.Between(old, current)).Property);
        Assert.Empty(SbmlDifference.Between(old, current, ignoreLayout: true));
    }

    [Fact]
    public void Markup_that_differs_all_over_is_counted_and_not_listed()
    {
        var old = Example();
        var places = old.Text().Split("singleLine width=").Length - 1;
        var current = SbmlDocument.Parse(old.Text().Replace("singleLine width=\"", "singleLine width=\"1"));

        var rows = SbmlDifference.Between(old, current);

        Assert.Equal((11, $"{places - 10} more differences"), (rows.Count, rows[^1].After));
    }

    [Theory]
    [InlineData("<pi/>", "<ci>pi</ci>")]
    [InlineData("<infinity/>", "<ci>INF</ci>")]
    [InlineData("<cn>1</cn>", "<cn>1</cn><cn>2</cn>")]
    public void Formulas_that_read_the_same_as_text_are_told_apart(string old, string current)
    {
        Assert.Single(Rows(WithRule(old), WithRule(current)));

        static SbmlDocument WithRule(string formula) =>
            SbmlDocument.Parse(
                Level2($"<listOfRules><rateRule variable='x'><math>{formula}</math></rateRule></listOfRules>")
            );
    }

    [Theory]
    [InlineData(" id=\"m\"", "")]
    [InlineData("id=\"B\"", "id=\"B\" metaid=\"b\"")]
    [InlineData("1.10", "1.1")]
    public void A_slight_change_of_markup_is_reported(string old, string replacement)
    {
        var model = SbmlDocument.Parse(Level2(Unknown.With("red", "1.10") + TwoSpecies));

        Assert.Single(Rows(model, model.Edited(old, replacement)));
    }

    [Fact]
    public void A_gate_is_compared()
    {
        var old = Fixture("activity.sbgn");

        var row = Assert.Single(
            SbmlDifference.Between(old, old.Edited("class=\"and\"", "class=\"or\""), ignoreLayout: true)
        );

        Assert.Equal(("Gates", row.Before.Replace("And(", "Or(")), (row.Property, row.After));
    }

    [Fact]
    public void An_external_model_is_compared()
    {
        const string Main = """
            <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
                  xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
            <model id="m"><comp:listOfSubmodels><comp:submodel comp:id="part" comp:modelRef="other"/></comp:listOfSubmodels></model>
            <comp:listOfExternalModelDefinitions>
            <comp:externalModelDefinition comp:id="other" comp:source="other.xml"/>
            </comp:listOfExternalModelDefinitions></sbml>
            """;
        var dosing = File.ReadAllText(Path.Combine(Root, "examples", "models", "dosing.xml"));
        using var oldFolder = new Scratch();
        using var currentFolder = new Scratch();
        oldFolder.Write("other.xml", dosing);
        currentFolder.Write("other.xml", dosing.With("\"500\"", "\"250\""));

        var old = SbmlDocument.Load(oldFolder.Write("main.xml", Main));
        var current = SbmlDocument.Load(
            currentFolder.Write("main.xml", Main.With("id=\"m\"", "id=\"m\" name=\"M\""))
        );

        Assert.Equal(
            ["Changed Model m: Name  -> M", "Changed Parameter part__dose: Value 500 -> 250"],
            Rows(old, current)
        );
        Assert.Equal(
            "Submodels",
            Assert.Single(SbmlDifference.Between(old, SbmlDocument.Parse(Main))).Property
        );
    }

    private static XElement Detached(XElement element)
    {
        element.Remove();
        return element;
    }

    private static List<string> Rows(SbmlDocument old, SbmlDocument current, bool ignoreLayout = false) =>
        [.. SbmlDifference.Between(old, current, ignoreLayout).Select(row => row.ToString())];

    private static void AssertAllReported(SbmlDocument document, int most)
    {
        var changes = OneChange.Of(document.Text(), most);
        var unreported = changes
            .Where(change => Rows(document, SbmlDocument.Parse(change.Text)).Count == 0)
            .ToList();
        Assert.True(unreported.Count == 0, string.Join(" | ", unreported));
    }
}
