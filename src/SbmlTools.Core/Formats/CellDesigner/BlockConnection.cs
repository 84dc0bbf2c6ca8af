namespace SbmlTools.Formats.CellDesigner;

/// <summary>One end of a link in a block diagram, or a modifier's effect on one residue.</summary>
internal sealed record BlockConnection(BlockPartKind Kind, string Id, SbmlPoint Offset, string? Type = null);
