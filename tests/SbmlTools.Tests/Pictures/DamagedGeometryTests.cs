using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SbmlTools.Compatibility;
using SbmlTools.Layouts;

namespace SbmlTools.Tests;

/// <summary>Each fault of geometry is put into every place where a file of any format can have it.</summary>
public class DamagedGeometryTests
{
    private static readonly string[] Widths = ["w", "width", "Width"];
    private static readonly string[] Heights = ["h", "height", "Height"];
    private static readonly string[] Places =
    [
        "x",
        "y",
        "sx",
        "sy",
        "ex",
        "ey",
        "cx",
        "cy",
        "XPoint",
        "YPoint",
    ];

    [Theory]
    [MemberData(nameof(SmallMaps.Names), MemberType = typeof(SmallMaps))]
    public void No_single_number_blows_the_picture_up_in_silence(string name)
    {
        var sound = new DrawnMap(SbmlDocument.Parse(SmallMaps.Text(name)));

        AssertAtEachPlace(name, CoordinatesIn, (attribute, index) =>
        {
            // A size below zero would only turn the box round.
            var isNegative = index % 2 == 1 && Places.Contains(attribute.Name.LocalName);
            attribute.Value = isNegative ? "-2000000" : "2000000";

            var document = SbmlDocument.Parse(attribute.Document.ToString());
            var drawn = new DrawnMap(document);

            Assert.InRange(drawn.LongerSide, 0, 2 * sound.LongerSide + 200);
            if (XNode.DeepEquals(sound.Svg, drawn.Svg))
                return;
            var diagnostics = document.Diagnostics.Concat(document.Picture().Diagnostics);
            Assert.Contains(diagnostics, d => d.Code == "GeometryRepaired");
        });
    }

    [Fact]
    public void Nor_does_any_edit_point_of_CellDesigner()
    {
        AssertAtEachPlace("CellDesigner", EditPointListsIn, (list, _) =>
        {
            var reaction = list.Parent.AncestorsAndSelf().First(e => e.Name.LocalName == "reaction");
            var points = ValueOf(list).Split(' ');
            for (var i = 0; i < points.Length; i++)
            {
                var damaged = points.ToArray();
                damaged[i] = "900000,1400000";
                SetValue(list, string.Join(" ", damaged));

                var document = SbmlDocument.Parse(list.Document.ToString());
                var drawn = new DrawnMap(document);

                Assert.InRange(drawn.LongerSide, 0, 1200);
                Assert.Empty(drawn.SunkenHeads());
                var repair = Assert.Single(document.Diagnostics, d => d.Code == "GeometryRepaired");
                Assert.StartsWith(reaction.Attribute("id").Value, repair.ElementId);
            }
        });
    }

    [Theory]
    [MemberData(nameof(SmallMaps.Names), MemberType = typeof(SmallMaps))]
    public void Nodes_without_sizes_are_boxes_with_their_names(string name)
    {
        var sound = SbmlDocument.Parse(SmallMaps.Text(name));
        var root = XElement.Parse(sound.Text());
        foreach (var size in AttributesNamed(root, [.. Widths, .. Heights]))
        {
            if (size.Parent.Name.LocalName is not ("line" or "rectangle"))
                size.Value = "0";
        }

        var document = SbmlDocument.Parse(root.ToString());
        var drawn = new DrawnMap(document);

        var nodes = document
            .FindLayout()
            .Glyphs.Where(g => g.Meaning is { Entity: not null, View: GlyphView.Usual })
            .ToList();
        Assert.NotEmpty(nodes);
        Assert.All(nodes, node => Assert.True(node.Width >= 20 && node.Height >= 15, node.Id));
        Assert.Empty(drawn.UnlabelledSpecies());
        Assert.Empty(drawn.SunkenHeads());

        // JDesigner sizes a node by its name whenever the file does not.
        if (!name.StartsWith("JDesigner", StringComparison.Ordinal))
        {
            Assert.Contains(document.Diagnostics, d =>
                d.Code == "GeometryRepaired" && d.Message.Contains("no size")
            );
        }
    }

    [Fact]
    public void A_bend_inside_the_product_does_not_turn_the_arrow_round()
    {
        // The product's box runs from x = 480 to 560, and the bend is at 497.
        var document = SbmlDocument.Parse(Case("far-point.xml").Text().With("900,1400", "0.95,0"));

        var line = document.Glyphs(GlyphKind.Link).Single(link => link.Role == "Product").Points;
        Assert.Equal(480, line[^1].X, 0.01);
        Assert.All(line, point => Assert.InRange(point.X, 0, 480.01));
    }

    [Fact]
    public void A_head_at_the_far_side_of_its_process_box_is_painted_over_the_box()
    {
        var text = Fixture("signalling.xml").Text();
        var ports = Enumerable
            .Range(2, 6)
            .Select(port =>
                Regex.Replace(text, "targetLineIndex=\"-1,\\d\"", $"targetLineIndex=\"-1,{port}\"")
            );
        var pictures = ports.Select(variant => new DrawnMap(SbmlDocument.Parse(variant))).ToList();

        Assert.Contains(pictures, picture => picture.SunkenHeads().Count > 0);
        Assert.All(pictures, picture => Assert.Empty(picture.HiddenHeads()));
    }

