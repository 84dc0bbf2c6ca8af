using System.Xml.Linq;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>
/// The small files of tests/cases/drawing, each with the picture or the verdict that is right for it.
/// </summary>
public class DrawingCaseTests
{
    private const string DuplicateIdRule = "6010301";

    private const string WideBox = """
        <layout:boundingBox><layout:position layout:x='0' layout:y='0'/>
        <layout:dimensions layout:width='200' layout:height='100'/></layout:boundingBox>
        """;

    [Fact]
    public void Arcs_that_run_to_the_centres_of_their_glyphs_stop_at_the_outlines()
    {
        var document = Case("arcs-to-centres.sbgn");
        var drawn = new DrawnMap(document);

        Assert.Equal([new SKPoint(300, 120)], drawn.TipsOf("x2"));
        Assert.InRange(Assert.Single(drawn.TipsOf("x3")).Y, 105, 109);
        Assert.Equal(100, document.Glyph("x1").X, 0.01);
        Assert.Equal(50, document.Glyph("x3").Y, 0.01);
        Assert.Equal(
            "Information",
            Assert.Single(document.Diagnostics, d => d.Code == "LineClipped").Severity
        );
    }

    [Fact]
    public void An_arc_stops_at_a_state_variable_that_would_cover_its_head()
    {
        var state =
            "<glyph id='s' class='state variable'><state value='P'/><bbox x='288' y='110' w='24' h='20'/></glyph>";
        var text = Case("arcs-to-centres.sbgn")
            .Text()
            .With("<label text=\"Dimer\"/>", "<label text='Dimer'/>" + state);

        Assert.Equal([new SKPoint(288, 120)], new DrawnMap(SbmlDocument.Parse(text)).TipsOf("x2"));
    }

    [Fact]
    public void Collapsed_arcs_are_drawn_from_their_source_to_their_target()
    {
        var document = Case("collapsed-arcs.sbgn");

        Assert.Equal("(40, 20); (130, 20)", Ends(document.Glyph("a1")));
        Assert.Equal("(170, 20); (260, 20)", Ends(document.Glyph("a2")));
        Assert.Equal("(150, 30); (150, 100)", Ends(document.Glyph("a3")));
        Assert.Equal(
            ["a1", "a2", "a3"],
            document.Diagnostics.Where(d => d.Code == "GeometryRepaired").Select(d => d.ElementId)
        );

        static string Ends(SbmlGlyph link) =>
            string.Join("; ", link.Points.OrderBy(point => point.X + point.Y));
    }

    [Fact]
    public void A_cardinality_without_a_box_is_on_its_arc()
    {
        var drawn = new DrawnMap(Case("cardinality-empty-box.sbgn"));

        Assert.Equal("2", drawn.Svg.Group("n").Named("text").Single().Value);
        Assert.Equal((140, 120), (drawn.BoxOf("n").MidX, drawn.BoxOf("n").MidY));
    }

    [Fact]
    public void A_mark_that_is_off_its_node_is_put_on_it()
    {
        var document = SbmlDocument.Parse(
            Fixture("process.sbgn").Text().With("x=\"345\" y=\"92\"", "x=\"345\" y=\"20\"")
        );

        Assert.NotNull(document.Glyph("B").Bounds.Value.Intersect(document.Glyph("B_site").Bounds.Value));
        Assert.Equal(
            "B_site",
            Assert.Single(document.Diagnostics, d => d.Code == "GeometryRepaired").ElementId
        );
    }

    [Fact]
    public void Bare_positions_become_labelled_boxes_in_the_same_arrangement()
    {
        var document = Case("qual-positions-only.xml");
        var drawn = new DrawnMap(document);
        var first = drawn.BoxOf("ga");
        var second = drawn.BoxOf("gb");

        Assert.Equal(["Repressor", "Target"], drawn.Texts);
        Assert.False(SKRect.Inflate(first, 10, 10).IntersectsWith(second));

        // The file has the second 12 to the right of the first, and 6 below it.
        Assert.Equal(2, (second.MidX - first.MidX) / (second.MidY - first.MidY), 0.01);
        Assert.Contains(
            "spread",
            Assert.Single(document.Diagnostics, d => d.Code == "GeometryRepaired").Message
        );
    }

    [Fact]
    public void A_stray_edit_point_is_left_out_and_its_reaction_named()
    {
        var document = Case("far-point.xml");

        Assert.InRange(new DrawnMap(document).LongerSide, 540, 570);
        Assert.Equal(("Warning", "r1"), document.Diagnostics.Select(d => (d.Severity, d.ElementId)).Single());
    }

