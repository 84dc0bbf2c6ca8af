using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Gives every glyph and arc an id, joins arcs to their glyphs, and finds each entity's compartment.</summary>
internal static class SbgnReferences
{
    public static void Resolve(StoredMap map, DiagnosticLog log)
    {
        List<StoredItem> items = [.. map.Glyphs, .. map.Arcs, .. map.Arcs.SelectMany(a => a.Children)];
        var (ids, seen) = (new IdPool(items.Select(i => i.Id)), new HashSet<string>());
        foreach (var item in items)
        {
            if (item.Id.Length == 0)
            {
                item.Id = ids.Take(item is StoredArc ? "arc" : "glyph");
                log.AddOnce(
                    DiagnosticCode.MissingId,
                    "Some glyphs or arcs have no id; ids were made up.",
                    item.Position
                );
            }
            if (!seen.Add(item.Id))
            {
                log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two glyphs or arcs have the id '{item.Id}'; references go to the first.",
                    item.Position,
                    item.Id
                );
            }
        }
        var byId = new Dictionary<string, StoredGlyph>();
        foreach (
            var (id, glyph) in map
                .Glyphs.Select(g => (g.Id, g))
                .Concat(map.Glyphs.SelectMany(g => g.Ports, (g, port) => (port.Id, g)))
        )
        {
            byId.TryAdd(id, glyph);
        }

        foreach (var arc in map.Arcs)
        {
            (arc.Source, arc.Target) = (
                Find(arc, "source", arc.SourceId ?? ""),
                Find(arc, "target", arc.TargetId ?? "")
            );
            arc.Source?.Outgoing.Add(arc);
            arc.Target?.Incoming.Add(arc);
        }
        GlyphGeometry.Repair(map, log);
        ArcGeometry.Repair(map, log);

        var compartments = map
            .Glyphs.Where(g => g is { Class: "compartment", Bounds: not null })
            .OrderBy(g => g.Bounds!.Value.Area)
            .ToList();
        foreach (var glyph in map.Glyphs)
        {
            _ = glyph.Callout?.Target is { } target ? Find(glyph, "callout target", target) : null;
            // A file that this library wrote says so wherever a glyph is in a compartment.
            glyph.Compartment = glyph.CompartmentRef is { } id
                ? Find(glyph, "compartment", id) is { Class: "compartment" } named && named != glyph
                    ? named
                    : null
                : glyph is { IsEntity: true, Own: null, Bounds: { } box }
                    ? compartments.Find(c => c.Bounds!.Value.Contains(box.Center))
                    : null;
        }

        StoredGlyph? Find(StoredItem owner, string what, string id)
        {
            if (!byId.ContainsKey(id) && !seen.Contains(id))
                log.Dangling(owner is StoredArc ? "arc" : "glyph", owner.Id, what, id, owner.Position);
            return byId.GetValueOrDefault(id);
        }
    }
}
