namespace SbmlTools.Tests;

/// <summary>
/// Each edit of a model gives its own rows and no others, and a change of format or level alone gives none.
/// </summary>
public class ModelComparisonTests
{
    private const string Kinetics = "kinetics.xml";
    private const string Signalling = "signalling.xml";

    [Theory]
    [InlineData("name=\"Kinetics\"", "name=\"Rates\"", "Changed Model kinetics: Name Kinetics -> Rates")]
    [InlineData("size=\"2\"", "size=\"3\"", "Changed Compartment cell: Size 2 -> 3")]
    [InlineData(
        "size=\"2\"",
        "size=\"2\" spatialDimensions=\"2\"",
        "Changed Compartment cell: SpatialDimensions 3 -> 2"
    )]
    [InlineData(" outside=\"cell\"", "", "Changed Compartment nucleus: Outside cell -> ")]
    [InlineData(
        "<listOfCompartments>",
        "<listOfCompartments><compartment id=\"empty\"/>",
        "Added Compartment empty"
    )]
    [InlineData(
        "name=\"Gamma\" compartment=\"nucleus\"",
        "name=\"Gamma\" compartment=\"cell\"",
        "Changed Species C: Compartment nucleus -> cell"
    )]
    [InlineData("initialAmount=\"3\"", "initialAmount=\"4\"", "Changed Species B: InitialAmount 3 -> 4")]
    [InlineData(
        "initialConcentration=\"10\"",
        "initialConcentration=\"1\"",
        "Changed Species A: InitialConcentration 10 -> 1"
    )]
    [InlineData("boundaryCondition=\"true\"", "", "Changed Species I: BoundaryCondition True -> False")]
    [InlineData(
        "name=\"Blocker\"",
        "name=\"Blocker\" constant=\"true\"",
        "Changed Species I: Constant False -> True"
    )]
    [InlineData("SBO:0000252", "SBO:0000247", "Changed Species I: SboTerm SBO:0000252 -> SBO:0000247")]
    [InlineData("The substrate.", "The fuel.", "Changed Species A: Notes The substrate. -> The fuel.")]
    [InlineData(
        "CHEBI:17234",
        "CHEBI:17925",
        "Changed Species A: Annotations is CHEBI:17234 -> is CHEBI:17925"
    )]
    [InlineData("stoichiometry=\"3\"", "stoichiometry=\"1\"", "Changed Reaction enter: Products 3 C -> C")]
    [InlineData(
        "<speciesReference species=\"B\"/>",
        "<speciesReference species=\"C\"/><speciesReference species=\"B\"/>",
        "Changed Reaction bind: Products B -> B; C"
    )]
    [InlineData(
        "SBO:0000020",
        "SBO:0000013",
        "Changed Reaction bind: Modifiers I (Inhibition) -> I (Catalysis)"
    )]
    [InlineData(
        "species=\"I\" sboTerm=\"SBO:0000020\"",
        "species=\"C\"",
        "Changed Reaction bind: Modifiers I -> C"
    )]
    [InlineData(
        "id=\"bind\"",
        "id=\"bind\" sboTerm=\"SBO:0000177\"",
        "Changed Reaction bind: SboTerm  -> SBO:0000177"
    )]
    [InlineData(" units=\"per_second\"", "", "Changed Parameter k1: Units per_second -> ")]
    [InlineData("id=\"k0\"", "id=\"k0\" constant=\"false\"", "Changed Parameter k0: Constant True -> False")]
    [InlineData("<parameter id=\"k0\"", "<parameter id=\"k9\"/><parameter id=\"k0\"", "Added Parameter k9")]
    [InlineData("<event id=\"pulse\">", "<event id=\"beat\">", "Removed Event pulse | Added Event beat")]
    [InlineData(
        "<listOfUnitDefinitions>",
        "<listOfUnitDefinitions><unitDefinition id=\"time\"><listOfUnits><unit kind=\"second\" multiplier=\"60\"/></listOfUnits></unitDefinition>",
        "Added UnitDefinition time"
    )]
    [InlineData("The substrate.", "The \n substrate.", "")]
    [InlineData("size=\"2\"", "size=\"2.00000000000001\" spatialDimensions=\"3\"", "")]
    [InlineData(
        "species=\"A\" stoichiometry=\"2\"/>",
        "species=\"A\"/><speciesReference species=\"A\"/>",
        ""
    )]
    public void An_edit_of_an_SBML_model_is_told(string old, string replacement, string rows) =>
        Assert.Equal(rows, Rows(Fixture(Kinetics), Edited(Kinetics, old, replacement)));

