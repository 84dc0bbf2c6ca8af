using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.CellDesigner;

internal sealed record StoredLayer(CellDesignerLayer Details, List<StoredFigure> Figures);

/// <summary>A text, a shape or a line of a layer.</summary>
internal sealed class StoredFigure(Figure kind, SourcePosition position)
{
    public Figure Kind { get; } = kind;
    public SourcePosition Position { get; } = position;
    public Box Bounds { get; set; }
    public SbmlPoint LineStart { get; set; }
    public SbmlPoint LineEnd { get; set; }

    /// <summary>Where a note that is about a component points.</summary>
    public SbmlPoint? Tip { get; init; }

    public string Text { get; set; } = "";
    public double? FontSize { get; set; }
    public StoredLine Line { get; set; } = StoredLine.Usual;
    public bool IsFilled { get; set; }
    public bool IsDotted { get; init; }
}
