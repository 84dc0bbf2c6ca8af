using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// How one of the two packages is spelled at one level: Level 3 puts attributes in the namespace too.
/// </summary>
internal sealed class LayoutDialect(XNamespace uri, bool isPackage)
{
    private const string Level2Layout = "http://projects.eml.org/bcb/sbml/level2";
    private const string Level2Render = "http://projects.eml.org/bcb/sbml/render/level2";

    public static XNamespace SchemaInstance { get; } = TolerantNamespaces.SchemaInstance;

    public XNamespace Namespace => uri;
    public bool IsPackage => isPackage;

    public static LayoutDialect Layout(int level) => Of(level, "layout", Level2Layout);

    public static LayoutDialect Render(int level) => Of(level, "render", Level2Render);

    /// <summary>The xsi:type that says which kind of segment or point an element is.</summary>
    public static XAttribute SchemaType(string name) => new(SchemaInstance + "type", name);

    /// <summary>
    /// libSBML reads a Level 2 annotation on its own, and sees no declaration further up. Null in Level 3.
    /// </summary>
    public XAttribute? OwnDeclaration() => isPackage ? null : new XAttribute("xmlns", uri.NamespaceName);

    public XElement Element(string name, params object?[] content) => new(uri + name, content);

    public XElement? List(string name, IEnumerable<XElement?> items) => XmlEditing.ListOf(uri + name, items);

    public XAttribute? Attr(string name, object? value) =>
        XmlEditing.Attr(isPackage ? uri + name : name, value);

    /// <summary>An id or a reference to one, made legal.</summary>
    public XAttribute? IdAttr(string name, string? id) => id is null ? null : Attr(name, IdPool.Legalize(id));

    public XElement Point(string name, SbmlPoint point, double? z = null) =>
        Element(name, Attr("x", point.X), Attr("y", point.Y), Attr("z", z));

    public XElement Dimensions(double width, double height, double? depth) =>
        Element("dimensions", Attr("width", width), Attr("height", height), Attr("depth", depth));

    public XElement BoundingBox(Box box, double? z = null, double? depth = null)
    {
        // A box that has a depth must have a z.
        if (depth is not null)
            z ??= 0;
        return Element(
            "boundingBox",
            Point("position", box.TopLeft, z),
            Dimensions(box.Width, box.Height, depth)
        );
    }

    private static LayoutDialect Of(int level, string package, string level2Uri)
    {
        if (level == 3)
            return new LayoutDialect(SbmlNamespaces.Package(package), isPackage: true);
        return new LayoutDialect(level2Uri, isPackage: false);
    }
}
