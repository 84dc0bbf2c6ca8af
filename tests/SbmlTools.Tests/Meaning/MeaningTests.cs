namespace SbmlTools.Tests;

/// <summary>
/// What a document means stays through every conversion and edit, or else a warning names what went.
/// </summary>
public class MeaningTests
{
    private static readonly Dictionary<string, Func<SbmlDocument>> Documents = new()
    {
        ["signalling.xml"] = () => Fixture("signalling.xml"),
        ["process.sbgn"] = () => Fixture("process.sbgn"),
        ["activity.sbgn"] = () => Fixture("activity.sbgn"),
        ["kinetics.xml"] = () => Fixture("kinetics.xml"),
        ["egfr.xml"] = () => Example(),
        ["jak-stat.inoh"] = () => Example("jak-stat.inoh"),
        ["respiration.xml"] = () => Example("respiration.xml"),
        ["JDesigner 2"] = () => SbmlDocument.Parse(JDesignerTests.Version2),
    };

    private static readonly Dictionary<string, Func<SbmlDocument, SbmlDocument>> Edits = new()
    {
        ["theme"] = map => map.ApplyTheme(SbmlTheme.Dark),
        ["theme taken off"] = map => map.ApplyTheme(SbmlTheme.Grayscale).ApplyTheme(SbmlTheme.Original),
        ["highlight"] = map =>
            map.Highlight([map.Species[0].Id, map.Reactions[0].Id], new() { Fill = "red", StrokeWidth = 3 }),
        ["overlay"] = map =>
            map.AddOverlay(TableOf(["id", "value"], [map.Species[0].Id, "1"], [map.Reactions[0].Id, "-2"])),
        ["completed layout"] = map => map.Arrange(),
        ["new layout"] = map => map.Arrange(new() { Replace = true }),
        ["everything selected"] = SelectEverything,
        ["map of differences"] = map => SbmlDifference.Draw(map, map),
        ["Level 2"] = map => map.InLevel(2),
        ["Level 3"] = map => map.InLevel(3),
    };

    public static MatrixTheoryData<string, DiagramFormat> Conversions =>
        new(Documents.Keys, Enum.GetValues<DiagramFormat>());

    public static MatrixTheoryData<string, string> EditedDocuments => new(Documents.Keys, Edits.Keys);

    [Theory]
    [Trait("Category", "Golden")]
    [InlineData("signalling.xml")]
    [InlineData("process.sbgn")]
    [InlineData("activity.sbgn")]
    [InlineData("kinetics.xml")]
    public void A_fixture_is_read_as_what_it_says(string name) =>
        Golden.Match($"meaning/{name}.txt", Account.Text(Fixture(name)));

    [Theory]
    [MemberData(nameof(Conversions))]
    public void A_conversion_and_each_one_after_it_loses_only_what_it_names(string name, DiagramFormat first)
    {
        var source = Documents[name]();
        var converted = source.Convert(first);
        Assert.Empty(Losses.Unnamed(source, converted));

        var saved = converted.Reopened();
        Assert.All(Enum.GetValues<DiagramFormat>(), second =>
            Assert.Empty(Losses.Unnamed(saved, saved.Convert(second)))
        );
    }

    [Theory]
    [MemberData(nameof(EditedDocuments))]
    public void An_edit_loses_only_what_it_names(string name, string edit)
    {
        var source = Documents[name]();

        Assert.Empty(Losses.Unnamed(source, Edits[edit](source)));
    }

    [Theory]
    [InlineData("signalling.xml", DiagramFormat.SbmlLayout, DiagramFormat.CellDesigner)]
    [InlineData("process.sbgn", DiagramFormat.SbmlLayout, DiagramFormat.Sbgn)]
    [InlineData("process.sbgn", DiagramFormat.CellDesigner, DiagramFormat.Sbgn)]
    [InlineData("activity.sbgn", DiagramFormat.SbmlLayout, DiagramFormat.Sbgn)]
    [InlineData("kinetics.xml", DiagramFormat.CellDesigner, DiagramFormat.JDesigner)]
    public void Formats_that_can_hold_a_map_keep_all_of_it(
        string name,
        DiagramFormat through,
        DiagramFormat back
    ) =>
        Assert.Equal(Account.Text(Fixture(name)), Account.Text(Fixture(name).Convert(through).Convert(back)));

