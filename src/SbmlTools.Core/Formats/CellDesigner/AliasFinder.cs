using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Finds the alias at the species' end of a link, and reports a link that names the wrong one.
/// </summary>
internal sealed class AliasFinder(StoredMap map, PlacedAliases aliases, DiagnosticLog log)
{
    // Only damaged and old files need these, so they are made on demand.
    private ILookup<string?, PlacedAlias>? bySpecies;
    private ILookup<SbmlParticipant, string>? participantAliases;

    public PlacedAlias? Find(SbmlGlyph reaction, StoredLink link) =>
        Find(reaction, link, link.Aliases.Length > 0 ? link.Aliases[0] : null);

    /// <summary>The alias with an id or, if that is gone, another of the link's species.</summary>
    public PlacedAlias? Find(SbmlGlyph reaction, StoredLink link, string? aliasId)
    {
        if (aliases.FindSpecies(aliasId) is { } alias)
        {
            if (NamesAnotherSpecies(link, alias.Glyph))
                ReportMismatch(reaction, link, aliasId, alias.Glyph);
            return alias;
        }
        ReportMissing(reaction, link, aliasId);
        if (link.SpeciesId is null)
            return null;
        bySpecies ??= aliases.Species.ToLookup(placed => placed.Glyph.ModelId);
        return bySpecies[link.SpeciesId].FirstOrDefault();
    }

    /// <summary>
    /// Version 2.3 names the aliases of base species only on the model's species references.
    /// </summary>
    public void FillInAliases(SbmlReaction reaction, StoredReaction stored)
    {
        if (stored.Reactants.Exists(LacksAlias))
            FillInAliases(stored.Reactants, reaction.Reactants);
        if (stored.Products.Exists(LacksAlias))
            FillInAliases(stored.Products, reaction.Products);
    }

    private static bool LacksAlias(StoredLink link) => link.Aliases.Length == 0;

    private void FillInAliases(List<StoredLink> links, SbmlList<SbmlParticipant> participants)
    {
        participantAliases ??= map.ParticipantAliases.ToLookup(alias => alias.Participant, alias => alias.Id);
        List<SbmlParticipant> unused = [.. participants];
        foreach (var link in links.Where(LacksAlias))
        {
            var participant = unused.Find(candidate => candidate.Species == link.SpeciesId);
            if (participant is null)
                continue;
            unused.Remove(participant);
            if (participantAliases[participant].LastOrDefault() is { } aliasId)
                link.Aliases = [aliasId];
        }
    }

    /// <summary>A link may also name a list of species, or the complex that holds its alias.</summary>
    private static bool NamesAnotherSpecies(StoredLink link, SbmlGlyph alias)
    {
        if (link.SpeciesId is null || link.SpeciesId == alias.ModelId)
            return false;
        var namesSeveral = link.SpeciesId.Contains(',');
        var isInComplex = alias.Parent?.TypedKind == GlyphKind.Species;
        return !namesSeveral && !isInComplex;
    }

    private void ReportMismatch(SbmlGlyph reaction, StoredLink link, string? aliasId, SbmlGlyph alias) =>
        log.Add(
            DiagnosticCode.ParticipantMismatch,
            $"The reaction '{reaction.ModelId}' names the species '{link.SpeciesId}' with '{aliasId}', "
                + $"an alias of '{alias.ModelId}'.",
            link.Position,
            reaction.ModelId
        );

    private void ReportMissing(SbmlGlyph reaction, StoredLink link, string? aliasId)
    {
        if (aliasId is not null)
        {
            log.Dangling("reaction", reaction.ModelId, "alias", aliasId, link.Position);
            return;
        }
        log.Add(
            DiagnosticCode.MissingGeometry,
            $"A link of the reaction '{reaction.ModelId}' names no alias.",
            link.Position,
            reaction.ModelId
        );
    }
}
