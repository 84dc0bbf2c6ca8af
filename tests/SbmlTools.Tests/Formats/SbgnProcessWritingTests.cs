using System.Text.RegularExpressions;
using static SbmlTools.Tests.WrittenSbgn;

namespace SbmlTools.Tests;

/// <summary>Reactions in our SBGN-ML: the box and ports of a process, and its arcs.</summary>
public class SbgnProcessWritingTests
{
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
        var inlet = ById(map, Get(OfClass(map, "consumption"), "target"));
        var offset = At(inlet) - BoxOf(process).Center;
        Assert.Equal(orientation, Get(process, "orientation"));
        Assert.Equal((sideX, sideY), (Math.Sign(Math.Round(offset.X)), Math.Sign(Math.Round(offset.Y))));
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
        var center = new SbmlPoint(170, 120);
        var box = Box(center.X - width / 2.0, center.Y - height / 2.0, width, height);

        var map = Written(Features.Layout("modifier").With(Box(165, 115, 10, 10), box));

        var expected = Geometry.Box.Around(center, writtenWidth, writtenHeight);
        Assert.Equal(expected, BoxOf(OfClass(map, "process")));
    }

    [Fact]
    public void A_reaction_glyph_that_stands_for_no_reaction_keeps_its_arcs()
    {
        var unbound = Regex.Replace(Features.Layout("modifier"), @" (\w+:)?reaction=.\w+.", "");
        Assert.Null(
            SbmlDocument.Parse(unbound).FindLayout().Glyphs.Single(g => g.Kind == "Reaction").ModelId
        );

        var classes = Written(unbound).Named("arc").Select(arc => Get(arc, "class")).ToList();

        Assert.Contains("consumption", classes);
        Assert.Contains("production", classes);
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
    )
    {
        var map = Written(Features.Sbgn().With(old, replacement));

        Assert.Equal(points, string.Join(" ", PointsOf(ById(map, "out"))));
    }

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

        var written = source.Convert(DiagramFormat.Sbgn).Reopened();

        Assert.Equal(["A", "B"], written.Reactions.Single().Modifiers.Select(modifier => modifier.Species));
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
}
