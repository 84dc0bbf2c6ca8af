using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Turns a stored map into a layout: compartments, then complexes from the outside in, species,
/// reactions and layers.
/// </summary>
internal sealed class MapDrawing(StoredMap map, Network model, DiagnosticLog log)
{
    public const string StyleId = "cd_style";
    public const double UsualFontSize = 12;

    // For the first size of the list of glyphs. An alias has a label, and a reaction has links.
    private const int GlyphsPerAlias = 2;
    private const int GlyphsPerReaction = 4;

    private readonly PlacedAliases aliases = new(map, log);

    public SbmlLayout Draw()
    {
        var diagram = NewDiagram();
        AliasGeometry.Repair(map, model, log);

        var compartments = new CompartmentDrawing(map, model, diagram, aliases, log);
        foreach (var compartment in map.Compartments)
            compartments.Add(compartment);
        new SpeciesDrawing(map, model, diagram, aliases, log).AddAll();
        var reactions = new ReactionDrawing(map, diagram, aliases, log);
        foreach (var reaction in model.Reactions)
            reactions.Add(reaction);
        foreach (var layer in map.Layers)
            new LayerDrawing(diagram, layer.Details).Add(layer.Figures);

        // Drawing has no need to follow these references, so they are checked apart.
        CheckGroups();
        CheckParticipantAliases();
        CheckLinkTargets();

        var layout = diagram.ToLayout("cd_map", DiagramFormat.CellDesigner, model);
        layout.Name = model.Name;
        layout.Position = map.Position;
        layout.StatedSize = map.Size;
        layout.Details = new CellDesignerMap(
            map.Version,
            map.Layers.Select(layer => layer.Details),
            map.Groups
        );
        return layout;
    }

    private DiagramBuilder NewDiagram()
    {
        var speciesIds = map.Aliases.Select(alias => alias.Id);
        var compartmentIds = map.Compartments.Select(alias => alias.Id);
        var diagram = new DiagramBuilder(StyleId, speciesIds.Concat(compartmentIds));
        var aliasCount = map.Aliases.Count + map.Compartments.Count;
        diagram.Expect(GlyphsPerAlias * aliasCount + GlyphsPerReaction * map.Reactions.Count);
        return diagram;
    }

    private void CheckGroups()
    {
        foreach (var group in map.Groups)
        {
            foreach (var id in group.GlyphIds)
            {
                if (aliases.FindSpecies(id) is null && aliases.FindCompartment(id) is null)
                    log.Dangling("group", group.Id, "alias", id, group.Position);
            }
        }
    }

    private void CheckParticipantAliases()
    {
        foreach (var (participant, position, id) in map.ParticipantAliases)
        {
            if (aliases.FindSpecies(id) is null)
                log.Dangling("reference to the species", participant.Species, "alias", id, position);
        }
    }

    private void CheckLinkTargets()
    {
        foreach (var (reaction, stored) in map.Reactions)
        {
            foreach (var link in stored.Modifications)
                CheckLinkTarget(reaction, link);
            foreach (var link in stored.GateMembers)
                CheckLinkTarget(reaction, link);
        }
    }

    private void CheckLinkTarget(SbmlReaction reaction, StoredLink link)
    {
        if (link.LinkTarget is not { } target)
            return;
        if (target.Alias is not null && aliases.FindSpecies(target.Alias) is null)
            log.Dangling("link of the reaction", reaction.Id, "alias", target.Alias, target.Position);
        else if (target.SpeciesId is not null && model.Find(target.SpeciesId) is null)
            log.Dangling("link of the reaction", reaction.Id, "species", target.SpeciesId, target.Position);
    }
}
