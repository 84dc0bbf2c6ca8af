using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Gives the model what CellDesigner knows of it: decoded names, classes, states, members of complexes, and kinds of reaction.</summary>
internal sealed class ModelResolver(StoredMap map, Network model, DiagnosticLog log)
{
    public void Resolve()
    {
        foreach (var element in model.Elements.Concat(map.Included))
        {
            if ((element.StoredName ?? map.Names.GetValueOrDefault(element)) is { } name)
                element.Name = EscapedName.Decode(name).Text;
        }
        foreach (var (species, identity) in map.Identities)
            Identify(species, identity);
        Complexes.Nest(model, map.Included, log);
        foreach (var (reaction, stored) in map.Reactions)
            Classify(reaction, stored);
    }

    private void Identify(SbmlSpecies species, StoredIdentity identity)
    {
        var molecule = identity.Molecule is (_, var id)
            ? map.Molecules.GetValueOrDefault(new(identity.Class, id))
            : null;
        // Without any list of molecules the whole map is gone, and that is reported once.
        if (
            molecule is null
            && identity.Molecule is var (at, missing)
            && map.Molecules.Count + map.Aliases.Count > 0
        )
        {
            log.Dangling("species", species.Id, Words.Lower(identity.Class, " "), missing, at);
        }

        var residues = identity.States.Count == 0 ? molecule?.Residues : [.. molecule?.Residues ?? []];
        foreach (var (residueId, state, position) in identity.States)
        {
            var index = residues!.FindIndex(r => r.ResidueId == residueId);
            if (index >= 0)
                residues[index] = residues[index] with { State = state };
            else
                residues.Add(new(residueId, null, state));
            if (index < 0 && molecule is not null)
                log.Dangling("species", species.Id, "residue", residueId, position);
        }
        species.Name ??= molecule?.Element.Name
            ?? (identity.Name is { } name ? EscapedName.Decode(name).Text : null);
        species.Entity = new(identity.Class)
        {
            Molecule = molecule?.Element,
            ProteinType = molecule?.Type ?? default,
            Multimer = identity.Multimer,
            Hypothetical = identity.Hypothetical,
            StructuralState = identity.StructuralState,
            Residues = residues is { Count: > 0 } ? residues : Array.Empty<SbmlModification>(),
            Regions = molecule?.Regions is { Count: > 0 } regions ? regions : Array.Empty<SbmlRegion>(),
        };
    }

    private static void Classify(SbmlReaction reaction, StoredReaction stored)
    {
        reaction.Interaction = stored.Type ?? reaction.Interaction;
        for (var i = 0; i < reaction.Modifiers.Count; i++)
        {
            // The input of a gate takes the effect of the gate.
            var modifier = reaction.Modifiers[i];
            modifier.Effect = (
                FindLink(stored, modifier.Species, isGate: true)
                ?? FindLink(stored, modifier.Species, isGate: false)
            )?.Effect
                ?? modifier.Effect;
        }
    }

    private static StoredLink? FindLink(StoredReaction stored, string species, bool isGate)
    {
        foreach (var link in stored.Modifications)
        {
            if (
                link.Gate is not null == isGate
                && link.SpeciesId is { } ids
                && ids.Contains(species, StringComparison.Ordinal)
                && (ids == species || XmlValues.SplitList(ids).Contains(species))
            )
            {
                return link;
            }
        }
        return null;
    }
}
