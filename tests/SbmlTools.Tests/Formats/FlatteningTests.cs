using System.Xml.Linq;
using static SbmlTools.Tests.CompText;

namespace SbmlTools.Tests;

/// <summary>
/// The expected formulas follow the rules for conversion factors in the specification of comp.
/// </summary>
public class FlatteningTests
{
    private const string BothFactors = "comp:timeConversionFactor='tc' comp:extentConversionFactor='xc'";

    private static readonly string Factors = Parameters(Parameter("tc"), Parameter("xc"));

    [Fact]
    public void Two_uses_of_a_model_are_joined_by_the_species_that_replaces_their_ends()
    {
        var flat = Case("comp.xml", "comp").Expand();

        Assert.Equal(["S", "one__in", "two__out"], flat.Species.Select(species => species.Id));
        Assert.Equal(["one__in -> S", "S -> two__out"], flat.Reactions.Select(reaction => reaction.Equation));
        Assert.DoesNotContain("comp/version1", flat.Text());
    }

    [Fact]
    public void A_document_without_comp_is_returned_as_it_is()
    {
        var document = Example();

        Assert.Same(document, document.Expand());
        Assert.Empty(document.Submodels);
    }

    [Fact]
    public void The_composition_is_listed_as_the_file_states_it()
    {
        var replacement = Replaces(
            "a",
            "comp:idRef='b' comp:conversionFactor='tc'",
            Step("comp:portRef='out'")
        );
        var submodel = Submodel("a", "far", BothFactors, Deletion("comp:unitRef='u'"));
        var main = Parameters(Parameter("p", content: replacement)) + Submodels(submodel);
        var spare = Definition("spare", Ports(Port("in", "comp:metaIdRef='m'")));

        var document = SbmlDocument.Parse(CompFile(main, spare, External("far", "far.xml")));

        var used = Assert.Single(document.Submodels);
        Assert.Equal(("main", "a", "far", "far.xml"), (used.Model, used.Id, used.Definition, used.Source));
        Assert.Equal(("tc", "xc"), (used.TimeConversionFactor, used.ExtentConversionFactor));
        Assert.Equal("unit:u", Assert.Single(used.Deletions).Target);
        Assert.Equal(("spare", "metaid:m"), (document.Ports[0].Model, document.Ports[0].Target));
        Assert.Equal("p Replaces a/b/port:out", Assert.Single(document.Replacements).ToString());
        Assert.Equal("tc", document.Replacements[0].ConversionFactor);
    }

    [Fact]
    public void The_factors_of_a_chain_of_replacements_multiply()
    {
        var leaf =
            Parameters(Parameter("x"))
            + Rule("rateRule", "x", "<ci>x</ci>")
            + Ports(Port("out", "comp:idRef='x'"));
        var middle = Replacing("y", "comp:portRef='out'", "inner", "leaf");
        var main = Replacing("z", "comp:idRef='y'", "outer", "middle");

        var flat = Flat(main, Definition("middle", middle) + Definition("leaf", leaf));

        Assert.Equal(["z", "outer", "s__inner"], flat.Parameters.Select(parameter => parameter.Id));
        Assert.Equal(
            "times(divide(z, times(outer, s__inner)), times(outer, s__inner))",
            flat.FormulaOf("rateRule")
        );

        static string Replacing(string id, string pointer, string factor, string model)
        {
            var replacement = Replaces("s", $"{pointer} comp:conversionFactor='{factor}'");
            return Parameters(Parameter(id, content: replacement), Parameter(factor))
                + Submodels(Submodel("s", model));
        }
    }

