using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Tests;

/// <summary>What has to hold for every real file that is read, drawn or converted.</summary>
public class CorpusTests
{
    private static IEnumerable<SbmlDocument> CellDesignerMaps =>
        Corpus.Maps.Where(d => d.Path.Contains("/celldesigner/") && d.FindLayout().Format == "CellDesigner");

    private static IEnumerable<SbmlDocument> SoundCellDesignerMaps =>
        CellDesignerMaps.Where(map => !Corpus.IsDamaged(map));

    [CorpusFact]
    public void Files_are_written_back_byte_for_byte()
    {
        var uncompressed = Corpus.Documents.Where(d => !d.Path.EndsWith(".gz", StringComparison.Ordinal));

        Corpus.Each(uncompressed, document =>
        {
            var original = File.ReadAllBytes(document.Path);
            Assert.True(original.SequenceEqual(document.Bytes()));
        });
    }

    [CorpusFact]
    public void Every_placed_species_is_drawn_inside_the_view()
    {
        Corpus.Each(Corpus.Maps, map =>
        {
            var placed = map.Glyphs(GlyphKind.Species)
                .Where(glyph => glyph.Width > 0 && glyph.Meaning.View != GlyphView.Hidden);

            var picture = SbmlPicture.Draw(map.FindLayout());

            var svg = picture.ToSvg();
            var drawnIds = XElement.Parse(svg).DrawnIds().ToHashSet();
            Assert.DoesNotMatch(@"[ ,""]NaN\b", svg);
            Assert.All(placed, glyph =>
            {
                Assert.True(drawnIds.Contains(glyph.Id), glyph.Id);
                Assert.True(IsInView(glyph, picture), glyph.Id);
            });
        });
    }

    [CorpusFact]
    public void Every_reaction_of_a_sound_CellDesigner_map_reaches_its_nodes()
    {
        Corpus.Each(SoundCellDesignerMaps, map =>
        {
            var linksByReaction = map.FindLayout().ByParent(GlyphKind.Link);
            Assert.All(map.Glyphs(GlyphKind.Reaction), reaction =>
            {
                var links = linksByReaction[reaction];
                Assert.Contains(links, link => link.TypedRole.Side() == ParticipantSide.Reactant);
                Assert.Contains(links, link => link.TypedRole.Side() == ParticipantSide.Product);
                Assert.All(links, AssertReachesItsNode);
            });
        });
    }

    [CorpusFact]
    public void No_CellDesigner_markup_is_unknown_and_maps_with_a_reference_picture_pass()
    {
        var pictured = CellDesignerMaps.Where(map => HasTwin(map, "png") || HasTwin(map, "pdf"));

        Corpus.Each(pictured, map =>
        {
            var findings = map.Check();
            Assert.False(Corpus.IsDamaged(map));
            Assert.DoesNotContain(findings, d => d.Code is "UnknownElement" or "UnknownAttribute");
        });
    }

    [CorpusFact]
    public void The_rule_cases_of_libSBML_pass_and_fail_as_named()
    {
        const int MostFailingUnderAnotherRule = 8;

        var cases = Corpus.Files("rules").Select(RuleCase.Check).ToList();

        Corpus.Each(cases, ruleCase => Assert.Equal(ruleCase.ShouldFail, ruleCase.Fails));
        var underAnotherRule = cases.Count(ruleCase => ruleCase.ShouldFail && !ruleCase.RaisesItsRule);
        Assert.InRange(underAnotherRule, 0, MostFailingUnderAnotherRule);
    }

    [CorpusFact]
    public void Standard_SBML_has_the_same_model_and_picture()
    {
        const int MostPixelsAlongASide = 900;

        Corpus.Each(Corpus.Maps, map =>
        {
            var converted = map.Convert(DiagramFormat.SbmlLayout);

            var losses = converted.Diagnostics.Where(d => d.Code == "ModelLoss");
            var namedAsLost = losses.SelectMany(loss => loss.Subjects).ToHashSet();
            var differences = SbmlDifference.Between(map, converted, ignoreLayout: true);
            Assert.Empty(Losses.Unnamed(map, converted));
            Assert.DoesNotContain(differences, difference => !namedAsLost.Contains(difference.Id));

            var original = map.Picture();
            var longerSide = Math.Max(original.Scene.ViewBox.Width, original.Scene.ViewBox.Height);
            var scale = Math.Min(1, MostPixelsAlongASide / longerSide);
            Pixels.ExpectAlike(original, converted.Picture(), scale);
        });
    }

    [CorpusFact]
    public void CellDesigner_comes_back_from_standard_SBML_and_from_SBGN()
    {
        Corpus.Each(SoundCellDesignerMaps, map =>
        {
            ConversionTests.AssertComesBack(map, through: DiagramFormat.SbmlLayout);
            ConversionTests.AssertComesBack(map, through: DiagramFormat.Sbgn);
        });
    }

    [CorpusFact]
    public void SBGN_output_is_valid()
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(targetNamespace: null, Path.Combine(Corpus.Shared, "schemas", "sbgn", "SBGN-0.3.xsd"));
        schemas.Compile();

