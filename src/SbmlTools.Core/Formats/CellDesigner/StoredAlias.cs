using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>One appearance of a species or a complex in the map.</summary>
internal sealed class StoredAlias(string id, string? speciesId, SourcePosition position)
{
    public string Id { get; } = id;
    public string? SpeciesId { get; } = speciesId;
    public SourcePosition Position { get; } = position;
    public bool IsComplex { get; set; }
    public string? CompartmentAlias { get; init; }
    public string? ComplexAlias { get; init; }
    public Box? Bounds { get; set; }
    public bool Active { get; set; }
    public double? FontSize { get; set; }
    public GlyphView View { get; set; }
    public StoredView Usual { get; set; }
    public StoredView Brief { get; set; }
    public double? StateAngle { get; set; }
    public InfoUnit? Info { get; set; }
    public IReadOnlyList<StoredTag> Tags { get; set; } = [];
}

internal readonly record struct StoredPaint(Color? Color, bool IsGraded)
{
    /// <summary>The colour that CellDesigner writes for a brief view that nobody has painted.</summary>
    public static Color Filler { get; } = new(255, 0, 0, 0x3f);
}

internal readonly record struct StoredView(StoredPaint Paint, double? LineWidth);

internal sealed record StoredTag(string Name, Side Pointing, Box Bounds, StoredView View);