    [Fact]
    public void An_element_that_is_replaced_by_an_inner_one_leaves_it_its_id()
    {
        var main =
            Parameters(Parameter("p", 1, ReplacedBy("s", "comp:idRef='q'"))) + Submodels(Submodel("s", "d"));
        var inner = Parameters(Parameter("q", 7), Parameter("v")) + Rule("assignmentRule", "v", "<ci>q</ci>");

        var flat = Flat(main, Definition("d", inner));

        Assert.Equal(("p", 7), (flat.Parameters[0].Id, flat.Parameters[0].Value));
        Assert.Equal("p", flat.FormulaOf("assignmentRule"));
    }

    [Fact]
    public void Time_and_extent_are_converted_in_rates_and_in_what_reads_them()
    {
        var inner = Parameters(Parameter("v")) + Rule("rateRule", "v", "<ci>r</ci>") + Reaction(Time);

        var flat = Flat(Factors + Submodels(Submodel("s", "d", BothFactors)), Definition("d", inner));

        Assert.Equal("times(divide(xc, tc), divide(t, tc))", flat.FormulaOf("kineticLaw"));
        Assert.Equal("divide(divide(s__r, divide(xc, tc)), tc)", flat.FormulaOf("rateRule"));
    }

    [Theory]
    [InlineData("delay", "<ci>v</ci><cn>2</cn>", "f(s__v, times(tc, 2))")]
    [InlineData("rateOf", "<ci>v</ci>", "times(tc, f(s__v))")]
    public void Functions_of_time_are_converted(string symbol, string arguments, string expected)
    {
        var function = $"<csymbol definitionURL='http://www.sbml.org/sbml/symbols/{symbol}'>f</csymbol>";
        var rule = Rule("assignmentRule", "w", $"<apply>{function}{arguments}</apply>");
        var inner = Parameters(Parameter("v"), Parameter("w")) + rule;

        var flat = Flat(Factors + Submodels(Submodel("s", "d", BothFactors)), Definition("d", inner));

        Assert.Equal(expected, flat.FormulaOf("assignmentRule"));
    }

    [Fact]
    public void The_time_factors_of_nested_submodels_become_one_parameter()
    {
        const string Slower = "comp:timeConversionFactor='tc'";
        var leaf = Definition("leaf", Parameters(Parameter("v")) + Rule("assignmentRule", "v", Time));
        var middle = Definition("middle", Factors + Submodels(Submodel("b", "leaf", Slower)));

        var flat = Flat(Factors + Submodels(Submodel("a", "middle", Slower)), middle + leaf);

        Assert.Equal("divide(t, a__tc_times_tc)", flat.FormulaOf("assignmentRule"));
        Assert.Equal("times(a__tc, tc)", flat.FormulaOf("initialAssignment"));
    }

    [Theory]
    [InlineData("", "k")]
    [InlineData("<comp:deletion comp:metaIdRef='local'/>", "s__k")]
    public void A_local_parameter_hides_a_global_one_until_it_is_deleted(string deletion, string expected)
    {
        var inner = Parameters(Parameter("k")) + Reaction("<ci>k</ci>");

        var flat = Flat(Submodels(Submodel("s", "d", deletions: deletion)), Definition("d", inner));

        Assert.Equal(expected, flat.Reactions[0].KineticLaw);
    }

    [Fact]
    public void A_local_parameter_does_not_come_to_hide_a_replacement()
    {
        var main =
            Parameters(Parameter("k", content: Replaces("s", "comp:idRef='p'")))
            + Submodels(Submodel("s", "d"));
        var inner = Parameters(Parameter("p")) + Reaction("<apply><minus/><ci>k</ci><ci>p</ci></apply>");

        var reaction = Flat(main, Definition("d", inner)).Reactions[0];

        var local = Assert.Single(reaction.LocalParameters).Id;
        Assert.NotEqual("k", local);
        Assert.Equal($"{local} - k", reaction.KineticLaw);
    }

    [Fact]
    public void A_deleted_submodel_takes_its_content_along()
    {
        var middle = Parameters(Parameter("m")) + Submodels(Submodel("b", "leaf"));
        var main = Submodels(Submodel("a", "middle", deletions: Deletion("comp:idRef='b'")));

        var flat = Flat(main, Definition("middle", middle) + Definition("leaf", Parameters(Parameter("x"))));

        Assert.Equal("a__m", Assert.Single(flat.Parameters).Id);
    }

