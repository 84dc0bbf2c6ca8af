using SbmlTools.Files;

namespace SbmlTools.Tests;

/// <summary>The limits on size are tested in pester/Limits.Tests.ps1, in processes of their own.</summary>
public class BadInputTests
{
    [Theory]
    [InlineData(" \n", SbmlError.EmptyFile, "empty")]
    [InlineData("<sbml>\n<model>\n<listOf", SbmlError.MalformedXml, "line 3")]
    [InlineData("<sbml>\n<model></sbml>", SbmlError.MalformedXml, "line 2")]
    [InlineData("<sbml>\n<xmlns:model/></sbml>", SbmlError.MalformedXml, "line 2")]
    [InlineData("<!DOCTYPE html><html><br></html>", SbmlError.UnknownFormat, "HTML page")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:0", SbmlError.NotXml, "Git LFS")]
    [InlineData("<rdf:RDF xmlns:rdf='urn:r'/>", SbmlError.UnknownFormat, "BioPAX")]
    [InlineData(
        "<!DOCTYPE sbml [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]><sbml><model id='&b;'/></sbml>",
        SbmlError.MalformedXml,
        "entities are never expanded"
    )]
    [InlineData(
        "<!DOCTYPE sbml [<!ENTITY a SYSTEM 'other.txt'>]><sbml><model><notes>&a;</notes></model></sbml>",
        SbmlError.MalformedXml,
        "entities are never expanded"
    )]
    [InlineData(
        "<sbgn><map language='entity relationship'/></sbgn>",
        SbmlError.NotSupported,
        "Entity Relationship"
    )]
    [InlineData(
        "<sbgn><map>\n<glyph id='g' class='macromolecule'><bbox x='1,250' y='0' w='9' h='9'/></glyph></map></sbgn>",
        SbmlError.AmbiguousNumber,
        "line 2"
    )]
    public void The_error_names_the_file_and_the_cause(string content, SbmlError error, string words)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("bad.xml", content);

        var failure = Assert.Throws<SbmlException>(() => SbmlDocument.Load(path));

        Assert.Equal(error, failure.Error);
        Assert.StartsWith(path, failure.Message);
        Assert.Contains(words, failure.Message);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("map.xml", "old");

        var failure = Assert.Throws<SbmlException>(() => AtomicFile.Write(path, FailAfterOneByte));

        Assert.Equal(SbmlError.WriteFailed, failure.Error);
        var onlyFile = Assert.Single(Directory.GetFiles(scratch.Folder));
        Assert.Equal("old", File.ReadAllText(onlyFile));

        static void FailAfterOneByte(Stream stream)
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }
    }
}
