using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Checking;

/// <summary>Things that are allowed, but that a curator would want to know of.</summary>
internal static class CurationHints
{
    /// <summary>Boxes that share less than this touch, and do not overlap.</summary>
    private const double Slack = 2;

    public static void Run(
        SbmlDocument document,
        IReadOnlyList<GlyphsByKind> layouts,
        DiagnosticLog log,
        CancellationToken cancellation
    )
    {
        var model = document.Network;
        HashSet<string> idle = [.. model.Species.Select(s => s.Id)],
            undrawn = [.. idle];
        foreach (var participant in model.Participants)
            idle.Remove(participant.Species);
        var hasDiagram = false;
        foreach (
            var id in layouts
                .SelectMany(l => l.Species.Concat(l.Others))
                .Select(g => g.ModelId)
                .OfType<string>()
        )
        {
            undrawn.Remove(id);
            hasDiagram = true;
        }
        undrawn.ExceptWith(
            document
                .Diagnostics.Where(d => d.TypedCode == DiagnosticCode.NotDrawn)
                .Select(d => d.ElementId ?? "")
        );
        foreach (var species in model.Species)
        {
            if (idle.Contains(species.Id))
            {
                log.Add(
                    DiagnosticCode.UnusedSpecies,
                    $"The species '{species.Id}' is in no reaction.",
                    species.Position,
                    species.Id
                );
            }
            if (hasDiagram && undrawn.Contains(species.Id))
            {
                log.Add(
                    DiagnosticCode.NotDrawn,
                    $"The species '{species.Id}' is in no diagram.",
                    species.Position,
                    species.Id
                );
            }
        }
        new CrossReferenceHints(log).Run(model, cancellation);
        foreach (var glyphs in layouts.Where(l => !l.Layout.IsAuxiliary))
            CheckPlaces(glyphs, log);
    }

    private static void CheckPlaces(GlyphsByKind glyphs, DiagnosticLog log)
    {
        var rooms = glyphs
            .Compartments.Where(g => g.Bounds is not null)
            .ToLookup(g => g.ModelId, g => g.Bounds!.Value);
        var (earlier, nodes) = (new BoxGrid([]), new List<SbmlGlyph>());
        foreach (
            var node in glyphs.Species.Concat(glyphs.Others.Where(glyph => glyph.Meaning.Entity is not null))
        )
        {
            // Members of a complex are drawn touching on purpose.
            if (
                node is not { Bounds: { HasArea: true } box, Meaning.View: not GlyphView.Hidden }
                || node.Parent?.TypedKind == GlyphKind.Species
            )
            {
                continue;
            }
            if (earlier.FindOverlapping(box.Inflate(-Slack)) is { } other)
            {
                log.Add(
                    DiagnosticCode.GlyphOverlap,
                    $"The glyph '{node.Id}' overlaps '{nodes[other].Id}'.",
                    node.Position,
                    node.Id
                );
            }
            earlier.Add(box);
            nodes.Add(node);
            if (
                glyphs.Layout.Network.Find(node.ModelId) is SbmlSpecies { Compartment: { } home }
                && rooms.Contains(home)
                && IsClearOf(rooms[home], box)
            )
            {
                log.Add(
                    DiagnosticCode.OutsideCompartment,
                    $"The glyph '{node.Id}' lies outside its compartment '{home}'.",
                    node.Position,
                    node.Id
                );
            }
        }
    }

    /// <summary>A protein in a membrane lies across the wall, so only one that is clear of it is outside.</summary>
    private static bool IsClearOf(IEnumerable<Box> rooms, Box box) =>
        rooms.All(room => room.Intersect(box) is null);
}