    [Fact]
    public void A_stale_diagram_is_not_the_one_that_is_drawn()
    {
        var document = Case("stale-first.xml");

        Assert.Equal("current", document.FindLayout().Id);
        Assert.Equal("cd_map", Assert.Single(document.Check(), d => d.Code == "StaleDiagram").ElementId);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(DiagramFormat.SbmlLayout, 2)]
    [InlineData(DiagramFormat.SbmlLayout, 3)]
    [InlineData(DiagramFormat.CellDesigner, null)]
    [InlineData(DiagramFormat.Sbgn, null)]
    public void A_species_has_the_name_and_the_cross_references_of_its_type(DiagramFormat? format, int? level)
    {
        var source = Case("species-type.xml");
        var document = format is { } to ? source.Convert(to, new() { Level = level }) : source;

        Assert.Equal(["Glucose", "Fructose"], document.Species.Select(s => s.Name));
        Assert.Equal(
            "s1 CHEBI:17234",
            document.GetAllAnnotations().Select(a => $"{a.ElementId} {a}").Single()
        );
        Assert.Superset(
            new HashSet<string> { "Glucose", "Fructose" },
            new DrawnMap(document).Texts.ToHashSet()
        );
    }

    [Fact]
    public void Its_own_name_comes_first_and_a_compartment_has_a_type_too()
    {
        var document = SbmlDocument.Parse(
            Case("species-type.xml")
                .Text()
                .With("id=\"s1\"", "id=\"s1\" name=\"Own\"")
                .With(
                    "<listOfSpeciesTypes>",
                    "<listOfCompartmentTypes><compartmentType id='t' name='Cytosol'/></listOfCompartmentTypes><listOfSpeciesTypes>"
                )
                .With("id=\"c\"", "id=\"c\" compartmentType=\"t\"")
        );

        Assert.Equal(("Own", "Cytosol"), (document.Species[0].Name, document.Compartments[0].Name));
    }

    [Theory]
    [InlineData("heat_space_shock", "heat shock")]
    [InlineData("NF_kappa_B_space_p65", "NFκB p65")]
    [InlineData("Ca_super_2_plus__endsuper_", "Ca²⁺")]
    [InlineData("IR_beta_pY", "IR_beta_pY")]
    [InlineData("extracellular_space_glucose", "extracellular_space_glucose")]
    public void Escapes_that_a_converter_left_in_names_are_decoded_where_they_are_certain(
        string stored,
        string name
    )
    {
        var logicalModel = Case("qual-escaped-name.xml").Edited("heat_space_shock", stored);
        var sbgn = Case("twin.sbgn").Edited("FromSbgn", stored);

        Assert.All([logicalModel, sbgn], document =>
        {
            Assert.Equal(name, document.Species[0].Name);
            Assert.Contains(name, new DrawnMap(document).Texts);
            Assert.Equal(stored != name, document.Diagnostics.Any(d => d.Code == "NameDecoded"));
        });
    }

    [Fact]
    public void A_reaction_whose_curve_is_a_point_is_drawn_in_its_box()
    {
        var pixels = new Pixels(Case("reaction-point-curve.xml").Picture());

        pixels.Expect("#ff8800", 150, 50);
        pixels.Expect("#ff8800", 150, 43);
        pixels.Expect("#ffffff", 140.5, 40.5);
    }

    [Theory]
    [InlineData(true, 0, 30)]
    [InlineData(false, 30, 90)]
    public void A_file_that_states_its_version_has_its_texts_where_the_specification_puts_them(
        bool statesVersion,
        int top,
        int bottom
    )
    {
        var text = Case("render-text-above.xml")
            .Text()
            .With(" render:versionMajor=\"1\"", statesVersion ? " render:versionMajor='1'" : "");

        Assert.InRange(
            (double)SbmlDocument.Parse(text).Svg().Named("text").Single().Attribute("y"),
            top,
            bottom
        );
    }

    [Theory]
    [InlineData("", "", "#0000ff")]
    [InlineData("layout:id=\"L\"", "layout:id=\"minerva_layout\"", "#ff0000")]
    [InlineData("render:id=\"local\"", "render:id=\"minerva_definitions\"", "#ff0000")]
    [InlineData(
        "<layout:listOfSpeciesGlyphs>",
        "<layout:listOfCompartmentGlyphs><layout:compartmentGlyph layout:id='gc'>"
            + WideBox
            + "</layout:compartmentGlyph></layout:listOfCompartmentGlyphs><layout:listOfSpeciesGlyphs>",
        "#ff0000"
    )]
    public void A_higher_z_is_behind_unless_the_producer_means_the_reverse(
        string old,
        string replacement,
        string front
    )
    {
        var document = SbmlDocument.Parse(Case("layout-z-order.xml").Text().With(old, replacement));

        Assert.All([document, document.Convert(DiagramFormat.SbmlLayout, new() { Level = 2 })], d =>
            new Pixels(d.Picture()).Expect(front, 100, 35)
        );
    }