    [Theory]
    [InlineData("<c:class>DRUG", "<c:class>ION", "Changed Species D: Class Drug -> Ion")]
    [InlineData(
        "name=\"Enzyme\" type=\"GENERIC\"",
        "name=\"Enzyme\" type=\"RECEPTOR\"",
        "Changed Species E: ProteinType Generic -> Receptor"
    )]
    [InlineData("<c:homodimer>2", "<c:homodimer>3", "Changed Species X_K: Multimer 2 -> 3")]
    [InlineData(
        "<c:class>DRUG</c:class>",
        "<c:class>DRUG</c:class><c:hypothetical>true</c:hypothetical>",
        "Changed Species D: Hypothetical False -> True"
    )]
    [InlineData(
        "state=\"phosphorylated\"",
        "state=\"acetylated\"",
        "Changed Species X_K: Modifications Phosphorylated@Y187 -> Acetylated@Y187"
    )]
    [InlineData(
        "</c:homodimer>",
        "</c:homodimer><c:listOfStructuralStates><c:structuralState structuralState=\"open\"/></c:listOfStructuralStates>",
        "Changed Species X_K: StructuralState  -> open"
    )]
    [InlineData(
        "id=\"p_E\" name=\"Enzyme\"",
        "id=\"p_E\" name=\"MEK\"",
        "Changed Species E: Molecule Enzyme -> MEK"
    )]
    [InlineData(
        "NEGATIVE_INFLUENCE",
        "POSITIVE_INFLUENCE",
        "Changed Reaction arrest: Type NegativeInfluence -> PositiveInfluence"
    )]
    [InlineData(
        "type=\"INHIBITION\"",
        "type=\"CATALYSIS\"",
        "Changed Reaction activate: Modifiers D (Inhibition); E (Catalysis) -> D (Catalysis); E (Catalysis)"
    )]
    public void An_edit_of_what_a_notation_adds_is_told(string old, string replacement, string rows) =>
        Assert.Equal(rows, Rows(Fixture(Signalling), Edited(Signalling, old, replacement)));

    [Theory]
    [InlineData("<c:homodimer>2", "<c:homodimer>3", "Changed Species X_K: Multimer 2 -> 3")]
    [InlineData(
        "NEGATIVE_INFLUENCE",
        "POSITIVE_INFLUENCE",
        "Changed Reaction arrest: Type NegativeInfluence -> PositiveInfluence"
    )]
    [InlineData(
        "stoichiometry=\"2\"",
        "stoichiometry=\"4\"",
        "Changed Reaction pair: Reactants 2 KP -> 4 KP"
    )]
    [InlineData("name=\"Cell\"", "name=\"Neuron\"", "Changed Compartment cell: Name Cell -> Neuron")]
    [InlineData("<listOfCompartments>", "<listOfCompartments><compartment id=\"empty\"/>", "")]
    [InlineData("size=\"1\"", "size=\"5\" sboTerm=\"SBO:0000290\"", "")]
    [InlineData("<ci>K</ci>", "<ci>ATP</ci>", "")]
    public void Against_SBGN_an_edit_is_told_if_SBGN_can_state_it(string old, string replacement, string rows)
    {
        var sbgn = Sample(Signalling, DiagramFormat.Sbgn);

        Assert.Equal(rows, Rows(sbgn, Edited(Signalling, old, replacement)));
    }