    [Fact]
    public void A_text_style_with_the_size_0_that_old_libSBML_wrote_still_shows_the_names()
    {
        const string Style = """
            <renderInformation id="r"><listOfStyles>
            <style typeList="TEXTGLYPH"><g font-size="0" stroke-width="0"/></style>
            </listOfStyles></renderInformation>
            """;
        var box = Box(100, 100, 60, 40);
        var glyphs = $"""
            <listOfSpeciesGlyphs><speciesGlyph id="gA" species="A">{box}</speciesGlyph></listOfSpeciesGlyphs>
            <listOfTextGlyphs>
            <textGlyph id="tA" graphicalObject="gA" originOfText="A">{box}</textGlyph>
            </listOfTextGlyphs>
            """;

        var document = SbmlDocument.Parse(LayoutFile(glyphs, local: Style));

        Assert.Equal(["Alpha"], new DrawnMap(document).Texts);
    }

    [Theory]
    [InlineData("SBML Layout", "<end x=\"300\" y=\"120\"/>", "<end x=\"240\" y=\"120\"/>")]
    [InlineData("SBGN", "<end x=\"300\" y=\"120\"/>", "<end x=\"220\" y=\"120\"/>")]
    [InlineData(
        "SBGN",
        "<end x=\"300\" y=\"120\"/>",
        "<next x=\"260\" y=\"120\"/><end x=\"220\" y=\"120\"/>"
    )]
    [InlineData("SBGN", "<end x=\"300\" y=\"120\"/>", "<end x=\"700\" y=\"500\"/>")]
    public void A_line_that_ends_where_it_starts_or_nowhere_is_drawn_to_its_node(
        string name,
        string end,
        string damaged
    )
    {
        var document = SbmlDocument.Parse(SmallMaps.Text(name).With(end, damaged));

        Assert.Equal("out", Assert.Single(document.Diagnostics, d => d.Code == "GeometryRepaired").ElementId);
        var tip = Assert.Single(new DrawnMap(document).TipsOf("out"));
        Assert.Equal([300, 120], [tip.X, tip.Y], (a, b) => Math.Abs(a - b) <= 1);
    }

    [Fact]
    public void So_is_a_modifier_of_JDesigner()
    {
        var document = SbmlDocument.Parse(
            SmallMaps
                .Text("JDesigner 2")
                .With(
                    "<jd2:pt x=\"190\" y=\"10\"/><jd2:pt x=\"140\" y=\"55\"/>",
                    "<jd2:pt x=\"240\" y=\"62\"/>"
                )
        );

        Assert.Equal("GeometryRepaired", Assert.Single(document.Diagnostics).Code);
        Assert.InRange(
            document.Glyphs(GlyphKind.Link).Single(link => link.Role == "Activator").Width,
            60,
            90
        );
    }

    [Fact]
    public void So_is_an_edge_of_INOH()
    {
        var root = XElement.Parse(SmallMaps.Text("INOH"));
        var edge = root.Elements("edge").First();
        var id = (string)edge.Attribute("LID");
        edge.Element("graphics")
            .ReplaceNodes(
                XElement.Parse("<sourcePoint XPoint='700' YPoint='9'/>"),
                XElement.Parse("<targetPoint XPoint='700' YPoint='9'/>")
            );

        var document = SbmlDocument.Parse(root.ToString());

        Assert.Equal(id, Assert.Single(document.Diagnostics, d => d.Code == "GeometryRepaired").ElementId);
        var mended = document.Glyph(id).Points;
        var sound = Example("jak-stat.inoh").Glyph(id).Points;
        Assert.InRange(mended[0].DistanceTo(sound[0]) + mended[^1].DistanceTo(sound[^1]), 0, 20);
    }

    [Theory]
    [InlineData("<rectangle x='0' y='0' width='100%' height='100%'/>", 330, 299)]
    [InlineData("<rectangle x='0' y='0' width='100%' height='100%'/>", 308, 299)]
    [InlineData("<ellipse cx='50%' cy='50%' rx='15'/>", 330, 314)]
    [InlineData("<ellipse cx='50%' cy='50%' rx='15'/>", 308, 308)]
    [InlineData(
        "<polygon><listOfElements><element x='50%' y='0'/><element x='100%' y='50%'/><element x='50%' y='100%'/><element x='20' y='50%'/></listOfElements></polygon>",
        335,
        319
    )]
    public void A_curve_of_SBML_Layout_stops_at_the_shape_that_is_drawn(string shape, int givenEnd, int tipX)
    {
        var style =
            $"<renderInformation id='i'><listOfStyles><style idList='gB'><g fill='#ffff00'>{shape}</g></style></listOfStyles></renderInformation>";
        var text = LayoutQuirkTests
            .Sound.With(
                "<dimensions",
                $"<annotation><listOfRenderInformation>{style}</listOfRenderInformation></annotation><dimensions"
            )
            .With("<end x=\"300\"", $"<end x=\"{givenEnd}\"");

        Assert.Equal(tipX, Assert.Single(new DrawnMap(SbmlDocument.Parse(text)).TipsOf("out")).X, 0.5);
    }

