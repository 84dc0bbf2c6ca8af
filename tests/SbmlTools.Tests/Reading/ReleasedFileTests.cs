using SbmlTools.Saving;

namespace SbmlTools.Tests;

/// <summary>
/// Files that a release wrote have to open whole in every later one. Beside each in tests/released is the
/// list of what that release itself read in it. Neither is ever made anew.
/// </summary>
public class ReleasedFileTests
{
    private static readonly string Folder = Path.Combine(Root, "tests", "released");

    public static TheoryData<string> Names
    {
        get
        {
            var lists = Directory.GetFiles(Folder, "*.txt", SearchOption.AllDirectories);
            return [.. lists.Select(list => Path.GetRelativePath(Folder, list)[..^".txt".Length])];
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_holds_all_that_its_release_read_in_it(string name)
    {
        var document = Open(name);

        // Version 0.1.0 did not decode the escapes in a file without CellDesigner's annotations.
        var listed = File.ReadAllLines(Path.Combine(Folder, name + ".txt"))
            .Select(row => row.Replace("_space_", " "));
        Assert.Equal(listed, Contents(document));
        Assert.DoesNotContain(document.Check(), d => d.Severity != "Information");
        Assert.Empty(new DrawnMap(document).UnlabelledSpecies());
    }

    [Theory]
    [InlineData("layout-level2.xml")]
    [InlineData("layout-level3.xml")]
    [InlineData("celldesigner.xml")]
    [InlineData("overlay.xml")]
    [InlineData("theme.xml")]
    public void It_means_what_its_source_does(string name) =>
        Assert.Equal(Account.Text(Fixture("signalling.xml")), Account.Text(Open("0.1.0/" + name)));

    [Fact]
    public void An_overlay_has_its_colours_and_its_legend()
    {
        var overlay = Open("0.1.0/overlay.xml");
        var pixels = new Pixels(overlay.Picture());

        pixels.Expect("#2166ac", 130, 174);
        pixels.Expect("#b2182b", 210, 84);
        Assert.Contains("Change", new DrawnMap(overlay).Texts);
    }

    [Fact]
    public void A_dark_theme_is_dark() =>
        Assert.InRange(new Pixels(Open("0.1.0/theme.xml").Picture())[15, 15].Red, 0, 60);

    [Theory]
    [InlineData("overlay.xml")]
    [InlineData("theme.xml")]
    public void The_look_can_be_taken_off(string name)
    {
        var plain = Open("0.1.0/layout-level2.xml");

        var restored = Open("0.1.0/" + name).ApplyTheme(SbmlTheme.Original);

        Pixels.ExpectSame(plain.Picture(), restored.Picture(), scale: 1);
    }

    [Fact]
    public void A_backdrop_with_a_z_below_zero_stays_behind_the_nodes()
    {
        var released = Open("0.1.0/backdrops.xml");
        var themed = released.ApplyTheme(SbmlTheme.Dark);
        var writtenToday = Example("jak-stat.inoh").Convert(DiagramFormat.SbmlLayout);

        Assert.All([released, themed, writtenToday], document =>
        {
            var order = document.Svg().Named("g").Select(g => (string)g.Attribute("data-id")).ToList();
            var node = order.IndexOf("ifng");
            var backdrops = document.FindLayout().Glyphs.Where(glyph => glyph.Z is not null).ToList();
            Assert.NotEmpty(backdrops);
            Assert.All(backdrops, backdrop => Assert.InRange(order.IndexOf(backdrop.Id), 0, node - 1));
        });
    }

    [Fact]
    public void Version_1_of_a_serialised_document_is_read()
    {
        var document = new SbmlDocument(PackedDocument.Unpack(Serialised(), CancellationToken.None));

        Assert.Equal(Account.Text(Fixture("process.sbgn")), Account.Text(document));
        var warning = Assert.Single(document.Diagnostics, d => d.Code == "UnmatchedKeys");
        Assert.Equal("1 of 2 keys matched nothing in the map (Nothing).", warning.Message);
    }

    [Fact]
    public void A_later_version_of_a_serialised_document_is_refused()
    {
        var later = Serialised().With("document:1", "document:2");

        var refusal = Assert.Throws<SbmlException>(() =>
            PackedDocument.Unpack(later, CancellationToken.None)
        );

        Assert.Contains("later", refusal.Message);
    }

    private static string Serialised() =>
        File.ReadAllText(Path.Combine(Folder, "serialised", "document-1.xml"));

    private static SbmlDocument Open(string name) => SbmlDocument.Load(Path.Combine(Folder, name));

    /// <summary>The rows of a list in tests/released.</summary>
    private static IEnumerable<string> Contents(SbmlDocument document)
    {
        var speciesAndMembers = document.Species.SelectMany(s => s.GetAllComponents().Prepend(s));
        return
        [
            .. document.Compartments.Select(c => Row("compartment", c.Id, c.Name, c.Outside)),
            .. speciesAndMembers.Select(SpeciesRow),
            .. document.Reactions.Select(ReactionRow),
            .. document.Layouts.SelectMany(LayoutRows),
        ];
    }

    private static string SpeciesRow(SbmlSpecies species) =>
        Row(
            "species",
            species.Id,
            species.Name,
            species.Class,
            species.ProteinType,
            species.Multimer,
            species.Modifications,
            species.ComplexId,
            species.Compartment,
            species.Annotations
        );

    private static string ReactionRow(SbmlReaction reaction)
    {
        var modifiers = string.Join(",", reaction.Modifiers.Select(m => $"{m.Species} {m.Role}"));
        return Row("reaction", reaction.Id, reaction.Type, reaction.Equation, modifiers, reaction.KineticLaw);
    }

    private static IEnumerable<string> LayoutRows(SbmlLayout layout) =>
        [Row("layout", layout.Id, layout.Format), .. layout.Glyphs.Select(GlyphRow)];

    private static string GlyphRow(SbmlGlyph glyph)
    {
        SbmlPoint? corner = glyph.Kind is "Species" or "Compartment" ? new SbmlPoint(glyph.X, glyph.Y) : null;
        return Row("glyph", glyph.Id, glyph.Kind, glyph.ModelId, glyph.ParentId, glyph.Role, corner);
    }

    private static string Row(params object[] cells) => string.Join("|", cells);
}
