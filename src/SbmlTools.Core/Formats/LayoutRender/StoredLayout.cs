using SbmlTools.Diagnostics;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>A layout as its file has it, before any id is looked up.</summary>
internal sealed class StoredLayout
{
    public string? Id { get; init; }
    public string? Name { get; init; }
    public SourcePosition Position { get; init; }
    public SbmlPoint? Size { get; set; }
    public double? Depth { get; set; }
    public List<StoredGlyph> Glyphs { get; } = [];
    public List<RenderInformation> Styles { get; } = [];
}

internal sealed class StoredGlyph(SbmlGlyph glyph)
{
    public SbmlGlyph Glyph { get; } = glyph;

    /// <summary>The attribute that names a model element, whatever this kind of glyph calls it.</summary>
    public string? Reference { get; init; }

    /// <summary>The attribute that names another glyph.</summary>
    public string? GlyphReference { get; set; }

    public string? MetaIdReference { get; init; }
    public string? Role { get; init; }
}
