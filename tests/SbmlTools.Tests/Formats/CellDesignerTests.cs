using System.Text.RegularExpressions;
using CsCheck;

namespace SbmlTools.Tests;

public class CellDesignerTests
{
    [Fact]
    public void Species_have_classes_states_and_members()
    {
        var species = Example().Species.ToDictionary(s => s.Id);
        Assert.Equal(
            ["Protein", "Gene", "Rna", "Drug", "Complex"],
            "egf fos_gene fos_rna vemurafenib receptor".Split(' ').Select(id => species[id].Class)
        );
        Assert.Equal(
            ["Phosphorylated", "Phosphorylated"],
            species["erk_pp"].Modifications.Select(m => m.State)
        );
        Assert.Empty(species["erk"].Modifications);
        Assert.Equal(["egf_bound", "egfr_bound"], species["receptor"].Components.Select(s => s.Id));
        Assert.Equal("a_receptor", Example().Glyph("a_egf_bound").ParentId);
    }

    [Theory]
    [InlineData("NF-_kappa_B", "NF-κB")]
    [InlineData("Ca_super_2_plus__endsuper_", "Ca²⁺")]
    [InlineData("H_sub_2_endsub_O", "H₂O")]
    [InlineData("cell_br_death", "cell\ndeath")]
    [InlineData("my_own_name", "my_own_name")]
    public void Name_escapes_are_decoded(string stored, string name) =>
        Assert.Equal(
            name,
            SbmlDocument
                .Parse(Example().Text().Replace("Proliferation", stored))
                .Species.Single(s => s.Id == "growth")
                .Name
        );

    [Fact]
    public void An_edit_point_is_a_fraction_along_and_across_the_line_between_centres()
    {
        // The centres are 140,120 and 340,120, so 0.5,0.25 is 100 along and 50 across.
        var points = Points(Map("<c:editPoints>0.5,0.25</c:editPoints>"));
        Assert.Contains(new(240, 170), points);
        Assert.Contains(new(180, 140), points);
    }

    [Theory]
    [InlineData("N", 140, 100)]
    [InlineData("NNE", 160, 100)]
    [InlineData("ESE", 180, 130)]
    [InlineData("SSW", 120, 140)]
    public void An_anchor_is_the_end_of_the_line(string anchor, double x, double y) =>
        Assert.Contains(new(x, y), Points(Map(anchor: $"<c:linkAnchor position='{anchor}'/>")));

    [Fact]
    public void The_process_box_is_halfway_along_the_clipped_line() =>
        Assert.Equal(new(240, 120), Assert.Single(Map().Glyphs(GlyphKind.Reaction)).Extent.Value.Center);

    [Fact]
    public void Colours_have_their_alpha_first() => new Pixels(Map().Picture()).Expect("#336699", 110, 110);

    [Fact]
    public void A_file_without_the_extension_wrapper_is_the_same() =>
        Assert.Equal(
            Example().Picture().ToSvg(),
            SbmlDocument
                .Parse(Regex.Replace(Example().Text(), "</?celldesigner:extension>", ""))
                .Picture()
                .ToSvg()
        );

    [Theory]
    [InlineData("<c:sparkle/>", "UnknownElement")]
    [InlineData("<c:line width='1' glow='2'/>", "UnknownAttribute")]
    public void Nothing_is_skipped_in_silence(string markup, string code) =>
        Assert.Equal(code, Assert.Single(Map(markup).Diagnostics).Code);

    [Fact]
    public void What_is_ignored_is_documented() =>
        Assert.All(Formats.CellDesigner.CellDesignerXml.Ignored, name =>
            Assert.Contains($"`{name}`", File.ReadAllText(Path.Combine(Root, "docs", "celldesigner.md")))
        );

    [Fact]
    public void Writing_turns_any_bends_back_into_the_same_edit_points() =>
        Gen.Select(Gen.Int[25, 75], Gen.Int[40, 150], (u, v) => (U: u / 100.0, V: v / 100.0))
            .Array[1, 4]
            .Select(Gen.OneOfConst("", "N", "SE", "WSW"))
            .Sample(
                (bends, anchor) =>
                {
                    var wanted = bends.DistinctBy(b => b.U).DistinctBy(b => b.V).ToList();
                    var map = Map(
                        $"<c:editPoints>{string.Join(" ", wanted.Select(b => FormattableString.Invariant($"{b.U},{b.V}")))}</c:editPoints>",
                        anchor == "" ? "" : $"<c:linkAnchor position='{anchor}'/>"
                    );
                    var back = map.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.CellDesigner);
                    Assert.Equal(Course(map), Course(back), (a, b) => a.DistanceTo(b) < 0.2);

                    // A line that aims at the centre may leave through an anchor too, and is then stored without it, in another frame.
                    var file = System.Xml.Linq.XElement.Parse(back.Text());
                    if (anchor != "" && !file.Named("linkAnchor").Any())
                        return;
                    var written = file.Named("editPoints")
                        .Single()
                        .Value.Split(' ', ',')
                        .Select(System.Xml.XmlConvert.ToDouble);
                    Assert.Equal(wanted.SelectMany(b => new[] { b.U, b.V }), written, (a, b) =>
                        Math.Abs(a - b) < 0.001
                    );
                },
                seed: "0000000000001",
                iter: 150,
                threads: 1
            );

    private static IEnumerable<SbmlPoint> Course(SbmlDocument map) =>
        map.Glyphs(GlyphKind.Link).SelectMany(link => link.Points);

    internal static SbmlDocument Map(string reaction = "", string anchor = "") =>
        SbmlDocument.Parse(
            Level2(
                    $"""
                    <annotation><c:extension><c:modelVersion>4.0</c:modelVersion><c:listOfSpeciesAliases>{Alias(
                        "A",
                        100
                    )}{Alias("B", 300)}</c:listOfSpeciesAliases></c:extension></annotation>
                    {TwoSpecies}
                    """
                )
                .With("<sbml ", "<sbml xmlns:c='http://www.sbml.org/2001/ns/celldesigner' ")
                .Replace(
                    "compartment=\"c\"/>",
                    """
                    compartment="c"><annotation><c:extension><c:speciesIdentity><c:class>GENE</c:class></c:speciesIdentity></c:extension></annotation></species>
                    """
                )
                .With(
                    "<listOfReactants>",
                    $"""
                    <annotation><c:extension><c:reactionType>STATE_TRANSITION</c:reactionType>
                    <c:baseReactants><c:baseReactant species="A" alias="aA">{anchor}</c:baseReactant></c:baseReactants>
                    <c:baseProducts><c:baseProduct species="B" alias="aB"/></c:baseProducts>{reaction}</c:extension></annotation><listOfReactants>
                    """
                )
        );

    private static string Alias(string species, int x) =>
        $"<c:speciesAlias id='a{species}' species='{species}'><c:bounds x='{x}' y='100' w='80' h='40'/><c:usualView><c:paint color='ff336699' scheme='Color'/></c:usualView></c:speciesAlias>";

    private static List<SbmlPoint> Points(SbmlDocument map) =>
        [
            .. map.Glyphs(GlyphKind.Link)
                .SelectMany(g => g.Points)
                .Select(p => new SbmlPoint(Math.Round(p.X, 3), Math.Round(p.Y, 3))),
        ];
}