    [Theory]
    [InlineData(Signalling, DiagramFormat.Sbgn)]
    [InlineData(Signalling, DiagramFormat.JDesigner)]
    [InlineData(Kinetics, DiagramFormat.Sbgn)]
    [InlineData(Kinetics, DiagramFormat.CellDesigner)]
    [InlineData(Kinetics, DiagramFormat.Inoh)]
    public void What_one_format_cannot_state_is_no_difference_in_either_order(
        string name,
        DiagramFormat format
    )
    {
        Assert.Equal("", Rows(Fixture(name), Sample(name, format)));
        Assert.Equal("", Rows(Sample(name, format), Fixture(name)));
    }

    [Fact]
    public void Two_INOH_files_are_compared_in_full()
    {
        var inoh = Sample(Kinetics, DiagramFormat.Inoh);

        Assert.Equal(
            "Changed Species B: Name Beta -> Delta",
            Rows(inoh, SbmlDocument.Parse(inoh.Text().Replace("Beta", "Delta")))
        );
    }

    [Fact]
    public void Level_1_is_not_asked_for_modifiers_constants_or_a_name()
    {
        var level1 = SbmlDocument.Parse(
            """
            <sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="2"><model name="m">
            <listOfCompartments><compartment name="c" volume="1"/></listOfCompartments>
            <listOfSpecies><species name="A" compartment="c" initialAmount="1"/><species name="E" compartment="c" initialAmount="1"/></listOfSpecies>
            <listOfParameters><parameter name="k" value="2"/></listOfParameters>
            <listOfReactions><reaction name="r"><listOfReactants><speciesReference species="A"/></listOfReactants>
            <kineticLaw formula="k*E*A"/></reaction></listOfReactions></model></sbml>
            """
        );
        var level2 = level1.InLevel(2).Text();
        var enriched = level2
            .With("<model ", "<model name='Decay' ")
            .Replace(" name=\"m\"", "")
            .With("id=\"k\"", "id='k' constant='false'");

        Assert.Contains("modifierSpeciesReference", level2);
        Assert.Equal("", Rows(level1, SbmlDocument.Parse(enriched)));
        Assert.Equal(
            "Changed Reaction r: KineticLaw k*E*A -> k * E * E",
            Rows(level1, SbmlDocument.Parse(level2.With("<ci>A</ci>", "<ci>E</ci>")))
        );
        Assert.Equal("", Rows(level1, SbmlDocument.Parse(level1.Text().With("k*E*A", "k * E * A"))));
    }

    [Fact]
    public void A_formula_for_a_stoichiometry_is_the_same_in_both_levels()
    {
        const string Formula =
            "species=\"C\"><stoichiometryMath><math xmlns=\"http://www.w3.org/1998/Math/MathML\"><ci>k0</ci></math></stoichiometryMath></speciesReference>";
        var level2 = Edited(Kinetics, "species=\"C\" stoichiometry=\"3\"/>", Formula);
        var level3 = level2.InLevel(3);

        Assert.Equal(("", ""), (Rows(level2, level3), Rows(level3, level2)));
    }

    [Theory]
    [InlineData("substance", "mole")]
    [InlineData("time", "second")]
    [InlineData("volume", "litre")]
    [InlineData("length", "metre")]
    public void A_predefined_unit_may_be_spelled_out_in_one_level_alone(string id, string kind)
    {
        var unit =
            $"<unitDefinition id='{id}'><listOfUnits><unit kind='{kind}'/></listOfUnits></unitDefinition>";
        var level2 = Edited(Kinetics, "<listOfUnitDefinitions>", "<listOfUnitDefinitions>" + unit);

        Assert.Equal("", Rows(level2, Fixture(Kinetics).InLevel(3)));
    }

