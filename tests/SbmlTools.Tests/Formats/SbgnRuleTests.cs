namespace SbmlTools.Tests;

/// <summary>The rules that each case breaks are those that libSBGN's Schematron files give for it.</summary>
public class SbgnRuleTests
{
    private const string ProcessDescription = "process description";
    private const string ActivityFlow = "activity flow";
    private const string EntityRelationship = "entity relationship";

    // A glyph is "id:class", with two ports id.1 and id.2 after a "+". An arc is "source>target:class".
    private const string Reaction = "A:macromolecule,B:complex,+p:process,A>p.1:consumption,p.2>B:production";
    private const string Influence = "A:biological activity,B:biological activity,A>B:positive influence";
    private const string Binding = "A:entity,B:entity,A>B:interaction";

    [Theory]
    [InlineData("", "")]
    [InlineData("+n:not,A>n.1:logic arc,n.2>p:inhibition,t:tag,A>t:equivalence arc", "")]
    [InlineData("x:phenotype,x>p.1:consumption", "pd10101")]
    [InlineData("A>p:consumption", "pd10102")]
    [InlineData("s:source and sink,s>p.1:consumption,s>p.2:consumption", "pd10103")]
    [InlineData("+d:dissociation,A>d.1:consumption,B>d.1:consumption", "pd10104")]
    [InlineData("A>B:production", "pd10105")]
    [InlineData("x:perturbing agent,p.2>x:production", "pd10106")]
    [InlineData("s:source and sink,p.1>s:production,p.2>s:production", "pd10107")]
    [InlineData("+d:association,d.2>A:production,d.2>B:production", "pd10108")]
    [InlineData("s:source and sink,s>p:catalysis", "pd10109")]
    [InlineData("A>p.1:stimulation", "pd10110")]
    [InlineData("+o:or,A>o.1:logic arc", "pd10111")]
    [InlineData("c:compartment", "pd10112 pd10112")]
    [InlineData("+o:and,p>o.1:logic arc,o.2>p:modulation", "pd10124")]
    [InlineData("+o:and,o.2>A:logic arc", "pd10125")]
    [InlineData("+n:not,A>n.1:logic arc,B>n.1:logic arc,n.2>p:inhibition", "pd10126")]
    [InlineData("t:tag,p>t:equivalence arc", "pd10127")]
    [InlineData("A>B:equivalence arc", "pd10128")]
    [InlineData("C:simple chemical multimer", "pd10131")]
    [InlineData("q:omitted process", "pd10132")]
    [InlineData("p.2>B:production", "pd10133")]
    [InlineData("x:outcome", "pd10140")]
    [InlineData("+q:process,A>q.1:consumption", "pd10141")]
    [InlineData("A>B:logic arc", "pd10125 pd10142")]
    public void Process_Description_is_held_to_its_rules(string more, string rules) =>
        Assert.Equal(rules, RulesOf(Parse(ProcessDescription, $"{Reaction},{more}").Check()));

    [Theory]
    [InlineData("+d:delay,A>d.1:logic arc,d.2>B:negative influence", "")]
    [InlineData("x:phenotype,x>A:unknown influence", "af10101")]
    [InlineData("x:perturbation,A>x:necessary stimulation", "af10102")]
    [InlineData("A>B:catalysis", "af10103")]
    [InlineData("x:macromolecule", "af10104")]
    [InlineData("+o:or,x:phenotype,x>o.1:logic arc", "af10109")]
    [InlineData("+o:or,A>o:logic arc", "af10110")]
    [InlineData("+n:not", "af10111")]
    [InlineData("t:tag,x:phenotype,x>t:equivalence arc", "af10112")]
    [InlineData("A>B:equivalence arc", "af10113")]
    [InlineData("c:compartment", "af10114 af10114")]
    public void Activity_Flow_is_held_to_its_rules(string more, string rules) =>
        Assert.Equal(rules, RulesOf(Parse(ActivityFlow, $"{Influence},{more}").Check()));

