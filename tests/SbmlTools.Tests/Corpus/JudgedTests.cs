using System.Text.Json;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>Our output as libSBML, librsvg, Graphviz and Poppler see it.</summary>
public sealed class JudgedTests : IDisposable
{
    private static readonly (DiagramFormat Format, int? Level)[] SbmlTargets =
    [
        (DiagramFormat.SbmlLayout, 2),
        (DiagramFormat.SbmlLayout, 3),
        (DiagramFormat.CellDesigner, null),
        (DiagramFormat.JDesigner, null),
    ];

    private readonly Scratch scratch = new();

    private static IEnumerable<SbmlDocument> SbmlFiles => Corpus.Documents.Where(d => d.Format == "Sbml");

    public void Dispose() => scratch.Dispose();

    [CorpusFact(needsJudges: true)]
    public void Ids_are_those_that_libSBML_reads()
    {
        var answers = AskOfEach("ids", [.. SbmlFiles], document => document.Path);

        Corpus.Each(answers.Where(answer => answer.Text != "unreadable"), answer =>
        {
            var species = answer.About.Species.Where(s => !s.Qualitative).Select(s => s.Id);
            var reactions = answer.About.Reactions.Select(r => r.Id);
            Assert.Equal(answer.Text, string.Join(" ", species.Concat(reactions)));
        });
    }

    [CorpusFact(needsJudges: true)]
    public void Conversions_keep_the_model_or_say_what_they_lose()
    {
        const int MostBytes = 150_000;
        var small = SbmlFiles.Where(d => d.Species.Count > 0 && d.Bytes().Length < MostBytes).ToList();
        var verdicts = AskOfEach("valid", small, document => document.Path);
        var valid = verdicts.Where(verdict => verdict.Text == "True").Select(verdict => verdict.About);

        var answers = AskOfEach("same", [.. valid.SelectMany(ConvertToEachTarget)], SaveBesideSource);

        Corpus.Each(answers, answer =>
        {
            var problems = answer.Text.Split(" | ", StringSplitOptions.RemoveEmptyEntries);
            var unnamed = problems.Where(problem => !IsNamed(problem, answer.About.Made));
            Assert.Equal("", string.Join(" | ", unnamed));
        });
    }

    [CorpusFact(needsJudges: true)]
    public void Selections_raise_no_new_error()
    {
        const int MostBytes = 400_000;
        var sources = SbmlFiles
            .Where(d => d.Reactions.Count > 3 && d.Reactions[1].Products.Count > 0)
            .Where(d => d.Bytes().Length < MostBytes && !Corpus.IsDamaged(d));
        var everyThird = sources.Where((_, i) => i % 3 == 0);

        var answers = AskOfEach("errors", [.. everyThird.Select(SelectOneProduct)], SaveBesideSource);

        Corpus.Each(answers, answer => Assert.Equal("", answer.Text));
    }

    [CorpusFact(needsJudges: true)]
    public void Automatic_layouts_cross_no_more_than_Graphviz()
    {
        const int TooManyReactions = 5000;

        // Graphviz does not have to keep the species of a compartment together.
        const double AllowanceForCompartments = 1.5;

        Corpus.Each(PlainModels().Where(d => d.Reactions.Count is > 0 and < TooManyReactions), model =>
        {
            var arranged = model.Arrange(new SbmlLayoutOptions { Replace = true });

            var quality = MeasureLayout(
                arranged,
                $"{Path.GetFileName(model.Path)}{Path.GetFileName(model.ArchiveEntry)}.xml"
            );
            var graphviz = Math.Min(quality["sfdp"], quality.GetValueOrDefault("neato", int.MaxValue));
            var allowance = model.Compartments.Count > 1 ? AllowanceForCompartments : 1;
            Assert.Equal(0, quality["overlaps"]);
            Assert.Equal(0, quality["outside"]);
            Assert.InRange(quality["crossings"], 0, graphviz * allowance);
        });
    }

