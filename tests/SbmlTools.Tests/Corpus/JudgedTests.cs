using System.Text.Json;
using SbmlTools.Xml;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>Our output as libSBML, librsvg, Graphviz and CellDesigner's own pictures see it.</summary>
public sealed class JudgedTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [CorpusFact(needsJudges: true)]
    public void Ids_are_those_that_libSBML_reads()
    {
        var documents = Corpus.Documents.FindAll(d => d.Format == "Sbml");
        Corpus.Each(
            documents
                .Zip(LibSbml("ids", documents.Select(d => d.Path)))
                .Where(pair => pair.Second != "unreadable"),
            pair =>
                Assert.Equal(
                    pair.Second,
                    string.Join(
                        " ",
                        pair.First.Species.Where(s => !s.Qualitative)
                            .Select(s => s.Id)
                            .Concat(pair.First.Reactions.Select(r => r.Id))
                    )
                )
        );
    }

    [CorpusFact(needsJudges: true)]
    public void Conversions_keep_the_model_or_say_what_they_lose()
    {
        (DiagramFormat To, int? Level)[] targets =
        [
            (DiagramFormat.SbmlLayout, 2),
            (DiagramFormat.SbmlLayout, 3),
            (DiagramFormat.CellDesigner, null),
            (DiagramFormat.JDesigner, null),
        ];
        var sources = Corpus.Documents.FindAll(d =>
            d.Format == "Sbml" && d.Species.Count > 0 && d.Bytes().Length < 150_000
        );
        var valid = sources
            .Zip(LibSbml("valid", sources.Select(d => d.Path)))
            .Where(pair => pair.Second == "True")
            .Select(pair => pair.First);
        var pairs = valid
            .SelectMany(source =>
                targets.Select(t => (Source: source, Made: source.Convert(t.To, new() { Level = t.Level })))
            )
            .ToList();
        var files = pairs
            .Select((pair, i) => $"{pair.Source.Path}\t{scratch.Write($"{i}.xml", pair.Made.Bytes())}")
            .ToList();

        Corpus.Each(
            pairs.Zip(LibSbml("same", files), (pair, report) =>
                (pair.Source.Path, pair.Made, Report: report)
            ),
            answer =>
                Assert.Equal(
                    "",
                    string.Join(
                        " | ",
                        answer
                            .Report.Split(" | ")
                            .Where(problem => problem.Length > 0 && !IsNamed(problem, answer.Made))
                    )
                )
        );
    }

    /// <summary>Whether a warning of lost model content lists the element that libSBML finds changed. A new error is never excused.</summary>
    private static bool IsNamed(string problem, SbmlDocument made)
    {
        var words = problem.Split(' ');
        return words is not ["new", "error", ..]
            && made.Diagnostics.Any(d => d.Code == "ModelLoss" && d.Subjects.Contains(words[1].TrimEnd(':')));
    }

    [CorpusFact(needsJudges: true)]
    public void Selections_raise_no_new_error() =>
        ExpectSameModel(
            "errors",
            Corpus
                .Documents.Where(d =>
                    d.Format == "Sbml"
                    && d.Reactions.Count > 3
                    && d.Reactions[1].Products.Count > 0
                    && d.Bytes().Length < 400_000
                    && d.Errors().Count == 0
                )
                .Where((_, i) => i % 3 == 0)
                .Select(d => (d, d.Select(new() { Species = [d.Reactions[1].Products[0].Species] })))
        );

    [CorpusFact(needsJudges: true)]
    public void Automatic_layouts_cross_no_more_than_Graphviz() =>
        Corpus.Each(PlainModels().Where(d => d.Reactions.Count is > 0 and < 5000), model =>
        {
            var map = scratch.Write(
                $"{Path.GetFileName(model.Path)}{Path.GetFileName(model.ArchiveEntry)}.xml",
                model.Arrange(new() { Replace = true }).Bytes()
            );
            var quality = JsonDocument
                .Parse(Corpus.Judge(Corpus.Python, Corpus.Tool("layout-quality"), map))
                .RootElement;
            Assert.Equal((0, 0), (Count("overlaps"), Count("outside")));
            Assert.InRange(
                Count("crossings"),
                0,
                Math.Min(
                    Count("sfdp"),
                    quality.TryGetProperty("neato", out var neato) ? neato.GetInt32() : int.MaxValue
                ) * (model.Compartments.Count > 1 ? 1.5 : 1)
            );

            int Count(string name) => quality.GetProperty(name).GetInt32();
        });

    [CorpusFact(needsJudges: true)]
    public void PNG_agrees_with_librsvg() =>
        Corpus.Each(
            Corpus
                .Maps.Select(d => d.Picture())
                .Where(p => p.Scene.ViewBox.Width * p.Scene.ViewBox.Height < 2e6)
                .GroupBy(p => p.Layout.Format)
                .SelectMany(g => g.Take(6))
                .Index(),
            item =>
            {
                using var ours = SKBitmap.Decode(item.Item.ToImage(new()));
                var png = scratch[$"{item.Index}.png"];
                Corpus.Judge(
                    "rsvg-convert",
                    $"--width={ours.Width}",
                    $"--height={ours.Height}",
                    "--output",
                    png,
                    scratch.Write($"{item.Index}.svg", item.Item.ToSvg())
                );
                using var theirs = SKBitmap.Decode(png);
                Assert.InRange(Pixels.ShareThatDiffers(ours.Pixels, theirs.Pixels, 110), 0, 0.01);
            }
        );

    [CorpusFact(needsJudges: true)]
    public void PDF_text_can_be_selected_in_Greek_too() =>
        Assert.Contains(
            "NF-κB",
            Corpus.Judge(
                "pdftotext",
                scratch.Write(
                    "map.pdf",
                    SbmlDocument
                        .Parse(Example().Text().Replace("Proliferation", "NF-κB"))
                        .Picture()
                        .ToImage(new() { Format = ImageFormat.Pdf })
                ),
                "-"
            )
        );

    private static IEnumerable<SbmlDocument> PlainModels() =>
        Corpus
            .Documents.Where(d => d.Path.Contains("/plain/"))
            .Concat(
                Directory.GetFiles(Corpus.PathOf("plain"), "*.omex").SelectMany(f => SbmlDocument.LoadAll(f))
            );

    private void ExpectSameModel(string question, IEnumerable<(SbmlDocument Source, SbmlDocument Made)> pairs)
    {
        var files = pairs
            .Select((pair, i) => $"{pair.Source.Path}\t{scratch.Write($"{i}.xml", pair.Made.Bytes())}")
            .ToList();
        Corpus.Each(files.Zip(LibSbml(question, files)), pair => Assert.Equal("", pair.Second));
    }

    private string[] LibSbml(string question, IEnumerable<string> lines) =>
        Corpus
            .Judge(
                Corpus.Python,
                "-B",
                Corpus.Tool("ask_libsbml.py"),
                question,
                scratch.Write("list", string.Join("\n", lines)),
                Corpus.Tool("model-diff")
            )
            .Split('\n')[..^1];
}
