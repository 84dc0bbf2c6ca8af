using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using CsCheck;

namespace SbmlTools.Tests;

public class CellDesignerTests
{
    [Fact]
    public void Species_have_classes()
    {
        var species = Example().Species.ToDictionary(s => s.Id);

        Assert.Equal("Protein", species["egf"].Class);
        Assert.Equal("Gene", species["fos_gene"].Class);
        Assert.Equal("Rna", species["fos_rna"].Class);
        Assert.Equal("Drug", species["vemurafenib"].Class);
        Assert.Equal("Complex", species["receptor"].Class);
    }

    [Fact]
    public void Species_have_states()
    {
        var species = Example().Species.ToDictionary(s => s.Id);

        Assert.Equal(
            ["Phosphorylated", "Phosphorylated"],
            species["erk_pp"].Modifications.Select(m => m.State)
        );
        Assert.Empty(species["erk"].Modifications);
    }

    [Fact]
    public void A_complex_has_members()
    {
        var map = Example();

        var receptor = map.Species.Single(s => s.Id == "receptor");
        Assert.Equal(["egf_bound", "egfr_bound"], receptor.Components.Select(s => s.Id));
        Assert.Equal("a_receptor", map.Glyph("a_egf_bound").ParentId);
    }

    [Theory]
    [InlineData("NF-_kappa_B", "NF-κB")]
    [InlineData("Ca_super_2_plus__endsuper_", "Ca²⁺")]
    [InlineData("H_sub_2_endsub_O", "H₂O")]
    [InlineData("cell_br_death", "cell\ndeath")]
    [InlineData("my_own_name", "my_own_name")]
    public void Name_escapes_are_decoded(string stored, string name)
    {
        var map = SbmlDocument.Parse(Example().Text().Replace("Proliferation", stored));

        Assert.Equal(name, map.Species.Single(s => s.Id == "growth").Name);
    }

    [Fact]
    public void An_edit_point_is_a_fraction_along_and_across_the_line_between_centres()
    {
        // The centres are 140,120 and 340,120, so 0.5,0.25 is 100 along and 50 across.
        var points = RoundedPoints(Map("<c:editPoints>0.5,0.25</c:editPoints>"));

        Assert.Contains(new SbmlPoint(240, 170), points);
        Assert.Contains(new SbmlPoint(180, 140), points);
    }

    [Theory]
    [InlineData("N", 140, 100)]
    [InlineData("NNE", 160, 100)]
    [InlineData("ESE", 180, 130)]
    [InlineData("SSW", 120, 140)]
    public void An_anchor_is_the_end_of_the_line(string anchor, double x, double y)
    {
        var map = Map(anchor: LinkAnchor(anchor));

        Assert.Contains(new SbmlPoint(x, y), RoundedPoints(map));
    }

    [Fact]
    public void The_process_box_is_halfway_along_the_clipped_line()
    {
        var process = Assert.Single(Map().Glyphs(GlyphKind.Reaction));

        Assert.Equal(new SbmlPoint(240, 120), process.Extent.Value.Center);
    }

    [Fact]
    public void Colours_have_their_alpha_first() => new Pixels(Map().Picture()).Expect("#336699", 110, 110);

    [Fact]
    public void A_file_without_the_extension_wrapper_is_the_same()
    {
        var unwrapped = SbmlDocument.Parse(Regex.Replace(Example().Text(), "</?celldesigner:extension>", ""));

        Assert.Equal(Example().Picture().ToSvg(), unwrapped.Picture().ToSvg());
    }

    [Theory]
    [InlineData("<c:sparkle/>", "UnknownElement")]
    [InlineData("<c:line width='1' glow='2'/>", "UnknownAttribute")]
    public void Nothing_is_skipped_in_silence(string markup, string code) =>
        Assert.Equal(code, Assert.Single(Map(markup).Diagnostics).Code);

    [Fact]
    public void What_is_ignored_is_documented()
    {
        var page = File.ReadAllText(Path.Combine(Root, "docs", "celldesigner.md"));

        Assert.All(Formats.CellDesigner.CellDesignerXml.Ignored, name => Assert.Contains($"`{name}`", page));
    }

