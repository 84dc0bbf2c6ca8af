using SbmlTools.Saving;

namespace SbmlTools.Tests;

/// <summary>
/// Files that a release wrote have to open whole in every later one. Beside each in tests/released is the
/// list of what that release itself read in it. Neither is ever made anew.
/// </summary>
public class ReleasedFileTests
{
    private static readonly string Folder = Path.Combine(Root, "tests", "released");

    public static TheoryData<string> Names =>
        [
            .. Directory
                .GetFiles(Folder, "*.txt", SearchOption.AllDirectories)
                .Select(list => Path.GetRelativePath(Folder, list)[..^".txt".Length]),
        ];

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
    public void The_look_can_be_taken_off(string name) =>
        Assert.Equal(
            0,
            new Pixels(Open("0.1.0/layout-level2.xml").Picture(), 1).ShareThatDiffers(
                new(Open("0.1.0/" + name).ApplyTheme(SbmlTheme.Original).Picture(), 1)
            )
        );

    [Fact]
    public void A_backdrop_with_a_z_below_zero_stays_behind_the_nodes()
    {
        var released = Open("0.1.0/backdrops.xml");

        Assert.All(
            [
                released,
                released.ApplyTheme(SbmlTheme.Dark),
                Example("jak-stat.inoh").Convert(DiagramFormat.SbmlLayout),
            ],
            document =>
            {
                var order = document
                    .Svg()
                    .Named("g")
                    .Select(group => (string)group.Attribute("data-id"))
                    .ToList();
                var backdrops = document.FindLayout().Glyphs.Where(glyph => glyph.Z is not null).ToList();
                Assert.NotEmpty(backdrops);
                Assert.All(backdrops, backdrop =>
                    Assert.InRange(order.IndexOf(backdrop.Id), 0, order.IndexOf("ifng") - 1)
                );
            }
        );
    }

    [Fact]
    public void Version_1_of_a_serialised_document_is_read()
    {
        var packed = File.ReadAllText(Path.Combine(Folder, "serialised", "document-1.xml"));
        var document = new SbmlDocument(PackedDocument.Unpack(packed, default));

        Assert.Equal(Account.Text(Fixture("process.sbgn")), Account.Text(document));
        Assert.Equal(
            "1 of 2 keys matched nothing in the map (Nothing).",
            Assert.Single(document.Diagnostics, d => d.Code == "UnmatchedKeys").Message
        );
        Assert.Contains(
            "later",
            Assert
                .Throws<SbmlException>(() =>
                    PackedDocument.Unpack(packed.With("document:1", "document:2"), default)
                )
                .Message
        );
    }

    private static SbmlDocument Open(string name) => SbmlDocument.Load(Path.Combine(Folder, name));

    private static IEnumerable<string> Contents(SbmlDocument document) =>
        [
            .. document.Compartments.Select(c => Row("compartment", c.Id, c.Name, c.Outside)),
            .. document
                .Species.SelectMany(s => s.GetAllComponents().Prepend(s))
                .Select(s =>
                    Row(
                        "species",
                        s.Id,
                        s.Name,
                        s.Class,
                        s.ProteinType,
                        s.Multimer,
                        s.Modifications,
                        s.ComplexId,
                        s.Compartment,
                        s.Annotations
                    )
                ),
            .. document.Reactions.Select(r =>
                Row(
                    "reaction",
                    r.Id,
                    r.Type,
                    r.Equation,
                    string.Join(",", r.Modifiers.Select(m => $"{m.Species} {m.Role}")),
                    r.KineticLaw
                )
            ),
            .. document.Layouts.SelectMany(layout =>
                layout.Glyphs.Select(Row).Prepend(Row("layout", layout.Id, layout.Format))
            ),
        ];

    private static string Row(SbmlGlyph g) =>
        Row(
            "glyph",
            g.Id,
            g.Kind,
            g.ModelId,
            g.ParentId,
            g.Role,
            g.Kind is "Species" or "Compartment" ? new SbmlPoint(g.X, g.Y) : null
        );

    private static string Row(params object[] cells) => string.Join("|", cells);
}
