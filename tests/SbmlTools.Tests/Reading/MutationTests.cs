using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SbmlTools.Xml;

namespace SbmlTools.Tests;

/// <summary>Damages sound files at random. SBMLTOOLS_MUTATIONS sets how many of each, for a longer run.</summary>
public class MutationTests
{
    internal static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("SBMLTOOLS_MUTATIONS") ?? "120",
        CultureInfo.InvariantCulture
    );
    private static readonly string[] Values =
    [
        "",
        "0",
        "-1",
        "1e9",
        "-1e9",
        "1e308",
        "1e-320",
        "NaN",
        "INF",
        "2147483648",
        "x y",
        "50%",
        "#",
        "0,0 0,0",
        "_super",
        "((",
        "true",
        "𝛼",
    ];

    public static TheoryData<string> Seeds =>
        [.. Enum.GetNames<DiagramFormat>(), "jak-stat.inoh", "bare", "render", "level1", "jdesigner2"];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Damage_gives_a_result_or_a_clear_error(string name)
    {
        var sound = name switch
        {
            "jak-stat.inoh" => Example(name).Text(),
            "bare" => Example("respiration.xml").Text(),
            "render" => Example()
                .ApplyTheme(SbmlTheme.Dark)
                .Convert(DiagramFormat.SbmlLayout, new() { Level = 3 })
                .Text(),
            "level1" => CoreTests.Level1,
            "jdesigner2" => JDesignerTests.Version2,
            _ => Sample(Enum.Parse<DiagramFormat>(name)).Text(),
        };
        var failures = Enumerable
            .Range(0, name is "bare" or "render" ? Rounds / 6 : Rounds)
            .AsParallel()
            .Select(seed => (seed, failure: Exercise(Mutate(sound, new(seed)), everyTarget: false, seed)))
            .Where(r => r.failure is not null)
            .ToList();
        Assert.True(failures.Count == 0, string.Join("\n", failures.DistinctBy(f => f.failure)));
    }

    [CorpusFact]
    public void Damaged_real_files_give_a_result_or_a_clear_error() =>
        Corpus.Each(
            Corpus.Documents.Where(d =>
                d.Bytes().Length < 400_000 && d.Diagnostics.All(f => f.Code != "UndeclaredPrefix")
            ),
            document =>
                Assert.Equal(
                    "",
                    string.Concat(
                        Enumerable
                            .Range(document.Bytes().Length, Rounds / 120)
                            .Select(seed =>
                                Exercise(
                                    Mutate(document.Text().TrimStart('\uFEFF').Trim(), new(seed)),
                                    everyTarget: false,
                                    seed
                                )
                            )
                            .Distinct()
                    )
                )
        );

    [Fact]
    public void Damaged_tables_give_a_result_or_a_clear_error()
    {
        using var scratch = new Scratch();
        var (map, sound) = (Example(), File.ReadAllBytes(Path.Combine(Root, "examples", "expression.csv")));
        Assert.All(Enumerable.Range(0, Rounds), seed =>
        {
            var (random, bytes) = (new Random(seed), sound.ToArray());
            for (var i = 0; i < 4; i++)
                bytes[random.Next(bytes.Length)] = (byte)"\",;\t\n\r\0e9-.\xff"[random.Next(12)];
            Assert.Null(
                Attempt(() =>
                    map.AddOverlay(
                            SbmlTable.Load(scratch.Write("data.csv", bytes)),
                            new() { Value = ["log2FC_1h"] }
                        )
                        .Svg()
                )
            );
        });
    }

    /// <summary>Does everything with a file, and describes any failure that is not a clear error.</summary>
    internal static string Exercise(string text, bool everyTarget, int seed = 0)
    {
        SbmlDocument document = null;
        if (Attempt(() => document = SbmlDocument.Parse(text)) is var failure && document is null)
            return failure;
        List<Action> steps =
        [
            () => Assert.Empty(SbmlDifference.Between(document, document)),
            () => document.Check(),
            () =>
                _ = document
                    .Reactions.Select(r => r.KineticLaw + r.Notes)
                    .Concat(document.GetAllAnnotations().Select(a => a.Uri))
                    .ToList(),
            () =>
                document
                    .Layouts.Select(l => SbmlPicture.Draw(l))
                    .ToList()
                    .ForEach(p => Assert.DoesNotMatch("=\"[^\"]*\\d[ ,]NaN", p.ToHtml())),
            (seed % 4) switch
            {
                0 => () => document.Arrange().Svg(),
                1 => () =>
                    document
                        .Select(new() { Species = [.. document.Species.Take(2).Select(s => s.Id)] })
                        .Svg(),
                2 => () => document.ApplyTheme(SbmlTheme.Grayscale).Svg(),
                _ => () => document.Picture().ToImage(new() { Width = 100, Format = ImageFormat.Pdf }),
            },
            .. Enum.GetValues<DiagramFormat>()
                .Where(to => everyTarget || (int)to == seed % 5)
                .Select(to => new Action(() => document.Convert(to).Svg())),
            () => document.Convert(DiagramFormat.SbmlLayout, new() { Level = 2 + seed % 2 }),
        ];
        return steps.Select(step => Attempt(step, hasBeenRead: true)).FirstOrDefault(f => f is not null);
    }

    private static string Attempt(Action step, bool hasBeenRead = false) =>
        Record.Exception(step) switch
        {
            null => null,
            SbmlException e
                when !(hasBeenRead && e.Error is SbmlError.MalformedXml or SbmlError.InternalError) => null,
            var e =>
                $"{e.GetType().Name} {Regex.Replace(e.Message, @"\d+", "0")} {string.Concat(e.StackTrace.Split('\n').Where(l => l.Contains("SbmlTools.")).Take(2))}",
        };

    private static string Mutate(string text, Random random)
    {
        var root = XElement.Parse(text);
        for (var count = 1 + random.Next(25); count > 0; count--)
        {
            var (elements, attributes) = (
                root.Descendants().ToList(),
                root.DescendantsAndSelf().Attributes().Where(a => !a.IsNamespaceDeclaration).ToList()
            );
            if (elements.Count == 0 || attributes.Count == 0)
                break;
            var (element, attribute) = (Pick(elements), Pick(attributes));
            Action[] changes =
            [
                element.Remove,
                attribute.Remove,
                () => element.AddAfterSelf(new XElement(element)),
                () => Pick(elements).Add(new XElement(element)),
                () => attribute.Value = Pick(Values),
                () => attribute.Value = Pick(attributes.FindAll(a => a.Name == attribute.Name)).Value,
                () => attribute.Value = Pick(attributes).Value,
                () => Pick(elements.FindAll(e => !e.HasElements)).Value = Pick(Values),
            ];
            Pick(changes)();
        }
        return root.ToString() is var damaged && random.Next(20) == 0
            ? damaged.Remove(random.Next(damaged.Length - 1), 1)
            : damaged;

        T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }
}
