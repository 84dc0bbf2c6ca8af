using System.Xml.Linq;
using SbmlTools.Compatibility;
using SbmlTools.Geometry;

namespace SbmlTools.Tests;

/// <summary>What another program finds in our SBGN-ML: classes, references and geometry, without our own annotation.</summary>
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

        var ends = map.Named("arc")
            .SelectMany(arc =>
                new[]
                {
                    (Arc: arc, Names: "source", Point: "start"),
                    (Arc: arc, Names: "target", Point: "end"),
                }
            )
            .Where(end => ports.ContainsKey(Get(end.Arc, end.Names)))
            .ToList();

        Assert.NotEmpty(ends);
        Assert.All(ends, end => Assert.Equal(ports[Get(end.Arc, end.Names)], At(Child(end.Arc, end.Point))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Ids_are_distinct_and_every_reference_has_its_element(string name)
    {
        var map = Written(Maps[name]());
        var ids = map.Descendants()
            .Where(e => e.Name.LocalName is "glyph" or "arc" or "port")
            .Select(Id)
            .ToList();

        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(
            map.Descendants()
                .Attributes()
                .Where(a => a.Name.LocalName is "source" or "target" or "compartmentRef")
                .Select(a => a.Value)
                .Except(ids)
        );
    }

    [Theory]
    [InlineData(400, 100, "horizontal", -1, 0)]
    [InlineData(-300, 100, "horizontal", 1, 0)]
    [InlineData(60, 400, "vertical", 0, -1)]
    [InlineData(-20, -300, "vertical", 0, 1)]
    public void A_process_has_its_inlet_on_the_side_of_its_reactant(
        int x,
        int y,
        string orientation,
        int sideX,
        int sideY
    )
    {
        var map = Written(Features.CellDesigner().With("x='240' y='100'", $"x='{x}' y='{y}'"));

        var process = OfClass(map, "process");
        var inlet = At(ById(map, Get(OfClass(map, "consumption"), "target"))) - BoxOf(process).Center;
        Assert.Equal(
            (orientation, sideX, sideY),
            (Get(process, "orientation"), Math.Sign(Math.Round(inlet.X)), Math.Sign(Math.Round(inlet.Y)))
        );
    }

    [Theory]
    [InlineData(7, 20, 12, 12)]
    [InlineData(20, 7, 12, 12)]
    [InlineData(61, 20, 12, 12)]
    [InlineData(20, 61, 12, 12)]
    [InlineData(8, 60, 8, 60)]
    [InlineData(60, 8, 60, 8)]
    public void A_reaction_keeps_its_box_if_that_could_be_a_process(
        int width,
        int height,
        int writtenWidth,
        int writtenHeight
    )
    {
        var map = Written(
            Features
                .Layout("modifier")
                .With(Box(165, 115, 10, 10), Box(170 - width / 2.0, 120 - height / 2.0, width, height))
        );

        Assert.Equal(
            Geometry.Box.Around(new(170, 120), writtenWidth, writtenHeight),
            BoxOf(OfClass(map, "process"))
        );
    }

    [Fact]
    public void Bends_and_curves_keep_their_points()
    {
        const string Route =
            "<next x='200' y='60'/><end x='240' y='120'><point x='210' y='50'/><point x='230' y='70'/></end>";

        var arc = ById(Written(Features.Sbgn().With("<end x=\"240\" y=\"120\"/>", Route)), "out");

        Assert.Equal(
            "start (190, 120) next (200, 60) end (240, 120) point (210, 50) point (230, 70)",
            string.Join(" ", PointsOf(arc))
        );
    }

    [Theory]
    [InlineData(110, "start (100, 120) next (110, 60) end (240, 120)")]
    [InlineData(170, "start (100, 120) next (170, 60) end (240, 120)")]
    [InlineData(230, "start (100, 120) next (230, 60) end (240, 120)")]
    public void An_influence_keeps_its_bend_and_gains_none(int x, string points)
    {
        var source = Features
            .SbgnInfluence("positive influence")
            .With("<end ", $"<next x='{x}' y='60'/><end ");

        Assert.Equal(points, string.Join(" ", PointsOf(Written(source).Named("arc").Single())));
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
    public void Tags_submaps_and_annotations_keep_their_links()
    {
        var map = Written(Features.Sbgn(more: Figures));
        var (terminal, callout) = (OfClass(map, "terminal"), map.Named("callout").Single());

        Assert.Equal(
            ["equivalence arc B tag", "equivalence arc A end"],
            map.Named("arc").Select(Ends).Where(arc => arc.StartsWith("eq", StringComparison.Ordinal))
        );
        Assert.Equal(["start (320, 120)", "end (360, 120)"], PointsOf(ById(map, "same")));
        Assert.Equal(
            ("left", "Out"),
            (Get(OfClass(map, "tag"), "orientation"), LabelOf(OfClass(map, "tag")))
        );
        Assert.Equal(
            ("down", "tag", "submap"),
            (Get(terminal, "orientation"), Get(terminal, "tagRef"), Get(terminal.Parent, "class"))
        );
        Assert.Equal((null, null), (Get(terminal.Parent, "mapRef"), Get(terminal.Parent, "orientation")));
        Assert.Equal(
            ("B", new SbmlPoint(280, 100), new Box(260, 10, 70, 40)),
            (Get(callout, "target"), At(Child(callout, "point")), BoxOf(callout.Parent))
        );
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
            <listOfAdditionalGraphicalObjects><graphicalObject id="blob">{Box(
                10,
                200,
                60,
                20
            )}</graphicalObject></listOfAdditionalGraphicalObjects>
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

    [Theory]
    [InlineData("GENE", "", "", "nucleic acid feature: ct:gene")]
    [InlineData("RNA", "", "", "nucleic acid feature: mt:rna")]
    [InlineData("ANTISENSE_RNA", "", "", "nucleic acid feature: mt:rna")]
    [InlineData("DEGRADED", "", "", "source and sink: ")]
    [InlineData("GENERIC", "", "<c:activity>active</c:activity>", "macromolecule: active@")]
    [InlineData("GENERIC", "<c:homodimer>4</c:homodimer>", "", "macromolecule multimer: N:4")]
    [InlineData(
        "GENERIC",
        "<c:listOfModifications><c:modification residue='s' state='phosphorylated'/></c:listOfModifications>",
        "",
        "macromolecule: P@"
    )]
    [InlineData(
        "GENERIC",
        "<c:listOfStructuralStates><c:structuralState structuralState='open'/></c:listOfStructuralStates>",
        "",
        "macromolecule: open@"
    )]
    [InlineData(
        "GENERIC",
        "<c:listOfStructuralStates><c:structuralState structuralState='active'/></c:listOfStructuralStates>",
        "<c:activity>active</c:activity>",
        "macromolecule: active@"
    )]
    [InlineData(
        "GENERIC",
        "",
        "<c:info state='open' prefix='mt' label='prot' angle='0'/>",
        "macromolecule: mt:prot"
    )]
    public void What_CellDesigner_says_of_a_species_becomes_a_mark_on_its_outline(
        string kind,
        string state,
        string alias,
        string expected
    )
    {
        var node = ById(Written(Features.CellDesigner(kind, $"<c:state>{state}</c:state>", alias)), "aA");
        var marks = node.Named("glyph").ToList();

        Assert.Equal(expected, $"{Get(node, "class")}: {string.Join(" ", marks.Select(TextOfMark))}");
        Assert.Equal(kind == "DEGRADED" ? null : "A", LabelOf(node));
        Assert.All(marks, mark =>
            Assert.True(
                BoxOf(node).Inflate(1).Contains(BoxOf(mark).Center)
                    && !BoxOf(node).Inflate(-1).Contains(BoxOf(mark).Center)
            )
        );
        Assert.All(marks, mark => Assert.InRange(BoxOf(mark).Width, 14, 45));
    }

    [Theory]
    [InlineData("macromolecule")]
    [InlineData("simple chemical")]
    [InlineData("nucleic acid feature")]
    [InlineData("complex")]
    [InlineData("unspecified entity")]
    [InlineData("perturbation")]
    public void An_activity_keeps_the_kind_of_its_molecule(string kind)
    {
        var unit =
            $"<glyph id='u' class='unit of information'><label text='u'/><entity name='{kind}'/><bbox x='25' y='93' w='26' h='14'/></glyph></glyph>";

        var map = Written(Features.SbgnInfluence("positive influence").With("</glyph>", unit));

        Assert.Equal(kind, Get(map.Named("entity").Single(), "name"));
    }

    [Fact]
    public void A_species_that_is_drawn_twice_has_clone_markers()
    {
        var twice = LayoutQuirkTests.Sound.With(
            "</listOfSpeciesGlyphs>",
            $"<speciesGlyph id='copy' species='A'>{Box(100, 200, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs>"
        );

        Assert.Equal(["gA", "copy"], Written(twice).Named("clone").Select(clone => Id(clone.Parent)));
        Assert.Equal(
            "mark",
            LabelOf(
                Written(Features.Sbgn(inA: "<clone><label text='mark'/></clone>")).Named("clone").Single()
            )
        );
    }

    [Fact]
    public void An_inner_compartment_names_the_outer_one_and_lies_in_front()
    {
        var map = Written(Fixture("kinetics.xml"));

        var compartments = map.Named("glyph").Where(glyph => Get(glyph, "class") == "compartment").ToList();
        Assert.Equal(
            [("Cell", "0", null), ("nucleus", "1", Id(compartments[0]))],
            compartments.Select(c => (LabelOf(c), Get(c, "compartmentOrder"), Get(c, "compartmentRef")))
        );
    }

    [Fact]
    public void A_name_keeps_its_own_box_only_away_from_the_centre()
    {
        var below = LayoutQuirkTests.Sound.With(
            "originOfText=\"A\">" + Box(100, 100, 60, 40),
            "originOfText=\"A\">" + Box(100, 140, 60, 20)
        );

        var map = Written(below);

        Assert.InRange(BoxOf(Child(ById(map, "gA"), "label")).Center.Y, 145, 155);
        Assert.False(Child(ById(map, "gB"), "label").HasElements);
    }

    [Theory]
    [InlineData(
        "<end x=\"240\" y=\"120\"/>",
        "<end x='240' y='120'><point x='210' y='50'/><point x='230' y='70'/></end>",
        "start (190, 120) end (240, 120) point (210, 50) point (230, 70)"
    )]
    [InlineData(
        "<start x=\"190\" y=\"120\"/>",
        "<start x='200' y='180'/>",
        "start (190, 120) next (200, 180) end (240, 120)"
    )]
    [InlineData(
        "<start x=\"190\" y=\"120\"/>",
        "<start x='190' y='150'/>",
        "start (190, 120) end (240, 120)"
    )]
    public void An_arc_is_moved_to_its_port_but_a_distant_start_stays_as_a_bend(
        string old,
        string replacement,
        string points
    ) =>
        Assert.Equal(
            points,
            string.Join(" ", PointsOf(ById(Written(Features.Sbgn().With(old, replacement)), "out")))
        );

    [Theory]
    [InlineData(228, 110, 232, 130, "vertical")]
    [InlineData(232, 110, 228, 130, "horizontal")]
    public void A_process_lies_along_its_own_line_unless_that_runs_backwards(
        int x1,
        int y1,
        int x2,
        int y2,
        string orientation
    )
    {
        var map = Written(LayoutQuirkTests.Sound.With(Line(220, 120, 240, 120), Line(x1, y1, x2, y2)));

        Assert.Equal(orientation, Get(OfClass(map, "process"), "orientation"));
    }

    [Fact]
    public void Side_compounds_do_not_turn_a_process()
    {
        var sides = string.Concat(
            Enumerable
                .Range(0, 3)
                .Select(i => $"<speciesReferenceGlyph id='side{i}' speciesGlyph='gM' role='sidesubstrate'/>")
        );
        var source = Features
            .Layout("sidesubstrate")
            .With("</listOfSpeciesReferenceGlyphs>", sides + "</listOfSpeciesReferenceGlyphs>")
            .With("</listOfReactants>", "<speciesReference species='M'/></listOfReactants>");

        Assert.Equal("horizontal", Get(OfClass(Written(source), "process"), "orientation"));
    }

    [Fact]
    public void An_unknown_amount_is_a_question_mark()
    {
        var count =
            "<glyph id='n' class='cardinality'><label text='N'/><bbox x='115' y='104' w='16' h='16'/></glyph>";

        Assert.Equal("?", LabelOf(OfClass(Written(Features.Sbgn(onArc: count)), "cardinality")));
    }

    [Fact]
    public void Modifiers_that_have_no_line_are_still_modifiers()
    {
        var listed =
            "<listOfModifiers><modifierSpeciesReference species='A'/><modifierSpeciesReference species='B'/></listOfModifiers>";
        var source = SbmlDocument.Parse(
            LayoutQuirkTests.Sound.With("</listOfProducts>", "</listOfProducts>" + listed)
        );

        var written = SbmlDocument.Parse(source.Convert(DiagramFormat.Sbgn).Text());

        Assert.Equal(["A", "B"], written.Reactions.Single().Modifiers.Select(modifier => modifier.Species));
    }

    [Fact]
    public void A_residue_has_its_name_and_its_place_and_a_member_no_compartment()
    {
        var map = Written(Fixture("signalling.xml"));
        var (node, site) = (BoxOf(ById(map, "a_KP")), ById(map, "a_KP").Named("glyph").First());

        // CellDesigner's angles run anticlockwise from the right, so 2.4 is at the top left.
        Assert.Equal("P@Y187", TextOfMark(site));
        Assert.InRange(BoxOf(site).Center.DistanceTo(node.TopLeft), 0, 10);
        Assert.Equal(
            ("a_cell", null),
            (Get(ById(map, "a_X"), "compartmentRef"), Get(ById(map, "a_X_K"), "compartmentRef"))
        );
    }

    [Fact]
    public void A_multimer_that_states_its_count_gets_no_second_one()
    {
        var source = Features.CellDesigner(
            identity: "<c:state><c:homodimer>4</c:homodimer></c:state>",
            alias: "<c:info state='open' prefix='N' label='4' angle='0'/>"
        );

        Assert.Equal(["N:4"], ById(Written(source), "aA").Named("glyph").Select(TextOfMark));
    }

    [Fact]
    public void Activities_and_sinks_have_no_clone_markers()
    {
        Assert.Empty(
            Written(Features.SbgnInfluence("positive influence").With("<bbox", "<clone/><bbox"))
                .Named("clone")
        );
        Assert.Empty(Written(Features.Sbgn("source and sink", "<clone/>")).Named("clone"));
    }

    [Fact]
    public void Nodes_without_any_line_are_a_process_description()
    {
        var source = LayoutFile(
            $"<listOfSpeciesGlyphs><speciesGlyph id='g' species='A'>{Box(0, 0, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs>"
        );

        Assert.Equal("process description", Get(Written(source), "language"));
    }

    [Fact]
    public void A_tag_may_stand_for_a_compartment_and_a_terminal_loses_a_reference_to_nothing()
    {
        var compartment =
            "<glyph id='c' class='compartment'><label text='C'/><bbox x='220' y='80' w='100' h='90'/></glyph>";
        var map = Written(
            Features.Sbgn(
                more: Figures.With("source=\"B\"", "source='c'").With("tagRef=\"tag\"", "tagRef='absent'")
                    + compartment
            )
        );

        Assert.Equal("equivalence arc c tag", Ends(ById(map, "same")));
        Assert.Null(Get(OfClass(map, "terminal"), "tagRef"));
    }

    [Fact]
    public void A_wall_comes_before_the_compartment_inside_it()
    {
        var inner = """
            <c:listOfCompartmentAliases><c:compartmentAlias id="a_inner" compartment="inner"><c:class>SQUARE</c:class>
            <c:bounds x="40" y="380" w="120" h="120"/><c:doubleLine thickness="12" outerWidth="2" innerWidth="1"/></c:compartmentAlias>
            """;
        var source = Fixture("signalling.xml")
            .Text()
            .With("<c:listOfCompartmentAliases>", inner)
            .With("</listOfCompartments>", "<compartment id='inner'/></listOfCompartments>");

        Assert.Equal(
            ["a_cell", "a_inner"],
            Written(source).Elements().Where(e => Get(e, "class") == "compartment").Select(Id)
        );
    }

    [Fact]
    public void Styles_side_views_and_the_notes_of_molecules_are_named_as_lost()
    {
        var notes =
            "<c:protein id='p_E' name='Enzyme' type='GENERIC'><c:notes><p xmlns='http://www.w3.org/1999/xhtml'>Curated.</p></c:notes></c:protein>";
        var noted = SbmlDocument.Parse(
            Fixture("signalling.xml")
                .Text()
                .With("<c:protein id=\"p_E\" name=\"Enzyme\" type=\"GENERIC\"/>", notes)
        );

        Assert.Contains(
            "SBGN has shapes of its own, and flat colours (custom).",
            LossesOf(Case("custom-style.xml"))
        );
        Assert.Contains(
            "The notes of proteins, genes and RNAs, apart from their species, were left out (p_E).",
            LossesOf(noted)
        );
        Assert.Contains(LossesOf(Example("jak-stat.inoh")), loss =>
            loss.EndsWith($"left out ({Example("jak-stat.inoh").Layouts[1].Id}).", StringComparison.Ordinal)
        );
        Assert.Single(Written(Example("jak-stat.inoh")).Parent.Named("map"));
    }

    [Theory]
    [InlineData("reversible=\"true\"", "production")]
    [InlineData("", "consumption")]
    public void Both_sides_are_productions_if_the_model_says_that_it_is_reversible(
        string attribute,
        string kind
    )
    {
        var map = Written(LayoutQuirkTests.Sound.With("reversible=\"false\"", attribute));

        Assert.Equal(kind, Get(ById(map, "in"), "class"));
    }

    [Fact]
    public void A_map_of_influences_alone_is_an_activity_flow() =>
        Assert.Equal(
            "activity flow",
            Get(Written(Features.CellDesigner(reaction: "NEGATIVE_INFLUENCE")), "language")
        );

    [Fact]
    public void A_multimer_with_another_unit_of_information_still_gets_its_count()
    {
        var source = Features.CellDesigner(
            identity: "<c:state><c:homodimer>4</c:homodimer></c:state>",
            alias: "<c:info state='open' prefix='mt' label='prot' angle='0'/>"
        );

        Assert.Equal(["mt:prot", "N:4"], ById(Written(source), "aA").Named("glyph").Select(TextOfMark));
    }

    private static List<string> LossesOf(SbmlDocument source) =>
        [.. source.Convert(DiagramFormat.Sbgn).Diagnostics.Select(d => d.Message)];

    private static XElement Written(string source) => Written(SbmlDocument.Parse(source));

    private static XElement Written(SbmlDocument source)
    {
        var file = XElement.Parse(source.Convert(DiagramFormat.Sbgn).Text());
        file.Named("extension").Remove();
        return file.Named("map").First();
    }

    private static string Get(XElement element, string attribute) => (string)element.Attribute(attribute);

    private static string Id(XElement element) => Get(element, "id");

    private static XElement Child(XElement parent, string name) =>
        parent.Element(parent.Name.Namespace + name);

    private static XElement ById(XElement map, string id) => map.Descendants().Single(e => Id(e) == id);

    private static XElement OfClass(XElement map, string kind) =>
        map.Descendants().Single(e => Get(e, "class") == kind);

    private static SbmlPoint At(XElement point) =>
        new((double)point.Attribute("x"), (double)point.Attribute("y"));

    private static Box BoxOf(XElement glyph)
    {
        var box = Child(glyph, "bbox");
        return new(At(box).X, At(box).Y, (double)box.Attribute("w"), (double)box.Attribute("h"));
    }

    private static string LabelOf(XElement glyph) => (string)Child(glyph, "label")?.Attribute("text");

    private static string TextOfMark(XElement mark) =>
        Child(mark, "state") is { } state ? $"{Get(state, "value")}@{Get(state, "variable")}" : LabelOf(mark);

    private static string Ends(XElement arc) =>
        $"{Get(arc, "class")} {Get(arc, "source")} {Get(arc, "target")}";

    private static IEnumerable<string> PointsOf(XElement arc) =>
        arc.Descendants().Select(point => $"{point.Name.LocalName} {At(point)}");
}
