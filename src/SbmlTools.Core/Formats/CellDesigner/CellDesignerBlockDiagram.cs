using SbmlTools.Diagnostics;
using SbmlTools.Formats.CellDesigner;
using SbmlTools.Geometry;

namespace SbmlTools;

/// <summary>
/// The <see cref="SbmlLayout.Details"/> of a block diagram: what acts on one protein, and what it acts on.
/// </summary>
public sealed class CellDesignerBlockDiagram
{
    internal CellDesignerBlockDiagram(string? proteinId) => ProteinId = proteinId;

    public string? ProteinId { get; }
    public SbmlList<CellDesignerBlockPart> Parts { get; internal set; } =
        SbmlList<CellDesignerBlockPart>.Empty;

    internal SourcePosition Position { get; init; }
    internal SbmlPoint Canvas { get; set; }
    internal Box Block { get; set; }
    internal Box Halo { get; set; }
    internal SbmlPoint NameOffset { get; set; }

    public override string ToString() => $"Block diagram of {ProteinId}";
}

/// <summary>
/// One thing in a block diagram. It is the <see cref="SbmlGlyph.Details"/> of the glyph that shows it.
/// </summary>
public sealed class CellDesignerBlockPart
{
    internal CellDesignerBlockPart(BlockPartKind kind, string id)
    {
        TypedKind = kind;
        Id = id;
    }

    /// <summary>Residue, Modifier, BindingSite, EffectSite, Degradation, Operator or Link.</summary>
    public string Kind => TypedKind.ToString();

    /// <summary>A number that is unique among the parts of one kind.</summary>
    public string Id { get; }

    public string? Name { get; internal set; }

    /// <summary>
    /// The state of a residue, the effect of a site or a link, or the operation, in the file's words.
    /// </summary>
    public string? Type { get; internal set; }

    /// <summary>An operator's threshold or assigned value.</summary>
    public double? Value { get; internal set; }

    /// <summary>
    /// The ids of the residues, proteins, species and reactions of the map that the part stands for.
    /// </summary>
    public SbmlList<string> References { get; internal set; } = SbmlList<string>.Empty;

    internal BlockPartKind TypedKind { get; }
    internal SourcePosition Position { get; init; }
    internal SbmlPoint Offset { get; init; }

    /// <summary>Where the name, the value or the sign of degradation is, from the part.</summary>
    internal SbmlPoint LabelOffset { get; set; }

    internal SbmlPoint Size { get; set; }

    /// <summary>The two ends of a link, or the residues that a modifier acts on.</summary>
    internal List<BlockConnection> Connections { get; } = [];

    public override string ToString() => $"{Kind} {Name ?? Type ?? Id}";
}
