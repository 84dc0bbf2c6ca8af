using System.Xml.Linq;
using CsCheck;

namespace SbmlTools.Tests;

public class ConversionTests
{
    public static MatrixTheoryData<DiagramFormat, DiagramFormat> Pairs =>
        new(Enum.GetValues<DiagramFormat>(), Enum.GetValues<DiagramFormat>());

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Every_pair_keeps_the_network_and_opens_without_errors(DiagramFormat from, DiagramFormat to)
    {
        var source = Sample(from);
        var result = SbmlDocument.Parse(source.Convert(to).Text());
        Assert.Equal(to.ToString(), result.FindLayout().Format);
        Assert.Empty(result.Errors());
        Assert.Equal(Equations(Example()), Equations(result));

        static IEnumerable<string> Equations(SbmlDocument document) =>
            document
                .Reactions.Where(r => r.Id != "response")
                .Select(r =>
                    string.Join(
                        " > ",
                        new[] { r.Reactants, r.Products }.Select(side =>
                            string.Join("+", side.Select(p => document.Network.Find(p.Species).Name).Order())
                        )
                    )
                )
                .Order();
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void Standard_SBML_looks_like_its_source(DiagramFormat from) =>
        Assert.All([2, 3], level =>
            Assert.InRange(
                new Pixels(Sample(from).Picture(), 1).ShareThatDiffers(
                    new(
                        SbmlDocument
                            .Parse(
                                Sample(from).Convert(DiagramFormat.SbmlLayout, new() { Level = level }).Text()
                            )
                            .Picture(),
                        1
                    )
                ),
                0,
                0.001
            )
        );

    [Theory]
    [InlineData(DiagramFormat.SbmlLayout)]
    [InlineData(DiagramFormat.Sbgn)]
    public void CellDesigner_comes_back_as_itself_wherever_its_nodes_are(DiagramFormat through) =>
        Gen.Int.Sample(
            seed =>
            {
                var (root, random) = (XElement.Parse(Example().Text()), new Random(seed));
                foreach (
                    var size in root.Named("speciesAlias").SelectMany(a => a.Named("bounds").Attributes())
                )
                {
                    size.SetValue((double)size + random.Next(200) / 8.0);
                }
                AssertComesBack(SbmlDocument.Parse(root.ToString()), through);
            },
            seed: "0000000000001",
            iter: 20,
            threads: 1
        );

    [Fact]
    public void What_is_not_the_diagram_passes_through()
    {
        const string Own = "<own xmlns=\"urn:lab\" batch=\"7\">kept</own>";
        var source = SbmlDocument.Parse(
            Example().Text().With("<celldesigner:extension>", Own + "<celldesigner:extension>")
        );
        var converted = source.Convert(DiagramFormat.SbmlLayout, new() { Level = 3 });
        Assert.Contains(Own, converted.Text());
        Assert.Equal(["SbmlLayout"], converted.Layouts.Select(l => l.Format));
        Assert.Equal(
            ["CellDesigner", "SbmlLayout"],
            source
                .Convert(DiagramFormat.SbmlLayout, new() { KeepSource = true })
                .Layouts.Select(l => l.Format)
                .Order()
        );
    }

    [Fact]
    public void A_loss_is_reported_and_strictness_refuses_it()
    {
        Assert.Contains(Example().Convert(DiagramFormat.JDesigner).Diagnostics, d => d.Code == "MeaningLoss");
        Assert.Equal(
            SbmlError.ConversionLoss,
            Assert
                .Throws<SbmlException>(() =>
                    Example().Convert(DiagramFormat.JDesigner, new() { Strict = true })
                )
                .Error
        );
        Assert.Empty(Example().Convert(DiagramFormat.SbmlLayout, new() { Strict = true }).Diagnostics);
    }

    [Fact]
    public void Version_1_of_the_meaning_annotation_is_read()
    {
        var document = SbmlDocument.Parse(
            LayoutQuirkTests.Sound.With(
                "<layout",
                """
                <annotation><meaning xmlns="urn:sbmltools:meaning:1">
                <species id="A"><entity class="Protein" multimer="2"><residue id="r1" name="Y15" state="Phosphorylated"/></entity></species>
                <reaction id="r" type="Transport"/></meaning></annotation><layout
                """
            )
        );
        Assert.Equal(
            (2, "Phosphorylated@Y15", "Transport"),
            (
                document.Species[0].Multimer,
                string.Concat(document.Species[0].Modifications),
                document.Reactions[0].Type
            )
        );
    }

    /// <summary>Each node keeps its box, class and states, and each drawn reaction what it joins.</summary>
    internal static void AssertComesBack(SbmlDocument map, DiagramFormat through)
    {
        var back = map.Convert(through).Convert(DiagramFormat.CellDesigner);
        var nodes = back.Glyphs(GlyphKind.Species).ToDictionary(g => g.Id);
        Assert.All(map.Glyphs(GlyphKind.Species), node =>
        {
            var twin = nodes[node.Id];
            Assert.Equal(
                [node.X, node.Y, node.Width, node.Height],
                [twin.X, twin.Y, twin.Width, twin.Height],
                (a, b) => Math.Abs(a - b) <= 0.5
            );
            Assert.Equal(States(node), States(twin));
        });
        Assert.Empty(Joins(map).Except(Joins(back)));

        static string States(SbmlGlyph node) =>
            $"{node.Meaning.Entity.Class} {string.Concat(node.Meaning.Entity.Residues.Select(r => r.State).Order())}";

        static IEnumerable<string> Joins(SbmlDocument document) =>
            document
                .Glyphs(GlyphKind.Reaction)
                .Select(g => document.Network.Find(g.ModelId))
                .OfType<SbmlReaction>()
                .Select(r =>
                    string.Join(" ", r.Participants.Select(p => $"{p.Side} {p.Species}").Distinct().Order())
                );
    }
}
