using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools;

/// <summary>The <see cref="SbmlLayout.Details"/> of a CellDesigner map.</summary>
public sealed class CellDesignerMap
{
    internal CellDesignerMap(
        string? version,
        IEnumerable<CellDesignerLayer> layers,
        IEnumerable<CellDesignerGroup> groups
    )
    {
        Version = version;
        Layers = layers.ToSbmlList();
        Groups = groups.ToSbmlList();
    }

    /// <summary>The version of the file format. Every CellDesigner 4 writes 4.0.</summary>
    public string? Version { get; }

    public SbmlList<CellDesignerLayer> Layers { get; }
    public SbmlList<CellDesignerGroup> Groups { get; }

    public override string ToString() => $"CellDesigner {Version}".TrimEnd();
}

/// <summary>
/// A sheet of free texts, shapes and lines over a map. It is the <see cref="SbmlGlyph.Details"/> of each of
/// them.
/// </summary>
public sealed class CellDesignerLayer
{
    internal CellDesignerLayer(string id, string? name, bool visible, bool locked)
    {
        Id = id;
        Name = name;
        Visible = visible;
        Locked = locked;
    }

    public string Id { get; }
    public string? Name { get; }
    public bool Visible { get; }
    public bool Locked { get; }
    public SbmlList<string> GlyphIds { get; internal set; } = SbmlList<string>.Empty;

    public override string ToString() => Name ?? Id;
}

/// <summary>Aliases that move together in the editor.</summary>
public sealed class CellDesignerGroup
{
    internal CellDesignerGroup(string id, IEnumerable<string> glyphIds)
    {
        Id = id;
        GlyphIds = glyphIds.ToSbmlList();
    }

    public string Id { get; }
    public SbmlList<string> GlyphIds { get; }

    internal SourcePosition Position { get; init; }

    public override string ToString() => Id;
}
