using System.Xml.Linq;
using CsCheck;

namespace SbmlTools.Tests;

public class ConversionTests
{
    private const string ForeignAnnotation = "<own xmlns=\"urn:lab\" batch=\"7\">kept</own>";

    private static SbmlConversionOptions Strict => new() { Strict = true };

    public static MatrixTheoryData<DiagramFormat, DiagramFormat> Pairs =>
        new(Enum.GetValues<DiagramFormat>(), Enum.GetValues<DiagramFormat>());

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Every_pair_keeps_the_network_and_opens_without_errors(DiagramFormat from, DiagramFormat to)
    {
        var result = Sample(from).Convert(to).Reopened();

        Assert.Equal(to.ToString(), result.FindLayout().Format);
        Assert.Empty(result.Errors());
        Assert.Equal(EquationsByName(Example()), EquationsByName(result));
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void Standard_SBML_looks_like_its_source(DiagramFormat from)
    {
        var source = Sample(from);

        Assert.All([2, 3], level =>
        {
            var converted = source.InLevel(level).Reopened();
            Pixels.ExpectAlike(source.Picture(), converted.Picture(), scale: 1);
        });
    }

    [Theory]
    [InlineData(DiagramFormat.SbmlLayout)]
    [InlineData(DiagramFormat.Sbgn)]
    public void CellDesigner_comes_back_as_itself_wherever_its_nodes_are(DiagramFormat through)
    {
        Gen.Int.Sample(AssertShiftedComesBack, seed: "0000000000001", iter: 20, threads: 1);

        void AssertShiftedComesBack(int seed) => AssertComesBack(ExampleWithShiftedNodes(seed), through);
    }

    [Fact]
    public void What_is_not_the_diagram_passes_through()
    {
        var converted = ExampleWithForeignAnnotation().InLevel(3);

        Assert.Contains(ForeignAnnotation, converted.Text());
        Assert.Equal(["SbmlLayout"], converted.Layouts.Select(layout => layout.Format));
    }

    [Fact]
    public void The_source_diagram_is_kept_on_request()
    {
        var options = new SbmlConversionOptions { KeepSource = true };

        var converted = ExampleWithForeignAnnotation().Convert(DiagramFormat.SbmlLayout, options);

        Assert.Equal(
            ["CellDesigner", "SbmlLayout"],
            converted.Layouts.Select(layout => layout.Format).Order()
        );
    }

    [Fact]
    public void A_loss_is_reported() =>
        Assert.Contains(Example().Convert(DiagramFormat.JDesigner).Diagnostics, d => d.Code == "MeaningLoss");

    [Fact]
    public void A_strict_conversion_refuses_a_loss()
    {
        var refusal = Assert.Throws<SbmlException>(() => Example().Convert(DiagramFormat.JDesigner, Strict));

        Assert.Equal(SbmlError.ConversionLoss, refusal.Error);
    }

    [Fact]
    public void A_strict_conversion_that_loses_nothing_passes() =>
        Assert.Empty(Example().Convert(DiagramFormat.SbmlLayout, Strict).Diagnostics);

    [Fact]
    public void Version_1_of_the_meaning_annotation_is_read()
    {
        const string Annotation = """
            <annotation><meaning xmlns="urn:sbmltools:meaning:1">
            <species id="A"><entity class="Protein" multimer="2">
            <residue id="r1" name="Y15" state="Phosphorylated"/>
            </entity></species>
            <reaction id="r" type="Transport"/>
            </meaning></annotation>
            """;

        var document = SbmlDocument.Parse(LayoutQuirkTests.Sound.With("<layout", Annotation + "<layout"));

        Assert.Equal(2, document.Species[0].Multimer);
        Assert.Equal("Phosphorylated@Y15", string.Concat(document.Species[0].Modifications));
        Assert.Equal("Transport", document.Reactions[0].Type);
    }

    /// <summary>Each node keeps its box, class and states, and each drawn reaction what it joins.</summary>
    internal static void AssertComesBack(SbmlDocument map, DiagramFormat through)
    {
        const double Tolerance = 0.5;

        var back = map.Convert(through).Convert(DiagramFormat.CellDesigner);

        var twins = back.Glyphs(GlyphKind.Species).ToDictionary(glyph => glyph.Id);
        Assert.All(map.Glyphs(GlyphKind.Species), node =>
        {
            var twin = twins[node.Id];
            Assert.Equal(node.X, twin.X, Tolerance);
            Assert.Equal(node.Y, twin.Y, Tolerance);
            Assert.Equal(node.Width, twin.Width, Tolerance);
            Assert.Equal(node.Height, twin.Height, Tolerance);
            Assert.Equal(ClassAndStates(node), ClassAndStates(twin));
        });
        Assert.Empty(ParticipantsOfDrawnReactions(map).Except(ParticipantsOfDrawnReactions(back)));
    }

    private static string ClassAndStates(SbmlGlyph node)
    {
        var entity = node.Meaning.Entity;
        var states = entity.Residues.Select(residue => residue.State).Order();
        return $"{entity.Class} {string.Concat(states)}";
    }

    private static IEnumerable<string> ParticipantsOfDrawnReactions(SbmlDocument map)
    {
        var drawn = map.Glyphs(GlyphKind.Reaction).Select(glyph => map.Network.Find(glyph.ModelId));
        foreach (var reaction in drawn.OfType<SbmlReaction>())
        {
            var participants = reaction.Participants.Select(p => $"{p.Side} {p.Species}");
            yield return string.Join(" ", participants.Distinct().Order());
        }
    }

    /// <summary>The sorted equations of the example's reactions, but for "response", which is an influence.</summary>
    private static IEnumerable<string> EquationsByName(SbmlDocument document)
    {
        var reactions = document.Reactions.Where(r => r.Id != "response");
        return reactions.Select(r => $"{Names(r.Reactants)} > {Names(r.Products)}").Order();

        string Names(IEnumerable<SbmlParticipant> side) =>
            string.Join("+", side.Select(p => document.Network.Find(p.Species).Name).Order());
    }

    private static SbmlDocument ExampleWithForeignAnnotation() =>
        Example().Edited("<celldesigner:extension>", ForeignAnnotation + "<celldesigner:extension>");

    /// <summary>Adds up to 25, in eighths, to the place and the size of every node.</summary>
    private static SbmlDocument ExampleWithShiftedNodes(int seed)
    {
        var random = new Random(seed);
        var root = XElement.Parse(Example().Text());
        var boxes = root.Named("speciesAlias").SelectMany(alias => alias.Named("bounds"));
        foreach (var number in boxes.Attributes())
            number.SetValue((double)number + random.Next(200) / 8.0);
        return SbmlDocument.Parse(root.ToString());
    }
}
