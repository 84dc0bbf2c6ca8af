using System.Xml.Linq;
using SbmlTools.Geometry;

namespace SbmlTools.Tests;

/// <summary>Writes a map as SBGN-ML and reads it as plain XML, as another program would.</summary>
internal static class WrittenSbgn
{
    public static XElement Written(string source) => Written(SbmlDocument.Parse(source));

    /// <summary>The first map of the file, without our own annotation.</summary>
    public static XElement Written(SbmlDocument source)
    {
        var file = XElement.Parse(source.Convert(DiagramFormat.Sbgn).Text());
        file.Named("extension").Remove();
        return file.Named("map").First();
    }

    public static string Get(XElement element, string attribute) => (string)element.Attribute(attribute);

    public static string Id(XElement element) => Get(element, "id");

    public static XElement Child(XElement parent, string name) =>
        parent.Element(parent.Name.Namespace + name);

    public static XElement ById(XElement map, string id) => map.Descendants().Single(e => Id(e) == id);

    public static XElement OfClass(XElement map, string kind) =>
        map.Descendants().Single(e => Get(e, "class") == kind);

    public static SbmlPoint At(XElement point) =>
        new((double)point.Attribute("x"), (double)point.Attribute("y"));

    public static Box BoxOf(XElement glyph)
    {
        var box = Child(glyph, "bbox");
        return new Box(At(box).X, At(box).Y, (double)box.Attribute("w"), (double)box.Attribute("h"));
    }

    public static string LabelOf(XElement glyph) => (string)Child(glyph, "label")?.Attribute("text");

    public static string TextOfMark(XElement mark) =>
        Child(mark, "state") is { } state ? $"{Get(state, "value")}@{Get(state, "variable")}" : LabelOf(mark);

    public static string Ends(XElement arc) =>
        $"{Get(arc, "class")} {Get(arc, "source")} {Get(arc, "target")}";

    public static IEnumerable<string> PointsOf(XElement arc) =>
        arc.Descendants().Select(point => $"{point.Name.LocalName} {At(point)}");
}
