namespace SbmlTools.Tests;

/// <summary>
/// Holds the rules of SBML to libSBML: to its test cases, and to its verdicts on real models.
/// </summary>
public class ConformanceTests
{
    private const string Valid = "valid";

    [CorpusFact]
    public void No_valid_case_has_an_error()
    {
        var valid = Cases("core", "fbc", "groups", "qual", "comp").Where(one => one.Verdict == Valid);

        Corpus.Each(valid, one => Assert.Empty(SbmlDocument.Load(one.Path).Errors()));
    }

    [CorpusFact]
    public void Invalid_cases_fail_under_their_rules()
    {
        const double LeastShareThatFails = 0.99;
        const double LeastShareUnderItsRule = 0.95;

        var invalid = Cases("core", "fbc", "groups", "qual", "comp").Where(one => one.Verdict != Valid);
        var results = invalid.Select(one => (one.Verdict, Rules: BrokenRules(one.Path))).ToList();

        Assert.InRange(results.Average(one => one.Rules.Count > 0 ? 1 : 0), LeastShareThatFails, 1);
        Assert.InRange(
            results.Average(one => one.Rules.Contains(one.Verdict) ? 1 : 0),
            LeastShareUnderItsRule,
            1
        );
    }

    [CorpusFact(needsJudges: true)]
    public void No_real_model_gets_an_error_that_libSBML_does_not_give_it()
    {
        var files = Corpus.Files("wild/biomodels", "wild/comp", "wild/fbc", "wild/qual").ToList();

        Corpus.Each(files.Zip(AskLibSbml(files)), pair =>
        {
            var ofModel = BrokenRules(pair.First).Where(Corpus.IsRuleOfModel);
            Assert.Subset(pair.Second, ofModel.ToHashSet());
        });
    }

    [CorpusFact(needsJudges: true)]
    public void LibSBML_agrees_with_the_table_of_breaches()
    {
        using var scratch = new Scratch();

        // Debian's libSBML is older than version 3 of fbc.
        var breaches = Breach.All().FindAll(breach => breach.File != "fbc3.xml");
        var files = breaches.Select((breach, index) => breach.Write(scratch, $"{index}.xml")).ToList();

        Corpus.Each(breaches.Zip(AskLibSbml(files)), pair => Assert.Contains(pair.First.Rule, pair.Second));
    }

    private static IEnumerable<(string Path, string Verdict)> Cases(params string[] folders) =>
        File.ReadLines(Corpus.PathOf("conformance/expected.tsv"))
            .Select(line => line.Split('\t'))
            .Where(cells => folders.Contains(cells[0].Split('/')[0]))
            .Select(cells => (Corpus.PathOf("conformance/" + cells[0]), cells[1]));

    /// <summary>The errors of a file, each by its rule or, if it has none, by its code.</summary>
    private static List<string> BrokenRules(string path) =>
        [
            .. SbmlDocument
                .Load(path)
                .Check()
                .Where(one => one.Severity == "Error")
                .Select(one => one.Rule ?? one.Code),
        ];

    private static IEnumerable<HashSet<string>> AskLibSbml(List<string> files) =>
        Corpus
            .Judge(Corpus.Python, [Corpus.Tool("libsbml_rules.py"), .. files])
            .Split('\n')
            .Select(line => line.Split(' ').ToHashSet());
}
