using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Sbgn;

/// <summary>One SBGN map as its file has it.</summary>
internal sealed class StoredMap(SourcePosition position) : StoredItem(new SbgnObject("map"), position)
{
    public const string ActivityFlow = "activity flow";
    public const string ProcessDescription = "process description";

    /// <summary>The name of the language or else the URI of its version, in lower case.</summary>
    public string? Language { get; init; }

    public Box? Bounds { get; set; }
    public RenderInformation? Render { get; set; }

    /// <summary>Every glyph but those on arcs, each before the glyphs inside it.</summary>
    public List<StoredGlyph> Glyphs { get; } = [];

    public List<StoredArc> Arcs { get; } = [];

    public IEnumerable<StoredItem> GlyphsAndArcs => Glyphs.Concat<StoredItem>(Arcs);

    public bool IsActivityFlow =>
        Language == ActivityFlow
        || LanguageHas("sbgn.af")
        || Glyphs.Exists(glyph => glyph.Class == GlyphClass.BiologicalActivity);

    public bool IsEntityRelationship =>
        SbgnLanguages.Of(Language, Glyphs.Select(glyph => glyph.Class)) == SbgnLanguage.EntityRelationship;

    private bool LanguageHas(string part) => Language?.Contains(part, StringComparison.Ordinal) == true;
}
