using System.Text;
using System.Xml.Linq;
using SbmlTools.Formats;

namespace SbmlTools.Tests;

/// <summary>
/// The example maps, and ways to write small files around the few lines that a test is about.
/// </summary>
internal static class Fixtures
{
    public const string LayoutL2 = "http://projects.eml.org/bcb/sbml/level2";
    public const string RenderL2 = "http://projects.eml.org/bcb/sbml/render/level2";
    public const string LayoutL3 = "http://www.sbml.org/sbml/level3/version1/layout/version1";
    public const string RenderL3 = "http://www.sbml.org/sbml/level3/version1/render/version1";

    public const string TwoSpecies = """
        <listOfCompartments><compartment id="c"/></listOfCompartments>
        <listOfSpecies>
        <species id="A" name="Alpha" compartment="c"/><species id="B" compartment="c"/>
        </listOfSpecies>
        <listOfReactions><reaction id="r" reversible="false">
        <listOfReactants><speciesReference species="A"/></listOfReactants>
        <listOfProducts><speciesReference species="B"/></listOfProducts>
        </reaction></listOfReactions>
        """;

    private const string SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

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
    public static SbmlDocument Sample(DiagramFormat format)
    {
        var map = format == DiagramFormat.CellDesigner ? Example() : Example().Convert(format);
        return map.Reopened();
    }

    public static string Level2(string model) =>
        $"""
            <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="m">
            {model}
            </model></sbml>
            """;

    public static string Box(double x, double y, double width, double height)
    {
        var position = FormattableString.Invariant($"""<position x="{x}" y="{y}"/>""");
        var size = FormattableString.Invariant($"""<dimensions width="{width}" height="{height}"/>""");
        return $"<boundingBox>{position}{size}</boundingBox>";
    }

    public static string Line(int x1, int y1, int x2, int y2)
    {
        var ends = $"""<start x="{x1}" y="{y1}"/><end x="{x2}" y="{y2}"/>""";
        var segment = $"""<curveSegment xsi:type="LineSegment">{ends}</curveSegment>""";
        return $"<curve><listOfCurveSegments>{segment}</listOfCurveSegments></curve>";
    }

    /// <summary>
    /// A model with one layout. <paramref name="local"/> and <paramref name="global"/> are its render
    /// informations.
    /// </summary>
    public static string LayoutFile(
        string glyphs,
        string local = null,
        string global = null,
        string model = TwoSpecies
    )
    {
        var globalStyles = RenderList("listOfGlobalRenderInformation", global);
        var localStyles = RenderList("listOfRenderInformation", local);
        return Level2(
            $"""
            <annotation><listOfLayouts xmlns="{LayoutL2}" xmlns:xsi="{SchemaInstance}">
            {globalStyles}<layout id="l">{localStyles}<dimensions width="400" height="300"/>
            {glyphs}
            </layout></listOfLayouts></annotation>
            {model}
            """
        );
    }

    public static SbmlTable TableOf(string[] columns, params string[][] rows) => new(columns, rows);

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

    /// <summary>The document as it is read from its own file, without what a conversion said of it.</summary>
    public static SbmlDocument Reopened(this SbmlDocument document) => SbmlDocument.Parse(document.Text());

    /// <summary>The document with the first occurrence in its text replaced, which has to exist.</summary>
    public static SbmlDocument Edited(this SbmlDocument document, string old, string replacement) =>
        SbmlDocument.Parse(document.Text().With(old, replacement));

    /// <summary>The document as standard SBML of a level, with Layout and Render.</summary>
    public static SbmlDocument InLevel(this SbmlDocument document, int level) =>
        document.Convert(DiagramFormat.SbmlLayout, new SbmlConversionOptions { Level = level });

    public static SbmlPicture Picture(this SbmlDocument document) =>
        SbmlPicture.Draw(document.FindOrMakeLayout());

    public static XElement Svg(this SbmlDocument document) => XElement.Parse(document.Picture().ToSvg());

    public static IEnumerable<XElement> Named(this XContainer parent, string localName) =>
        parent.Descendants().Where(e => e.Name.LocalName == localName);

    public static XElement Group(this XElement svg, string id) =>
        svg.Named("g").First(g => (string)g.Attribute("data-id") == id);

    public static IEnumerable<string> DrawnIds(this XElement svg) =>
        svg.Descendants().Attributes("data-id").Select(id => id.Value);

    /// <summary>The first colour that a glyph is filled with.</summary>
    public static string FillOf(this XElement svg, string id) =>
        svg.Group(id).Descendants().Attributes("fill").First(fill => fill.Value != "none").Value;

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
        content is null ? "" : $"""<annotation><{name} xmlns="{RenderL2}">{content}</{name}></annotation>""";

    private static string FindRoot(DirectoryInfo folder)
    {
        while (!File.Exists(Path.Combine(folder.FullName, "SbmlTools.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
