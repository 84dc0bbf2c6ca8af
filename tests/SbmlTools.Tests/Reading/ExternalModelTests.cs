using System.IO.Compression;
using static SbmlTools.Tests.CompText;

namespace SbmlTools.Tests;

public sealed class ExternalModelTests : IDisposable
{
    private static readonly string Leaf = CompFile(Parameters(Parameter("x")));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("parts/a leaf.xml")]
    [InlineData("file:parts/a%20leaf.xml")]
    [InlineData("./parts/../parts/a leaf.xml")]
    public void A_model_in_the_folder_or_below_is_read(string source)
    {
        scratch.Write("parts/a leaf.xml", Leaf);

        Assert.Equal("s__x", Assert.Single(Load("main.xml", Using(source)).Expand().Parameters).Id);
    }

    [Fact]
    public void A_source_is_relative_to_the_file_that_names_it()
    {
        scratch.Write("leaf.xml", Leaf);
        scratch.Write("parts/middle.xml", Using("../leaf.xml"));

        Assert.Equal("s__s__x", Load("main.xml", Using("parts/middle.xml")).Expand().Parameters[0].Id);
    }

    [Fact]
    public void A_model_outside_the_folder_is_not_read_however_it_is_named()
    {
        var outside = scratch.Write("leaf.xml", Leaf);
        string[] sources =
        [
            "../leaf.xml",
            "..\\leaf.xml",
            "%2e%2e/leaf.xml",
            outside,
            new Uri(outside).AbsoluteUri,
        ];

        Assert.All(sources, source => AssertRefused(Load("home/main.xml", Using(source)), "outside"));
    }

    [Fact]
    public void A_link_does_not_lead_out_of_the_folder()
    {
        var document = Load("home/main.xml", Using("link.xml"));
        File.CreateSymbolicLink(scratch["home/link.xml"], scratch.Write("leaf.xml", Leaf));

        AssertRefused(document, "symbolic link");
    }

    [Fact]
    public void An_address_is_never_opened() =>
        AssertRefused(Load("main.xml", Using("urn:miriam:biomodels.db:BIOMD0000000002")), "never opened");

    [Fact]
    public void A_document_from_text_has_no_folder() =>
        AssertRefused(SbmlDocument.Parse(Using("leaf.xml")), "no folder");

    [Fact]
    public void A_document_in_an_archive_reads_from_that_archive_alone()
    {
        scratch.Write("beside.xml", Leaf);
        using (var archive = ZipFile.Open(scratch["all.zip"], ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(scratch.Write("1", Using("../parts/leaf.xml")), "models/good.xml");
            archive.CreateEntryFromFile(scratch.Write("2", Using("beside.xml")), "bad.xml");
            archive.CreateEntryFromFile(scratch.Write("3", Leaf), "parts/leaf.xml");
        }

        var documents = SbmlDocument.LoadAll(scratch["all.zip"]);

        Assert.Equal("s__x", documents[0].Expand().Parameters[0].Id);
        AssertRefused(documents[1], "no such file");
    }

    [Fact]
    public void Files_that_use_each_other_are_refused()
    {
        scratch.Write("other.xml", Using("main.xml"));

        AssertRefused(Load("main.xml", Using("other.xml")), "In 'other.xml', line 3");
    }

    [Fact]
    public void A_model_of_another_version_and_its_packages_are_taken_over()
    {
        scratch.Write("packages.xml", File.ReadAllBytes(CasePath("packages.xml", "comp")));

        var text = Load("main.xml", Using("packages.xml")).Expand().Text();

        Assert.Contains("fbc:required=\"false\"", text);
        Assert.Contains("fbc:strict=\"false\"", text);
        Assert.Contains("fbc:upperFluxBound=\"s__limit\"", text);
        Assert.DoesNotContain("version1/core", text);
        Assert.DoesNotContain("fast=", text);
    }

    [Theory]
    [InlineData("missing.xml", "", "1090101", "Error")]
    [InlineData("broken.xml", "", "1090101", "Error")]
    [InlineData("../leaf.xml", "", "1090101", "Warning")]
    [InlineData("level2.xml", "", "1020304", "Error")]
    [InlineData("leaf.xml", "comp:modelRef='other'", "1020305", "Error")]
    [InlineData("leaf.xml", "comp:md5='d41d8cd98f00b204e9800998ecf8427e'", "1020306", "Warning")]
    [InlineData("main.xml", "comp:modelRef='far'", "1020310", "Error")]
    public void A_fault_of_a_source_is_found(string source, string attributes, string rule, string severity)
    {
        scratch.Write("leaf.xml", Leaf);
        scratch.Write("broken.xml", Leaf.With("</model>", ""));
        scratch.Write("level2.xml", Level2(TwoSpecies));

        var findings = Load("main.xml", Using(source, attributes)).Check();

        var finding = Assert.Single(findings, one => one.Rule == rule);
        Assert.Equal((severity, 5), (finding.Severity, finding.Line));
    }

    private static string Using(string source, string attributes = "") =>
        CompFile(Submodels(Submodel("s", "far")), externals: External("far", source, attributes));

    private static void AssertRefused(SbmlDocument document, string words) =>
        Assert.Contains(words, Assert.Throws<SbmlException>(() => document.Expand()).Message);

    private SbmlDocument Load(string name, string text) => SbmlDocument.Load(scratch.Write(name, text));
}
