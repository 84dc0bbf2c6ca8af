using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Mends the boxes of a map's aliases. Lines need nothing, since edit points are relative to those boxes.
/// </summary>
internal static class AliasGeometry
{
    public static void Repair(StoredMap map, Network model, DiagnosticLog log)
    {
        var speciesBoxes = map.Aliases.Select(alias => alias.Bounds);
        var compartmentBoxes = map.Compartments.Select(alias => alias.Bounds);
        if (!NodeRepair.MayBeNeeded(speciesBoxes.Concat(compartmentBoxes).OfType<Box>()))
            return;

        var spots = SpeciesSpots(map, model);
        spots.AddRange(map.Compartments.Where(alias => alias.Bounds is not null).Select(SpotOf));
        new NodeRepair(spots, log).Run();
    }

    /// <summary>Complexes come first, and each member knows the complex that it moves with.</summary>
    private static List<NodeSpot> SpeciesSpots(StoredMap map, Network model)
    {
        var aliases = map
            .Aliases.Where(alias => alias.Bounds is not null)
            .OrderByDescending(alias => alias.IsComplex)
            .ToList();
        var spots = aliases.ConvertAll(alias => SpotOf(alias, model));
        var byId = spots.ToLookup(spot => spot.Id);
        for (var i = 0; i < aliases.Count; i++)
            spots[i].Holder = byId[aliases[i].ComplexAlias ?? ""].FirstOrDefault();
        return spots;
    }

    private static NodeSpot SpotOf(StoredAlias alias, Network model) =>
        new(alias.Id, SpotKind.Node, alias.Bounds!.Value, alias.Position, box => alias.Bounds = box)
        {
            Label = model.Find(alias.SpeciesId)?.Label,
        };

    private static NodeSpot SpotOf(StoredCompartment alias) =>
        new(alias.Id, SpotKind.Frame, alias.Bounds!.Value, alias.Position, box =>
        {
            alias.Bounds = box;
            alias.NamePoint = null;
        });
}