    [Fact]
    public void A_prefix_that_is_taken_gets_a_number()
    {
        var main = Parameters(Parameter("s__x")) + Submodels(Submodel("s", "d"));

        var flat = Flat(main, Definition("d", Parameters(Parameter("x"))));

        Assert.Equal(["s__x", "s1__x"], flat.Parameters.Select(parameter => parameter.Id));
    }

    [Fact]
    public void A_species_keeps_the_conversion_factor_of_its_own_model()
    {
        var text = Case("comp.xml", "comp")
            .Text()
            .With("id=\"step\">", $"id='step' conversionFactor='f'>{Parameters(Parameter("f"))}");

        var species = XElement.Parse(SbmlDocument.Parse(text).Expand().Text()).Named("species");

        Assert.Equal(
            [null, "one__f", "two__f"],
            species.Select(one => (string)one.Attribute("conversionFactor"))
        );
    }

    [Theory]
    [InlineData("reaction", "upperFluxBound", "limit b__most")]
    [InlineData("geneProductRef", "geneProduct", "a__g b__g")]
    [InlineData("fluxObjective", "reaction", "a__r b__r")]
    [InlineData("listOfObjectives", "activeObjective", "a__goal")]
    [InlineData("member", "idRef", "a__r b__r")]
    [InlineData("member", "metaIdRef", "a__metaS b__metaS")]
    [InlineData("input", "qualitativeSpecies", "a__Q b__Q")]
    [InlineData("species", "substanceUnits", "a__mmol b__mmol")]
    [InlineData("Description", "about", "#a__metaS #b__metaS")]
    [InlineData("textGlyph", "graphicalObject", "a__gSpare b__gSpare")]
    public void References_of_packages_follow_their_targets(string element, string attribute, string expected)
    {
        var flat = XElement.Parse(Case("packages.xml", "comp").Expand().Text());

        var values = flat.Named(element).Attributes().Where(one => one.Name.LocalName == attribute);

        Assert.Equal(expected, string.Join(" ", values.Select(value => value.Value)));
    }

    [Fact]
    public void Notes_keep_their_spacing() =>
        Assert.Equal("ATP", Case("packages.xml", "comp").Expand().Species[0].Notes);

    [Fact]
    public void The_glyph_and_label_of_a_deleted_species_go_and_are_reported()
    {
        var without = Submodel("a", "inner", deletions: Deletion("comp:idRef='spare'"));
        var source = Case("packages.xml", "comp")
            .Edited("""<comp:submodel comp:id="a" comp:modelRef="inner"/>""", without);

        var flat = source.Expand();

        Assert.Equal(["a__gS"], flat.Layouts[0].Glyphs.Select(glyph => glyph.Id));
        Assert.Contains("a__spare", flat.Diagnostics.Single(one => one.Code == "PictureLoss").Message);
    }

    [Fact]
    public void A_member_of_a_group_that_is_gone_is_left_out_and_reported()
    {
        var without = Submodel("a", "inner", deletions: Deletion("comp:idRef='spare'"));
        var source = Case("packages.xml", "comp")
            .Edited("""<comp:submodel comp:id="a" comp:modelRef="inner"/>""", without)
            .Edited("groups:idRef=\"r\"", "groups:idRef='spare'");

        var flat = source.Expand();

        Assert.Equal(3, XElement.Parse(flat.Text()).Named("member").Count());
        Assert.Contains("a__spare", flat.Diagnostics.Single(one => one.Code == "ModelLoss").Message);
    }

