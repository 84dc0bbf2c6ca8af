using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Adds a glyph for each node and each of its shadows, and finds them again for the reactions.
/// </summary>
internal sealed class NodeDrawing(
    DiagramBuilder diagram,
    GlyphFactory glyphs,
    Network model,
    DiagnosticLog log
)
{
    // JDesigner's icons are not in the file. A second line inside the outline stands in for each.
    private const double IconLineInset = 2.5;
    private const double IconLineWidth = 0.75;

    private readonly Dictionary<string, SbmlGlyph> nodes = [];
    private readonly Dictionary<(string SpeciesId, string Name), SbmlGlyph> shadows = [];

    public SbmlGlyph? Find(string speciesId) => nodes.GetValueOrDefault(speciesId);

    public SbmlGlyph? FindShadow(string speciesId, string name) =>
        shadows.GetValueOrDefault((speciesId, name));

    public IEnumerable<SbmlGlyph> ShadowsOf(string speciesId) =>
        shadows.Where(shadow => shadow.Key.SpeciesId == speciesId).Select(shadow => shadow.Value);

    public void Add(StoredNode node)
    {
        var template = glyphs.NewGlyph<SbmlSpecies>(node.SpeciesId, GlyphKind.Species, node.Position);
        var entity = (model.Find(node.SpeciesId) as SbmlSpecies)?.Entity ?? Entity.Unspecified;
        template.Meaning = GlyphMeaning.Of(entity) with { IsClone = node.Shadows.Count > 0 };
        var size = node.SizeFor(template.Label!);

        var glyph = CopyAt(template, node.Corner!.Value, size);
        glyph.Details = node.Details;
        Place(glyph, node, border: null);
        nodes.TryAdd(node.SpeciesId, glyph);

        foreach (var shadow in node.Shadows)
            AddShadow(CopyAt(template, shadow.Corner, size), node, shadow);
    }

    private static SbmlGlyph CopyAt(SbmlGlyph template, SbmlPoint corner, SbmlPoint size)
    {
        var glyph = template.Copy();
        glyph.Bounds = new Box(corner.X, corner.Y, size.X, size.Y);
        return glyph;
    }

    private void AddShadow(SbmlGlyph glyph, StoredNode node, StoredShadow shadow)
    {
        glyph.Id = shadow.Name;
        glyph.Position = shadow.Position;
        glyph.Details = node.Details with { IsShadow = true };
        Place(glyph, node, node.ShadowBorder);
        if (!shadows.TryAdd((node.SpeciesId, shadow.Name), glyph))
        {
            log.Add(
                DiagnosticCode.DuplicateId,
                $"Two shadows have the name '{shadow.Name}'; references go to the first.",
                shadow.Position,
                shadow.Name
            );
        }
    }

    /// <summary>
    /// Adds the glyph with the node's bodies and caption. A border given here replaces theirs.
    /// </summary>
    private void Place(SbmlGlyph glyph, StoredNode node, StoredBorder? border)
    {
        var box = glyph.Bounds!.Value.Local();
        var hasIcon = node.Details.IconIndex is not null;
        var shapes = new List<RenderShape>();
        foreach (var body in node.Bodies)
        {
            var bordered = border is null ? body : body with { Border = border.Value };
            AddShapes(bordered, body.Box ?? box, hasIcon, shapes);
        }
        diagram.Add(glyph, Presentation.Unset, shapes);
        glyphs.AddCaption(glyph, node.Text);
    }

    private void AddShapes(StoredBody body, Box box, bool hasIcon, List<RenderShape> shapes)
    {
        if (body.Shape != BodyShape.None || hasIcon)
            shapes.Add(GlyphFactory.Outline(body.Shape, box).With(glyphs.LookOf(body)));
        if (hasIcon)
        {
            var pen = Pen(body.Border.Color, IconLineWidth, Presentation.NoPaint);
            shapes.Add(GlyphFactory.Outline(body.Shape, box.Inflate(-IconLineInset)).With(pen));
        }
        if (body.Text is { Value.Length: > 0 } text)
            shapes.Add(new RenderText(box.Center, text.Value) { Look = text.Font });
    }
}
