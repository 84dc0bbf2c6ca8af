using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads what all the elements of one SBML model have: ids, names, notes and cross-references.
/// </summary>
internal sealed class ElementReader(XmlCursor xml, Network model, int level)
{
    public XmlCursor Xml => xml;
    public Network Model => model;
    public int Level => level;

    public T Identify<T>(T element)
        where T : SbmlElement
    {
        element.Position = xml.Position;
        var name = xml.Attribute("name");
        element.StoredName = name;
        element.Name = name;
        // In Level 1, names serve as ids.
        element.Id = level == 1 && name is not null ? name.Trim() : xml.Token("id") ?? "";
        element.MetaId = xml.Token("metaid");
        element.SboTerm = xml.Token("sboTerm");
        return element;
    }

    public SbmlParticipant NewParticipant(string? species, ParticipantSide side) =>
        new(species ?? "", side)
        {
            Id = xml.Token("id"),
            MetaId = xml.Token("metaid"),
            Position = xml.Position,
        };

    /// <summary>
    /// The names of an element's children, but for its notes and annotation, which are read.
    /// </summary>
    /// <param name="element">
    /// Null for a part that is no element of the model, whose notes are passed over.
    /// </param>
    public IEnumerable<string> PartsOf(SbmlElement? element)
    {
        KeepId();
        foreach (var name in xml.Children())
        {
            if (name is not ("notes" or "annotation" or "annotations"))
                yield return name;
            else if (element is not null)
                ReadDocumentation(element);
        }
    }

    /// <summary>Reads the notes and annotation of an element that has no other parts.</summary>
    public void ReadRest(SbmlElement element)
    {
        foreach (var _ in PartsOf(element)) { }
    }

    /// <summary>Records the id of the current element, since a glyph may refer to it.</summary>
    public void KeepId()
    {
        if (xml.Token("id") is { } id)
            model.OtherIds.Add(id);
    }

    /// <summary>The formula that is the current element.</summary>
    public StoredFormula Formula() => new(model.Source, xml.Position);

    /// <summary>The formula inside the current element, if it has one.</summary>
    public StoredFormula? ReadInnerFormula()
    {
        StoredFormula? formula = null;
        foreach (var name in PartsOf(null))
        {
            if (name == "math")
                formula = Formula();
        }
        return formula;
    }

    /// <summary>A keyword as users see it: "assignmentLevel" is AssignmentLevel.</summary>
    public string? ReadWord(string attribute) =>
        xml.Token(attribute) is { } word ? char.ToUpperInvariant(word[0]) + word.Substring(1) : null;

    private void ReadDocumentation(SbmlElement element)
    {
        if (xml.Name == "notes")
        {
            element.NotesAt = xml.Position;
            return;
        }
        foreach (var name in xml.Children())
        {
            if (name == SbmlNamespaces.WrapperName)
                ReadDocumentation(element);
            else if (name == "RDF" && !element.CrossReferencesAt.IsKnown)
                element.CrossReferencesAt = xml.Position;
        }
    }
}
