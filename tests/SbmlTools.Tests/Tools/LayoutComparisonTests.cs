using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>Each edit of a diagram is told once, and the map of changes shows it in its colour.</summary>
public class LayoutComparisonTests
{
    private const string Added = "#009e73";
    private const string Removed = "#d55e00";
    private const string Changed = "#f0c030";
    private const string Moved = "#56b4e9";

    private static readonly string Sound = LayoutQuirkTests.Sound;
    private static readonly string Signalling = Fixture("signalling.xml").Text();

    [Theory]
    [InlineData("x=\"300\"", "x=\"300.5\"", "")]
    [InlineData("width=\"60\"", "width=\"60.5\"", "")]
    [InlineData("<end x=\"160\"", "<end x=\"160.5\"", "")]
    [InlineData("id=\"gr\"", "id=\"renamed\"", "")]
    [InlineData("id=\"l\"", "id=\"renamed\"", "")]
    [InlineData("<speciesReferenceGlyph id=\"in\"", "<speciesReferenceGlyph id=\"renamed\"", "")]
    [InlineData("x=\"300\"", "x=\"301\"", "Moved Glyph gB: Position (300, 100) -> (301, 100)")]
    [InlineData("width=\"60\"", "width=\"70\"", "Changed Glyph gA: Size (60, 40) -> (70, 40)")]
    [InlineData(
        "<end x=\"160\" y=\"120\"",
        "<end x=\"160\" y=\"110\"",
        "Moved Glyph gr: Points (220, 120) (240, 120) (220, 120) (160, 120) (240, 120) (300, 120) -> (220, 120) (240, 120) (220, 120) (160, 110) (240, 120) (300, 120)"
    )]
    public void An_edit_of_the_geometry_is_told_if_it_can_be_seen(
        string old,
        string replacement,
        string rows
    ) => Assert.Equal(rows, Rows(Sound, Sound.With(old, replacement)));

    [Theory]
    [InlineData("<c:activity>active", "<c:activity>inactive", "Changed Glyph a_KP: Active True -> False")]
    [InlineData("ffff99cc", "ff0000ff", "Changed Glyph a_D: Fill #ff99cc -> #0000ff")]
    [InlineData(
        "x=\"60\" y=\"140\"",
        "x=\"50\" y=\"140\"",
        "Moved Glyph a_K: Position (60, 140) -> (50, 140)"
    )]
    [InlineData(
        "x=\"270\" y=\"50\" w=\"80\"",
        "x=\"270\" y=\"50\" w=\"100\"",
        "Changed Glyph a_D: Size (80, 40) -> (100, 40)"
    )]
    [InlineData(
        "<c:editPoints>0.3,-0.2",
        "<c:line width=\"1\" color=\"ffff0000\"/><c:editPoints>0.3,-0.2",
        "Changed Glyph pair_glyph: Stroke #000000 -> #ff0000"
    )]
    [InlineData(
        "NEGATIVE_INFLUENCE",
        "STATE_TRANSITION",
        "Changed Reaction arrest: Type NegativeInfluence -> StateTransition"
    )]
    [InlineData("<c:class>DRUG", "<c:class>ION", "Changed Species D: Class Drug -> Ion")]
    [InlineData(
        "type=\"INHIBITION\"",
        "type=\"CATALYSIS\"",
        "Changed Reaction activate: Modifiers D (Inhibition); E (Catalysis) -> D (Catalysis); E (Catalysis)"
    )]
    [InlineData(
        "name=\"Enzyme\" type=\"GENERIC\"",
        "name=\"Enzyme\" type=\"RECEPTOR\"",
        "Changed Species E: ProteinType Generic -> Receptor"
    )]
    public void The_lines_that_follow_a_change_are_not_told_again(
        string old,
        string replacement,
        string rows
    ) => Assert.Equal(rows, Rows(Signalling, Signalling.With(old, replacement)));

    [Theory]
    [InlineData("<speciesReference species=\"A\"", "Reactants A -> 2 A")]
    [InlineData("<speciesReference species=\"B\"", "Products B -> 2 B")]
    public void Nor_is_the_route_of_a_reaction_whose_sides_changed(string participant, string change)
    {
        var edited = Sound
            .With(participant, participant + " stoichiometry='2'")
            .With("<end x=\"160\" y=\"120\"", "<end x=\"160\" y=\"110\"");

        Assert.Equal($"Changed Reaction r: {change}", Rows(Sound, edited));
    }

