using SbmlTools.Diagnostics;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.Sbgn;

/// <summary>What maps, glyphs and arcs have in common.</summary>
internal abstract class StoredItem(SbgnObject details, SourcePosition position)
{
    public SbgnObject Details { get; } = details;
    public string Class => Details.Class;
    public string Id { get; set; } = "";
    public SourcePosition Position { get; } = position;
    public SourcePosition NotesAt { get; set; }
    public SourcePosition CrossReferencesAt { get; set; }
    public List<StoredGlyph> Children { get; } = [];

    /// <summary>What this library wrote down when it made the file.</summary>
    public OwnMeaning? Own { get; set; }

    /// <summary>The element of the model that was made for it.</summary>
    public SbmlElement? Element { get; set; }
}

internal sealed record OwnMeaning(
    string? ModelId,
    string? Name,
    string? Compartment,
    bool IsReversible,
    bool IsSide,
    string[] UndrawnModifiers,
    GlyphMeaning Meaning
);
