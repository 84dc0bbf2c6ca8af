using SbmlTools.Geometry;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>
/// A <c>boundingBox</c> of SBML Layout, which Render's line endings have too. Either half may be missing.
/// </summary>
internal readonly record struct LayoutBox(SbmlPoint? Position, SbmlPoint? Size, double? Z, double? Depth)
{
    /// <summary>With zeros for what is missing.</summary>
    public Box ToBox() => new(Position?.X ?? 0, Position?.Y ?? 0, Size?.X ?? 0, Size?.Y ?? 0);

    public static LayoutBox Read(XmlCursor xml)
    {
        LayoutBox box = default;
        foreach (var name in xml.Children())
        {
            if (name is "position" or "point")
                box = box with { Position = xml.Point(), Z = xml.Coordinate("z") };
            else if (name == "dimensions")
                box = box with { Size = xml.Point("width", "height"), Depth = xml.Coordinate("depth") };
            if (name == "point")
                Misnomers.Report(xml, "position");
        }
        return box;
    }
}
