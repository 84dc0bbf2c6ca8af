using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Tests;

/// <summary>Gates, signs and members belong to the model, so that no new diagram can change them.</summary>
public class LogicInTheModelTests
{
    private const string Version1 = "urn:sbmltools:meaning:1";
    private const string Version2 = "urn:sbmltools:meaning:2";

    /// <summary>X becomes Y, inhibited by "A and not B". The gate "not" feeds the gate "and".</summary>
    private const string NestedGates = """
        <sbgn xmlns="http://sbgn.org/libsbgn/0.3"><map id="m" language="process description">
          <glyph id="A" class="macromolecule"><label text="A"/><bbox x="100" y="0" w="60" h="30"/></glyph>
          <glyph id="B" class="macromolecule"><label text="B"/><bbox x="240" y="0" w="60" h="30"/></glyph>
          <glyph id="X" class="macromolecule"><label text="X"/><bbox x="0" y="300" w="60" h="30"/></glyph>
          <glyph id="Y" class="macromolecule"><label text="Y"/><bbox x="340" y="300" w="60" h="30"/></glyph>
          <glyph id="not" class="not"><bbox x="255" y="80" w="30" h="30"/></glyph>
          <glyph id="and" class="and"><bbox x="185" y="160" w="30" h="30"/></glyph>
          <glyph id="or" class="or"><bbox x="185" y="230" w="30" h="30"/></glyph>
          <glyph id="r" class="process"><bbox x="190" y="305" w="20" h="20"/></glyph>
          <arc id="a1" class="consumption" source="X" target="r"><start x="60" y="315"/><end x="190" y="315"/></arc>
          <arc id="a2" class="production" source="r" target="Y"><start x="210" y="315"/><end x="340" y="315"/></arc>
          <arc id="a3" class="logic arc" source="A" target="and"><start x="130" y="30"/><end x="200" y="160"/></arc>
          <arc id="a4" class="logic arc" source="B" target="not"><start x="270" y="30"/><end x="270" y="80"/></arc>
          <arc id="a5" class="logic arc" source="not" target="and"><start x="270" y="110"/><end x="200" y="160"/></arc>
          <arc id="a6" class="logic arc" source="and" target="or"><start x="200" y="190"/><end x="200" y="230"/></arc>
          <arc id="a7" class="inhibition" source="or" target="r"><start x="200" y="260"/><end x="200" y="302"/></arc>
        </map></sbgn>
        """;

    private const string NestedLogic = "reaction r: gate = Or(And(A, Not(B)))";

    /// <summary>The model lists I as a modifier, and only the layout says what it does.</summary>
    private const string SignOnlyInLayout = """
        <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="m">
          <annotation><listOfLayouts xmlns="http://projects.eml.org/bcb/sbml/level2"><layout id="l">
            <dimensions width="300" height="200"/>
            <listOfSpeciesGlyphs><speciesGlyph id="gI" species="I">
              <boundingBox><position x="0" y="0"/><dimensions width="60" height="30"/></boundingBox>
            </speciesGlyph></listOfSpeciesGlyphs>
            <listOfReactionGlyphs><reactionGlyph id="gr" reaction="r">
              <boundingBox><position x="100" y="100"/><dimensions width="10" height="10"/></boundingBox>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="line" speciesGlyph="gI" role="inhibitor"/>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph></listOfReactionGlyphs>
          </layout></listOfLayouts></annotation>
          <listOfCompartments><compartment id="c"/></listOfCompartments>
          <listOfSpecies><species id="A" compartment="c"/><species id="I" compartment="c"/></listOfSpecies>
          <listOfReactions><reaction id="r">
            <listOfReactants><speciesReference species="A"/></listOfReactants>
            <listOfModifiers><modifierSpeciesReference species="I"/></listOfModifiers>
          </reaction></listOfReactions>
        </model></sbml>
        """;

