using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn.Rules;

/// <summary>
/// The elements of a file, found by id and by the arcs that meet them. The reader mends what it can, such
/// as an arc that misses a port, so the rules work from this unmended view.
/// </summary>
internal sealed class MapIndex
{
    private readonly List<MapElement> elements = [];
    private readonly Dictionary<MapElement, string?> languages = [];

    public MapIndex(XmlCursor xml)
    {
        ReadChildren(xml, Add(xml, parent: null));

        var arcs = elements.FindAll(element => element.IsArc);
        ById = elements.Where(element => element.Id is not null).ToLookup(element => element.Id);
        ArcsFrom = arcs.Where(arc => arc.Source is not null).ToLookup(arc => arc.Source);
        ArcsTo = arcs.Where(arc => arc.Target is not null).ToLookup(arc => arc.Target);
        HasCompartments = elements.Exists(element =>
            element is { IsGlyph: true, Class: GlyphClass.Compartment }
        );
    }

    public IReadOnlyList<MapElement> Elements => elements;
    public ILookup<string?, MapElement> ById { get; }
    public ILookup<string?, MapElement> ArcsFrom { get; }
    public ILookup<string?, MapElement> ArcsTo { get; }
    public bool HasCompartments { get; }

    /// <summary>The glyphs and arcs of each map, with the language that the map is in.</summary>
    public IEnumerable<(SbgnLanguage Language, List<MapElement> Items)> Maps()
    {
        foreach (var map in elements.Where(element => element.IsGlyph || element.IsArc).GroupBy(MapOf))
        {
            var classes = map.Where(item => item.IsGlyph).Select(glyph => glyph.Class ?? "");
            yield return (SbgnLanguages.Of(languages.GetValueOrDefault(map.Key), classes), [.. map]);
        }
    }

    public bool NamesGlyph(string? id, string[] classes) =>
        ById[id].Any(element => element.IsGlyph && element.IsOneOf(classes));

    public bool NamesPortOf(string? id, string[] classes) =>
        ById[id].Any(element => element.IsPort && element.Parent!.IsOneOf(classes));

    public IEnumerable<MapElement> ArcsFromPorts(MapElement glyph) =>
        glyph.Ports.SelectMany(port => ArcsFrom[port.Id]).Distinct();

    public IEnumerable<MapElement> ArcsToPorts(MapElement glyph) =>
        glyph.Ports.SelectMany(port => ArcsTo[port.Id]).Distinct();

    /// <summary>Version 0.1 has no map element, and its root stands for one.</summary>
    private static MapElement MapOf(MapElement element)
    {
        while (element is { Name: not "map", Parent: { } parent })
            element = parent;
        return element;
    }

    private void ReadChildren(XmlCursor xml, MapElement parent)
    {
        foreach (var _ in xml.Children())
        {
            // The ids in our own annotation are those of the model, and no arc can mean them.
            if (!MeaningAnnotation.Is(xml))
                ReadChildren(xml, Add(xml, parent));
        }
    }

    private MapElement Add(XmlCursor xml, MapElement? parent)
    {
        var element = new MapElement(xml.Name, parent, xml.Position)
        {
            Id = xml.Attribute("id"),
            Class = xml.Attribute("class"),
            Source = xml.Attribute("source"),
            Target = xml.Attribute("target"),
            HasCompartmentRef = xml.Attribute("compartmentRef") is not null,
        };
        elements.Add(element);
        if (element.IsPort)
            parent?.Ports.Add(element);
        if (element.Name == "map")
            languages[element] = SbgnLanguages.StatedBy(xml);
        return element;
    }
}
