using System.Text.RegularExpressions;
using System.Xml.Linq;
using System.Xml.Schema;
using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Tests;

public class CorpusTests
{
    private static IEnumerable<SbmlDocument> CellDesignerMaps =>
        Corpus.Maps.Where(d => d.Path.Contains("/celldesigner/") && d.FindLayout().Format == "CellDesigner");

    [CorpusFact]
    public void Files_are_written_back_byte_for_byte() =>
        Corpus.Each(Corpus.Documents.Where(d => !d.Path.EndsWith(".gz", StringComparison.Ordinal)), d =>
            Assert.True(File.ReadAllBytes(d.Path).SequenceEqual(d.Bytes()))
        );

    [CorpusFact]
    public void Every_placed_species_is_drawn_inside_the_view() => Corpus.Each(Corpus.Maps, document =>
        {
            var picture = document.Picture();
            var (svg, view) = (picture.ToSvg(), picture.Scene.ViewBox);
            var ids = XElement
                .Parse(svg)
                .Descendants()
                .Attributes("data-id")
                .Select(a => a.Value)
                .ToHashSet();
            Assert.DoesNotMatch(@"[ ,""]NaN\b", svg);
            Assert.All(
                document
                    .Glyphs(GlyphKind.Species)
                    .Where(g => g.Width > 0 && g.Meaning.View != GlyphView.Hidden),
                g =>
                    Assert.True(
                        ids.Contains(g.Id)
                            && g.X + g.Width > view.X
                            && g.X < view.Right
                            && g.Y + g.Height > view.Y
                            && g.Y < view.Bottom,
                        g.Id
                    )
            );
        });

    [CorpusFact]
    public void Every_reaction_of_a_sound_CellDesigner_map_reaches_its_nodes() =>
        Corpus.Each(CellDesignerMaps.Where(d => d.Errors().Count == 0), map =>
        {
            // A line stops a little short to leave room for its head.
            const double Gap = 12;
            var links = map.FindLayout().ByParent(GlyphKind.Link);
            Assert.All(map.Glyphs(GlyphKind.Reaction), reaction =>
            {
                Assert.All([ParticipantSide.Reactant, ParticipantSide.Product], side =>
                    Assert.Contains(links[reaction], link => link.TypedRole.Side() == side)
                );
                Assert.All(links[reaction], link =>
                    Assert.InRange(
                        Math.Min(
                            link.Target.Extent.Value.DistanceTo(link.Curve.Start),
                            link.Target.Extent.Value.DistanceTo(link.Curve.End)
                        ),
                        0,
                        Gap
                    )
                );
            });
        });

    [CorpusFact]
    public void No_CellDesigner_markup_is_unknown_and_maps_with_a_reference_picture_pass() =>
        Corpus.Each(
            CellDesignerMaps.Where(d =>
                File.Exists(Path.ChangeExtension(d.Path, "png"))
                || File.Exists(Path.ChangeExtension(d.Path, "pdf"))
            ),
            d =>
                Assert.DoesNotContain(d.Check(), f =>
                    f.Severity == "Error" || f.Code is "UnknownElement" or "UnknownAttribute"
                )
        );

    [CorpusFact]
    public void The_rule_cases_of_libSBML_pass_and_fail_as_named()
    {
        var cases = Corpus
            .Files("rules")
            .Select(f => (Name: Path.GetFileName(f), Found: SbmlDocument.Load(f).Check()))
            .ToList();
        Corpus.Each(cases, c =>
            Assert.Equal(c.Name.Contains("fail"), c.Found.Any(d => d.Severity == "Error"))
        );
        var failing = cases.FindAll(c => c.Name.Contains("fail"));
        Assert.InRange(
            failing.Count(c => !c.Found.Any(d => d.Code == Regex.Match(c.Name, @"\d{7}").Value)),
            0,
            8
        );
    }

    [CorpusFact]
    public void Standard_SBML_has_the_same_model_and_picture() => Corpus.Each(Corpus.Maps, document =>
        {
            var converted = document.Convert(DiagramFormat.SbmlLayout);
            var named = converted
                .Diagnostics.Where(d => d.Code == "ModelLoss")
                .SelectMany(d => d.Subjects)
                .ToHashSet();
            Assert.Empty(Losses.Unnamed(document, converted));
            Assert.DoesNotContain(
                SbmlDifference.Between(document, converted, ignoreLayout: true),
                difference => !named.Contains(difference.Id)
            );
            var (before, after) = (document.Picture(), converted.Picture());
            var scale = Math.Min(1, 900 / Math.Max(before.Scene.ViewBox.Width, before.Scene.ViewBox.Height));
            Assert.InRange(new Pixels(before, scale).ShareThatDiffers(new(after, scale)), 0, 0.001);
        });