    [Theory]
    [InlineData("activity.sbgn", "reaction both: gate = And(A, B) inhibits C")]
    [InlineData("process.sbgn", "reaction join: gate = Or(U, V)")]
    [InlineData("signalling.xml", "reaction transcribe: gate = And(ADP, KP)")]
    public void A_gate_outlives_one_new_layout_after_another(string name, string fact)
    {
        var redrawn = Redrawn(Redrawn(Fixture(name)));

        Assert.Contains(fact, Account.Text(redrawn));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Gates_that_feed_gates_outlive_a_new_layout_in_either_level(int level)
    {
        var redrawn = Redrawn(SbmlDocument.Parse(NestedGates))
            .Convert(DiagramFormat.SbmlLayout, new() { Level = level });

        var control = Assert.Single(redrawn.Reactions[0].Controls);
        Assert.Equal(Interaction.Inhibition, control.Effect);
        Assert.Contains(NestedLogic, Account.Text(redrawn));
    }

    [Fact]
    public void A_complex_has_the_sign_of_a_line_that_starts_at_its_member()
    {
        var map = Example().Edited("modifiers=\"receptor\"", "modifiers=\"egfr_bound\"");

        var receptor = map
            .Reactions.SelectMany(reaction => reaction.Modifiers)
            .Single(one => one.Species == "receptor");

        Assert.Equal("PhysicalStimulation", receptor.Role);
    }

    [Fact]
    public void Gates_in_a_cycle_are_read_and_kept()
    {
        const string Back =
            """<arc id="back" class="logic arc" source="and" target="not">"""
            + """<start x="200" y="190"/><end x="270" y="80"/></arc>""";
        var source = SbmlDocument.Parse(NestedGates.With("</map>", Back + "</map>"));

        Assert.Contains("gate = Or(And(A, Not(B, itself)))", Account.Text(Redrawn(source)));
    }

    [Fact]
    public void A_new_layout_says_which_gates_it_does_not_draw()
    {
        var loss = Assert.Single(Redrawn(SbmlDocument.Parse(NestedGates)).Diagnostics);

        Assert.Equal(("PictureLoss", "r"), (loss.Code, loss.ElementId));
    }

    [Theory]
    [InlineData(DiagramFormat.Sbgn)]
    [InlineData(DiagramFormat.CellDesigner)]
    [InlineData(DiagramFormat.JDesigner)]
    [InlineData(DiagramFormat.Inoh)]
    public void A_gate_that_is_not_drawn_is_a_named_loss_toward_a_notation(DiagramFormat format)
    {
        var converted = Redrawn(SbmlDocument.Parse(NestedGates)).Convert(format);

        Assert.Contains(converted.Diagnostics, loss =>
            loss.Code == "MeaningLoss"
            && loss.Message.StartsWith("Gates that the diagram does not draw", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_annotation_is_version_2_only_where_it_holds_a_gate_that_is_not_drawn()
    {
        var source = SbmlDocument.Parse(NestedGates);

        Assert.Contains(Version1, source.Convert(DiagramFormat.SbmlLayout).Text());
        Assert.Contains(Version2, Redrawn(source).Text());
        Assert.DoesNotContain(Version1, Redrawn(source).Text());
    }

    [Fact]
    public void A_control_that_names_a_gate_which_it_lacks_is_reported_and_left_out()
    {
        var damaged = Redrawn(SbmlDocument.Parse(NestedGates)).Text().With("gate=\"2\"", "gate=\"7\"");

        var document = SbmlDocument.Parse(damaged);

        Assert.Empty(document.Reactions[0].Controls);
        Assert.Contains(document.Diagnostics, finding => finding.Code == "DanglingReference");
    }

    [Fact]
    public void A_selection_draws_the_gates_that_no_species_feeds_directly()
    {
        var part = SbmlDocument.Parse(NestedGates).Select(new() { Reactions = ["r"] });

        Assert.Equal(3, part.FindLayout().Glyphs.Count(glyph => glyph.Meaning.Gate is not null));
        Assert.Contains(NestedLogic, Account.Text(part));
    }

    [Theory]
    [InlineData("inhibitor", "Inhibition")]
    [InlineData("activator", "PhysicalStimulation")]
    [InlineData("modifier", "Modifier")]
    public void The_role_of_a_line_gives_its_modifier_a_sign_that_outlives_the_layout(
        string role,
        string expected
    )
    {
        var source = SbmlDocument.Parse(SignOnlyInLayout.With("inhibitor", role));

        Assert.Equal(expected, source.Reactions[0].Modifiers[0].Role);
        Assert.Equal(expected, Redrawn(source).Reactions[0].Modifiers[0].Role);
    }

    [Fact]
    public void A_sign_that_the_model_states_wins_over_the_line()
    {
        var stated = SignOnlyInLayout.With(
            "Reference species=\"I\"",
            "Reference species=\"I\" sboTerm=\"SBO:0000013\""
        );

        Assert.Equal("Catalysis", SbmlDocument.Parse(stated).Reactions[0].Modifiers[0].Role);
    }

    [Fact]
    public void Lines_that_disagree_give_no_sign()
    {
        const string Line = "<speciesReferenceGlyph id=\"line\"";
        const string Opposite =
            "<speciesReferenceGlyph id=\"other\" speciesGlyph=\"gI\" role=\"activator\"/>";

        var source = SbmlDocument.Parse(SignOnlyInLayout.With(Line, Opposite + Line));

        Assert.Equal("Modifier", source.Reactions[0].Modifiers[0].Role);
    }

    [Fact]
    public void Inhibition_by_a_member_of_a_complex_outlives_a_new_layout()
    {
        var redrawn = Redrawn(Case("member-inhibits.xml", "layout"));

        var modifier = Assert.Single(redrawn.Reactions[0].Modifiers);
        Assert.Equal("Inhibition", modifier.Role);
        Assert.NotEmpty(redrawn.Species.Single(species => species.Id == modifier.Species).Components);
    }

    [Theory]
    [InlineData("inhibits.sbgn")]
    [InlineData("and-gate.sbgn")]
    public void A_new_layout_ends_a_negative_influence_in_a_bar(string name)
    {
        var redrawn = Redrawn(Case(name, "layout"));

        var layout = redrawn.FindLayout();
        var output = layout.Glyphs.Single(glyph => glyph.Role == "Product");
        Assert.Equal("SbmlTools_inhibition", new StyleSheet(layout, chosen: null).Find(output).Look.EndHead);
        Assert.Empty(redrawn.Diagnostics);
    }

    [Theory]
    [InlineData(DiagramFormat.Sbgn)]
    [InlineData(DiagramFormat.CellDesigner)]
    public void A_gate_that_is_a_reaction_is_drawn_anew_and_so_reaches_a_notation(DiagramFormat format)
    {
        var converted = Redrawn(Case("and-gate.sbgn", "layout")).Convert(format);

        Assert.Contains("gate = And(a, b) inhibits c", Account.Text(converted));
    }

    [Fact]
    public void A_reaction_with_a_rate_makes_its_product_whatever_its_term()
    {
        var binding = Level2(
            """
            <listOfCompartments><compartment id="c"/></listOfCompartments>
            <listOfSpecies><species id="E" compartment="c"/><species id="EI" compartment="c"/></listOfSpecies>
            <listOfReactions><reaction id="r" sboTerm="SBO:0000169">
              <listOfReactants><speciesReference species="E"/></listOfReactants>
              <listOfProducts><speciesReference species="EI"/></listOfProducts>
              <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>E</ci></math></kineticLaw>
            </reaction></listOfReactions>
            """
        );

        var layout = SbmlDocument.Parse(binding).Arrange().FindLayout();

        var output = layout.Glyphs.Single(glyph => glyph.Role == "Product");
        Assert.Equal("SbmlTools_product", new StyleSheet(layout, chosen: null).Find(output).Look.EndHead);
    }

    private static SbmlDocument Redrawn(SbmlDocument document) => document.Arrange(new() { Replace = true });
}
