using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Reads the meaning annotation of one model. It is applied later, since in Level 2 it comes before the
/// elements that it is about.
/// </summary>
internal sealed class MeaningReader(XmlCursor xml, IModelSource source)
{
    private readonly Dictionary<string, SbmlMolecule> molecules = [];
    private readonly List<ElementMeaning> elements = [];
    private readonly List<SbmlSpecies> members = [];
    private readonly Dictionary<string, LayoutMeaning> layouts = [];

    public static MeaningReader Read(XmlCursor xml, IModelSource source)
    {
        var reader = new MeaningReader(xml, source);
        foreach (var name in xml.Children())
            reader.ReadEntry(name);
        return reader;
    }

    public void ApplyTo(Network model)
    {
        foreach (var meaning in elements)
        {
            if (model.Find(meaning.Id) is { } element)
                meaning.ApplyTo(element);
        }

        // Where the source annotation was kept, its reader has already made the members.
        var newMembers = members.FindAll(member => model.Find(member.Id) is null);
        Complexes.Nest(model, newMembers, xml.Log);
    }

    public LayoutMeaning? Of(string? layoutId) =>
        layoutId is null ? null : layouts.GetValueOrDefault(layoutId);

    private void ReadEntry(string name)
    {
        switch (name)
        {
            case "molecule":
                var key = xml.Token("key") ?? "";
                molecules[key] = ReadDocumented(new SbmlMolecule(source));
                break;
            case "member":
                members.Add(ReadMember());
                break;
            case "compartment" or "species" or "reaction":
                elements.Add(ReadElement());
                break;
            case "layout" when xml.Token("id") is { } id:
                layouts[id] = ReadLayout();
                break;
        }
    }

    private SbmlSpecies ReadMember()
    {
        var member = new SbmlSpecies(source)
        {
            ComplexId = xml.Token("complex"),
            PositionToCompartment = xml.Token("position"),
        };
        return ReadDocumented(member);
    }

    private ElementMeaning ReadElement()
    {
        var meaning = new ElementMeaning(xml.Token("id"))
        {
            Name = xml.Attribute("name"),
            StoredName = xml.Attribute("for"),
            Outside = xml.Token("outside"),
            PositionToCompartment = xml.Token("position"),
            Type = xml.Keyword<Interaction>("type"),
            IsReversibleByDefault = xml.Flag("reversibleByDefault") ?? false,
        };
        foreach (var child in xml.Children())
        {
            if (child == "entity")
            {
                meaning.Entity = MeaningAnnotation.ReadEntity(xml, molecules);
            }
            else if (child == "modifier")
            {
                meaning.Effects[xml.Token("species") ?? ""] = xml.Keyword<Interaction>("effect")
                    ?? Interaction.Unspecified;
            }
            else if (child == ControlAnnotation.ElementName && ControlAnnotation.Read(xml) is { } control)
            {
                meaning.Controls.Add(control);
            }
        }
        return meaning;
    }

    /// <summary>Fills in an element that exists only in the annotation.</summary>
    private T ReadDocumented<T>(T element)
        where T : SbmlElement
    {
        element.Id = xml.Token("id") ?? "";
        element.Name = xml.Attribute("name");
        element.Position = xml.Position;

        var references = new List<CrossReference>();
        foreach (var child in xml.Children())
        {
            if (child == "notes")
                element.LooseNotes = xml.Text();
            else if (child == "reference")
                references.Add(new CrossReference(xml.Token("qualifier") ?? "is", xml.Token("uri") ?? ""));
            else if (child == "entity" && element is SbmlSpecies species)
                species.Entity = MeaningAnnotation.ReadEntity(xml, molecules);
        }
        element.ExtraCrossReferences = references;
        return element;
    }

    private LayoutMeaning ReadLayout()
    {
        var layout = new LayoutMeaning(
            isComplete: xml.Flag("complete") ?? false,
            isAuxiliary: xml.Flag("auxiliary") ?? false,
            standIns: [.. XmlValues.SplitList(xml.Attribute("standIns"))]
        );
        foreach (var _ in xml.Children())
        {
            var id = xml.Token("id") ?? "";
            layout.Glyphs[id] = ReadGlyph();
        }
        return layout;
    }

    private StoredMeaning ReadGlyph() =>
        new(
            Shows: xml.Token("shows"),
            Label: xml.Attribute("label"),
            In: xml.Token("in"),
            Target: xml.Token("target"),
            Via: xml.Token("via"),
            IsUnderlined: xml.Flag("underline") ?? false,
            Meaning: MeaningAnnotation.ReadMeaning(xml, molecules)
        );
}
