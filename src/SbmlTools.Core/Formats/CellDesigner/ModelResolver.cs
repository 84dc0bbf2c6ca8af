using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Gives the model what CellDesigner knows of it: decoded names, classes, states, members of complexes,
/// and kinds of reaction.
/// </summary>
internal sealed class ModelResolver(StoredMap map, Network model, DiagnosticLog log)
{
    public void Resolve()
    {
        foreach (var element in model.Elements.Concat(map.Included))
        {
            var escaped = element.StoredName ?? map.Names.GetValueOrDefault(element);
            if (escaped is not null)
                element.Name = EscapedName.Decode(escaped).Text;
        }
        foreach (var (species, identity) in map.Identities)
            Identify(species, identity);
        Complexes.Nest(model, map.Included, log);
        foreach (var (reaction, stored) in map.Reactions)
            Classify(reaction, stored);
    }

    private void Identify(SbmlSpecies species, StoredIdentity identity)
    {
        var molecule = FindMolecule(species, identity);
        var residues = ResiduesOf(species, identity, molecule);
        species.Name ??= molecule?.Element.Name;
        if (species.Name is null && identity.Name is not null)
            species.Name = EscapedName.Decode(identity.Name).Text;
        species.Entity = new Entity(identity.Class)
        {
            Molecule = molecule?.Element,
            ProteinType = molecule?.Type ?? ProteinType.Generic,
            Multimer = identity.Multimer,
            Hypothetical = identity.Hypothetical,
            StructuralState = identity.StructuralState,
            Residues = OrEmpty(residues),
            Regions = OrEmpty(molecule?.Regions),
        };
    }

    private static IReadOnlyList<T> OrEmpty<T>(List<T>? items) =>
        items is { Count: > 0 } ? items : Array.Empty<T>();

    private StoredMolecule? FindMolecule(SbmlSpecies species, StoredIdentity identity)
    {
        if (identity.Molecule is not { } reference)
            return null;
        if (map.Molecules.TryGetValue(new MoleculeKey(identity.Class, reference.Id), out var molecule))
            return molecule;

        // The loss of the whole map is reported once, and not for each species.
        var isMapGone = map.Molecules.Count == 0 && map.Aliases.Count == 0;
        if (!isMapGone)
        {
            log.Dangling(
                "species",
                species.Id,
                Words.Lower(identity.Class, " "),
                reference.Id,
                reference.Position
            );
        }
        return null;
    }

    /// <summary>The residues of the molecule, in the states that the species gives them.</summary>
    private List<SbmlModification>? ResiduesOf(
        SbmlSpecies species,
        StoredIdentity identity,
        StoredMolecule? molecule
    )
    {
        if (identity.States.Count == 0)
            return molecule?.Residues;

        List<SbmlModification> residues = molecule is null ? [] : [.. molecule.Residues];
        foreach (var (residueId, state, position) in identity.States)
        {
            var index = residues.FindIndex(residue => residue.ResidueId == residueId);
            if (index >= 0)
            {
                residues[index] = residues[index] with { State = state };
                continue;
            }
            residues.Add(new SbmlModification(residueId, residue: null, state));
            if (molecule is not null)
                log.Dangling("species", species.Id, "residue", residueId, position);
        }
        return residues;
    }

    private void Classify(SbmlReaction reaction, StoredReaction stored)
    {
        reaction.Interaction = stored.Type ?? reaction.Interaction;
        for (var i = 0; i < reaction.Modifiers.Count; i++)
        {
            var modifier = reaction.Modifiers[i];
            var link = FindLink(stored, modifier.Species) ?? FindLinkOfMember(stored, modifier.Species);
            if (link is not null)
                modifier.Effect = link.Effect;
        }
    }

    /// <summary>A line may start at a member of the complex that the reaction lists.</summary>
    private StoredLink? FindLinkOfMember(StoredReaction stored, string complexId)
    {
        var members = (model.Find(complexId) as SbmlSpecies)?.GetAllComponents() ?? [];
        return members.Select(member => FindLink(stored, member.Id)).FirstOrDefault(link => link is not null);
    }

    /// <summary>The input of a gate takes the effect of the gate.</summary>
    private static StoredLink? FindLink(StoredReaction stored, string speciesId) =>
        FindLink(stored, speciesId, isGate: true) ?? FindLink(stored, speciesId, isGate: false);

    private static StoredLink? FindLink(StoredReaction stored, string speciesId, bool isGate)
    {
        foreach (var link in stored.Modifications)
        {
            if (link.IsGate == isGate && Lists(link.SpeciesId, speciesId))
                return link;
        }
        return null;
    }

    /// <summary>
    /// Whether an id is in a list of ids. The list is split only if nothing cheaper can tell.
    /// </summary>
    private static bool Lists(string? ids, string id)
    {
        if (ids is null || !ids.Contains(id, StringComparison.Ordinal))
            return false;
        return ids == id || XmlValues.SplitList(ids).Contains(id);
    }
}
