using System.IO.Compression;
using System.Xml.Linq;

namespace SbmlTools.Tests;

public sealed class ArchiveTests : IDisposable
{
    private readonly Scratch scratch = new();

    private static string TwoModels => CasePath("two-models.omex");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_gzipped_file_comes_back_byte_for_byte()
    {
        Example().Save(scratch["map.xml.gz"]);

        var loaded = SbmlDocument.Load(scratch["map.xml.gz"]);

        Assert.Equal(File.ReadAllBytes(ExamplePath("egfr.xml")), loaded.Bytes());
    }

    [Fact]
    public void Every_model_of_an_archive_opens()
    {
        var archive = Zip(
            ("manifest.xml", Utf8("<omexManifest/>")),
            ("a/one.xml", File.ReadAllBytes(ExamplePath("egfr.xml"))),
            ("two", File.ReadAllBytes(ExamplePath("jak-stat.inoh")))
        );

        var documents = SbmlDocument.LoadAll(archive);

        Assert.Equal(
            [("a/one.xml", "Sbml"), ("two", "Inoh")],
            documents.Select(d => (d.ArchiveEntry, d.Format))
        );
    }

    [Fact]
    public void Loading_one_model_takes_the_master()
    {
        Assert.Equal("maps/main.xml", SbmlDocument.Load(TwoModels).ArchiveEntry);
        Assert.Equal(
            ["draft.xml", "maps/main.xml"],
            SbmlDocument.LoadAll(TwoModels).Select(d => d.ArchiveEntry)
        );
    }

    [Theory]
    [InlineData("<omexManifest><content location='b c.xml' master='true'/></omexManifest>", "b c.xml")]
    [InlineData("<omexManifest><content location='./b%20c.xml' master='1'/></omexManifest>", "b c.xml")]
    [InlineData("<omexManifest><content location='run.sedml' master='true'/></omexManifest>", "a.xml")]
    [InlineData("<omexManifest><content location='b c.xml' master='false'/></omexManifest>", "a.xml")]
    [InlineData("<omexManifest><content", "a.xml")]
    public void Without_a_master_among_the_models_it_takes_the_first(string manifest, string entry)
    {
        var model = Level2(TwoSpecies);
        var archive = Zip(
            ("manifest.xml", Utf8(manifest)),
            ("a.xml", Utf8(model)),
            ("b c.xml", Utf8(model)),
            ("run.sedml", Utf8("<sedML/>"))
        );

        Assert.Equal(entry, SbmlDocument.Load(archive).ArchiveEntry);
    }

    [Fact]
    public void An_image_in_the_archive_is_drawn_even_after_an_edit()
    {
        var master = SbmlDocument.Load(TwoModels);

        Assert.All([master, master.ApplyTheme(SbmlTheme.Grayscale)], document =>
        {
            Assert.Empty(document.Picture().Diagnostics);
            Assert.EndsWith(Convert.ToBase64String(Entry(TwoModels, "maps/dot.png")), ImageSource(document));
        });
    }

    [Theory]
    [InlineData("../dot.png", "outside")]
    [InlineData("/dot.png", "outside")]
    [InlineData("gone.png", "does not exist")]
    [InlineData("main.xml", "not a PNG")]
    public void An_image_comes_only_from_the_folder_of_its_model_in_the_archive(string href, string reason)
    {
        var model = SbmlDocument.Load(TwoModels).Text().With("dot.png", href);
        var archive = Zip(("maps/main.xml", Utf8(model)), ("dot.png", Entry(TwoModels, "maps/dot.png")));

        Assert.Contains(reason, Assert.Single(SbmlDocument.Load(archive).Picture().Diagnostics).Message);
    }

    [Theory]
    [InlineData("link.png", "")]
    [InlineData("link/dot.png", "link")]
    public void An_image_behind_a_symbolic_link_is_not_read(string href, string linkedFolder)
    {
        var image = scratch.Write("private/dot.png", Entry(TwoModels, "maps/dot.png"));
        var map = scratch.Write("maps/map.xml", SbmlDocument.Load(TwoModels).Text().With("dot.png", href));
        if (linkedFolder.Length > 0)
            Directory.CreateSymbolicLink(scratch["maps/" + linkedFolder], scratch["private"]);
        else
            File.CreateSymbolicLink(scratch["maps/" + href], image);

        var document = SbmlDocument.Load(map);

        Assert.Empty(document.Svg().Named("image"));
        Assert.Contains("symbolic link", Assert.Single(document.Picture().Diagnostics).Message);
    }

    [Fact]
    public void A_saved_archive_lists_its_model_and_brings_its_images()
    {
        var master = SbmlDocument.Load(TwoModels);
        master.Save(scratch["study.omex"]);

        var manifest = XElement.Load(new MemoryStream(Entry(scratch["study.omex"], "manifest.xml")));
        Assert.Equal(
            "{http://identifiers.org/combine.specifications/omex-manifest}omexManifest",
            manifest.Name.ToString()
        );
        Assert.Equal(
            [
                ". http://identifiers.org/combine.specifications/omex",
                "./study.xml http://identifiers.org/combine.specifications/sbml true",
                "./dot.png http://purl.org/NET/mediatypes/image/png",
            ],
            manifest.Elements().Select(content => string.Join(" ", content.Attributes().Select(a => a.Value)))
        );
        Assert.Equal(ImageSource(master), ImageSource(SbmlDocument.Load(scratch["study.omex"])));
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void Every_format_comes_back_from_an_archive_of_any_name(DiagramFormat format)
    {
        Sample(format).Save(scratch["manifest.omex"]);

        Assert.Equal(Sample(format).Bytes(), SbmlDocument.Load(scratch["manifest.omex"]).Bytes());
    }

    private static string ImageSource(SbmlDocument document)
    {
        var image = Assert.Single(document.Svg().Named("image"));
        return image.Attributes().Single(a => a.Name.LocalName == "href").Value;
    }

    private static byte[] Entry(string archivePath, string name)
    {
        using var archive = ZipFile.OpenRead(archivePath);
        using var bytes = new MemoryStream();
        archive.GetEntry(name).Open().CopyTo(bytes);
        return bytes.ToArray();
    }

    private string Zip(params (string Name, byte[] Bytes)[] entries)
    {
        using var archive = ZipFile.Open(scratch["made.omex"], ZipArchiveMode.Create);
        foreach (var (name, bytes) in entries)
        {
            using var stream = archive.CreateEntry(name).Open();
            stream.Write(bytes);
        }
        return scratch["made.omex"];
    }
}
