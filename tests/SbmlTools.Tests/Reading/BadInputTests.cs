using System.IO.Compression;

namespace SbmlTools.Tests;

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
    [InlineData("<!DOCTYPE sbml [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]><sbml><model id='&b;'/></sbml>", SbmlError.MalformedXml, "entities are never expanded")]
    [InlineData("<!DOCTYPE sbml [<!ENTITY a SYSTEM 'other.txt'>]><sbml><model><notes>&a;</notes></model></sbml>", SbmlError.MalformedXml, "entities are never expanded")]
    [InlineData("<sbgn><map language='entity relationship'/></sbgn>", SbmlError.NotSupported, "Entity Relationship")]
    [InlineData("<sbgn><map>\n<glyph id='g' class='macromolecule'><bbox x='1,250' y='0' w='9' h='9'/></glyph></map></sbgn>", SbmlError.AmbiguousNumber, "line 2")]
    public void The_error_names_the_file_and_the_cause(string content, SbmlError error, string words)
    {
        using var scratch = new Scratch();
        var failure = Assert.Throws<SbmlException>(() => SbmlDocument.Load(scratch.Write("bad.xml", content)));
        Assert.Equal(error, failure.Error);
        Assert.StartsWith(scratch["bad.xml"], failure.Message);
        Assert.Contains(words, failure.Message);
    }

    [Theory]
    [InlineData("<sbml level='2' version='4'><model><annotation>{0}</annotation></model></sbml>", "<a>", "</a>")]
    [InlineData("<sbgn><map>{0}</map></sbgn>", "<glyph class='complex'><bbox x='0' y='0' w='9' h='9'/>", "</glyph>")]
    [InlineData("<sbml level='2' version='4'><model><listOfReactions><reaction id='r'><kineticLaw><math>{0}</math></kineticLaw></reaction></listOfReactions></model></sbml>", "<apply><minus/>", "</apply>")]
    [InlineData("<sbml level='3' version='1'><model><listOfLayouts><layout><listOfAdditionalGraphicalObjects>{0}</listOfAdditionalGraphicalObjects></layout></listOfLayouts></model></sbml>", "<generalGlyph><listOfSubGlyphs>", "</listOfSubGlyphs></generalGlyph>")]
    public void Nesting_works_up_to_its_limit_and_is_refused_past_it(string frame, string open, string close)
    {
        var levels = close.Count(c => c == '<');
        Assert.Null(MutationTests.Exercise(Nested(1980 / levels), everyTarget: true));
        Assert.Contains("2,000 levels", Assert.Throws<SbmlException>(() => SbmlDocument.Parse(Nested(100_000))).Message);

        string Nested(int depth) => frame.Replace("{0}", string.Concat(Enumerable.Repeat(open, depth).Concat(Enumerable.Repeat(close, depth))));
    }

    [Fact]
    public void An_archive_that_unpacks_past_the_limit_is_refused_without_being_held()
    {
        using var scratch = new Scratch();
        using (var gzip = new GZipStream(File.Create(scratch["endless.gz"]), CompressionLevel.Fastest))
        {
            var block = new byte[1 << 20];
            for (var i = 0; i <= 1024; i++)
                gzip.Write(block);
        }
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("1 GiB", Assert.Throws<SbmlException>(() => SbmlDocument.Load(scratch["endless.gz"])).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
    }

    [Fact]
    public void A_picture_past_the_limit_is_refused() =>
        Assert.Contains("500 megapixels", Assert.Throws<SbmlException>(() => Example().Picture().ToImage(new() { Scale = 100 })).Message);

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        var failure = Assert.Throws<SbmlException>(() => AtomicFile.Write(scratch.Write("map.xml", "old"), stream =>
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal(SbmlError.WriteFailed, failure.Error);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }
}
