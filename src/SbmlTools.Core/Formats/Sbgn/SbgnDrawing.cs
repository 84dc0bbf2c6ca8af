using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Turns a stored map into a layout: its glyphs, then its arcs, then the callouts of notes.
/// </summary>
internal static class SbgnDrawing
{
    public static SbmlLayout Draw(StoredMap map, Network model, DiagnosticLog log)
    {
        var diagram = new DiagramBuilder(
            IdPool.Legalize(map.Id) + "_style",
            map.GlyphsAndArcs.Select(item => item.Id)
        );
        var styles = new SbgnStyles(map, diagram);
        Dictionary<StoredItem, SbmlGlyph> drawn = [];

        var glyphs = new GlyphDrawing(diagram, styles, drawn, log);
        foreach (var glyph in BackToFront(map.Glyphs))
            glyphs.Add(glyph, HolderOf(glyph));

        var arcs = new ArcDrawing(diagram, styles, drawn, log);
        foreach (var arc in map.Arcs.Where(arc => arc.Curve is not null))
        {
            arcs.Add(arc);
            foreach (var cardinality in arc.Children)
                glyphs.Add(cardinality, holder: arc);
        }
        AddCallouts(map, diagram, drawn);

        diagram.Render.Background = styles.Background;
        var layout = diagram.ToLayout(map.Id, DiagramFormat.Sbgn, model);
        layout.Position = map.Position;
        layout.Details = new SbgnMap(map.IsActivityFlow);
        layout.StatedSize = map.Bounds is { } box ? new SbmlPoint(box.Right, box.Bottom) : null;
        return layout;
    }

    private static IEnumerable<StoredGlyph> BackToFront(List<StoredGlyph> glyphs)
    {
        var compartments = glyphs
            .Where(glyph => glyph.IsCompartment)
            .OrderBy(compartment => compartment.Order ?? 0)
            .ThenByDescending(compartment => compartment.Bounds?.Area);
        return compartments.Concat(glyphs.Where(glyph => !glyph.IsCompartment));
    }

    private static StoredGlyph? HolderOf(StoredGlyph glyph) =>
        glyph.Parent ?? (glyph.IsEntity ? glyph.Compartment : null);

    private static void AddCallouts(
        StoredMap map,
        DiagramBuilder diagram,
        Dictionary<StoredItem, SbmlGlyph> drawn
    )
    {
        var byId = drawn.ToLookup(entry => entry.Key.Id, entry => entry.Value);
        foreach (var note in map.Glyphs.Where(drawn.ContainsKey))
        {
            if (note.Callout is not { Tip: { } tip } callout)
                continue;
            var target = byId[callout.Target ?? ""].FirstOrDefault();
            var line = Curve.Line(note.Bounds!.Value.Center, tip);
            diagram.AddLink(drawn[note], target, LinkRole.Undefined, line, Presentation.Unset);
        }
    }
}
