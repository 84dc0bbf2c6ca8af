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

    /// <summary>A reaction is reversible in SBGN if the arcs on both sides are productions.</summary>
    private static readonly string Reversible = Sbgn()
        .With("\"consumption\" source=\"A\" target=\"r.1\"", "'production' source='r.1' target='A'")
        .With("<start x=\"100\" y=\"120\"/>", "<start x='150' y='120'/>")
        .With("<end x=\"150\" y=\"120\"/>", "<end x='100' y='120'/>");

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

    /// <summary>How to make each file of tests/golden, by its name.</summary>
    private static readonly Dictionary<string, Func<string>> Outputs = ListOutputs();

    public static TheoryData<string> Names => [.. Outputs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_output_is_the_one_that_was_reviewed(string name) => Golden.Match(name, Outputs[name]());

    [Theory]
    [InlineData("writers")]
    [InlineData("pictures")]
    public void No_file_is_left_over(string folder)
    {
        var files = Directory.GetFiles(Path.Combine(Golden.Folder, folder), "*", SearchOption.AllDirectories);
        var fileNames = files.Select(file => Path.GetRelativePath(Golden.Folder, file).Replace('\\', '/'));

        Assert.Empty(fileNames.Except(NamesIn(folder)));
    }

    [Theory]
    [InlineData("writers")]
    [InlineData("pictures")]
    public void Each_feature_shows(string folder)
    {
        var namesByOutput = NamesIn(folder).GroupBy(name => Outputs[name]());

        var alike = namesByOutput.Where(names => names.Count() > 1);
        Assert.Empty(alike.Select(names => string.Join(" = ", names)));
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        Outputs.Keys.Where(name => name.StartsWith(folder, StringComparison.Ordinal));

    private static Dictionary<string, Func<string>> ListOutputs()
    {
        var outputs = new Dictionary<string, Func<string>>();
        foreach (var (name, source, writers) in WrittenFeatures)
        {
            foreach (var writer in writers)
                outputs.Add($"writers/{writer}/{name}.xml", () => Write(source, writer));
        }
        outputs.Add("writers/SbmlLayout/level-2.xml", () => SbmlDocument.Parse(Sbgn()).InLevel(2).Text());

        foreach (var (name, text) in InSbgn())
            outputs.Add(PictureName($"sbgn/{name}"), () => Draw(text));
        foreach (var (name, text) in InCellDesigner())
            outputs.Add(PictureName($"celldesigner/{name}"), () => Draw(text));
        foreach (var (name, text) in InOtherNotations())
            outputs.Add(PictureName(name), () => Draw(text));
        foreach (var (name, paint) in Looks())
            outputs.Add(PictureName($"styling/{name}"), () => DrawPainted(paint));
        return outputs;
    }

    private static string Write(string source, DiagramFormat format) =>
        SbmlDocument.Parse(source).Convert(format).Text();

    private static string Draw(string source) => SbmlDocument.Parse(source).Picture().ToSvg();

    private static string DrawPainted(Func<SbmlDocument, SbmlDocument> paint)
    {
        var map = SbmlDocument.Parse(Sbgn(effect: "inhibition"));
        return paint(map).Picture().ToSvg();
    }

    private static string PictureName(string feature)
    {
        var name = feature.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
        return $"pictures/{name}.svg";
    }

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

    private static IEnumerable<(string Name, Func<SbmlDocument, SbmlDocument> Paint)> Looks()
    {
        var red = new SbmlHighlight { Fill = "red" };
        var loud = new SbmlHighlight
        {
            Fill = "yellow",
            Stroke = "red",
            StrokeWidth = 3,
            FontSize = 20,
        };
        var thickBlue = new SbmlHighlight { Stroke = "blue", StrokeWidth = 3 };
        var changes = TableOf(["id", "change"], ["A", "-2"], ["B", "1"]);
        var levels = TableOf(["id", "level"], ["A", "1"], ["B", "5"], ["M", "9"]);
        var timeCourse = TableOf(["id", "early", "late"], ["A", "-2", "2"], ["B", "1", "NA"]);
        var groups = TableOf(["id", "group"], ["A", "first"], ["B", "second"]);
        var fluxes = TableOf(["id", "flux"], ["r", "3"]);
        var renamed = Sbgn().With("text=\"B\"", "text=\"C\"");
        return
        [
            ("dark", map => map.ApplyTheme(SbmlTheme.Dark)),
            ("grayscale", map => map.Highlight(["A"], red).ApplyTheme(SbmlTheme.Grayscale)),
            ("highlighted-species", map => map.Highlight(["A"], loud)),
            ("highlighted-reaction", map => map.Highlight(["r"], thickBlue)),
            ("diverging-scale", map => map.AddOverlay(changes)),
            ("sequential-scale", map => map.AddOverlay(levels)),
            ("stripes", map => map.AddOverlay(timeCourse, new() { Value = ["early", "late"] })),
            ("categories", map => map.AddOverlay(groups)),
            ("flux", map => map.AddOverlay(fluxes, new() { Minimum = 0, Maximum = 6 })),
            ("differences", map => SbmlDifference.Draw(map, SbmlDocument.Parse(renamed))),
        ];
    }
}
