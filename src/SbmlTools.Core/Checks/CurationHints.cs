using System.Text.RegularExpressions;

namespace SbmlTools.Checks;

/// <summary>Things that are allowed, but that a curator would want to know of.</summary>
internal static class CurationHints
{
    /// <summary>Boxes that share less than this touch, and do not overlap.</summary>
    private const double Slack = 2;

    private static readonly Dictionary<string, Lazy<Regex>> Patterns = new()
    {
        ["uniprot"] = Whole(@"([OPQ]\d[A-Z0-9]{3}\d|[A-NR-Z]\d([A-Z][A-Z0-9]{2}\d){1,2})([.-]\d+)?"),
        ["chebi"] = Whole(@"CHEBI:\d+"),
        ["go"] = Whole(@"GO:\d{7}"),
        ["pubmed"] = Whole(@"\d+"),
        ["ncbigene"] = Whole(@"\d+"),
        ["taxonomy"] = Whole(@"\d+"),
        ["pubchem.compound"] = Whole(@"\d+"),
        ["hgnc"] = Whole(@"((HGNC|hgnc):)?\d{1,5}"),
        ["kegg.compound"] = Whole(@"C\d{5}"),
        ["doi"] = Whole(@"(doi:)?10\.\d+/.+"),
    };

    public static void Run(SbmlDocument document, DiagnosticLog log, CancellationToken cancellation)
    {
        var model = document.Network;
        var active = model.Reactions.SelectMany(r => r.Participants).Concat(model.Transitions.SelectMany(t => t.Participants)).Select(p => p.Species).ToHashSet();
        var drawn = document.Layouts.SelectMany(l => l.Glyphs).Where(g => g.TypedKind is GlyphKind.Species or GlyphKind.Other).Select(g => g.ModelId).OfType<string>().ToHashSet();
        var reported = document.Diagnostics.Where(d => d.TypedCode == DiagnosticCode.NotDrawn).Select(d => d.ElementId).ToHashSet();
        foreach (var species in model.Species)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!active.Contains(species.Id))
                log.Add(DiagnosticCode.UnusedSpecies, $"The species '{species.Id}' is in no reaction.", species.Position, species.Id);
            if (drawn.Count > 0 && !drawn.Contains(species.Id) && !reported.Contains(species.Id))
                log.Add(DiagnosticCode.NotDrawn, $"The species '{species.Id}' is in no diagram.", species.Position, species.Id);
            if (species is { Annotations.Count: 0, Components.Count: 0, Entity.Class: not SpeciesClass.Degraded })
                log.Add(DiagnosticCode.MissingCrossReference, $"The species '{species.Id}' has no cross-reference.", species.Position, species.Id);
        }
        foreach (var element in model.Elements.Concat(model.Components).Prepend(model))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var reference in element.Annotations.Where(IsMalformed))
                log.Add(DiagnosticCode.MalformedCrossReference, $"'{reference.Uri}' on '{element.Id}' is not a well-formed identifier.", element.Position, element.Id);
        }
        CheckNames(model, log);
        foreach (var layout in document.Layouts.Where(l => !l.IsAuxiliary))
            CheckPlaces(layout, log);
    }

    private static Lazy<Regex> Whole(string pattern) => new(() => new($"^({pattern})$", RegexOptions.CultureInvariant));

    private static bool IsMalformed(SbmlAnnotation reference) => reference.Database.Length == 0 || reference.Identifier.Length == 0
        || (Patterns.TryGetValue(reference.Database, out var pattern) && !pattern.Value.IsMatch(reference.Identifier));

    /// <summary>Two species of one name conflict if each says what it is in some database, and they share no entry there.</summary>
    private static void CheckNames(Network model, DiagnosticLog log)
    {
        var firsts = new Dictionary<(string, SpeciesClass, string), (SbmlSpecies Species, List<string> Identifiers)>();
        foreach (var species in model.Species.Concat(model.Components).Where(s => s.Name is { Length: > 0 }))
        {
            foreach (var entries in species.Annotations.Where(a => a.Qualifier is "is" or "isVersionOf").GroupBy(a => a.Database, a => a.Identifier))
            {
                // A protein's states, and a molecule's places, each have an entry of their own in some databases.
                if (entries.Key is not ("uniprot" or "chebi" or "hgnc" or "hgnc.symbol" or "ncbigene" or "kegg.compound" or "pubchem.compound"))
                    continue;
                var key = (species.Name!.ToUpperInvariant(), species.Entity.Class, entries.Key);
                if (firsts.TryAdd(key, (species, [.. entries])) || firsts[key] is var first && entries.Any(first.Identifiers.Contains))
                    continue;
                log.Add(DiagnosticCode.ConflictingIdentifiers,
                    $"'{species.Name}' is {entries.Key} {entries.First()} in '{species.Id}', but {firsts[key].Identifiers[0]} in '{firsts[key].Species.Id}'.", species.Position, species.Id);
            }
        }
    }

    private static void CheckPlaces(SbmlLayout layout, DiagnosticLog log)
    {
        // Members of a complex are drawn touching on purpose.
        var nodes = layout.OfKind(GlyphKind.Species).Where(g => g is { Bounds.HasArea: true, Meaning.View: not GlyphView.Hidden } && g.Parent?.TypedKind != GlyphKind.Species).ToList();
        var rooms = layout.OfKind(GlyphKind.Compartment).Where(g => g.Bounds is not null).ToLookup(g => g.ModelId, g => g.Bounds!.Value);
        var earlier = new BoxGrid([]);
        foreach (var node in nodes)
        {
            var box = node.Bounds!.Value;
            foreach (var other in earlier.Overlapping(box.Inflate(-Slack)).Take(1))
                log.Add(DiagnosticCode.GlyphOverlap, $"The glyph '{node.Id}' overlaps '{nodes[other].Id}'.", node.Position, node.Id);
            earlier.Add(box);
            // A protein in a membrane lies across the wall, so only one that is clear of it counts.
            if (layout.Network.Find(node.ModelId) is SbmlSpecies { Compartment: { } home } && rooms.Contains(home) && rooms[home].All(room => room.Intersect(box) is null))
                log.Add(DiagnosticCode.OutsideCompartment, $"The glyph '{node.Id}' lies outside its compartment '{home}'.", node.Position, node.Id);
        }
    }
}
