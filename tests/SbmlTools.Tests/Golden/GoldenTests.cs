using SbmlTools.Compatibility;
using static SbmlTools.Tests.Features;

namespace SbmlTools.Tests;

/// <summary>One reviewed file for each feature of each writer and of each notation.</summary>
[Trait("Category", "Golden")]
public class GoldenTests
{
    private const string Site =
        "<glyph id='s' class='state variable'><state value='P' variable='Y1'/><bbox x='55' y='93' w='36' h='14'/></glyph>";
    private const string Count =
        "<glyph id='n' class='unit of information'><label text='N:2'/><bbox x='25' y='93' w='26' h='14'/></glyph>";
    private const string Member =
        "<glyph id='one' class='macromolecule'><label text='One'/><bbox x='35' y='103' w='50' h='18'/></glyph>";
    private const string Cardinality =
        "<glyph id='two' class='cardinality'><label text='2'/><bbox x='115' y='104' w='16' h='16'/></glyph>";
    private const string Compartment =
        "<glyph id='cell' class='compartment'><label text='Cell'/><bbox x='0' y='70' w='340' h='90'/></glyph>";

    private const DiagramFormat ToLayout = DiagramFormat.SbmlLayout;
    private const DiagramFormat ToCellDesigner = DiagramFormat.CellDesigner;
    private const DiagramFormat ToJDesigner = DiagramFormat.JDesigner;
    private const DiagramFormat ToSbgn = DiagramFormat.Sbgn;
    private const DiagramFormat ToInoh = DiagramFormat.Inoh;

    private static readonly string Reversible = Sbgn()
        .With(
            "class=\"consumption\" source=\"A\" target=\"r.1\"",
            "class='production' source='r.1' target='A'"
        )
        .With(
            "<start x=\"100\" y=\"120\"/><end x=\"150\" y=\"120\"/>",
            "<start x='150' y='120'/><end x='100' y='120'/>"
        );

    /// <summary>Each feature, and the writers that have a place for it.</summary>
    private static readonly (string Name, string Source, DiagramFormat[] Writers)[] WrittenFeatures =
    [
        ("plain", Sbgn(), [ToLayout, ToCellDesigner, ToJDesigner, ToSbgn, ToInoh]),
        ("inhibition", Sbgn(effect: "inhibition"), [ToLayout, ToCellDesigner, ToSbgn, ToInoh]),
        ("stimulation", Sbgn(effect: "stimulation"), [ToCellDesigner, ToSbgn, ToInoh]),
        ("catalysis", Sbgn(effect: "catalysis"), [ToLayout, ToCellDesigner, ToSbgn, ToInoh]),
        ("trigger", Sbgn(effect: "necessary stimulation"), [ToCellDesigner, ToSbgn]),
        ("stoichiometry", Sbgn(onArc: Cardinality), [ToLayout, ToCellDesigner, ToJDesigner, ToSbgn]),
        ("homodimer", Sbgn("macromolecule multimer", Count), [ToLayout, ToCellDesigner, ToSbgn]),
        ("modification", Sbgn(inA: Site), [ToLayout, ToCellDesigner, ToSbgn, ToInoh]),
        ("complex", Sbgn("complex", Member), [ToLayout, ToCellDesigner, ToSbgn, ToInoh]),
        ("gate", SbgnGate("and"), [ToLayout, ToCellDesigner, ToSbgn]),
        ("influence", SbgnInfluence("negative influence"), [ToLayout, ToCellDesigner, ToSbgn]),
        ("reversible", Reversible, [ToCellDesigner, ToJDesigner, ToSbgn]),
        ("compartment", Sbgn(more: Compartment), [ToLayout, ToCellDesigner, ToJDesigner, ToSbgn, ToInoh]),
        ("citation", Sbgn(inA: $"<extension>{Paper}</extension>"), [ToLayout, ToSbgn, ToInoh]),
    ];

    private static readonly Dictionary<string, Func<string>> Outputs = new([.. Written(), .. Pictures()]);

