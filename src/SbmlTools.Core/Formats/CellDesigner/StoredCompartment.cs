using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>One appearance of a compartment in the map.</summary>
internal sealed class StoredCompartment(string id, string? compartmentId, SourcePosition position)
{
    public string Id { get; } = id;
    public string? CompartmentId { get; } = compartmentId;
    public SourcePosition Position { get; } = position;
    public CompartmentShape Shape { get; set; }
    public Box? Bounds { get; set; }

    /// <summary>The one point that places a close-up.</summary>
    public SbmlPoint? Point { get; set; }

    public SbmlPoint? NamePoint { get; set; }
    public double? FontSize { get; set; }
    public Wall Wall { get; set; } = Wall.Usual;
    public StoredPaint Paint { get; set; }
    public InfoUnit? Info { get; set; }
}

/// <summary>A compartment's double line: the distance between the two lines, and the width of each.</summary>
internal readonly record struct Wall(double Thickness, double OuterWidth, double InnerWidth)
{
    public static Wall Usual { get; } = new(Thickness: 12, OuterWidth: 2, InnerWidth: 1);
}
