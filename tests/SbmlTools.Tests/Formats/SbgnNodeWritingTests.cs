using static SbmlTools.Tests.WrittenSbgn;

namespace SbmlTools.Tests;

/// <summary>Species and compartments in our SBGN-ML: their classes, marks, labels and order.</summary>
public class SbgnNodeWritingTests
{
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
        Assert.All(marks.Select(BoxOf), mark =>
        {
            Assert.True(BoxOf(node).Inflate(1).Contains(mark.Center));
            Assert.False(BoxOf(node).Inflate(-1).Contains(mark.Center));
            Assert.InRange(mark.Width, 14, 45);
        });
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
        var copy = $"<speciesGlyph id='copy' species='A'>{Box(100, 200, 60, 40)}</speciesGlyph>";

        var map = Written(
            LayoutQuirkTests.Sound.With("</listOfSpeciesGlyphs>", copy + "</listOfSpeciesGlyphs>")
        );

        Assert.Equal(["gA", "copy"], map.Named("clone").Select(clone => Id(clone.Parent)));
    }

    [Fact]
    public void A_clone_marker_keeps_its_label()
    {
        var map = Written(Features.Sbgn(inA: "<clone><label text='mark'/></clone>"));

        Assert.Equal("mark", LabelOf(map.Named("clone").Single()));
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

    [Fact]
    public void A_residue_has_its_name_and_its_place()
    {
        var node = ById(Written(Fixture("signalling.xml")), "a_KP");

        var site = node.Named("glyph").First();
        Assert.Equal("P@Y187", TextOfMark(site));

        // CellDesigner's angles run anticlockwise from the right, so 2.4 is at the top left.
        Assert.InRange(BoxOf(site).Center.DistanceTo(BoxOf(node).TopLeft), 0, 10);
    }

    [Fact]
    public void A_complex_names_its_compartment_and_its_member_does_not()
    {
        var map = Written(Fixture("signalling.xml"));

        Assert.Equal("a_cell", Get(ById(map, "a_X"), "compartmentRef"));
        Assert.Null(Get(ById(map, "a_X_K"), "compartmentRef"));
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
        var activity = Features.SbgnInfluence("positive influence").With("<bbox", "<clone/><bbox");
        var sink = Features.Sbgn("source and sink", "<clone/>");

        Assert.Empty(Written(activity).Named("clone"));
        Assert.Empty(Written(sink).Named("clone"));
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
    public void A_multimer_with_another_unit_of_information_still_gets_its_count()
    {
        var source = Features.CellDesigner(
            identity: "<c:state><c:homodimer>4</c:homodimer></c:state>",
            alias: "<c:info state='open' prefix='mt' label='prot' angle='0'/>"
        );

        Assert.Equal(["mt:prot", "N:4"], ById(Written(source), "aA").Named("glyph").Select(TextOfMark));
    }
}