        Corpus.Each(Corpus.Maps.Where(map => map.Format != "Sbgn"), map =>
        {
            var written = XDocument.Parse(map.Convert(DiagramFormat.Sbgn).Text());

            // A root that the schema does not know would pass unchecked.
            var root = new XmlQualifiedName(written.Root.Name.LocalName, written.Root.Name.NamespaceName);
            Assert.True(schemas.GlobalElements.Contains(root));
            lock (schemas)
                written.Validate(schemas, validationEventHandler: null);
        });
    }

    [CorpusFact]
    public void SBGN_output_agrees_with_another_converter()
    {
        var covidMaps = CellDesignerMaps.Where(map =>
            Path.GetFileName(map.Path).StartsWith("covid", StringComparison.Ordinal)
        );

        Corpus.Each(covidMaps.Where(map => HasTwin(map, "sbgn")), map =>
        {
            var theirs = SbmlDocument.Load(Path.ChangeExtension(map.Path, "sbgn"));

            var ours = map.Convert(DiagramFormat.Sbgn);

            Assert.Empty(SbgnNodes(theirs).Except(SbgnNodes(ours)));
        });
    }

    [CorpusFact]
    public void The_sample_of_the_INOH_specification_is_read_once_its_margin_notes_are_gone()
    {
        var specification = File.ReadAllText(Path.Combine(Corpus.Shared, "specs", "inoh.txt"));
        var printed = Regex.Match(specification, "(?s).*(<inoh Format.*)</inh>").Groups[1].Value;
        var withoutNotesInTags = Regex.Replace(printed, " #[a-z ]+>", ">");
        var tags = Regex.Matches(withoutNotesInTags, "<[^<>]*>");

        var sample = SbmlDocument.Parse(string.Concat(tags) + "</inoh>");

        var nodes = sample.Glyphs(GlyphKind.Species);
        Assert.Equal(
            [("Protein1", 201, 302), ("Protein2", 298, 302)],
            nodes.Select(g => (g.Label, g.X, g.Y))
        );
        Assert.Equal((177, 264, 187, 98), sample.Glyph(nodes[0].ParentId).Place());
        Assert.Single(sample.Glyphs(GlyphKind.Link));
    }

    [CorpusFact]
    public void JDesigner_boxes_equal_those_of_the_layout_beside_them()
    {
        var drawnTwice = Corpus
            .Maps.Where(map => map.Path.Contains("/jdesigner/"))
            .Where(map => !map.Path.Contains("copasi", StringComparison.OrdinalIgnoreCase))
            .Where(map => map.Layouts.DistinctBy(layout => layout.Format).Count() == 2);

        Corpus.Each(drawnTwice, map => Assert.Single(map.Layouts.Select(SpeciesBoxes).Distinct()));

        static string SpeciesBoxes(SbmlLayout layout) =>
            string.Concat(layout.OfKind(GlyphKind.Species).Select(glyph => glyph.Place()).Order());
    }

    private static bool HasTwin(SbmlDocument map, string extension) =>
        File.Exists(Path.ChangeExtension(map.Path, extension));

    private static bool IsInView(SbmlGlyph glyph, SbmlPicture picture)
    {
        var view = picture.Scene.ViewBox;
        var overlapsAcross = glyph.X + glyph.Width > view.X && glyph.X < view.Right;
        var overlapsDown = glyph.Y + glyph.Height > view.Y && glyph.Y < view.Bottom;
        return overlapsAcross && overlapsDown;
    }

    private static void AssertReachesItsNode(SbmlGlyph link)
    {
        // A line stops a little short to leave room for its head.
        const double WidestGap = 12;
        var node = link.Target.Extent.Value;
        var gap = Math.Min(node.DistanceTo(link.Curve.Start), node.DistanceTo(link.Curve.End));
        Assert.InRange(gap, 0, WidestGap);
    }

    /// <summary>The class and the box of each entity in an SBGN file.</summary>
    private static IEnumerable<string> SbgnNodes(SbmlDocument document)
    {
        // Added before rounding down, so that a number a hair below a whole one counts as that one.
        const double Nudge = 0.123;
        foreach (var glyph in XElement.Parse(document.Text()).Named("glyph"))
        {
            var kind = (string)glyph.Attribute("class");
            if (!Regex.IsMatch(kind, "macromolecule|complex|nucleic|chemical|phenotype"))
                continue;
            var box = glyph.Elements().First(e => e.Name.LocalName == "bbox");
            var numbers = box.Attributes()
                .OrderBy(a => a.Name.LocalName)
                .Select(a => Math.Floor((double)a + Nudge));
            yield return $"{kind} {string.Join(" ", numbers)}";
        }
    }

    /// <summary>A file whose name holds the number of a rule, and says whether the file breaks it.</summary>
    private sealed record RuleCase(string Name, IReadOnlyList<SbmlDiagnostic> Findings)
    {
        public bool ShouldFail => Name.Contains("fail");

        public bool Fails => Findings.Any(d => d.Severity == "Error");

        public bool RaisesItsRule => Findings.Any(d => d.Code == Regex.Match(Name, @"\d{7}").Value);

        public static RuleCase Check(string path) =>
            new(Path.GetFileName(path), SbmlDocument.Load(path).Check());

        public override string ToString() => Name;
    }
}