    [CorpusFact]
    public void CellDesigner_comes_back_from_standard_SBML_and_from_SBGN() =>
        Corpus.Each(CellDesignerMaps.Where(d => d.Errors().Count == 0), map =>
            Assert.All([DiagramFormat.SbmlLayout, DiagramFormat.Sbgn], through =>
                ConversionTests.AssertComesBack(map, through)
            )
        );

    [CorpusFact]
    public void SBGN_output_is_valid()
    {
        var schemas = new XmlSchemaSet();
        foreach (
            var schema in Directory.GetFiles(Path.Combine(Corpus.Shared, "schemas", "sbgn"), "SBGN-0.3.xsd")
        )
        {
            schemas.Add(null, schema);
        }
        schemas.Compile();
        Corpus.Each(Corpus.Maps.Where(d => d.Format != "Sbgn"), map =>
        {
            var written = XDocument.Parse(map.Convert(DiagramFormat.Sbgn).Text());
            Assert.True(
                schemas.GlobalElements.Contains(
                    new(written.Root.Name.LocalName, written.Root.Name.NamespaceName)
                )
            );
            lock (schemas)
                written.Validate(schemas, null);
        });
    }

    [CorpusFact]
    public void SBGN_output_agrees_with_another_converter() =>
        Corpus.Each(
            CellDesignerMaps.Where(d =>
                Path.GetFileName(d.Path).StartsWith("covid", StringComparison.Ordinal)
                && File.Exists(Path.ChangeExtension(d.Path, "sbgn"))
            ),
            map =>
            {
                Assert.Empty(
                    Nodes(SbmlDocument.Load(Path.ChangeExtension(map.Path, "sbgn")))
                        .Except(Nodes(map.Convert(DiagramFormat.Sbgn)))
                );

                static IEnumerable<string> Nodes(SbmlDocument document) =>
                    XElement
                        .Parse(document.Text())
                        .Named("glyph")
                        .Where(g =>
                            Regex.IsMatch(
                                (string)g.Attribute("class"),
                                "macromolecule|complex|nucleic|chemical|phenotype"
                            )
                        )
                        .Select(g =>
                            (string)g.Attribute("class")
                            + string.Concat(
                                g.Elements()
                                    .First(e => e.Name.LocalName == "bbox")
                                    .Attributes()
                                    .OrderBy(a => a.Name.LocalName)
                                    .Select(a => $" {Math.Floor((double)a + 0.123)}")
                            )
                        );
            }
        );

    [CorpusFact]
    public void The_sample_of_the_INOH_specification_is_read_once_its_margin_notes_are_gone()
    {
        var printed = Regex
            .Match(
                File.ReadAllText(Path.Combine(Corpus.Shared, "specs", "inoh.txt")),
                "(?s).*(<inoh Format.*)</inh>"
            )
            .Groups[1]
            .Value;
        var sample = SbmlDocument.Parse(
            string.Concat(Regex.Matches(Regex.Replace(printed, " #[a-z ]+>", ">"), "<[^<>]*>")) + "</inoh>"
        );
        Assert.Equal(
            [("Protein1", 201, 302), ("Protein2", 298, 302)],
            sample.Glyphs(GlyphKind.Species).Select(g => (g.Label, g.X, g.Y))
        );
        Assert.Equal((177, 264, 187, 98), sample.Glyph(sample.Glyphs(GlyphKind.Species)[0].ParentId).Place());
        Assert.Single(sample.Glyphs(GlyphKind.Link));
    }

    [CorpusFact]
    public void JDesigner_boxes_equal_those_of_the_layout_beside_them() =>
        Corpus.Each(
            Corpus.Maps.Where(d =>
                d.Path.Contains("/jdesigner/")
                && !d.Path.Contains("copasi", StringComparison.OrdinalIgnoreCase)
                && d.Layouts.DistinctBy(l => l.Format).Count() == 2
            ),
            map =>
                Assert.Single(
                    map.Layouts.Select(l =>
                            string.Concat(l.OfKind(GlyphKind.Species).Select(g => g.Place()).Order())
                        )
                        .Distinct()
                )
        );
}