    [Fact]
    public void Writing_turns_any_bends_back_into_the_same_edit_points()
    {
        var editPoint = Gen.Select(Gen.Int[25, 75], Gen.Int[40, 150], EditPoint.FromPercent);
        var anchor = Gen.OneOfConst("", "N", "SE", "WSW");

        Gen.Select(editPoint.Array[1, 4], anchor)
            .Sample(AssertEditPointsComeBack, seed: "0000000000001", iter: 150, threads: 1);
    }

    /// <summary>A at 100,100 becomes B at 300,100. Both are genes, 80 by 40.</summary>
    /// <param name="reaction">More of the reaction's annotation.</param>
    /// <param name="anchor">What the link from A holds.</param>
    internal static SbmlDocument Map(string reaction = "", string anchor = "")
    {
        const string Gene = """
            <annotation><c:extension>
            <c:speciesIdentity><c:class>GENE</c:class></c:speciesIdentity>
            </c:extension></annotation>
            """;
        var model = $"""
            <annotation><c:extension><c:modelVersion>4.0</c:modelVersion>
            <c:listOfSpeciesAliases>{Alias("A", 100)}{Alias("B", 300)}</c:listOfSpeciesAliases>
            </c:extension></annotation>
            <listOfCompartments><compartment id="c"/></listOfCompartments>
            <listOfSpecies>
            <species id="A" name="Alpha" compartment="c">{Gene}</species>
            <species id="B" compartment="c">{Gene}</species>
            </listOfSpecies>
            <listOfReactions><reaction id="r" reversible="false">
            <annotation><c:extension><c:reactionType>STATE_TRANSITION</c:reactionType>
            <c:baseReactants>
            <c:baseReactant species="A" alias="aA">{anchor}</c:baseReactant>
            </c:baseReactants>
            <c:baseProducts><c:baseProduct species="B" alias="aB"/></c:baseProducts>
            {reaction}</c:extension></annotation>
            <listOfReactants><speciesReference species="A"/></listOfReactants>
            <listOfProducts><speciesReference species="B"/></listOfProducts>
            </reaction></listOfReactions>
            """;
        var file = Level2(model).With("<sbml ", "<sbml xmlns:c='http://www.sbml.org/2001/ns/celldesigner' ");
        return SbmlDocument.Parse(file);
    }

    private static void AssertEditPointsComeBack(EditPoint[] candidates, string anchor)
    {
        var bends = candidates.DistinctBy(bend => bend.Along).DistinctBy(bend => bend.Across).ToList();
        var isAnchored = anchor != "";
        var editPoints = $"<c:editPoints>{string.Join(" ", bends)}</c:editPoints>";
        var map = Map(editPoints, isAnchored ? LinkAnchor(anchor) : "");

        var back = map.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.CellDesigner);

        Assert.Equal(Points(map), Points(back), (a, b) => a.DistanceTo(b) < 0.2);

        // A line that aims at the centre may leave through an anchor too, and is then stored without it, in
        // another frame.
        var file = XElement.Parse(back.Text());
        if (isAnchored && !file.Named("linkAnchor").Any())
            return;
        var expected = bends.SelectMany(bend => new[] { bend.Along, bend.Across });
        var written = file.Named("editPoints").Single().Value.Split(' ', ',').Select(XmlConvert.ToDouble);
        Assert.Equal(expected, written, (a, b) => Math.Abs(a - b) < 0.001);
    }

    private static string LinkAnchor(string position) => $"<c:linkAnchor position='{position}'/>";

    private static string Alias(string species, int x) =>
        $"""
            <c:speciesAlias id='a{species}' species='{species}'><c:bounds x='{x}' y='100' w='80' h='40'/>
            <c:usualView><c:paint color='ff336699' scheme='Color'/></c:usualView></c:speciesAlias>
            """;

    private static IEnumerable<SbmlPoint> Points(SbmlDocument map) =>
        map.Glyphs(GlyphKind.Link).SelectMany(link => link.Points);

    private static List<SbmlPoint> RoundedPoints(SbmlDocument map) =>
        [.. Points(map).Select(point => new SbmlPoint(Math.Round(point.X, 3), Math.Round(point.Y, 3)))];

    /// <summary>A bend, in fractions of the line between the centres of two nodes.</summary>
    private sealed record EditPoint(double Along, double Across)
    {
        public static EditPoint FromPercent(int along, int across) => new(along / 100.0, across / 100.0);

        public override string ToString() => FormattableString.Invariant($"{Along},{Across}");
    }
}
