using SbmlTools.Model;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Level 2's species types and compartment types. A model that uses them often gives the name and the
/// cross-references only there, once for all the places in which the substance occurs.
/// </summary>
internal sealed class ElementTypes
{
    private readonly Dictionary<string, SbmlElement> types = [];
    private readonly List<(SbmlElement Element, string TypeId)> uses = [];

    public void Define(SbmlElement type) => types.TryAdd(type.Id, type);

    public void Use(SbmlElement element, string? typeId)
    {
        if (typeId is not null)
            uses.Add((element, typeId));
    }

    /// <summary>
    /// Gives each element what its type says and it does not. Call it when all lists have been read.
    /// </summary>
    public void Apply()
    {
        foreach (var (element, typeId) in uses)
        {
            if (!types.TryGetValue(typeId, out var type))
                continue;
            element.Archetype = type;
            if (string.IsNullOrEmpty(element.Name))
                element.Name = type.Name ?? element.Name;
            if (element is SbmlSpecies { Entity.Class: SpeciesClass.Unspecified } species)
                species.Entity = Entity.Of(Sbo.ClassOf(type.SboTerm));
        }

        foreach (var users in uses.GroupBy(use => use.Element.Archetype, use => use.Element.Id))
        {
            if (users.Key is SbmlSpeciesType speciesType)
                speciesType.Species = users.ToSbmlList();
        }
    }
}
