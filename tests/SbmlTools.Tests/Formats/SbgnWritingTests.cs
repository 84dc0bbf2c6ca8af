using System.Xml.Linq;
using SbmlTools.Geometry;
using static SbmlTools.Tests.WrittenSbgn;

namespace SbmlTools.Tests;

/// <summary>
/// What another program finds in our SBGN-ML: classes, references and geometry, without our own annotation.
/// </summary>
public class SbgnWritingTests
{
    private const string Figures = """
        <glyph id="tag" class="tag" orientation="left"><label text="Out"/><bbox x="360" y="105" w="50" h="30"/></glyph>
        <glyph id="sub" class="submap" mapRef="absent"><label text="Rest"/><bbox x="0" y="200" w="200" h="80"/>
        <glyph id="end" class="terminal" orientation="down" tagRef="tag"><label text="In"/><bbox x="45" y="200" w="30" h="30"/></glyph></glyph>
        <glyph id="note" class="annotation"><label text="Look"/><callout target="B"><point x="280" y="100"/></callout><bbox x="260" y="10" w="70" h="40"/></glyph>
        <arc id="same" class="equivalence arc" source="B" target="tag"><start x="320" y="120"/><end x="360" y="120"/></arc>
        <arc id="into" class="equivalence arc" source="A" target="end"><start x="60" y="140"/><end x="60" y="200"/></arc>
        """;

    private static readonly Dictionary<string, Func<SbmlDocument>> Maps = new()
    {
        ["signalling.xml"] = () => Fixture("signalling.xml"),
        ["process.sbgn"] = () => Fixture("process.sbgn"),
        ["activity.sbgn"] = () => Fixture("activity.sbgn"),
        ["egfr.xml"] = () => Example(),
        ["respiration.xml"] = () => Example("respiration.xml"),
        ["jak-stat.inoh"] = () => Example("jak-stat.inoh"),
        ["gates in a row"] = () => SbmlDocument.Parse(GatesInARow),
    };

    public static TheoryData<string> Names => [.. Maps.Keys];

    private static string GatesInARow =>
        Features
            .SbgnGate("and")
            .With(
                "source=\"N\" target=\"g.1\"><start x=\"210\" y=\"20\"/>",
                "source='h.2' target='g.1'><start x='240' y='75'/>"
            )
            .With(
                "</map>",
                """
                <glyph id="h" class="not"><bbox x="230" y="50" w="20" h="20"/><port id="h.1" x="240" y="45"/><port id="h.2" x="240" y="75"/></glyph>
                <arc id="o" class="logic arc" source="N" target="h.1"><start x="240" y="30"/><end x="240" y="45"/></arc></map>
                """
            );

