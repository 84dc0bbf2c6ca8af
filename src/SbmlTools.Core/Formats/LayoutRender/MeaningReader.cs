using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Reads this library's annotation. It applies it later, since in Level 2 it comes before the model.</summary>
internal sealed class MeaningReader(XmlCursor xml, IModelSource source)
{
    private readonly Dictionary<string, SbmlMolecule> molecules = [];
    private readonly List<(string? Id, Action<SbmlElement> Apply)> elements = [];
    private readonly List<SbmlSpecies> members = [];
    private readonly Dictionary<string, LayoutMeaning> layouts = [];

    public static MeaningReader Read(XmlCursor xml, IModelSource source)
    {
        var reader = new MeaningReader(xml, source);
        foreach (var name in xml.Children())
            reader.ReadEntry(name, xml.Token("id"));
        return reader;
    }

    public void ApplyTo(Network model)
    {
        foreach (var (id, apply) in elements)
        {
            if (model.Find(id) is { } element)
                apply(element);
        }
        // Where the source annotation was kept, its reader has already made the members.
        Complexes.Nest(model, [.. members.Where(m => model.Find(m.Id) is null)], xml.Log);
    }

    public LayoutMeaning? Of(string? layoutId) =>
        layoutId is null ? null : layouts.GetValueOrDefault(layoutId);

    private void ReadEntry(string name, string? id)
    {
        switch (name)
        {
            case "molecule":
                molecules[xml.Token("key") ?? ""] = ReadDocumented(new SbmlMolecule(source));
                break;
            case "member":
                members.Add(
                    ReadDocumented(
                        new SbmlSpecies(source)
                        {
                            ComplexId = xml.Token("complex"),
                            PositionToCompartment = xml.Token("position"),
                        }
                    )
                );
                break;
            case "compartment" or "species" or "reaction":
                elements.Add((id, ReadElement()));
                break;
            case "layout" when id is not null:
                var layout = layouts[id] = new(
                    xml.Flag("complete") ?? false,
                    xml.Flag("auxiliary") ?? false,
                    [.. XmlValues.SplitList(xml.Attribute("standIns"))]
                );
                foreach (var _ in xml.Children())
                    layout.Glyphs[xml.Token("id") ?? ""] = ReadGlyph();
                break;
        }
    }

    private Action<SbmlElement> ReadElement()
    {
        var (name, storedName, outside, position) = (
            xml.Attribute("name"),
            xml.Attribute("for"),
            xml.Token("outside"),
            xml.Token("position")
        );
        var (type, reversibleByDefault) = (
            xml.Keyword<Interaction>("type"),
            xml.Flag("reversibleByDefault") ?? false
        );
        Entity? entity = null;
        var effects = new Dictionary<string, Interaction>();
        foreach (var child in xml.Children())
        {
            if (child == "entity")
                entity = MeaningAnnotation.ReadEntity(xml, molecules);
            else if (child == "modifier")
                effects[xml.Token("species") ?? ""] = xml.Keyword<Interaction>("effect") ?? default;
        }
        return element =>
        {
            element.Name = name is not null && storedName == element.StoredName ? name : element.Name;
            if (element is SbmlCompartment compartment)
            {
                compartment.Outside ??= outside;
            }
            else if (element is SbmlSpecies species)
            {
                (species.Entity, species.PositionToCompartment) = (
                    entity ?? species.Entity,
                    position ?? species.PositionToCompartment
                );
            }
            if (element is not SbmlReaction reaction)
                return;
            (reaction.Interaction, reaction.StatesReversible) = (
                type ?? reaction.Interaction,
                reaction.StatesReversible && !reversibleByDefault
            );
            foreach (var modifier in reaction.Modifiers)
                modifier.Effect = effects.GetValueOrDefault(modifier.Species, modifier.Effect);
        };
    }

    private T ReadDocumented<T>(T element)
        where T : SbmlElement
    {
        (element.Id, element.Name, element.Position) = (
            xml.Token("id") ?? "",
            xml.Attribute("name"),
            xml.Position
        );
        var references = new List<CrossReference>();
        foreach (var child in xml.Children())
        {
            if (child == "notes")
                element.LooseNotes = xml.Text();
            else if (child == "reference")
                references.Add(new(xml.Token("qualifier") ?? "is", xml.Token("uri") ?? ""));
            else if (child == "entity" && element is SbmlSpecies species)
                species.Entity = MeaningAnnotation.ReadEntity(xml, molecules);
        }
        element.ExtraCrossReferences = references;
        return element;
    }

    private StoredMeaning ReadGlyph() =>
        new(
            xml.Token("shows"),
            xml.Attribute("label"),
            xml.Token("in"),
            xml.Token("target"),
            xml.Token("via"),
            xml.Flag("underline") ?? false,
            MeaningAnnotation.ReadMeaning(xml, molecules)
        );
}