    public static TheoryData<string> Names => [.. Outputs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_output_is_the_one_that_was_reviewed(string name) => Golden.Match(name, Outputs[name]());

    [Theory]
    [InlineData("writers")]
    [InlineData("pictures")]
    public void No_file_is_left_over_and_each_feature_shows(string folder)
    {
        var names = Outputs.Keys.Where(name => name.StartsWith(folder, StringComparison.Ordinal)).ToList();
        var files = Directory.GetFiles(Path.Combine(Golden.Folder, folder), "*", SearchOption.AllDirectories);

        Assert.Empty(
            files.Select(file => Path.GetRelativePath(Golden.Folder, file).Replace('\\', '/')).Except(names)
        );
        Assert.Empty(
            names
                .GroupBy(name => Outputs[name]())
                .Where(same => same.Count() > 1)
                .Select(same => string.Join(" = ", same))
        );
    }

    private static IEnumerable<KeyValuePair<string, Func<string>>> Written()
    {
        foreach (var (name, source, writers) in WrittenFeatures)
        {
            foreach (var writer in writers)
            {
                yield return new($"writers/{writer}/{name}.xml", () =>
                    SbmlDocument.Parse(source).Convert(writer).Text()
                );
            }
        }
        yield return new("writers/SbmlLayout/level-2.xml", () =>
            SbmlDocument.Parse(Sbgn()).Convert(ToLayout, new() { Level = 2 }).Text()
        );
    }

    private static IEnumerable<KeyValuePair<string, Func<string>>> Pictures()
    {
        var maps = InSbgn()
            .Select(map => ($"sbgn/{map.Name}", map.Text))
            .Concat(InCellDesigner().Select(map => ($"celldesigner/{map.Name}", map.Text)))
            .Concat(InOtherNotations());
        foreach (var (name, text) in maps)
        {
            yield return new($"pictures/{FileName(name)}.svg", () =>
                SbmlDocument.Parse(text).Picture().ToSvg()
            );
        }
        foreach (var (name, paint) in Looks())
        {
            yield return new($"pictures/styling/{name}.svg", () =>
                paint(SbmlDocument.Parse(Sbgn(effect: "inhibition"))).Picture().ToSvg()
            );
        }
    }

    private static string FileName(string name) =>
        name.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    private static IEnumerable<(string Name, string Text)> InSbgn()
    {
        string[] entities =
        [
            "macromolecule",
            "simple chemical",
            "nucleic acid feature",
            "unspecified entity",
            "source and sink",
            "phenotype",
            "perturbing agent",
        ];
        string[] effects = ["inhibition", "stimulation", "catalysis", "modulation", "necessary stimulation"];
        string[] processes = ["omitted process", "uncertain process", "association", "dissociation"];
        return
        [
            .. entities.Select(kind => (kind, Sbgn(kind))),
            .. effects.Select(effect => (effect, Sbgn(effect: effect))),
            .. processes.Select(process => (process, Sbgn(process: process))),
            ("multimer", Sbgn("macromolecule multimer", Count)),
            ("clone", Sbgn(inA: "<clone/>")),
            ("state variable", Sbgn(inA: Site)),
            ("complex", Sbgn("complex", Member)),
            ("cardinality", Sbgn(onArc: Cardinality)),
            ("compartment", Sbgn(more: Compartment)),
            ("reversible", Reversible),
            ("and", SbgnGate("and")),
            ("or", SbgnGate("or")),
            ("positive influence", SbgnInfluence("positive influence")),
            ("negative influence", SbgnInfluence("negative influence")),
        ];
    }

    private static IEnumerable<(string Name, string Text)> InCellDesigner()
    {
        string[] kinds =
        [
            "GENERIC",
            "RECEPTOR",
            "ION_CHANNEL",
            "TRUNCATED",
            "GENE",
            "RNA",
            "ANTISENSE_RNA",
            "ION",
            "DRUG",
            "PHENOTYPE",
            "DEGRADED",
            "UNKNOWN",
        ];
        string[] effects =
        [
            "INHIBITION",
            "UNKNOWN_INHIBITION",
            "CATALYSIS",
            "PHYSICAL_STIMULATION",
            "MODULATION",
            "TRIGGER",
        ];
        string[] reactions =
        [
            "TRANSPORT",
            "TRANSCRIPTION",
            "TRANSLATION",
            "KNOWN_TRANSITION_OMITTED",
            "UNKNOWN_TRANSITION",
            "POSITIVE_INFLUENCE",
            "NEGATIVE_INFLUENCE",
        ];
        const string Phosphorylated =
            "<c:listOfModifications><c:modification residue='s' state='phosphorylated'/></c:listOfModifications>";
        return
        [
            .. kinds.Select(kind => (kind, CellDesigner(kind))),
            .. effects.Select(effect => (effect, CellDesigner(effect: effect))),
            .. reactions.Select(reaction => (reaction, CellDesigner(reaction: reaction))),
            ("homodimer", CellDesigner(identity: "<c:state><c:homodimer>2</c:homodimer></c:state>")),
            ("residue", CellDesigner(identity: $"<c:state>{Phosphorylated}</c:state>")),
            ("hypothetical", CellDesigner(identity: "<c:hypothetical>true</c:hypothetical>")),
            ("active", CellDesigner(alias: "<c:activity>active</c:activity>")),
        ];
    }

    private static IEnumerable<(string Name, string Text)> InOtherNotations() =>
        [
            ("default/inhibitor", Layout("inhibitor")),
            ("default/activator", Layout("activator")),
            ("default/modifier", Layout("modifier")),
            ("default/catalyst", Layout("modifier", "SBO:0000013")),
            ("default/reversible", Layout("modifier").With("reversible=\"false\"", "reversible=\"true\"")),
            ("default/logical input", Case("qual-escaped-name.xml").Text()),
            ("jdesigner/activation", JDesigner("rtPositive")),
            ("jdesigner/inhibition", JDesigner("rtNegative")),
            ("jdesigner/gradient", JDesignerTests.Version2),
            ("inoh/inhibition", Inoh("inhibition")),
            ("inoh/catalysis", Inoh("catalysis")),
        ];

    private static IEnumerable<(string Name, Func<SbmlDocument, SbmlDocument> Paint)> Looks() =>
        [
            ("dark", map => map.ApplyTheme(SbmlTheme.Dark)),
            ("grayscale", map =>
                map.Highlight(["A"], new() { Fill = "red" }).ApplyTheme(SbmlTheme.Grayscale)
            ),
            ("highlighted-species", map => map.Highlight(
                    ["A"],
                    new()
                    {
                        Fill = "yellow",
                        Stroke = "red",
                        StrokeWidth = 3,
                        FontSize = 20,
                    }
                )),
            ("highlighted-reaction", map => map.Highlight(["r"], new() { Stroke = "blue", StrokeWidth = 3 })),
            ("diverging-scale", map => map.AddOverlay(
                    new(
                        ["id", "change"],
                        [
                            ["A", "-2"],
                            ["B", "1"],
                        ]
                    )
                )),
            ("sequential-scale", map => map.AddOverlay(
                    new(
                        ["id", "level"],
                        [
                            ["A", "1"],
                            ["B", "5"],
                            ["M", "9"],
                        ]
                    )
                )),
            ("stripes", map => map.AddOverlay(
                    new(
                        ["id", "early", "late"],
                        [
                            ["A", "-2", "2"],
                            ["B", "1", "NA"],
                        ]
                    ),
                    new() { Value = ["early", "late"] }
                )),
            ("categories", map => map.AddOverlay(
                    new(
                        ["id", "group"],
                        [
                            ["A", "first"],
                            ["B", "second"],
                        ]
                    )
                )),
            ("flux", map => map.AddOverlay(
                    new(
                        ["id", "flux"],
                        [
                            ["r", "3"],
                        ]
                    ),
                    new() { Minimum = 0, Maximum = 6 }
                )),
            ("differences", map =>
                SbmlDifference.Draw(map, SbmlDocument.Parse(Sbgn().With("text=\"B\"", "text=\"C\"")))
            ),
        ];
}
