namespace SbmlTools.Tests;

/// <summary>Rules, events and the transitions of logical models.</summary>
public class MathsAndLogicTests
{
    [Fact]
    public void Rules_of_every_kind_are_read()
    {
        var rules = Model("dosing.xml").Rules;

        Assert.Equal(
            [
                ("first_order", "FunctionDefinition", null, "lambda(k, amount, k * amount)"),
                ("swallowed", "InitialAssignment", "swallowed", "dose"),
                ("level", "AssignmentRule", "level", "absorbed / plasma"),
                ("exposure", "RateRule", "exposure", "level"),
                ("", "Constraint", null, "level < 250"),
            ],
            rules.Select(rule => (rule.Id, rule.Kind, rule.Variable, rule.Formula))
        );
        Assert.Equal("The level is toxic.", rules[^1].Message);
    }

    [Fact]
    public void Rules_of_Level_1_have_the_kinds_of_later_levels()
    {
        var model = SbmlDocument.Parse(
            """
            <sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="1"><model name="m"><listOfRules>
            <parameterRule name="k" formula="2 * j"/>
            <specieConcentrationRule specie="A" type="rate" formula="k"/>
            <algebraicRule formula="A - k"/>
            </listOfRules></model></sbml>
            """
        );

        Assert.Equal(["k = 2 * j", "dA/dt = k", "0 = A - k"], model.Rules.Select(rule => rule.ToString()));
    }

    [Fact]
    public void An_event_is_read()
    {
        var dose = Assert.Single(Model("dosing.xml").Events);

        Assert.Equal(
            ("time >= 12", null, false, true),
            (dose.Trigger, dose.Delay, dose.InitialValue, dose.Persistent)
        );
        Assert.Equal("swallowed = swallowed + dose", Assert.Single(dose.Assignments).ToString());
    }

    [Fact]
    public void A_local_parameter_knows_its_reaction()
    {
        var model = Model("dosing.xml");

        Assert.Equal(
            ("clearance", null),
            (model.Reactions[1].LocalParameters[0].Reaction, model.Parameters[0].Reaction)
        );
    }

    [Fact]
    public void A_stoichiometry_that_a_formula_sets_is_no_number() =>
        Assert.Null(Case("stoich-rule.xml", "model").Reactions[0].Reactants[0].Stoichiometry);

    [Fact]
    public void A_transition_is_read_with_its_signs_and_terms()
    {
        var model = Model("p53.xml");
        var transition = model.Transitions[2];

        Assert.Equal(
            [("p53", "Positive"), ("ATM", "Negative")],
            transition.Inputs.Select(input => (input.Species, input.Sign))
        );
        Assert.Equal(("Mdm2", 0), (Assert.Single(transition.Outputs).Species, transition.DefaultLevel));
        Assert.Equal("1 if p53 == 1 && ATM == 0", Assert.Single(transition.Terms).ToString());
        Assert.Equal((0, 1), (model.Species[1].InitialLevel, model.Species[1].MaxLevel));
    }

    [Theory]
    [InlineData("SBO:0000639", "Inhibition")]
    [InlineData("SBO:0000636", "PhysicalStimulation")]
    public void An_allosteric_modifier_has_its_sign(string term, string role)
    {
        var modifiers =
            $"<listOfModifiers><modifierSpeciesReference species='A' sboTerm='{term}'/></listOfModifiers>";

        var model = SbmlDocument.Parse(Level2(TwoSpecies.With("</reaction>", modifiers + "</reaction>")));

        Assert.Equal(role, model.Reactions[0].Modifiers[0].Role);
    }

    [Fact]
    public void A_formula_of_nothing_but_space_is_an_error()
    {
        var model = Model("p53.xml")
            .Edited("<apply><eq/><ci>Damage</ci><cn type=\"integer\">1</cn></apply>", "");

        Assert.Contains(model.Check(), finding => finding is { Rule: "99224", Severity: "Error" });
    }

    private static SbmlDocument Model(string name) =>
        SbmlDocument.Load(Path.Combine(Root, "examples", "models", name));
}