    [Fact]
    public void A_theme_leaves_an_author_s_style_of_the_same_id_alone()
    {
        var document = Case("custom-style.xml");
        var dark = document.ApplyTheme(SbmlTheme.Dark).ApplyTheme(SbmlTheme.Grayscale);

        Assert.DoesNotContain("#ff8800", dark.Picture().ToSvg());
        Assert.All([dark, document], themed =>
        {
            var back = themed.ApplyTheme(SbmlTheme.Original);
            new Pixels(back.Picture()).Expect("#ff8800", 13, 13);
            Assert.Equal("My look", Assert.Single(SbmlStyle.Of(back.FindLayout())).Name);
        });
    }

    [Theory]
    [InlineData(LayoutAlgorithm.Auto)]
    [InlineData(LayoutAlgorithm.Layered)]
    public void A_cycle_that_a_crowded_reaction_cuts_in_two_is_laid_out(LayoutAlgorithm algorithm)
    {
        var names = "A B C D E F G H I J".Split(' ').ToHashSet();

        var arranged = Case("layout-crash-two-cycle.xml").Arrange(new() { Algorithm = algorithm });

        Assert.Superset(names, new DrawnMap(arranged).Texts.ToHashSet());
    }

    [Fact]
    public void A_product_may_regulate_its_own_reaction() =>
        Assert.Empty(Case("jd2-product-feedback.xml").Errors());

    [Theory]
    [InlineData("SBML Layout")]
    [InlineData("CellDesigner")]
    [InlineData("JDesigner")]
    public void Roles_against_the_model_are_a_finding_and_the_model_decides(string format)
    {
        var document = format switch
        {
            "CellDesigner" => WithSidesSwapped(CellDesignerTests.Map().Text()),
            "JDesigner" => WithSidesSwapped(JDesignerTests.Version2),
            _ => Case("roles-against-model.xml"),
        };
        var product = document.Reactions[0].Products[0].Species;

        Assert.Equal(
            ["ParticipantMismatch", "ParticipantMismatch"],
            document.Check().Where(d => d.Severity == "Error").Select(d => d.Code)
        );
        Assert.All([document, document.Convert(DiagramFormat.CellDesigner)], map =>
        {
            var headed = map.Glyphs(GlyphKind.Link)
                .Single(link => new DrawnMap(map).TipsOf(link.Id).Count > 0);
            Assert.Equal((product, "Product"), (headed.ModelId, headed.Role));
        });
        Assert.Empty(document.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.CellDesigner).Errors());

        static SbmlDocument WithSidesSwapped(string text)
        {
            var root = XElement.Parse(text);
            var participants = root.Descendants(root.Name.Namespace + "speciesReference");
            foreach (var species in participants.Attributes("species"))
                species.Value = species.Value == "A" ? "B" : "A";
            return SbmlDocument.Parse(root.ToString());
        }
    }

    [Theory]
    [InlineData("product", null)]
    [InlineData("substrate", "DirectionReversed")]
    public void A_reversible_reaction_may_have_a_head_at_each_end(string roleOfProduct, string code)
    {
        var document = SbmlDocument.Parse(
            Case("roles-against-model.xml")
                .Text()
                .With("reversible=\"false\"", "reversible=\"true\"")
                .With("\"substrate\"", $"\"{roleOfProduct}\"")
        );

        Assert.Equal(code, document.Diagnostics.SingleOrDefault()?.Code);
        Assert.Empty(document.Errors());
        Assert.All(["la", "lb"], link => Assert.Single(new DrawnMap(document).TipsOf(link)));
        Assert.Equal(["Substrate", "Product"], document.Glyphs(GlyphKind.Link).Select(link => link.Role));
    }

    [Fact]
    public void Boxes_of_line_endings_that_share_an_id_are_a_warning()
    {
        var findings = Case("line-ending-box-ids.xml").Check();

        Assert.Equal("Warning", Assert.Single(findings, d => d.Code == DuplicateIdRule).Severity);
    }

    [Fact]
    public void Boxes_of_glyphs_that_share_an_id_are_an_error()
    {
        var text = Case("layout-z-order.xml")
            .Text()
            .Replace("<layout:boundingBox>", "<layout:boundingBox layout:id='box'>");

        var findings = SbmlDocument.Parse(text).Check();

        Assert.Equal("Error", Assert.Single(findings, d => d.Code == DuplicateIdRule).Severity);
    }
}
