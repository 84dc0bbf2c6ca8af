using System.Globalization;
using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>
/// Damages sound files at random. SBMLTOOLS_MUTATIONS sets how many of each, for a longer run.
/// </summary>
public class MutationTests
{
    internal static readonly int Rounds = ReadRounds();

    private const int UsualRounds = 120;
    private const int MostChanges = 25;

    /// <summary>
    /// One damaged file in this many also loses a character, and may then not be XML at all.
    /// </summary>
    private const int LostCharacterOdds = 20;
    private static readonly string[] AwkwardValues =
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

    public static TheoryData<string> SoundFiles =>
        [.. Enum.GetNames<DiagramFormat>(), "jak-stat.inoh", "bare", "render", "level1", "jdesigner2"];

    [Theory]
    [MemberData(nameof(SoundFiles))]
    public void Damage_gives_a_result_or_a_clear_error(string name)
    {
        var sound = SoundFile(name);
        var rounds = name is "bare" or "render" ? Rounds / 6 : Rounds;

        var failures = Enumerable
            .Range(0, rounds)
            .AsParallel()
            .Select(seed => (Seed: seed, Failure: FailureAfterDamage(sound, seed)))
            .Where(outcome => outcome.Failure is not null)
            .ToList();

        Assert.True(failures.Count == 0, string.Join("\n", failures.DistinctBy(outcome => outcome.Failure)));
    }

    [CorpusFact]
    public void Damaged_real_files_give_a_result_or_a_clear_error()
    {
        const int MostBytes = 400_000;
        var small = Corpus.Documents.Where(document => document.Bytes().Length < MostBytes);

        // XElement, which does the damage, cannot read the others.
        var wellFormed = small.Where(document => document.Diagnostics.All(d => d.Code != "UndeclaredPrefix"));

        Corpus.Each(wellFormed, document =>
        {
            var sound = document.Text().TrimStart('\uFEFF').Trim();
            var seeds = Enumerable.Range(start: document.Bytes().Length, count: Rounds / UsualRounds);

            var failures = seeds.Select(seed => FailureAfterDamage(sound, seed));

            Assert.Equal("", string.Concat(failures.Distinct()));
        });
    }

    [Fact]
    public void Damaged_tables_give_a_result_or_a_clear_error()
    {
        using var scratch = new Scratch();
        var map = Example();
        var sound = File.ReadAllBytes(Path.Combine(Root, "examples", "expression.csv"));
        var options = new SbmlOverlayOptions { Value = ["log2FC_1h"] };

        Assert.All(Enumerable.Range(0, Rounds), seed =>
        {
            var path = scratch.Write("data.csv", DamageTable(sound, new Random(seed)));

            var failure = EveryOperation.FailureOf(() => map.AddOverlay(SbmlTable.Load(path), options).Svg());

            Assert.Null(failure);
        });
    }

    private static int ReadRounds()
    {
        var asked = Environment.GetEnvironmentVariable("SBMLTOOLS_MUTATIONS");
        return asked is null ? UsualRounds : int.Parse(asked, CultureInfo.InvariantCulture);
    }

    private static string SoundFile(string name) =>
        name switch
        {
            "jak-stat.inoh" => Example(name).Text(),
            "bare" => Example("respiration.xml").Text(),
            "render" => Example().ApplyTheme(SbmlTheme.Dark).InLevel(3).Text(),
            "level1" => CoreTests.Level1,
            "jdesigner2" => JDesignerTests.Version2,
            _ => Sample(Enum.Parse<DiagramFormat>(name)).Text(),
        };

    private static string FailureAfterDamage(string sound, int seed)
    {
        var damaged = DamageXml(sound, new Random(seed));
        return EveryOperation.FirstFailure(damaged, everyFormat: false, seed);
    }

    private static byte[] DamageTable(byte[] sound, Random random)
    {
        const string AwkwardBytes = "\",;\t\n\r\0e9-.\xff";
        const int Changes = 4;
        var bytes = sound.ToArray();
        for (var i = 0; i < Changes; i++)
        {
            var at = random.Next(bytes.Length);
            bytes[at] = (byte)AwkwardBytes[random.Next(AwkwardBytes.Length)];
        }
        return bytes;
    }

    private static string DamageXml(string text, Random random)
    {
        var root = XElement.Parse(text);
        var changes = 1 + random.Next(MostChanges);
        for (var i = 0; i < changes; i++)
            MakeOneChange(root, random);

        var damaged = root.ToString();
        var losesCharacter = random.Next(LostCharacterOdds) == 0;
        return losesCharacter ? damaged.Remove(random.Next(damaged.Length - 1), 1) : damaged;
    }

    private static void MakeOneChange(XElement root, Random random)
    {
        var elements = root.Descendants().ToList();
        var attributes = root.DescendantsAndSelf()
            .Attributes()
            .Where(a => !a.IsNamespaceDeclaration)
            .ToList();
        if (elements.Count == 0 || attributes.Count == 0)
            return;

        var element = Pick(elements);
        var attribute = Pick(attributes);
        Action[] changes =
        [
            element.Remove,
            attribute.Remove,
            () => element.AddAfterSelf(new XElement(element)),
            () => Pick(elements).Add(new XElement(element)),
            () => attribute.Value = Pick(AwkwardValues),
            () => attribute.Value = Pick(attributes.FindAll(a => a.Name == attribute.Name)).Value,
            () => attribute.Value = Pick(attributes).Value,
            () => Pick(elements.FindAll(e => !e.HasElements)).Value = Pick(AwkwardValues),
        ];
        var change = Pick(changes);
        change();

        T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }
}
