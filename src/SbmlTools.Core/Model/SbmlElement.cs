using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools;

/// <summary>What compartments, species, reactions and all other parts of a model have in common.</summary>
public abstract class SbmlElement
{
    private readonly int serial = Serial.Next();
    private string? notes;
    private SbmlList<SbmlAnnotation>? annotations;

    private protected SbmlElement(IModelSource source) => Source = source;

    // Virtual only so that each kind can declare them first, and they lead in lists and CSV files.
    public virtual string Id { get; internal set; } = "";

    /// <summary>The name, with the escapes of its format decoded. Null if the file gives none.</summary>
    public virtual string? Name { get; internal set; }

    /// <summary>A Systems Biology Ontology term such as <c>SBO:0000252</c>.</summary>
    public string? SboTerm { get; internal set; }

    /// <summary>The notes as plain text.</summary>
    public string? Notes
    {
        get
        {
            if (UnsavedNotes is not { } loose)
                return OwnNotes;
            return OwnNotes is { } own ? $"{own}\n{loose}" : loose;
        }
    }

    public SbmlList<SbmlAnnotation> Annotations => annotations ??= SbmlAnnotation.AllOf(this);

    /// <summary>What only the element's own format records, as a typed object.</summary>
    public object? Details { get; internal set; }

    /// <summary>The file this was read from.</summary>
    public string? Path => Source.Origin.Path;

    /// <summary>
    /// The annotations that are not in notes, and so have to be written and compared themselves.
    /// </summary>
    internal IEnumerable<SbmlAnnotation> StatedAnnotations =>
        CrossReferences().Select(reference => new SbmlAnnotation(this, reference));

    internal IModelSource Source { get; }
    internal string? MetaId { get; set; }

    /// <summary>The model that holds it, from the time when that has been read.</summary>
    internal Network Model { get; set; } = null!;

    internal abstract ElementKind ElementKind { get; }

    /// <summary>
    /// What it is known by among its kind, in any version of the model. That is its id if it needs one.
    /// </summary>
    internal virtual string Key => Id;

    /// <summary>The name attribute as the file has it.</summary>
    internal string? StoredName { get; set; }

    internal SourcePosition Position { get; set; }
    internal SourcePosition NotesAt { get; set; }

    /// <summary>Notes that a diagram's annotation holds.</summary>
    internal string? LooseNotes { get; set; }

    /// <summary>The loose notes, unless the element's own repeat them.</summary>
    internal string? UnsavedNotes
    {
        get
        {
            if (LooseNotes is null)
                return null;
            var isRepeated = Words
                .Squeezed(OwnNotes)
                .Contains(Words.Squeezed(LooseNotes), StringComparison.Ordinal);
            return isRepeated ? null : LooseNotes;
        }
    }

    internal SourcePosition CrossReferencesAt { get; set; }

    /// <summary>Cross-references that a reader found outside RDF.</summary>
    internal IReadOnlyList<CrossReference> ExtraCrossReferences { get; set; } = [];

    /// <summary>
    /// The species type or compartment type, whose cross-references are this element's too.
    /// </summary>
    internal SbmlElement? Archetype { get; set; }

    internal string Label => Name is { Length: > 0 } ? Name : Id;

    private string? OwnNotes
    {
        get
        {
            if (NotesAt.IsKnown)
                notes ??= Source.ReadNotes(NotesAt);
            return notes;
        }
    }

    public override int GetHashCode() => serial;

    public override string ToString() => Label.Replace('\n', ' ');

    internal IReadOnlyList<CrossReference> CrossReferences()
    {
        var own = OwnCrossReferences();
        return Archetype is null ? own : [.. own.Union(Archetype.OwnCrossReferences())];
    }

    internal IReadOnlyList<CrossReference> OwnCrossReferences()
    {
        if (!CrossReferencesAt.IsKnown)
            return ExtraCrossReferences;
        var inRdf = Source.ReadCrossReferences(CrossReferencesAt);
        return ExtraCrossReferences.Count == 0 ? inRdf : [.. inRdf, .. ExtraCrossReferences];
    }
}