    [Fact]
    public void The_main_layouts_are_compared_whatever_their_ids()
    {
        var edited = Sound.With("id=\"l\"", "id=\"renamed\"").With("x=\"300\"", "x=\"301\"");

        Assert.Equal("Moved Glyph gB: Position (300, 100) -> (301, 100)", Rows(Sound, edited));
    }

    [Fact]
    public void A_new_name_does_not_excuse_a_new_size()
    {
        var edited = Features.Sbgn().With("text=\"A\"", "text=\"Z\"").With("w=\"80\"", "w=\"70\"");

        Assert.Equal(
            "Changed Species A: Name A -> Z | Changed Glyph A: Size (80, 40) -> (70, 40)",
            Rows(Features.Sbgn(), edited)
        );
    }

    [Fact]
    public void Except_in_JDesigner_1_which_sizes_a_node_by_its_name()
    {
        var map = Fixture("kinetics.xml").Convert(DiagramFormat.JDesigner).Text();

        Assert.DoesNotContain("Size", Rows(map, map.Replace("Alpha", "Alpha-ketoglutarate")));
    }

    [Fact]
    public void The_members_of_a_complex_that_came_are_not_told_but_a_copy_in_a_new_compartment_is()
    {
        const string Complex = """
            <glyph id="X" class="complex"><bbox x="0" y="200" w="100" h="80"/>
            <glyph id="part" class="macromolecule"><label text="P"/><bbox x="10" y="210" w="80" h="40"/></glyph></glyph>
            """;
        var frame =
            $"<listOfCompartmentGlyphs><compartmentGlyph id='gd' compartment='d'>{Box(0, 180, 400, 100)}</compartmentGlyph></listOfCompartmentGlyphs>";
        var framed = WithCopiesOfA(("copy", 100))
            .With("<listOfSpeciesGlyphs>", frame + "<listOfSpeciesGlyphs>")
            .With("</listOfCompartments>", "<compartment id='d'/></listOfCompartments>");

        Assert.Equal("Added Species X", Rows(Features.Sbgn(), Features.Sbgn(more: Complex)));
        Assert.Equal("Added Compartment d | Added Glyph copy", Rows(Sound, framed));
    }

    [Fact]
    public void A_copy_that_is_gone_is_drawn_dashed_though_its_species_stays()
    {
        var svg = SbmlDifference
            .Draw(SbmlDocument.Parse(WithCopiesOfA(("copy", 100))), SbmlDocument.Parse(Sound))
            .Svg();

        var ghost = Assert.Single(svg.Descendants(), e => (string)e.Attribute("stroke-dasharray") == "5,3");
        Assert.Equal((100, 200), ((double)ghost.Attribute("x"), (double)ghost.Attribute("y")));
    }

    [Fact]
    public void Glyphs_with_new_ids_are_paired_with_the_nearest()
    {
        var before = WithCopiesOfA(("near", 100), ("far", 300));

        Assert.Equal("", Rows(before, WithCopiesOfA(("first", 300), ("second", 100))));
        Assert.Equal("Removed Glyph near", Rows(before, WithCopiesOfA(("first", 300))));
        Assert.Equal(
            "Added Glyph third",
            Rows(before, WithCopiesOfA(("third", 101), ("near", 100), ("far", 300)))
        );
    }

    [Fact]
    public void The_glyphs_of_what_came_or_went_are_not_told_again()
    {
        var without = Features.Sbgn();
        var with = Features.Sbgn(effect: "inhibition");

        Assert.Equal(
            "Added Species M | Changed Reaction r: Modifiers  -> M (Inhibition)",
            Rows(without, with)
        );
        Assert.Equal(
            "Removed Species M | Changed Reaction r: Modifiers M (Inhibition) -> ",
            Rows(with, without)
        );
    }

    [Fact]
    public void A_free_text_is_compared_within_a_format_alone()
    {
        var noted = Sound.With(
            "</listOfTextGlyphs>",
            $"<textGlyph id='note' text='Draft'>{Box(10, 10, 60, 20)}</textGlyph></listOfTextGlyphs>"
        );
        var inSbgn = SbmlDocument.Parse(Sound).Convert(DiagramFormat.Sbgn).Text();

        Assert.Equal("Added Glyph note", Rows(Sound, noted));
        Assert.Equal("Changed Glyph note: Label Draft -> Final", Rows(noted, noted.With("Draft", "Final")));
        Assert.Equal(Rows(Sound, inSbgn), Rows(noted, inSbgn));
    }

