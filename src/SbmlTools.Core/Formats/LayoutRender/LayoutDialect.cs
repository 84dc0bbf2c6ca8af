using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>How one of the two packages is spelled at one level: Level 3 puts attributes in the namespace too.</summary>
internal sealed class LayoutDialect(XNamespace uri, bool isPackage)
{
    public static XNamespace SchemaInstance { get; } = TolerantNamespaces.SchemaInstance;

    public XNamespace Namespace => uri;
    public bool IsPackage => isPackage;

    public static LayoutDialect Layout(int level) =>
        new(
            level == 3 ? SbmlNamespaces.Package("layout") : "http://projects.eml.org/bcb/sbml/level2",
            level == 3
        );

    public static LayoutDialect Render(int level) =>
        new(
            level == 3 ? SbmlNamespaces.Package("render") : "http://projects.eml.org/bcb/sbml/render/level2",
            level == 3
        );

    public XElement Element(string name, params object?[] content) => new(uri + name, content);

    public XElement? List(string name, IEnumerable<XElement?> items) => XmlEditing.ListOf(uri + name, items);

    public XAttribute? Attr(string name, object? value) =>
        XmlEditing.Attr(isPackage ? uri + name : name, value);

    public XElement Point(string name, SbmlPoint point, double? z = null) =>
        Element(name, Attr("x", point.X), Attr("y", point.Y), Attr("z", z));

    public XElement Dimensions(double width, double height, double? depth) =>
        Element("dimensions", Attr("width", width), Attr("height", height), Attr("depth", depth));

    public XElement BoundingBox(Box box, double? z = null, double? depth = null) =>
        Element(
            "boundingBox",
            Point("position", box.TopLeft, z ?? (depth is null ? null : 0)),
            Dimensions(box.Width, box.Height, depth)
        );
}