    [Fact]
    public void The_annotation_of_a_list_is_left_out_and_reported()
    {
        const string Annotation = "<annotation><about xmlns='urn:other' element='x'/></annotation>";

        var flat = Flat(
            Submodels(Submodel("s", "d")),
            Definition("d", Parameters(Annotation, Parameter("x")))
        );

        Assert.DoesNotContain("urn:other", flat.Text());
        Assert.Contains("Annotations", flat.Diagnostics.Single(one => one.Code == "ModelLoss").Message);
    }

    [Fact]
    public void An_unknown_package_in_a_submodel_is_reported_or_if_required_refused()
    {
        const string Package = "xmlns:x='http://www.sbml.org/sbml/level3/version1/arrays/version1'";
        var text = CompFile(Submodels(Submodel("s", "d")), Definition("d", "<x:listOfThings/>"));

        var flat = SbmlDocument.Parse(text.With("<sbml ", $"<sbml {Package} x:required='false' ")).Expand();
        var needing = SbmlDocument.Parse(text.With("<sbml ", $"<sbml {Package} x:required='true' "));

        Assert.Contains("arrays", flat.Diagnostics.Single(one => one.Code == "ModelLoss").Message);
        Assert.Equal(SbmlError.NotSupported, Assert.Throws<SbmlException>(() => needing.Expand()).Error);
    }

    [Fact]
    public void A_deleted_element_that_is_still_used_is_an_error_on_its_line()
    {
        var inner = Parameters(Parameter("p")) + "\n" + Reaction("<ci>p</ci>");
        var main = Submodels(Submodel("s", "d", deletions: Deletion("comp:idRef='p'")));

        var failure = Assert.Throws<SbmlException>(() => Flat(main, Definition("d", inner)));

        Assert.Contains("reaction 'r' refers to the parameter 'p'", failure.Message);
        Assert.Equal(5, failure.Line);
    }

    [Fact]
    public void A_model_that_contains_itself_is_refused()
    {
        var definitions =
            Definition("a", Submodels(Submodel("s", "b"))) + Definition("b", Submodels(Submodel("s", "a")));

        var failure = Assert.Throws<SbmlException>(() => Flat(Submodels(Submodel("s", "a")), definitions));

        Assert.Contains("a > b > a", failure.Message);
    }

    [Theory]
    [InlineData(40, 2, "5 million")]
    [InlineData(5000, 1, "200 levels")]
    public void Runaway_expansion_is_refused_before_it_starts(int levels, int copies, string limit)
    {
        var definitions = Enumerable
            .Range(0, levels)
            .Select(level => Definition($"d{level}", UsesOf(level + 1)));
        var last = Definition($"d{levels}", Parameters(Parameter("x")));

        var failure = Assert.Throws<SbmlException>(() => Flat(UsesOf(0), string.Concat(definitions) + last));

        Assert.Equal(SbmlError.LimitExceeded, failure.Error);
        Assert.Contains(limit, failure.Message);

        string UsesOf(int level) =>
            Submodels([.. Enumerable.Range(0, copies).Select(i => Submodel($"s{i}", $"d{level}"))]);
    }

    [Theory]
    [InlineData("comp.xml")]
    [InlineData("packages.xml")]
    public void A_picture_shows_every_species_of_the_flat_model(string name)
    {
        var document = Case(name, "comp");

        var drawn = document.Svg().Descendants().Attributes("data-model-id").Select(id => id.Value);

        Assert.Empty(document.Expand().Species.Select(species => species.Id).Except(drawn));
    }

    [Fact]
    public void New_layouts_and_selections_are_of_the_flat_model()
    {
        var document = Case("comp.xml", "comp");

        var part = document.Select(new SbmlSelection { Reactions = ["two__r"] });

        Assert.Equal(3, document.Arrange().Glyphs(GlyphKind.Species).Count);
        Assert.Equal(["S", "two__out"], part.Species.Select(species => species.Id));
    }

    private static SbmlDocument Flat(string main, string definitions) =>
        SbmlDocument.Parse(CompFile(main, definitions)).Expand();
}