    [Fact]
    public void A_modifier_of_SBML_Layout_stops_short_of_the_box_of_its_reaction()
    {
        var modifier =
            $"<speciesReferenceGlyph id='stop' speciesGlyph='gI' role='inhibitor'>{Line(230, 20, 230, 120)}</speciesReferenceGlyph>";
        var text = LayoutQuirkTests
            .Sound.With(Line(220, 120, 240, 120), Box(220, 110, 20, 20))
            .With(
                "<speciesGlyph",
                $"<speciesGlyph id='gI' species='A'>{Box(200, 0, 60, 20)}</speciesGlyph><speciesGlyph"
            )
            .With("<speciesReferenceGlyph", modifier + "<speciesReferenceGlyph");

        Assert.InRange(Assert.Single(new DrawnMap(SbmlDocument.Parse(text)).TipsOf("stop")).Y, 105, 109);
    }

    [Theory]
    [InlineData("CellDesigner", "bounds")]
    [InlineData("SBGN", "bbox")]
    [InlineData("logical model", "position")]
    public void Nodes_that_are_all_in_one_place_are_set_apart(string name, string element)
    {
        var root = XElement.Parse(SmallMaps.Text(name));
        foreach (var place in root.Named(element).Attributes().Where(a => a.Name.LocalName is "x" or "y"))
            place.Value = "5";
        root.Named("arc").Elements().Remove();

        var document = SbmlDocument.Parse(root.ToString());

        Assert.Contains(document.Diagnostics, d =>
            d.Code == "GeometryRepaired" && d.Message.Contains("same position")
        );
        AssertNoNodesOverlap(document.FindLayout());
        AssertNoNodesOverlap(document.FindOrMakeLayout());
        AssertNoNodesOverlap(document.Arrange().FindLayout());
    }

    [Fact]
    public void A_large_map_with_parts_far_apart_is_left_as_it_is()
    {
        var glyphs = Enumerable
            .Range(0, 12)
            .Select(i =>
                $"<speciesGlyph id='g{i}' species='A'>{Box(i % 2 * 30_000 + 100 * i, 0, 60, 40)}</speciesGlyph>"
            );
        var document = SbmlDocument.Parse(
            LayoutFile($"<listOfSpeciesGlyphs>{string.Concat(glyphs)}</listOfSpeciesGlyphs>")
        );

        Assert.Empty(document.Diagnostics);
        Assert.Equal(31_100, document.Glyph("g11").X);
    }

    private static IEnumerable<XAttribute> AttributesNamed(XElement root, string[] names) =>
        root.Descendants().Attributes().Where(a => names.Contains(a.Name.LocalName));

    private static IEnumerable<XAttribute> CoordinatesIn(XElement root) =>
        AttributesNamed(root, [.. Places, .. Widths, .. Heights]);

    /// <summary>CellDesigner lists edit points in elements and in attributes.</summary>
    private static IEnumerable<XObject> EditPointListsIn(XElement root) =>
        [.. root.Named("editPoints"), .. root.Descendants().Attributes("editPoints")];

    private static string ValueOf(XObject holder) =>
        holder is XElement element ? element.Value : ((XAttribute)holder).Value;

    private static void SetValue(XObject holder, string value)
    {
        if (holder is XElement element)
            element.Value = value;
        else
            ((XAttribute)holder).Value = value;
    }

    private static void AssertNoNodesOverlap(SbmlLayout layout)
    {
        var entities = layout.Glyphs.Where(glyph => glyph.Meaning.Entity is not null);
        var outermost = entities.Where(glyph => glyph.Parent?.Meaning.Entity is null).ToList();
        Assert.All(outermost, node => Assert.DoesNotContain(outermost, other => Overlap(node, other)));

        static bool Overlap(SbmlGlyph node, SbmlGlyph other) =>
            node != other && node.Bounds.Value.Intersect(other.Bounds.Value) is not null;
    }

    /// <summary>
    /// Runs a check on a fresh copy of a map for each of some places in it, and lists all that fail.
    /// </summary>
    private static void AssertAtEachPlace<T>(
        string name,
        Func<XElement, IEnumerable<T>> places,
        Action<T, int> check
    )
        where T : XObject
    {
        var text = SmallMaps.Text(name);
        var count = places(XElement.Parse(text)).Count();
        Assert.NotEqual(0, count);

        List<string> failures = [];
        for (var i = 0; i < count; i++)
        {
            var place = places(XDocument.Parse(text, LoadOptions.SetLineInfo).Root).ElementAt(i);
            var line = ((IXmlLineInfo)place).LineNumber;
            var where = $"line {line}, {place.Parent.Name.LocalName} {(place as XAttribute)?.Name.LocalName}";
            if (Record.Exception(() => check(place, i)) is { } failure)
                failures.Add($"{where}: {failure.Message.ReplaceLineEndings(" ")}");
        }
        Assert.True(failures.Count == 0, string.Join("\n", failures));
    }
}
