namespace SbmlTools.Tests;

public class SbmlRuleTests
{
    private const string MathML = "http://www.w3.org/1998/Math/MathML";

    public static TheoryData<string> ValidFiles =>
        [.. Directory.GetFiles(Breach.Folder, "*.xml").Select(Path.GetFileName)];

    public static TheoryData<string, string, string, string> Breaches
    {
        get
        {
            var rows = new TheoryData<string, string, string, string>();
            foreach (var breach in Breach.All())
                rows.Add(breach.File, breach.Rule, breach.Text, breach.Replacement);
            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(ValidFiles))]
    public void A_valid_file_breaks_no_rule(string file)
    {
        var findings = SbmlDocument.Load(Path.Combine(Breach.Folder, file)).Check();

        Assert.DoesNotContain(findings, finding => finding.Rule is not null);
    }

    [Fact]
    public void A_file_that_declares_no_encoding_gets_a_warning()
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Path.Combine(Breach.Folder, "level2.xml"))
            .With(" encoding=\"UTF-8\"", "");

        var findings = SbmlDocument.Load(scratch.Write("bare.xml", text)).Check();

        Assert.Equal("Warning", Assert.Single(findings, finding => finding.Rule == "1002").Severity);
    }

    [Theory]
    [MemberData(nameof(Breaches))]
    public void A_breach_is_an_error_under_its_number(
        string file,
        string rule,
        string text,
        string replacement
    )
    {
        using var scratch = new Scratch();
        var path = new Breach(file, rule, text, replacement).Write(scratch, "broken.xml");

        var errors = SbmlDocument.Load(path).Check().Where(finding => finding.Severity == "Error");

        Assert.Contains(rule, errors.Select(error => error.Rule));
    }

    [Theory]
    [InlineData("missing-attributes.xml", "20623")]
    [InlineData("reaction-compartment.xml", "21107")]
    [InlineData("missed-unit-kind.xml", "20410")]
    [InlineData("missed-species-in-rate.xml", "21121")]
    [InlineData("gem-broken.xml", "2020303", "2020606", "2020706", "2020908", "4020405")]
    public void A_broken_model_gets_the_rules_that_libSBML_gives_it(string name, params string[] rules)
    {
        var errors = Case(name, "model").Check().Where(finding => finding.Severity == "Error");

        Assert.Superset(rules.ToHashSet(), errors.Select(error => error.Rule).ToHashSet());
    }

    [Theory]
    [InlineData("level2.xml", "id=\"used\" species=\"A\"", "species=\"Z\"", "UnknownSpecies", "21111")]
    [InlineData("level2.xml", "outside=\"cell\"", "outside=\"world\"", "UnknownCompartment", "20504")]
    [InlineData("level2.xml", "outside=\"cell\"", "outside=\"nucleus\"", "CyclicReference", "20505")]
    [InlineData("level2.xml", "id=\"point\"", "id=\"nucleus\"", "DuplicateModelId", "10301")]
    [InlineData("level2.xml", "id=\"point\"", "id=\"H+\"", "IllegalId", "10310")]
    [InlineData("level2.xml", "id=\"point\" ", "", "IllegalId", "1015")]
    [InlineData("level2.xml", "size=\"1\"", "size=\"big\"", "InvalidValue", "1016")]
    [InlineData("level3.xml", "id=\"B\" compartment=\"cell\"", "id=\"B\"", "UnknownCompartment", "20614")]
    [InlineData(
        "qual.xml",
        "qualitativeSpecies=\"A\"",
        "qualitativeSpecies=\"Z\"",
        "UnknownSpecies",
        "3020508"
    )]
    public void A_named_code_stays_and_is_given_once(
        string file,
        string text,
        string replacement,
        string code,
        string rule
    )
    {
        var finding = Assert.Single(Faults(Breach.ValidText(file).With(text, replacement)));

        Assert.Equal((code, rule, "Error"), (finding.Code, finding.Rule, finding.Severity));
    }

    [Fact]
    public void A_finding_names_its_element_and_has_its_line()
    {
        var text = Breach
            .ValidText("level2.xml")
            .With("id=\"r\"", "id=\"r\" name=\"Hexokinase\"")
            .With("<ci>v</ci>", "<ci>w</ci>");
        var line = Array.FindIndex(text.Split('\n'), one => one.Contains("<kineticLaw>")) + 1;

        var finding = Assert.Single(Faults(text));

        Assert.StartsWith("The <kineticLaw> in the <reaction> 'r' (Hexokinase) uses 'w'", finding.Message);
        Assert.Equal(("10215", "r", line), (finding.Code, finding.ElementId, finding.Line));
    }

    [Theory]
    [InlineData("level2.xml", "<ci>z</ci><pi/>", "<ci>x</ci><pi/>", "10601")]
    [InlineData("level2.xml", "<cn type=\"integer\">1<", "<cn type=\"integer\">1.5<", "99221")]
    [InlineData("level3.xml", "<listOfRules>", "<x:more xmlns:x=\"urn:x\"/><listOfRules>", "10102")]
    [InlineData("level1.xml", "2 * k", "2 * * k", "99129")]
    [InlineData("fbc2.xml", "fbc:id=\"first\"", "fbc:id=\"A\"", "2010301")]
    [InlineData("qual.xml", "<ci>theta</ci>", "<ci>limit</ci>", "10215")]
    public void A_fault_that_does_not_fail_a_file_is_a_warning(
        string file,
        string text,
        string replacement,
        string rule
    )
    {
        var finding = Assert.Single(Faults(Breach.ValidText(file).With(text, replacement)));

        Assert.Equal((rule, "Warning"), (finding.Rule, finding.Severity));
    }

    [Fact]
    public void Algebraic_rules_make_way_for_each_other()
    {
        var rules = Algebraic("<apply><plus/><ci>a</ci><ci>b</ci></apply>") + Algebraic("<ci>a</ci>");
        var parameters = """<parameter id="a" constant="false"/><parameter id="b" constant="false"/>""";

        Assert.Empty(Faults(WithRules(parameters, rules)));
        Assert.Equal(
            "10601",
            Assert.Single(Faults(WithRules(parameters, rules + Algebraic("<ci>b</ci>")))).Rule
        );

        static string Algebraic(string formula) =>
            $"""<algebraicRule><math xmlns="{MathML}">{formula}</math></algebraicRule>""";
    }

    [Fact]
    public void A_circle_of_many_rules_is_one_finding()
    {
        const int Count = 20_000;
        var numbers = Enumerable.Range(0, Count).ToList();
        var parameters = string.Concat(numbers.Select(i => $"""<parameter id="p{i}" constant="false"/>"""));
        var rules = string.Concat(
            numbers.Select(i =>
                $"""<assignmentRule variable="p{i}"><math xmlns="{MathML}"><ci>p{(i + 1) % Count}</ci></math></assignmentRule>"""
            )
        );

        var finding = Assert.Single(Faults(WithRules(parameters, rules)));

        Assert.Equal("20906", finding.Rule);
        Assert.Contains("through 'p1', 'p2'", finding.Message);
    }

    [Theory]
    [InlineData("<lab:batch><lab:batch></lab:batch></lab:batch>")]
    [InlineData("<lab:batch><!-- </lab:batch> --><lab:run/></lab:batch>")]
    [InlineData("<lab:batch><![CDATA[</lab:batch>]]><lab:run/></lab:batch>")]
    [InlineData("<lab:batch><lab:batches>Why?</lab:batches></lab:batch >")]
    public void The_inside_of_an_annotation_is_passed_over(string content)
    {
        const string Declaration = "xmlns:lab=\"http://example.org/lab\"";
        var text = Breach
            .ValidText("level3.xml")
            .With($"<lab:batch {Declaration}/>", content)
            .With("<sbml ", $"<sbml {Declaration} ")
            .With(" fast=\"false\"", "");

        Assert.Equal("21110", Assert.Single(Faults(text)).Rule);
    }

    [Fact]
    public void A_package_that_is_not_checked_is_named_and_may_extend_formulas()
    {
        const string Uri = "http://www.sbml.org/sbml/level3/version1/distrib/version1";
        const string Draw =
            """<apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/distrib/poisson">p</csymbol><cn>5</cn></apply>""";
        var plain = Breach.ValidText("level3.xml").With("<cn>5</cn>", Draw);
        var extended = plain.With("level=\"3\"", $"level=\"3\" xmlns:d=\"{Uri}\" d:required=\"true\"");

        var notice = Assert.Single(SbmlDocument.Parse(extended).Check(), finding =>
            finding.Code == "PackageNotChecked"
        );

        Assert.Equal("Information", notice.Severity);
        Assert.Contains(Uri, notice.Message);
        Assert.Empty(Faults(extended));
        Assert.Equal("10205", Assert.Single(Faults(plain)).Rule);
    }

    private static string WithRules(string parameters, string rules) =>
        Level2($"<listOfParameters>{parameters}</listOfParameters><listOfRules>{rules}</listOfRules>");

    private static List<SbmlDiagnostic> Faults(string text) =>
        [.. SbmlDocument.Parse(text).Check().Where(finding => finding.Severity != "Information")];
}