    [Theory]
    [InlineData("process.sbgn")]
    [InlineData("activity.sbgn")]
    [InlineData("signalling.xml")]
    public void SBGN_says_it_in_its_own_words_and_not_only_in_our_annotation(string name)
    {
        var written = System.Xml.Linq.XElement.Parse(Fixture(name).Convert(DiagramFormat.Sbgn).Text());
        foreach (var own in written.Named("meaning").ToList())
            own.ReplaceAll(own.Attribute("element"), own.Attribute("name"));

        string[] aspects =
        [
            "reactant",
            "product",
            "modifier",
            "sign",
            "stoichiometry",
            "multimer",
            "modification",
            "member of",
            "gate",
        ];
        Assert.Equal(
            Account.Of(Fixture(name)).Where(fact => aspects.Contains(fact.Aspect)),
            Account.Of(SbmlDocument.Parse(written.ToString())).Where(fact => aspects.Contains(fact.Aspect))
        );
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void An_unknown_cardinality_is_kept_or_named(DiagramFormat format)
    {
        var source = Fixture("process.sbgn").Edited("<label text=\"3\"/>", "<label text=\"N\"/>");

        Assert.Empty(Losses.Unnamed(source, source.Convert(format)));
    }

    [Fact]
    public void Two_arcs_from_one_species_keep_their_own_cardinalities()
    {
        const string SecondArc = """
            <arc id="more" class="consumption" source="A" target="make.1">
            <start x="100" y="135"/><end x="180" y="120"/></arc>
            """;
        var source = Fixture("process.sbgn").Edited("<arc id=\"out\"", SecondArc + "<arc id=\"out\"");

        var back = source.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.Sbgn);

        Assert.Contains("reaction make: stoichiometry = reactant A 4", Account.Text(back));
    }

    [Fact]
    public void A_species_that_is_listed_twice_and_drawn_once_gets_the_sum()
    {
        const string Reactant = "<speciesReference species=\"A\"/>";
        var source = SbmlDocument.Parse(LayoutQuirkTests.Sound.With(Reactant, Reactant + Reactant));

        Assert.Contains(
            "reaction r: stoichiometry = reactant A 2",
            Account.Text(source.Convert(DiagramFormat.Sbgn))
        );
    }

    [Fact]
    public void The_inputs_of_a_logical_model_stay_or_become_influences()
    {
        var source = Case("qual-escaped-name.xml");

        Assert.All([DiagramFormat.SbmlLayout, DiagramFormat.JDesigner], format =>
            Assert.Contains("transition b: input = a inhibits", Account.Text(source.Convert(format)))
        );
        var influence = Assert.Single(source.Convert(DiagramFormat.Sbgn).Reactions);
        Assert.Equal(("a -> b", "NegativeInfluence"), (influence.Equation, influence.Type));
    }

    [Fact]
    public void A_selection_keeps_the_maths_that_its_reactions_depend_on_and_no_more()
    {
        var source = Fixture("kinetics.xml");
        var part = Account.Of(source.Select(new() { Reactions = ["bind"] }));

        Assert.Empty(part.Except(Account.Of(source)));
        Assert.Equal(
            Account.Of(source).Where(fact => fact.Id is "bind" or "A" or "B" or "I"),
            part.Where(fact => fact.Id is "bind" or "A" or "B" or "I")
        );

        // The rate of "bind" needs k1, whose rule needs "drive", which has a rule too. The event belongs to
        // the other reaction.
        Assert.Equal(
            [
                "InitialAssignment B",
                "Rule drive",
                "Rule k1",
                "UnitDefinition per_second",
                "FunctionDefinition saturation",
            ],
            part.Where(fact => fact.Kind == "statement").Select(fact => $"{fact.Aspect} {fact.Id}")
        );
        Assert.Equal(
            ["drive", "k0", "k1"],
            part.Where(fact => fact.Kind == "parameter").Select(fact => fact.Id)
        );
    }

    [Fact]
    public void A_warning_excuses_neither_another_fact_nor_another_element()
    {
        const string Atp = "<speciesReference species=\"ATP\"";
        var source = Fixture("signalling.xml");
        var otherSign = source.Edited("type=\"INHIBITION\"", "type=\"CATALYSIS\"");
        var otherAmount = source.Edited(Atp, Atp + " stoichiometry=\"2\"");

        var converted = source.Convert(DiagramFormat.Inoh);

        Assert.Contains(
            "invented reaction activate: sign = D inhibits",
            Losses.Unnamed(otherSign, converted)
        );
        Assert.Equal(
            ["lost reaction activate: stoichiometry = reactant ATP 2"],
            Losses.Unnamed(otherAmount, converted)
        );
    }

    private static SbmlDocument SelectEverything(SbmlDocument map)
    {
        var species = map.Species.Select(s => s.Id);
        var reactions = map.Reactions.Select(r => r.Id);
        return map.Select(new() { Species = [.. species], Reactions = [.. reactions] });
    }
}
