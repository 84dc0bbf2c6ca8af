namespace SbmlTools.Tests;

/// <summary>Bounds, objectives, genes and groups, in each of the forms that files have them in.</summary>
public class MetabolicModelTests
{
    private const string Version1 = """
        <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
              xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version1" fbc:required="false">
        <model id="m">
        <annotation><listOfGeneAssociations xmlns="http://www.sbml.org/sbml/level3/version1/fbc/version1">
          <geneAssociation id="a1" reaction="r"><and><gene reference="x"/><gene reference="y"/></and></geneAssociation>
          <geneAssociation id="a2" reaction="s"><gene reference="z"/></geneAssociation>
        </listOfGeneAssociations></annotation>
        <listOfReactions><reaction id="r" reversible="true"/><reaction id="s" reversible="true"/></listOfReactions>
        <fbc:listOfFluxBounds>
          <fbc:fluxBound fbc:reaction="r" fbc:operation="greaterEqual" fbc:value="-INF"/>
          <fbc:fluxBound fbc:reaction="r" fbc:operation="lessEqual" fbc:value="5"/>
          <fbc:fluxBound fbc:reaction="r" fbc:operation="lessEqual" fbc:value="8"/>
          <fbc:fluxBound fbc:reaction="s" fbc:operation="equal" fbc:value="2"/>
        </fbc:listOfFluxBounds>
        </model></sbml>
        """;

    private const string Constraint = """
        <fbc:listOfUserDefinedConstraints>
        <fbc:userDefinedConstraint fbc:id="cap" fbc:lowerBound="lo" fbc:upperBound="hi">
        <fbc:listOfUserDefinedConstraintComponents>
        <fbc:userDefinedConstraintComponent fbc:coefficient="hi" fbc:variable="R_ONE" fbc:variableType="quadratic"/>
        </fbc:listOfUserDefinedConstraintComponents>
        </fbc:userDefinedConstraint></fbc:listOfUserDefinedConstraints></model>
        """;

    private const string OuterGroups = """
        <groups:group groups:name="All" groups:kind="collection"><groups:listOfMembers>
        <groups:member groups:idRef="members"/><groups:member groups:metaIdRef="third"/>
        </groups:listOfMembers></groups:group>
        <groups:group groups:id="outer" groups:kind="collection"><groups:listOfMembers>
        <groups:member groups:idRef="upper"/>
        </groups:listOfMembers></groups:group></groups:listOfGroups>
        """;

    private static SbmlDocument Gem => Case("gem.xml", "model");

    private static SbmlDocument WithNestedGroups =>
        Gem.Edited("<groups:listOfMembers>", "<groups:listOfMembers groups:id=\"members\">")
            .Edited("id=\"R_THREE\"", "id=\"R_THREE\" metaid=\"third\"")
            .Edited("</groups:listOfGroups>", OuterGroups);

    [Fact]
    public void Version_2_of_fbc_is_read()
    {
        var model = Gem;

        Assert.Equal(
            [
                "R_ONE 0 1000 0 [G_g1] [upper]",
                "R_TWO -1000 1000 0 [G_g2 and G_g3] [upper]",
                "R_THREE -1000 1000 1 [G_g3 or G_g4] []",
            ],
            model.Reactions.Select(Summary)
        );
        var gene = model.Genes[2];
        Assert.Equal(("g3", "genC", "R_TWO; R_THREE"), (gene.Label, gene.Name, gene.Reactions.ToString()));
        Assert.Contains(model.GetAllAnnotations(), one => one is { ElementId: "G_g3", Identifier: "900003" });
        Assert.Equal(("C6H12O6", 0), (model.Species[0].Formula, model.Species[0].Charge));
        Assert.Equal("Beta <=> 2 Delta", model.Reactions[1].NamedEquation);
    }

    [Fact]
    public void Version_1_of_fbc_is_read()
    {
        var model = SbmlDocument.Parse(Version1);

        Assert.Equal(["r -Infinity 5  [x and y] []", "s 2 2  [z] []"], model.Reactions.Select(Summary));
        Assert.Equal(["x", "y", "z"], model.Genes.Select(gene => gene.Id));
    }

    [Fact]
    public void A_constraint_of_version_3_is_a_rule() =>
        Assert.Equal(
            "lo <= hi * R_ONE * R_ONE <= hi",
            Assert.Single(Gem.Edited("</model>", Constraint).Rules).Formula
        );