    [Theory]
    [MemberData(nameof(Names))]
    public void An_arc_that_names_a_port_touches_it(string name)
    {
        var map = Written(Maps[name]());

        var ports = map.Named("port").ToDictionary(Id, At);
        var starts = map.Named("arc").Select(arc => (Names: Get(arc, "source"), Point: Child(arc, "start")));
        var ends = map.Named("arc").Select(arc => (Names: Get(arc, "target"), Point: Child(arc, "end")));
        var atPorts = starts.Concat(ends).Where(end => ports.ContainsKey(end.Names)).ToList();
        Assert.NotEmpty(atPorts);
        Assert.All(atPorts, end => Assert.Equal(ports[end.Names], At(end.Point)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Ids_are_distinct_and_every_reference_has_its_element(string name)
    {
        var map = Written(Maps[name]());

        var elements = map.Descendants().Where(e => e.Name.LocalName is "glyph" or "arc" or "port");
        var ids = elements.Select(Id).ToList();
        var references = map.Descendants()
            .Attributes()
            .Where(a => a.Name.LocalName is "source" or "target" or "compartmentRef");
        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(references.Select(reference => reference.Value).Except(ids));
    }

    [Fact]
    public void A_gate_may_feed_another()
    {
        var map = Written(GatesInARow);

        Assert.Equal("logic arc h_out g_in", Ends(ById(map, "n")));
        Assert.Equal("stimulation g_out r", Ends(ById(map, "act")));
    }

    [Fact]
    public void A_gate_between_activities_has_logic_arcs_in_and_an_influence_out()
    {
        var map = Written(Fixture("activity.sbgn"));

        Assert.Equal("activity flow", Get(map, "language"));
        Assert.Equal(
            [
                "logic arc A both_in",
                "logic arc B both_in",
                "negative influence A B",
                "negative influence both_out C",
                "positive influence C Y",
            ],
            map.Named("arc").Select(Ends).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Equivalence_arcs_keep_their_ends_and_points()
    {
        var map = Written(Features.Sbgn(more: Figures));

        var equivalences = map.Named("arc")
            .Select(Ends)
            .Where(arc => arc.StartsWith("eq", StringComparison.Ordinal));
        Assert.Equal(["equivalence arc B tag", "equivalence arc A end"], equivalences);
        Assert.Equal(["start (320, 120)", "end (360, 120)"], PointsOf(ById(map, "same")));
    }

    [Fact]
    public void A_tag_keeps_its_direction_and_label()
    {
        var tag = OfClass(Written(Features.Sbgn(more: Figures)), "tag");

        Assert.Equal("left", Get(tag, "orientation"));
        Assert.Equal("Out", LabelOf(tag));
    }

    [Fact]
    public void A_terminal_keeps_its_tag_and_its_submap_loses_a_reference_to_no_map()
    {
        var terminal = OfClass(Written(Features.Sbgn(more: Figures)), "terminal");

        var submap = terminal.Parent;
        Assert.Equal("down", Get(terminal, "orientation"));
        Assert.Equal("tag", Get(terminal, "tagRef"));
        Assert.Equal("submap", Get(submap, "class"));
        Assert.Null(Get(submap, "mapRef"));
        Assert.Null(Get(submap, "orientation"));
    }

    [Fact]
    public void An_annotation_keeps_its_callout()
    {
        var callout = Written(Features.Sbgn(more: Figures)).Named("callout").Single();

        Assert.Equal("B", Get(callout, "target"));
        Assert.Equal(new SbmlPoint(280, 100), At(Child(callout, "point")));
        Assert.Equal(new Box(260, 10, 70, 40), BoxOf(callout.Parent));
    }

    [Fact]
    public void A_submap_still_names_a_map_of_the_file()
    {
        var second =
            "<map id='second' language='process description'><glyph id='C' class='macromolecule'><label text='C'/><bbox x='0' y='0' w='80' h='40'/></glyph></map>";
        var source = Features
            .Sbgn(more: Figures)
            .With("absent", "second")
            .With("</sbgn>", second + "</sbgn>");

        var file = Written(source).Parent;

        Assert.Equal(Id(file.Named("map").Last()), Get(OfClass(file, "submap"), "mapRef"));
        Assert.Equal(2, file.Named("map").Count());
    }

    [Fact]
    public void A_free_text_becomes_an_annotation_and_a_free_shape_is_named_as_lost()
    {
        var source = LayoutQuirkTests.Sound.With(
            "</listOfTextGlyphs>",
            $"""
            <textGlyph id="note" text="Draft">{Box(10, 10, 60, 20)}</textGlyph></listOfTextGlyphs>
            <listOfAdditionalGraphicalObjects>
            <graphicalObject id="blob">{Box(10, 200, 60, 20)}</graphicalObject>
            </listOfAdditionalGraphicalObjects>
            """
        );

        var converted = SbmlDocument.Parse(source).Convert(DiagramFormat.Sbgn);

        var note = OfClass(XElement.Parse(converted.Text()), "annotation");
        Assert.Equal(("note", "Draft"), (Id(note), LabelOf(note)));
        Assert.True(BoxOf(note).Contains(new SbmlPoint(40, 20)));
        Assert.Equal(
            "SBGN has no place for these free shapes and lines (blob).",
            Assert.Single(converted.Diagnostics, d => d.Code == "PictureLoss").Message
        );
    }

    [Fact]
    public void Nodes_without_any_line_are_a_process_description()
    {
        var source = LayoutFile(
            $"""
            <listOfSpeciesGlyphs>
            <speciesGlyph id='g' species='A'>{Box(0, 0, 60, 40)}</speciesGlyph>
            </listOfSpeciesGlyphs>
            """
        );

        Assert.Equal("process description", Get(Written(source), "language"));
    }

    [Fact]
    public void A_tag_may_stand_for_a_compartment_and_a_terminal_loses_a_reference_to_nothing()
    {
        var compartment =
            "<glyph id='c' class='compartment'><label text='C'/><bbox x='220' y='80' w='100' h='90'/></glyph>";
        var figures = Figures.With("source=\"B\"", "source='c'").With("tagRef=\"tag\"", "tagRef='absent'");

        var map = Written(Features.Sbgn(more: figures + compartment));

        Assert.Equal("equivalence arc c tag", Ends(ById(map, "same")));
        Assert.Null(Get(OfClass(map, "terminal"), "tagRef"));
    }

    [Fact]
    public void A_style_is_named_as_lost()
    {
        var losses = LossesOf(Case("custom-style.xml"));

        Assert.Contains("SBGN has shapes of its own, and flat colours (custom).", losses);
    }

    [Fact]
    public void The_notes_of_a_molecule_are_named_as_lost()
    {
        const string Protein = "<c:protein id=\"p_E\" name=\"Enzyme\" type=\"GENERIC\"";
        const string Notes = "<c:notes><p xmlns='http://www.w3.org/1999/xhtml'>Curated.</p></c:notes>";
        var noted = Fixture("signalling.xml").Edited($"{Protein}/>", $"{Protein}>{Notes}</c:protein>");

        Assert.Contains(
            "The notes of proteins, genes and RNAs, apart from their species, were left out (p_E).",
            LossesOf(noted)
        );
    }

    [Fact]
    public void A_side_view_is_left_out_and_named_as_lost()
    {
        var pathway = Example("jak-stat.inoh");
        var ending = $"left out ({pathway.Layouts[1].Id}).";

        Assert.Contains(LossesOf(pathway), loss => loss.EndsWith(ending, StringComparison.Ordinal));
        Assert.Single(Written(pathway).Parent.Named("map"));
    }

    [Fact]
    public void A_map_of_influences_alone_is_an_activity_flow()
    {
        var map = Written(Features.CellDesigner(reaction: "NEGATIVE_INFLUENCE"));

        Assert.Equal("activity flow", Get(map, "language"));
    }

    private static List<string> LossesOf(SbmlDocument source) =>
        [.. source.Convert(DiagramFormat.Sbgn).Diagnostics.Select(d => d.Message)];
}