    [Fact]
    public void Layouts_are_paired_by_id_and_the_others_came_or_went()
    {
        var main = Regex.Match(Sound, "(?s)<layout id.*</layout>").Value;
        var side =
            $"<layout id='side'><listOfSpeciesGlyphs><speciesGlyph id='s' species='A'>{Box(5, 5, 60, 40)}</speciesGlyph></listOfSpeciesGlyphs></layout>";
        var both = Sound.With(main, main + side);

        Assert.Equal("Added Layout side", Rows(Sound, both));
        Assert.Equal("Removed Layout side", Rows(both, Sound));
        Assert.Equal("Removed Layout side | Added Layout other", Rows(both, both.With("'side'", "'other'")));
        Assert.Equal(
            "Moved Glyph s: Position (5, 5) -> (9, 5)",
            Rows(both, Sound.With(main, side.With("x=\"5\"", "x=\"9\"") + main))
        );
    }

    [Fact]
    public void An_empty_layout_is_not_an_added_diagram()
    {
        var withEmpty = Sound.With("</layout>", "</layout><layout id='empty'/>");

        Assert.Equal("", Rows(Sound, withEmpty));
        Assert.Equal("", Rows(withEmpty, Sound));
    }

    [Fact]
    public void The_map_of_changes_gives_each_kind_its_colour()
    {
        var edited = Signalling
            .With("x=\"270\" y=\"50\"", "x=\"280\" y=\"50\"")
            .With("name=\"Cell\"", "name=\"Neuron\"")
            .With("id=\"arrest\"", "id=\"halt\"")
            .With("x=\"460\" y=\"300\"", "x=\"465\" y=\"300\"")
            .Replace("Growth", "Death");

        var svg = SbmlDifference.Draw(SbmlDocument.Parse(Signalling), SbmlDocument.Parse(edited)).Svg();

        Assert.Equal(Moved, svg.FillOf("a_D"));
        Assert.Equal(Changed, svg.FillOf("a_Y"));
        Assert.Equal("#d9d9d9", svg.FillOf("a_E"));
        Assert.Equal(Added, StrokeOf(svg, "halt"));
        Assert.Equal("#b0b0b0", StrokeOf(svg, "pair"));
        Assert.Equal(Changed, StrokeOf(svg, "cell"));
        Assert.Equal(
            ["Added (1)", "Removed (1)", "Changed (2)", "Moved (2)"],
            svg.Named("text").Select(text => text.Value).Where(text => text.EndsWith(')'))
        );
    }

    [Fact]
    public void What_is_gone_is_drawn_dashed_where_it_was()
    {
        var before = SbmlDocument.Parse(Sound);
        var after = SbmlDocument.Parse(
            Regex.Replace(Sound, "(?s)<listOfReaction(s|Glyphs)>.*?</listOfReaction\\1>", "")
        );

        var ghosts = SbmlDifference
            .Draw(before, after)
            .Svg()
            .Descendants()
            .Where(e => (string)e.Attribute("stroke-dasharray") == "5,3")
            .ToList();

        Assert.Equal(
            ["M220 120L240 120", "M220 120L160 120", "M240 120L300 120"],
            ghosts.Select(ghost => (string)ghost.Attribute("d"))
        );
        Assert.All(ghosts, ghost => Assert.Equal(Removed, (string)ghost.Attribute("stroke")));
    }

    private static string WithCopiesOfA(params (string Id, int X)[] copies)
    {
        var glyphs = copies.Select(copy =>
            $"<speciesGlyph id='{copy.Id}' species='A'>{Box(copy.X, 200, 60, 40)}</speciesGlyph>"
        );
        return Sound.With("</listOfSpeciesGlyphs>", string.Concat(glyphs) + "</listOfSpeciesGlyphs>");
    }

    private static string StrokeOf(XElement svg, string modelId)
    {
        var group = svg.Named("g").First(g => (string)g.Attribute("data-model-id") == modelId);
        return group.Descendants().Attributes("stroke").First(stroke => stroke.Value != "none").Value;
    }

    /// <summary>Without the rows on markup, which <see cref="WholeComparisonTests"/> are about.</summary>
    private static string Rows(string reference, string difference) =>
        string.Join(
            " | ",
            SbmlDifference
                .Between(SbmlDocument.Parse(reference), SbmlDocument.Parse(difference))
                .Where(row => row.Kind != "Model")
        );
}