    [Fact]
    public void An_old_COBRA_file_gives_the_same_objects()
    {
        var model = Fixture("cobra.xml");

        Assert.Equal(
            ["R_ONE 0 1000 0 [(b1 and b2) or b3] [Upper path; sugars]", "R_TWO -10 5 2 [b3] []"],
            model.Reactions.Select(Summary)
        );
        Assert.Equal("Maximize 2 * R_TWO", Assert.Single(model.Objectives).ToString());
        Assert.Equal(["R_ONE", "R_TWO"], model.Genes.Single(gene => gene.Id == "b3").Reactions);
        Assert.Equal(
            [("C6H11O9P", -2), (null, -1), (null, null)],
            model.Species.Select(one => (one.Formula, one.Charge))
        );
        Assert.Equal(["M_a"], Assert.Single(model.SpeciesTypes).Species);
    }

    [Theory]
    [InlineData("a or b AND c", "a or (b and c)")]
    [InlineData("((a)and(b.1 or c)) and d", "a and (b.1 or c) and d")]
    [InlineData("a &amp;&amp; b | order", "(a and b) or order")]
    [InlineData("( )", null)]
    public void A_rule_in_notes_is_read_as_COBRA_reads_it(string text, string rule) =>
        Assert.Equal(rule, Fixture("cobra.xml").Edited("(b1 and b2) or b3", text).Reactions[0].GeneRule);

    [Fact]
    public void A_rule_that_is_no_formula_is_given_as_it_stands_and_reported()
    {
        var model = Fixture("cobra.xml").Edited("(b1 and b2) or b3", "(b1 and b2 b3");

        Assert.Equal("(b1 and b2 b3", model.Reactions[0].GeneRule);
        Assert.Equal(["b1", "b2", "b3"], model.Reactions[0].Genes);
        Assert.Contains(model.Check(), finding =>
            finding is { Code: "UnreadableGeneRule", ElementId: "R_ONE" }
        );
    }

    [Fact]
    public void A_bound_that_a_formula_sets_is_no_number()
    {
        const string Assignment =
            """<listOfInitialAssignments><initialAssignment symbol="hi"/></listOfInitialAssignments>""";
        var reaction = Gem.Edited("<listOfReactions>", Assignment + "<listOfReactions>").Reactions[0];

        Assert.Equal((0, null), (reaction.LowerBound, reaction.UpperBound));
    }

    [Fact]
    public void A_member_may_be_a_metaid_or_a_list_of_members() =>
        Assert.Equal(["R_ONE", "R_TWO", "R_THREE"], WithNestedGroups.Groups[1].Members);

    [Fact]
    public void A_selection_by_gene_keeps_the_genes_and_groups_of_its_reactions()
    {
        var part = Gem.Select(new SbmlSelection { Genes = ["G_g3"] });

        Assert.Equal(["R_TWO", "R_THREE"], part.Reactions.Select(reaction => reaction.Id));
        Assert.Equal(["G_g2", "G_g3", "G_g4"], part.Genes.Select(gene => gene.Id));
        Assert.Equal(["R_TWO"], Assert.Single(part.Groups).Members);
        Assert.Equal("R_THREE", Assert.Single(part.Objectives).Formula);
    }

    [Fact]
    public void A_selection_by_group_goes_into_the_groups_inside_it()
    {
        var part = WithNestedGroups.Select(new SbmlSelection { Groups = ["outer"] });

        Assert.Equal(["R_ONE", "R_TWO"], part.Reactions.Select(reaction => reaction.Id));
        Assert.Equal(
            ["R_ONE; R_TWO", "R_ONE; R_TWO", "upper"],
            part.Groups.Select(group => group.Members.ToString())
        );
        Assert.Empty(part.Objectives);
    }

    [Fact]
    public void A_group_goes_when_the_groups_in_it_have_gone()
    {
        var part = WithNestedGroups.Select(new SbmlSelection { Reactions = ["R_THREE"] });

        Assert.Equal(["R_THREE"], Assert.Single(part.Groups).Members);
    }

    [Theory]
    [InlineData("R_ONE", 1)]
    [InlineData("R_TWO", 0)]
    public void A_constraint_on_fluxes_stays_with_its_reactions(string reaction, int constraints)
    {
        var part = Gem.Edited("</model>", Constraint).Select(new SbmlSelection { Reactions = [reaction] });

        Assert.Equal(constraints, part.Rules.Count);
        Assert.Contains(part.Parameters, parameter => parameter.Id == "lo");
    }

