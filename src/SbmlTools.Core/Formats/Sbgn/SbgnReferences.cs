using SbmlTools.Diagnostics;
using SbmlTools.Formats.Sbgn.Rules;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Gives every glyph and arc an id, joins arcs to their glyphs, and finds each entity's compartment.
/// </summary>
internal sealed class SbgnReferences(StoredMap map, DiagnosticLog log)
{
    private readonly HashSet<string> ids = [];

    /// <summary>The id of a port leads to the glyph that has it.</summary>
    private readonly Dictionary<string, StoredGlyph> glyphsById = [];

    public void Resolve()
    {
        GatherIds();
        IndexGlyphs();
        foreach (var arc in map.Arcs)
            JoinToGlyphs(arc);

        // Repairs go by the arcs, and compartments by the repaired boxes.
        GlyphGeometry.Repair(map, log);
        ArcGeometry.Repair(map, log);

        var smallestFirst = map
            .Glyphs.Where(glyph => glyph is { IsCompartment: true, Bounds: not null })
            .OrderBy(compartment => compartment.Bounds!.Value.Area)
            .ToList();
        foreach (var glyph in map.Glyphs)
        {
            if (glyph.Callout?.Target is { } target)
                ReportIfDangling(glyph, "callout target", target);
            glyph.Compartment = CompartmentOf(glyph, smallestFirst);
        }
    }

    private void GatherIds()
    {
        List<StoredItem> items = [.. map.Glyphs, .. map.Arcs, .. map.Arcs.SelectMany(arc => arc.Children)];
        var madeUpIds = new IdPool(items.Select(item => item.Id));
        foreach (var item in items)
        {
            if (item.Id.Length == 0)
            {
                item.Id = madeUpIds.Take(NounFor(item));
                const string Message = "Some glyphs or arcs have no id; ids were made up.";
                log.AddOnce(DiagnosticCode.MissingId, Message, item.Position);
            }
            if (!ids.Add(item.Id))
            {
                var message = $"Two glyphs or arcs have the id '{item.Id}'; references go to the first.";
                log.Add(DiagnosticCode.DuplicateId, message, item.Position, item.Id, SbgnValidator.UniqueId);
            }
        }
    }

    /// <summary>Ports come second, so that none takes the id of a glyph.</summary>
    private void IndexGlyphs()
    {
        foreach (var glyph in map.Glyphs)
            glyphsById.TryAdd(glyph.Id, glyph);
        foreach (var glyph in map.Glyphs)
        {
            foreach (var port in glyph.Ports)
                glyphsById.TryAdd(port.Id, glyph);
        }
    }

    private void JoinToGlyphs(StoredArc arc)
    {
        arc.Source = Find(arc, "source", arc.SourceId ?? "");
        arc.Target = Find(arc, "target", arc.TargetId ?? "", SbgnValidator.KnownTarget);
        arc.Source?.Outgoing.Add(arc);
        arc.Target?.Incoming.Add(arc);
    }

    /// <summary>The one that the glyph names, or else the smallest that an entity lies in.</summary>
    private StoredGlyph? CompartmentOf(StoredGlyph glyph, List<StoredGlyph> smallestFirst)
    {
        if (glyph.CompartmentRef is { } id)
        {
            var named = Find(glyph, "compartment", id);
            return named is { IsCompartment: true } && named != glyph ? named : null;
        }

        // A file that this library wrote says so wherever a glyph is in a compartment.
        if (glyph is not { IsEntity: true, Own: null, Bounds: { } box })
            return null;
        return smallestFirst.Find(compartment => compartment.Bounds!.Value.Contains(box.Center));
    }

    private StoredGlyph? Find(StoredItem owner, string what, string id, string? rule = null)
    {
        ReportIfDangling(owner, what, id, rule);
        return glyphsById.GetValueOrDefault(id);
    }

    private void ReportIfDangling(StoredItem owner, string what, string id, string? rule = null)
    {
        if (!glyphsById.ContainsKey(id) && !ids.Contains(id))
            log.Dangling(NounFor(owner), owner.Id, what, id, owner.Position, rule);
    }

    private static string NounFor(StoredItem item) => item is StoredArc ? "arc" : "glyph";
}
