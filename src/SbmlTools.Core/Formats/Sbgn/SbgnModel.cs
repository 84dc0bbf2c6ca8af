using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Makes one model of a file's maps. Entities are species, and <see cref="SbgnReactions"/> finds the
/// reactions among them.
/// </summary>
internal sealed class SbgnModel(IModelSource source, SbgnElements elements)
{
    /// <summary>The id of the compartment for entities that are outside every compartment glyph.</summary>
    private const string DefaultCompartment = "default";

    private readonly Network model = new(source);
    private readonly Dictionary<SbmlElement, SbmlElement> outsides = [];

    /// <summary>The species that are inside complexes.</summary>
    private readonly List<SbmlSpecies> members = [];

    public static Network Build(List<StoredMap> maps, IModelSource source, DiagnosticLog log) =>
        new SbgnModel(source, new SbgnElements(maps)).Build(maps, log);

    private Network Build(List<StoredMap> maps, DiagnosticLog log)
    {
        if (maps.Count > 0)
            elements.Describe(model, maps[0], label: null);

        var reactions = new SbgnReactions(model, elements);
        foreach (var map in maps)
        {
            AddCompartments(map);
            foreach (var glyph in map.Glyphs.Where(glyph => glyph.IsEntity))
                AddSpecies(glyph);
            reactions.Add(map);
        }
        Complexes.Nest(model, members, log);
        return model;
    }

    private void AddCompartments(StoredMap map)
    {
        var glyphs = map.Glyphs.FindAll(glyph => glyph.IsCompartment);
        foreach (var glyph in glyphs)
            glyph.Element = elements.Share(glyph, key: null, () => NewCompartment(glyph));
        foreach (var glyph in glyphs)
        {
            if (glyph.Compartment?.Element is { } outside)
                SetOutside((SbmlCompartment)glyph.Element!, outside);
        }
    }

    private SbmlCompartment NewCompartment(StoredGlyph glyph)
    {
        var compartment = new SbmlCompartment(source);
        elements.Describe(compartment, glyph, glyph.Label);
        model.Compartments.Add(compartment);
        return compartment;
    }

    /// <summary>The first one that is named counts, unless it would close a cycle.</summary>
    private void SetOutside(SbmlCompartment compartment, SbmlElement outside)
    {
        if (!Encloses(compartment, outside) && outsides.TryAdd(compartment, outside))
            compartment.Outside = outside.Id;
    }

    private bool Encloses(SbmlElement outer, SbmlElement inner)
    {
        var compartment = inner;
        // A longer chain is refused once the file is read.
        for (var depth = 0; depth <= Limits.Nesting && compartment is not null; depth++)
        {
            if (compartment == outer)
                return true;
            compartment = outsides.GetValueOrDefault(compartment);
        }
        return false;
    }

    private void AddSpecies(StoredGlyph glyph)
    {
        glyph.Meaning = SbgnEntities.MeaningOf(glyph);

        // Clones are one species, and so are their members, each with its twin.
        if (glyph.Parent?.Element is SbmlSpecies complex)
        {
            var key =
                $"{complex.Id} {Numbers.Whole(CountEarlierAlike(glyph))} {SbgnEntities.Signature(glyph)}";
            glyph.Element = elements.Share(glyph, key, () => NewMember(glyph, complex));
        }
        else
        {
            var compartment = CompartmentIdOf(glyph);
            var key = glyph.IsClone ? $"{compartment} {SbgnEntities.Signature(glyph)}" : null;
            glyph.Element = elements.Share(glyph, key, () => NewSpecies(glyph, compartment));
        }
    }

    /// <summary>How many members of the same complex come before this one and show the same.</summary>
    private static int CountEarlierAlike(StoredGlyph member)
    {
        var signature = SbgnEntities.Signature(member);
        return member
            .Parent!.Children.TakeWhile(other => other != member)
            .Count(other => other.Label == member.Label && SbgnEntities.Signature(other) == signature);
    }

    private SbmlSpecies NewSpecies(StoredGlyph glyph, string compartment)
    {
        var species = new SbmlSpecies(source) { Entity = glyph.Meaning.Entity!, Compartment = compartment };
        elements.Describe(species, glyph, glyph.Label);
        model.Species.Add(species);
        return species;
    }

    private SbmlSpecies NewMember(StoredGlyph glyph, SbmlSpecies complex)
    {
        var member = new SbmlSpecies(source) { Entity = glyph.Meaning.Entity!, ComplexId = complex.Id };
        elements.Describe(member, glyph, glyph.Label);
        members.Add(member);
        return member;
    }

    private string CompartmentIdOf(StoredGlyph entity)
    {
        if (entity.Compartment?.Element is { } drawn)
            return drawn.Id;
        var wanted = entity.Own?.Compartment ?? DefaultCompartment;
        return elements.ShareById(wanted, () => NewUndrawnCompartment(wanted)).Id;
    }

    private SbmlCompartment NewUndrawnCompartment(string wantedId)
    {
        var compartment = new SbmlCompartment(source) { Id = elements.NewId(wantedId) };
        model.Compartments.Add(compartment);
        return compartment;
    }
}
