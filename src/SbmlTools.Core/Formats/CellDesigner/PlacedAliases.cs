using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A species alias that has its place in the diagram.</summary>
internal sealed record PlacedAlias(SbmlGlyph Glyph, NodeShape Shape);

/// <summary>The aliases that have been drawn so far, by their ids in the file.</summary>
internal sealed class PlacedAliases
{
    private readonly Dictionary<string, SbmlGlyph> compartments = [];
    private readonly Dictionary<string, PlacedAlias> species;
    private readonly Dictionary<string, string> groupIds = [];
    private readonly DiagnosticLog log;

    public PlacedAliases(StoredMap map, DiagnosticLog log)
    {
        this.log = log;
        species = new Dictionary<string, PlacedAlias>(map.Aliases.Count);
        foreach (var group in map.Groups)
        {
            foreach (var aliasId in group.GlyphIds)
                groupIds.TryAdd(aliasId, group.Id);
        }
    }

    public IEnumerable<PlacedAlias> Species => species.Values;

    public PlacedAlias? FindSpecies(string? aliasId) =>
        aliasId is null ? null : species.GetValueOrDefault(aliasId);

    public SbmlGlyph? FindCompartment(string? aliasId) =>
        aliasId is null ? null : compartments.GetValueOrDefault(aliasId);

    public string? GroupOf(string aliasId) => groupIds.GetValueOrDefault(aliasId);

    public void Add(StoredCompartment alias, SbmlGlyph glyph)
    {
        if (!compartments.TryAdd(alias.Id, glyph))
            ReportDuplicate(alias.Id, alias.Position);
    }

    public void Add(StoredAlias alias, PlacedAlias placed)
    {
        if (!species.TryAdd(alias.Id, placed))
            ReportDuplicate(alias.Id, alias.Position);
    }

    public void ReportMissingBounds(string aliasId, SourcePosition position) =>
        log.Add(
            DiagnosticCode.MissingGeometry,
            $"The alias '{aliasId}' has no bounds and is not drawn.",
            position,
            aliasId
        );

    private void ReportDuplicate(string aliasId, SourcePosition position) =>
        log.Add(
            DiagnosticCode.DuplicateId,
            $"Two aliases have the id '{aliasId}'; references go to the first.",
            position,
            aliasId
        );
}