    [Theory]
    [InlineData("x:phenotype,A>x:absolute stimulation", "")]
    [InlineData("v:existence,A>v:assignment", "er10101")]
    [InlineData("v:variable value,v>A:assignment", "er10102")]
    [InlineData("x:phenotype,x>A:interaction", "er10103")]
    [InlineData("x:phenotype,A>x:interaction", "er10104")]
    [InlineData("+o:outcome,A>o.1:interaction,B>o.1:interaction", "er10104 er10104 er10105")]
    [InlineData("x:phenotype,x>x:inhibition", "er10106")]
    [InlineData("A>B:inhibition", "er10107")]
    [InlineData("+o:or,x:phenotype,o.2>x:inhibition,o.2>x:stimulation", "er10108")]
    [InlineData("A>B:logic arc", "er10109")]
    [InlineData("+d:delay,A>d.1:logic arc,B>d.1:logic arc", "er10111")]
    [InlineData("i:interaction", "er20001")]
    public void The_refusal_of_an_Entity_Relationship_map_has_its_breaches(string more, string rules)
    {
        var refusal = Assert.Throws<SbmlException>(() => Parse(EntityRelationship, $"{Binding},{more}"));

        Assert.Equal(rules, RulesOf(refusal.Findings));
    }

    [Theory]
    [InlineData("modulation", "")]
    [InlineData("catalysis", "pd10130")]
    public void Only_a_modulation_starts_inside_a_complex(string arc, string rules)
    {
        var map = Parse(ProcessDescription, $"{Reaction},M>p:{arc}")
            .Edited("class='complex'>", $"class='complex'>{Glyph("M", "macromolecule")}");

        Assert.Equal(rules, RulesOf(map.Check()));
    }

    [Fact]
    public void A_breach_is_a_warning_that_says_what_the_arc_meets()
    {
        var findings = Parse(ProcessDescription, $"{Reaction},A>p:consumption").Check();

        var breach = Assert.Single(findings, finding => finding.Rule is not null);
        Assert.Equal(
            ("Warning", "pd10102", 7, "a5"),
            (breach.Severity, breach.Code, breach.Line, breach.ElementId)
        );
        Assert.Contains("ends at the process glyph 'p'", breach.Message);
    }

    [Theory]
    [InlineData("A>gone:catalysis", "DanglingReference", "00002")]
    [InlineData("gone>p:catalysis", "DanglingReference", null)]
    [InlineData("A:macromolecule", "DuplicateId", "00001")]
    public void A_released_error_stays_one_and_gets_its_rule(string more, string code, string rule)
    {
        var findings = Parse(ProcessDescription, $"{Reaction},{more}").Check();

        var error = Assert.Single(findings, finding => finding.Severity == "Error");
        Assert.Equal((code, rule), (error.Code, error.Rule));
        Assert.DoesNotContain(findings, finding => finding.Code == rule && finding.Line == error.Line);
    }

    [CorpusFact]
    public void Each_case_of_libSBGN_gets_its_verdict()
    {
        var cases = File.ReadLines(Corpus.PathOf("conformance/expected.tsv"))
            .Where(row => row.StartsWith("sbgn/", StringComparison.Ordinal));

        Corpus.Each(cases, row =>
        {
            var cells = row.Split('\t');
            var rules = RulesOf(SbmlDocument.Load(Corpus.PathOf("conformance/" + cells[0])).Check());
            if (cells[1] == "valid")
                Assert.Equal("", rules);
            else
                Assert.Contains(cells[1], rules);
        });
    }

    private static string RulesOf(IEnumerable<SbmlDiagnostic> findings) =>
        string.Join(
            " ",
            findings.Select(finding => finding.Rule).OfType<string>().Order(StringComparer.Ordinal)
        );

    private static SbmlDocument Parse(string language, string items)
    {
        var lines = string.Join("\n", items.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Item));
        return SbmlDocument.Parse(
            $"<sbgn xmlns='http://sbgn.org/libsbgn/0.3'><map language='{language}'>\n{lines}</map></sbgn>"
        );
    }

    private static string Item(string item, int index)
    {
        var parts = item.Split(':', '>');
        if (parts is not [var source, var target, var arcClass])
            return Glyph(parts[0], parts[1]);
        return $"<arc id='a{index}' class='{arcClass}' source='{source}' target='{target}'>"
            + "<start x='0' y='0'/><end x='50' y='50'/></arc>";
    }

    private static string Glyph(string name, string glyphClass)
    {
        var id = name.TrimStart('+');
        var ports = id == name ? "" : $"<port id='{id}.1' x='0' y='10'/><port id='{id}.2' x='20' y='10'/>";
        return $"<glyph id='{id}' class='{glyphClass}'><bbox x='{id[0] * 30}' y='0' w='20' h='20'/>{ports}</glyph>";
    }
}
