using System.Text;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Model;

namespace SbmlTools.Tests;

/// <summary>
/// Nothing outside a format assumes XML, so the tools work on a format that is plain lines of text.
/// </summary>
public class FormatWithoutXmlTests
{
    private static readonly ArrowFormat Format = new();

    [Fact]
    public void Its_model_is_laid_out_and_stored_as_SBML()
    {
        var arranged = Read("A>B\nB>C").Arrange();

        Assert.Equal("Sbml", arranged.Format);
        Assert.Equal(["A -> B", "B -> C"], arranged.Reactions.Select(reaction => reaction.Equation));
        Assert.Equal(3, arranged.FindLayout().Glyphs.Count(glyph => glyph.Kind == "Species"));
    }

    [Fact]
    public void It_is_checked() =>
        Assert.Contains(Read("A>2B").Check(), finding => finding is { Code: "IllegalId", ElementId: "2B" });

    [Fact]
    public void It_is_compared_in_what_it_says_that_it_can_hold()
    {
        var asSbml = Read("A>B").Arrange().Text();
        var doubled = SbmlDocument.Parse(asSbml.With("stoichiometry=\"1\"", "stoichiometry=\"2\""));
        var reversed = Read("B>A");

        Assert.Empty(SbmlDifference.Between(Read("A>B"), doubled, ignoreLayout: true));
        Assert.Equal(
            ["Reactants", "Products"],
            SbmlDifference.Between(Read("A>B"), reversed).Select(difference => difference.Property)
        );
    }

    [Fact]
    public void It_is_saved_as_its_own_bytes() => Assert.Equal("A>B", Read("A>B").Text());

    private static SbmlDocument Read(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return new SbmlDocument(
            DocumentReader.ReadAs(Format, bytes, origin: default, notices: [], CancellationToken.None)
        );
    }

    /// <summary>One reaction a line, as "A>B". It has no diagrams and cannot be written.</summary>
    private sealed class ArrowFormat : FileFormat, IModelSource
    {
        public override DocumentFormat Id => (DocumentFormat)(-1);
        public override string Title => "arrows";
        public override IReadOnlyList<string> Extensions => [".txt"];
        public override string ArchiveFormat => "text/plain";
        public override IReadOnlyList<DiagramTraits> Diagrams => [];
        public DocumentOrigin Origin => default;

        public override ModelFeatures FeaturesAt(int? level) => ModelFeatures.None;

        public override bool Recognizes(byte[] bytes) => bytes.Contains((byte)'>');

        public override Detail Itemize(Document document, Document counterpart, bool withDiagrams) =>
            new("arrows", Coverage.None)
            {
                Parts = [new("text", Coverage.ByDocument, Encoding.UTF8.GetString(document.Bytes))],
            };

        public override byte[] Write(Conversion conversion) => throw new NotSupportedException();

        public override DocumentContent Read(
            byte[] bytes,
            DocumentOrigin origin,
            DiagnosticLog log,
            CancellationToken cancellation
        )
        {
            var model = new Network(this);
            model.Compartments.Add(new SbmlCompartment(this) { Id = "cell" });
            var arrows = Encoding.UTF8.GetString(bytes).Split('\n').Select(line => line.Split('>')).ToList();
            foreach (var id in arrows.SelectMany(ends => ends).Distinct())
                model.Species.Add(new SbmlSpecies(this) { Id = id, Compartment = "cell" });
            foreach (var ends in arrows)
            {
                model.Reactions.Add(
                    new SbmlReaction(this)
                    {
                        Id = $"r{model.Reactions.Count}",
                        Reactants = new([new SbmlParticipant(ends[0], ParticipantSide.Reactant)]),
                        Products = new([new SbmlParticipant(ends[1], ParticipantSide.Product)]),
                    }
                );
            }
            return new DocumentContent(model, Layouts: []);
        }

        public string ReadNotes(SourcePosition position) => null;

        public string ReadFormula(SourcePosition position, bool isCanonical) => null;

        public IReadOnlyList<CrossReference> ReadCrossReferences(SourcePosition position) => [];
    }
}
