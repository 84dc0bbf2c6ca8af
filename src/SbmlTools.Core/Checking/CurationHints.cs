using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Checking;

/// <summary>Finds things that are allowed, but that a curator would want to know of.</summary>
internal static class CurationHints
{
    /// <summary>Boxes that share less than this many diagram units touch, and do not overlap.</summary>
    private const double Slack = 2;

    public static void Run(
        Document document,
        IReadOnlyList<GlyphsByKind> layouts,
        DiagnosticLog log,
        CancellationToken cancellation
    )
    {
        var model = document.Network;
        var unused = FindUnusedSpecies(model);
        var undrawn = FindUndrawnSpecies(document, layouts);
        foreach (var species in model.Species)
        {
            if (unused.Contains(species.Id))
            {
                log.Add(
                    DiagnosticCode.UnusedSpecies,
                    $"The species '{species.Id}' is in no reaction.",
                    species.Position,
                    species.Id
                );
            }
            if (undrawn.Contains(species.Id))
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
        MetabolicHints.Run(model, log);
        foreach (var glyphs in layouts.Where(glyphs => !glyphs.Layout.IsAuxiliary))
            CheckPlaces(glyphs, log);
    }

    private static HashSet<string> FindUnusedSpecies(Network model)
    {
        HashSet<string> unused = [.. model.Species.Select(species => species.Id)];
        foreach (var participant in model.Participants)
            unused.Remove(participant.Species);
        return unused;
    }

    /// <summary>None in a model without a diagram, and none of those that the reader has reported.</summary>
    private static HashSet<string> FindUndrawnSpecies(Document document, IReadOnlyList<GlyphsByKind> layouts)
    {
        var nodes = layouts.SelectMany(glyphs => glyphs.Species.Concat(glyphs.Others));
        var drawn = nodes.Select(node => node.ModelId).OfType<string>();
        if (!drawn.Any())
            return [];

        var reported = document.Diagnostics.Where(finding => finding.TypedCode == DiagnosticCode.NotDrawn);
        HashSet<string> undrawn = [.. document.Network.Species.Select(species => species.Id)];
        undrawn.ExceptWith(drawn);
        undrawn.ExceptWith(reported.Select(finding => finding.ElementId ?? ""));
        return undrawn;
    }

    private static void CheckPlaces(GlyphsByKind glyphs, DiagnosticLog log)
    {
        var walls = glyphs
            .Compartments.Where(glyph => glyph.Bounds is not null)
            .ToLookup(glyph => glyph.ModelId, glyph => glyph.Bounds!.Value);
        var entities = glyphs.Species.Concat(glyphs.Others.Where(glyph => glyph.Meaning.Entity is not null));
        var earlierBoxes = new BoxGrid([]);
        var earlierNodes = new List<SbmlGlyph>();
        foreach (var node in entities.Where(StandsOnItsOwn))
        {
            var box = node.Bounds!.Value;
            if (earlierBoxes.FindOverlapping(box.Inflate(-Slack)) is { } index)
            {
                var message = $"The glyph '{node.Id}' overlaps '{earlierNodes[index].Id}'.";
                log.Add(DiagnosticCode.GlyphOverlap, message, node.Position, node.Id);
            }
            earlierBoxes.Add(box);
            earlierNodes.Add(node);

            var home = (glyphs.Layout.Network.Find(node.ModelId) as SbmlSpecies)?.Compartment;
            if (home is not null && walls.Contains(home) && IsClearOf(walls[home], box))
            {
                var message = $"The glyph '{node.Id}' lies outside its compartment '{home}'.";
                log.Add(DiagnosticCode.OutsideCompartment, message, node.Position, node.Id);
            }
        }
    }

    /// <summary>Members of a complex are drawn touching on purpose.</summary>
    private static bool StandsOnItsOwn(SbmlGlyph node)
    {
        var isVisible = node is { Bounds.HasArea: true, Meaning.View: not GlyphView.Hidden };
        return isVisible && node.Parent?.TypedKind != GlyphKind.Species;
    }

    /// <summary>
    /// A protein in a membrane lies across the wall, so only one that is clear of it is outside.
    /// </summary>
    private static bool IsClearOf(IEnumerable<Box> compartments, Box box) =>
        compartments.All(compartment => compartment.Intersect(box) is null);
}
