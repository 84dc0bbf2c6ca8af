namespace SbmlTools.Tests;

public class InohTests
{
    private static readonly SbmlDocument Pathway = Example("jak-stat.inoh");

    [Fact]
    public void Materials_are_species_and_processes_are_reactions()
    {
        var phosphorylation = Pathway.Reactions.Single(r => r.Id == "p2");
        var material = Pathway.Species.Single(s => s.Id == "M1");

        Assert.Equal("M4 + M6 -> M5 + M7", phosphorylation.Equation);
        Assert.Equal(["M3", "M10"], phosphorylation.Modifiers.Select(m => m.Species));
        Assert.Contains(material.Annotations, a => a.Identifier.Contains("0000001"));
    }

    [Fact]
    public void Evidence_and_sequence_features_are_objects()
    {
        var details = Assert.IsType<InohObject>(Pathway.Species.Single(s => s.Id == "M5").Details);

        Assert.Equal("701", details.SequenceFeatures[0].Position);
        Assert.Equal("TAS", details.Evidence[0].Code);
    }

    [Fact]
    public void A_point_is_the_centre_of_its_node() =>
        Assert.Equal((45, 75, 70, 30), Pathway.Glyph("ifng").Place());

    [Fact]
    public void A_closed_compound_hides_its_content()
    {
        var opened = Pathway.Edited("Close=\"true\"", "");

        Assert.DoesNotContain("gene", Pathway.Svg().DrawnIds());
        Assert.Contains("gene", opened.Svg().DrawnIds());
    }

    [Fact]
    public void The_reduced_view_is_a_second_layout()
    {
        var nodes = Pathway.Layouts[1].OfKind(GlyphKind.Species);

        Assert.Equal(["IFNG", "IFNGR1", "STAT1", "SOCS1"], nodes.Select(node => node.Label));
    }

    [Fact]
    public void An_unknown_type_is_kept_and_drawn()
    {
        var document = Pathway.Edited("Type=\"Protein\" LID=\"ifng\"", "Type=\"Prion\" LID=\"ifng\"");

        Assert.Contains(document.Diagnostics, d => d.Code == "UnknownType");
        Assert.Equal("Prion", ((InohObject)document.Glyph("ifng").Details).Type);
        Assert.NotEmpty(document.Svg().Group("ifng").Elements());
    }
}
