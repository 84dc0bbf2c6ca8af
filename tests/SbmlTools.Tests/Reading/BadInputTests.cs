using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Files;

namespace SbmlTools.Tests;

/// <summary>The limits on size are tested in pester/Limits.Tests.ps1, in processes of their own.</summary>
public class BadInputTests
{
    private const string CellDesignerFrame = """
        <sbml level='2' version='4' xmlns:c='http://www.sbml.org/2001/ns/celldesigner'><model><annotation><c:extension><c:modelVersion>4.0</c:modelVersion>{0}</c:extension></annotation>
        <listOfCompartments><compartment id='c'/></listOfCompartments><listOfSpecies><species id='n0' compartment='c'/></listOfSpecies></model></sbml>
        """;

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
        var failure = Assert.Throws<SbmlException>(() =>
            SbmlDocument.Load(scratch.Write("bad.xml", content))
        );
        Assert.Equal(error, failure.Error);
        Assert.StartsWith(scratch["bad.xml"], failure.Message);
        Assert.Contains(words, failure.Message);
    }

    [Theory]
    [InlineData(
        "<sbml level='2' version='4'><model><annotation>{0}</annotation></model></sbml>",
        "<a>",
        "</a>"
    )]
    [InlineData(
        "<sbgn><map>{0}</map></sbgn>",
        "<glyph class='complex'><bbox x='0' y='0' w='9' h='9'/>",
        "</glyph>"
    )]
    [InlineData(
        "<sbml level='2' version='4'><model><listOfReactions><reaction id='r'><kineticLaw><math>{0}</math></kineticLaw></reaction></listOfReactions></model></sbml>",
        "<apply><minus/>",
        "</apply>"
    )]
    [InlineData(
        "<sbml level='3' version='1'><model><listOfLayouts><layout><listOfAdditionalGraphicalObjects>{0}</listOfAdditionalGraphicalObjects></layout></listOfLayouts></model></sbml>",
        "<generalGlyph><listOfSubGlyphs>",
        "</listOfSubGlyphs></generalGlyph>"
    )]
    public void Nesting_works_up_to_its_limit_and_is_refused_past_it(string frame, string open, string close)
    {
        var levels = close.Count(c => c == '<');
        Assert.Null(ExerciseOnSmallStack(Nested(1980 / levels)));
        Assert.Contains(
            "2,000 levels",
            Assert.Throws<SbmlException>(() => SbmlDocument.Parse(Nested(100_000))).Message
        );

        string Nested(int depth) =>
            frame.Replace(
                "{0}",
                string.Concat(Enumerable.Repeat(open, depth).Concat(Enumerable.Repeat(close, depth)))
            );
    }

    [Theory]
    [InlineData(
        "<sbml level='2' version='4'><model><listOfCompartments>{0}</listOfCompartments></model></sbml>",
        "<compartment id='n{0}' outside='n{1}'/>"
    )]
    [InlineData(
        "<sbgn><map>{0}</map></sbgn>",
        "<glyph id='n{0}' class='compartment' compartmentRef='n{1}'><bbox x='0' y='0' w='9' h='9'/></glyph>"
    )]
    [InlineData(
        CellDesignerFrame,
        "<c:listOfComplexSpeciesAliases><c:complexSpeciesAlias id='a{0}' species='n0' complexSpeciesAlias='a{1}'><c:bounds x='0' y='0' w='9' h='9'/></c:complexSpeciesAlias></c:listOfComplexSpeciesAliases>"
    )]
    [InlineData(
        CellDesignerFrame,
        "<c:listOfIncludedSpecies><c:species id='n{0}'><c:annotation><c:complexSpecies>n{1}</c:complexSpecies></c:annotation></c:species></c:listOfIncludedSpecies>"
    )]
    public void Nesting_by_reference_has_the_same_limit(string frame, string item)
    {
        Assert.Null(ExerciseOnSmallStack(Chain(frame, item, 1980)));
        Assert.Contains(
            "2,000 levels",
            Assert.Throws<SbmlException>(() => SbmlDocument.Parse(Chain(frame, item, 20_000))).Message
        );
    }

    [Fact]
    public void So_has_a_chain_of_render_informations() =>
        Assert.Contains(
            "2,000 levels",
            Assert
                .Throws<SbmlException>(() =>
                    SbmlDocument.Parse(
                        Chain(
                            LayoutFile("", local: "{0}"),
                            "<renderInformation id='n{1}' referenceRenderInformation='n{0}'/>",
                            20_000
                        )
                    )
                )
                .Message
        );

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(100)]
    public void A_cycle_of_compartments_is_a_finding_and_not_too_deep(int length)
    {
        var ring = Chain(
            Level2(
                $"<listOfCompartments><compartment id='n0' outside='n{length - 1}'/>{{0}}</listOfCompartments>"
            ),
            "<compartment id='n{0}' outside='n{1}'/>",
            length + 5
        );
        Assert.Equal(length, SbmlDocument.Parse(ring).Check().Count(d => d.Code == "CyclicReference"));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        var failure = Assert.Throws<SbmlException>(() =>
            AtomicFile.Write(scratch.Write("map.xml", "old"), stream =>
            {
                stream.WriteByte(1);
                throw new IOException("The disk is full.");
            })
        );
        Assert.Equal(SbmlError.WriteFailed, failure.Error);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    private static string Chain(string frame, string item, int length) =>
        frame.Replace(
            "{0}",
            string.Concat(
                Enumerable
                    .Range(1, length)
                    .Select(i => item.Replace("{0}", $"{i}").Replace("{1}", $"{i - 1}") + "\n")
            )
        );

    /// <summary>With half the stack that a cmdlet's threads have, to leave room for other processors' larger frames.</summary>
    private static string ExerciseOnSmallStack(string text)
    {
        string failure = null;
        var thread = new Thread(
            () => failure = MutationTests.Exercise(text, everyTarget: true),
            Limits.StackBytes / 2
        );
        thread.Start();
        thread.Join();
        return failure;
    }
}
