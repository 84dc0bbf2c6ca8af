namespace SbmlTools.Tests;

/// <summary>A test that is skipped where the corpus, or a program that it needs, is absent.</summary>
internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute(bool needsJudges = false)
    {
        if (!Directory.Exists(Corpus.PathOf("")))
            Skip = "it needs the corpus, which docs/testing.md describes.";
        else if (needsJudges && !Corpus.HasJudges.Value)
            Skip = "it needs libSBML, librsvg, Graphviz and Poppler, which .ci/run installs.";
    }
}
