using System.Text;
using System.Xml.Linq;
using SbmlTools.Formats;

namespace SbmlTools.Tests;

/// <summary>
/// The example maps, and ways to write small files around the few lines that a test is about.
/// </summary>
internal static class Fixtures
{
    public const string LayoutL3 = "http://www.sbml.org/sbml/level3/version1/layout/version1";
    public const string RenderL3 = "http://www.sbml.org/sbml/level3/version1/render/version1";

    public const string TwoSpecies = """
        <listOfCompartments><compartment id="c"/></listOfCompartments>
        <listOfSpecies><species id="A" name="Alpha" compartment="c"/><species id="B" compartment="c"/></listOfSpecies>
        <listOfReactions><reaction id="r" reversible="false">
        <listOfReactants><speciesReference species="A"/></listOfReactants><listOfProducts><speciesReference species="B"/></listOfProducts>
        </reaction></listOfReactions>
        """;

    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static TheoryData<DiagramFormat> EveryFormat => [.. Enum.GetValues<DiagramFormat>()];

    public static string ExamplePath(string name) => Path.Combine(Root, "examples", "maps", name);

    public static string CasePath(string name, string folder = "drawing") =>
        Path.Combine(Root, "tests", "cases", folder, name);

    /// <summary>A small file with one fault that real files have.</summary>
    public static SbmlDocument Case(string name, string folder = "drawing") =>
        SbmlDocument.Load(CasePath(name, folder));

    public static SbmlDocument Fixture(string name) =>
        SbmlDocument.Load(Path.Combine(Root, "tests", "fixtures", name));

    public static SbmlDocument Example(string name = "egfr.xml") => SbmlDocument.Load(ExamplePath(name));

    /// <summary>The signalling example as a file of any format.</summary>
    public static SbmlDocument Sample(DiagramFormat format) =>
        SbmlDocument.Parse(
            (format == DiagramFormat.CellDesigner ? Example() : Example().Convert(format)).Text()
        );

    public static string Level2(string model) =>
        $"""
            <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="m">
            {model}
            </model></sbml>
            """;

    public static string Box(double x, double y, double width, double height) =>
        FormattableString.Invariant(
            $"""<boundingBox><position x="{x}" y="{y}"/><dimensions width="{width}" height="{height}"/></boundingBox>"""
        );

    public static string Line(int x1, int y1, int x2, int y2) =>
        $"""<curve><listOfCurveSegments><curveSegment xsi:type="LineSegment"><start x="{x1}" y="{y1}"/><end x="{x2}" y="{y2}"/></curveSegment></listOfCurveSegments></curve>""";

    public static string LayoutFile(
        string glyphs,
        string local = null,
        string global = null,
        string model = TwoSpecies
    ) =>
        Level2(
            $"""
            <annotation><listOfLayouts xmlns="http://projects.eml.org/bcb/sbml/level2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
            {RenderList("listOfGlobalRenderInformation", global)}<layout id="l">{RenderList(
                "listOfRenderInformation",
                local
            )}<dimensions width="400" height="300"/>
            {glyphs}
            </layout></listOfLayouts></annotation>
            {model}
            """
        );

    public static byte[] Bytes(this SbmlDocument document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return stream.ToArray();
    }

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static string Text(this SbmlDocument document) => Encoding.UTF8.GetString(document.Bytes());

    public static SbmlDocument Read(byte[] bytes) =>
        new(DocumentReader.Read(bytes, origin: default, notices: [], CancellationToken.None));

    public static SbmlPicture Picture(this SbmlDocument document) =>
        SbmlPicture.Draw(document.FindOrMakeLayout());

    public static XElement Svg(this SbmlDocument document) => XElement.Parse(document.Picture().ToSvg());

    public static IEnumerable<XElement> Named(this XContainer parent, string localName) =>
        parent.Descendants().Where(e => e.Name.LocalName == localName);

    public static XElement Group(this XElement svg, string id) =>
        svg.Named("g").First(g => (string)g.Attribute("data-id") == id);

    public static SbmlGlyph Glyph(this SbmlDocument document, string id) =>
        document.FindLayout().Glyphs.Single(g => g.Id == id);

    public static List<SbmlGlyph> Glyphs(this SbmlDocument document, GlyphKind kind) =>
        [.. document.FindLayout().OfKind(kind)];

    public static (double, double, double, double) Place(this SbmlGlyph glyph) =>
        (glyph.X, glyph.Y, glyph.Width, glyph.Height);

    public static List<string> Errors(this SbmlDocument document) =>
        [.. document.Check().Where(d => d.Severity == "Error").Select(d => d.ToString())];

    /// <summary>Replaces the first occurrence, which has to exist.</summary>
    public static string With(this string text, string old, string replacement)
    {
        var at = text.IndexOf(old, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The fixture lacks {old}");
        return text.Remove(at, old.Length).Insert(at, replacement);
    }

    private static string RenderList(string name, string content) =>
        content is null
            ? ""
            : $"""<annotation><{name} xmlns="http://projects.eml.org/bcb/sbml/render/level2">{content}</{name}></annotation>""";

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "SbmlTools.sln"))
            ? folder.FullName
            : FindRoot(folder.Parent);
}
