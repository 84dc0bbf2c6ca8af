namespace SbmlTools.Formats.CellDesigner;

internal sealed record BlockConnection(BlockPartKind Kind, string Id, SbmlPoint Offset, string? Type = null);
