namespace SbmlTools.Tests;

public sealed class FlatteningCorpusTests : IDisposable
{
    private readonly Scratch scratch = new();

    private static IEnumerable<string> ValidModels =>
        Corpus
            .Files("conformance/comp")
            .Where(file => file.Contains("-pass-"))
            .Concat(Corpus.Files("wild/comp"))
            .Append(Path.Combine(Root, "examples", "models", "cascade.xml"));

    public void Dispose() => scratch.Dispose();

    [CorpusFact(needsJudges: true)]
    public void Flat_models_are_those_that_libSBML_makes()
    {
        List<string> pairs = [];
        foreach (var file in ValidModels)
        {
            var flat = scratch[Path.GetFileName(file)];
            SbmlDocument.Load(file).Expand().Save(flat);
            pairs.Add($"{file}\t{flat}");
        }
        var list = scratch.Write("list.txt", string.Join("\n", pairs));

        var problems = Corpus.Judge(
            Corpus.Python,
            Corpus.Tool("same_as_flattened.py"),
            list,
            Corpus.Tool("model-diff")
        );

        Assert.Equal("", problems);
    }

    [CorpusFact]
    public void No_valid_comp_model_has_an_error() =>
        Corpus.Each(ValidModels, file => Assert.Empty(SbmlDocument.Load(file).Errors()));
}