    [Fact]
    public void A_selection_leaves_no_rule_of_version_1_without_its_reaction()
    {
        var part = SbmlDocument.Parse(Version1).Select(new SbmlSelection { Genes = ["z"] });

        Assert.Equal(["s 2 2  [z] []"], part.Reactions.Select(Summary));
        Assert.DoesNotContain("reaction=\"r\"", part.Text());
    }

    [Fact]
    public void A_path_follows_the_bounds()
    {
        var model = Case("backward.xml", "model");

        var refusal = Assert.Throws<SbmlException>(() =>
            model.Select(new SbmlSelection { From = ["A"], To = ["C"] })
        );
        var back = model.Select(new SbmlSelection { From = ["B"], To = ["A"] });

        Assert.Equal(SbmlError.NoPath, refusal.Error);
        Assert.Equal(["back"], back.Reactions.Select(reaction => reaction.Id));
    }

    [Fact]
    public void The_signed_network_follows_the_bounds() =>
        Assert.Equal(
            [("B", "A"), ("B", "C")],
            Case("backward.xml", "model").GetInteractions().Select(edge => (edge.Source, edge.Target))
        );

    [Theory]
    [InlineData("", "", "")]
    [InlineData("\"C3H3O3\"", "\"C3H4O3\"", "MassImbalance R_LOWER, MassImbalance R_LDH_D")]
    [InlineData(
        "\"C3H3O3\" fbc:charge=\"-1\"",
        "\"C3H3O3\" fbc:charge=\"0\"",
        "ChargeImbalance R_LOWER, ChargeImbalance R_LDH_D"
    )]
    [InlineData("\"C3H3O3\"", "\"(C3H3O3)n\"", "")]
    [InlineData("lowerFluxBound=\"uptake\"", "lowerFluxBound=\"none\"", "DeadEndMetabolite M_glc__D_e")]
    public void A_metabolic_model_gets_hints(string old, string replacement, string hints)
    {
        var model = SbmlDocument
            .Load(Path.Combine(Root, "examples", "models", "fermentation.xml"))
            .Edited(old, replacement);

        var found = model
            .Check()
            .Where(finding => finding.Code is "MassImbalance" or "ChargeImbalance" or "DeadEndMetabolite");

        Assert.Equal(
            hints,
            string.Join(", ", found.Select(finding => $"{finding.Code} {finding.ElementId}"))
        );
    }

    [CorpusFact(needsJudges: true)]
    public void Real_models_have_the_bounds_genes_and_groups_that_libSBML_finds()
    {
        string[] plain = ["e_coli_core.xml", "fbc_v1.xml", "iJO1366.xml.gz", "Recon3D.xml.gz"];
        var files = Corpus.Files("wild/fbc").Concat(plain.Select(name => Corpus.PathOf($"plain/{name}")));

        Corpus.Each(files, file =>
        {
            var expected = Corpus.Judge(Corpus.Python, "-B", Corpus.Tool("list_fluxes.py"), file);
            Assert.Equal(expected.Split('\n')[..^1], AsTheJudgeLists(SbmlDocument.Load(file)));
        });
    }

    private static string Summary(SbmlReaction reaction) =>
        FormattableString.Invariant(
            $"{reaction.Id} {reaction.LowerBound} {reaction.UpperBound} {reaction.ObjectiveCoefficient} [{reaction.GeneRule}] [{reaction.Groups}]"
        );

    private static IEnumerable<string> AsTheJudgeLists(SbmlDocument document)
    {
        var model = document.Network;
        foreach (var reaction in document.Reactions)
        {
            double?[] numbers =
            [
                reaction.LowerBound,
                reaction.UpperBound,
                reaction.ObjectiveCoefficient ?? 0,
            ];
            var texts = numbers.Select(number => FormattableString.Invariant($"{number + 0.0:F6}"));
            yield return $"{reaction.Id} {string.Join(" ", texts)} {model.Genetics.RuleOf(reaction, isSorted: true)}";
        }
        foreach (var gene in model.StatedGenes)
            yield return $"{gene.Id} {gene.Label} {gene.Name}";
        foreach (var group in model.StatedGroups)
            yield return $"{group.Id} {group.Name} {group.Members}";
    }
}
