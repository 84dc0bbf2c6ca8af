using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The node of a species, with its further copies.</summary>
internal sealed class StoredNode(string speciesId, SourcePosition position)
{
    public string SpeciesId { get; } = speciesId;
    public SourcePosition Position { get; } = position;
    public SbmlPoint? Corner { get; set; }

    /// <summary>Version 1 stores no size.</summary>
    public SbmlPoint? Size { get; set; }

    public List<StoredBody> Bodies { get; } = [];
    public StoredText Text { get; set; } = StoredText.Usual;
    public JDesignerNode Details { get; set; } = new();
    public List<StoredShadow> Shadows { get; } = [];
    public StoredBorder? ShadowBorder { get; set; }

    /// <summary>The stored size, or else one that fits the name.</summary>
    public SbmlPoint SizeFor(string name) => Size ?? JDesignerXml.NodeSize(name, Text.FontSize);
}

/// <summary>A further copy of a node: a shadow in version 1, and an alias in version 2.</summary>
internal sealed class StoredShadow(string name, SbmlPoint corner, SourcePosition position)
{
    public string Name { get; } = name;
    public SbmlPoint Corner { get; set; } = corner;
    public SourcePosition Position { get; } = position;
}