    [CorpusFact(needsJudges: true)]
    public void PNG_agrees_with_librsvg()
    {
        const double MostPixels = 2e6;
        const int PicturesOfEachFormat = 6;
        const int ChannelTolerance = 110;
        const double MostUnlikeShare = 0.01;
        var pictures = Corpus
            .Maps.Select(map => map.Picture())
            .Where(picture => picture.Scene.ViewBox.Width * picture.Scene.ViewBox.Height < MostPixels)
            .GroupBy(picture => picture.Layout.Format)
            .SelectMany(ofFormat => ofFormat.Take(PicturesOfEachFormat));

        Corpus.Each(pictures.Index(), numbered =>
        {
            var (number, picture) = numbered;
            using var ours = SKBitmap.Decode(picture.ToImage(new SbmlImageOptions()));

            var svg = scratch.Write($"{number}.svg", picture.ToSvg());
            var png = scratch[$"{number}.png"];
            Corpus.Judge(
                "rsvg-convert",
                $"--width={ours.Width}",
                $"--height={ours.Height}",
                "--output",
                png,
                svg
            );
            using var theirs = SKBitmap.Decode(png);

            var unlikeShare = Pixels.ShareThatDiffers(ours.Pixels, theirs.Pixels, ChannelTolerance);
            Assert.InRange(unlikeShare, 0, MostUnlikeShare);
        });
    }

    [CorpusFact(needsJudges: true)]
    public void PDF_text_can_be_selected_in_Greek_too()
    {
        var map = SbmlDocument.Parse(Example().Text().Replace("Proliferation", "NF-κB"));

        var pdf = map.Picture().ToImage(new SbmlImageOptions { Format = ImageFormat.Pdf });

        Assert.Contains("NF-κB", Corpus.Judge("pdftotext", scratch.Write("map.pdf", pdf), "-"));
    }

    private static IEnumerable<Change> ConvertToEachTarget(SbmlDocument source)
    {
        foreach (var (format, level) in SbmlTargets)
        {
            var converted = source.Convert(format, new SbmlConversionOptions { Level = level });
            yield return new Change(source, converted);
        }
    }

    private static Change SelectOneProduct(SbmlDocument source)
    {
        var product = source.Reactions[1].Products[0].Species;
        return new Change(source, source.Select(new() { Species = [product] }));
    }

    /// <summary>
    /// Whether a warning of lost model content lists the element that libSBML finds changed. A new error is
    /// never excused.
    /// </summary>
    private static bool IsNamed(string problem, SbmlDocument made)
    {
        var words = problem.Split(' ');
        if (words is ["new", "error", ..])
            return false;
        var id = words[1].TrimEnd(':');
        return made.Diagnostics.Any(d => d.Code == "ModelLoss" && d.Subjects.Contains(id));
    }

    private static IEnumerable<SbmlDocument> PlainModels()
    {
        var files = Corpus.Documents.Where(d => d.Path.Contains("/plain/"));
        var archives = Directory.GetFiles(Corpus.PathOf("plain"), "*.omex");
        return files.Concat(archives.SelectMany(archive => SbmlDocument.LoadAll(archive)));
    }

    /// <summary>The figures of layout-quality, by name.</summary>
    private Dictionary<string, double> MeasureLayout(SbmlDocument map, string fileName)
    {
        var path = scratch.Write(fileName, map.Bytes());
        var report = Corpus.Judge(Corpus.Python, Corpus.Tool("layout-quality"), path);
        return JsonSerializer.Deserialize<Dictionary<string, double>>(report);
    }

    /// <summary>Saves what was made, and gives both paths as ask_libsbml.py takes them.</summary>
    private string SaveBesideSource(Change change)
    {
        var made = scratch.Write($"{Guid.NewGuid()}.xml", change.Made.Bytes());
        return $"{change.Source.Path}\t{made}";
    }

    /// <summary>Puts one question of ask_libsbml.py to libSBML about the files of each subject.</summary>
    private List<Answer<T>> AskOfEach<T>(string question, List<T> subjects, Func<T, string> pathsOf)
    {
        var list = scratch.Write("list", string.Join("\n", subjects.Select(pathsOf)));
        var script = Corpus.Tool("ask_libsbml.py");
        var output = Corpus.Judge(Corpus.Python, "-B", script, question, list, Corpus.Tool("model-diff"));
        var lines = output.Split('\n')[..^1];
        return [.. subjects.Zip(lines, (subject, line) => new Answer<T>(subject, line))];
    }

    /// <summary>A file of the corpus, and what a conversion or a selection made of it.</summary>
    private sealed record Change(SbmlDocument Source, SbmlDocument Made)
    {
        public override string ToString() => $"{Source.Path} as {Made}";
    }

    private sealed record Answer<T>(T About, string Text);
}