    [Fact]
    public void Between_levels_parameters_and_rules_are_still_compared()
    {
        var edited = SbmlDocument.Parse(
            Fixture(Kinetics).Text().With("value=\"7\"", "value=\"8\"").With("0.125", "0.5")
        );

        Assert.Equal(
            "Changed Parameter k0: Value 7 -> 8 | Changed Rule drive: Definition d/dt = 0.125 -> d/dt = 0.5",
            Rows(Fixture(Kinetics), edited.InLevel(3))
        );
    }

    [Theory]
    [InlineData(
        "size=\"2\"",
        "size=\"2\" spatialDimensions=\"2\"",
        "Changed Compartment cell: SpatialDimensions 2 -> 3"
    )]
    [InlineData(
        "name=\"Blocker\"",
        "name=\"Blocker\" constant=\"true\"",
        "Changed Species I: Constant True -> False"
    )]
    [InlineData(" name=\"Blocker\"", "", "Changed Species I: Name  -> Blocker")]
    public void An_edit_that_is_taken_back_is_told_too(string old, string replacement, string rows) =>
        Assert.Equal(rows, Rows(Edited(Kinetics, old, replacement), Fixture(Kinetics)));

    [Fact]
    public void A_name_that_only_repeats_the_id_is_no_difference() =>
        Assert.Equal(
            "",
            Rows(Fixture(Kinetics), Edited(Kinetics, "id=\"nucleus\"", "id=\"nucleus\" name=\"nucleus\""))
        );

    [Fact]
    public void A_member_that_goes_into_another_member_is_told()
    {
        var edited = Edited(Signalling, "<c:complexSpecies>X<", "<c:complexSpecies>X_R<");

        Assert.Contains("Changed Species X_K: ComplexId X -> X_R", Rows(Fixture(Signalling), edited));
    }

    [Fact]
    public void A_species_with_only_an_SBO_term_is_not_asked_for_states()
    {
        var plain = System.Xml.Linq.XElement.Parse(Fixture(Signalling).Text());
        var dimer = plain.Named("species").Single(species => (string)species.Attribute("id") == "KK");
        dimer.RemoveNodes();
        dimer.SetAttributeValue("sboTerm", "SBO:0000252");

        Assert.DoesNotContain("Multimer", Rows(Fixture(Signalling), SbmlDocument.Parse(plain.ToString())));
    }

    [Fact]
    public void The_sign_of_a_logical_input_is_compared()
    {
        var model = Case("qual-escaped-name.xml");

        Assert.Equal(
            "Changed Transition t: Participants a (NegativeInfluence); b (Product) -> a (PositiveInfluence); b (Product)",
            Rows(model, SbmlDocument.Parse(model.Text().With("negative", "positive")))
        );
    }

    [Fact]
    public void What_came_or_went_is_shown_on_its_side()
    {
        var more = Edited(
            Kinetics,
            "<listOfSpecies>",
            "<listOfSpecies><species id=\"N\" name=\"New\" compartment=\"cell\"/>"
        );

        var added = Assert.Single(SbmlDifference.Between(Fixture(Kinetics), more));
        var removed = Assert.Single(SbmlDifference.Between(more, Fixture(Kinetics)));

        Assert.Equal(
            ("Added", "Species", null, "New"),
            (added.Change, added.Kind, added.Before, added.After)
        );
        Assert.Equal(
            ("Removed", "Species", "New", null),
            (removed.Change, removed.Kind, removed.Before, removed.After)
        );
    }

    [Fact]
    public void A_comparison_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            SbmlDifference.Between(Example(), Example(), cancellation: new(canceled: true))
        );

    private static SbmlDocument Edited(string name, string old, string replacement) =>
        Fixture(name).Edited(old, replacement);

    private static SbmlDocument Sample(string name, DiagramFormat format) =>
        Fixture(name).Convert(format).Reopened();

    private static string Rows(SbmlDocument reference, SbmlDocument difference) =>
        string.Join(" | ", SbmlDifference.Between(reference, difference, ignoreLayout: true));
}
