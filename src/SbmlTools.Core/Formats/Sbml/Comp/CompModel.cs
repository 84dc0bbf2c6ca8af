using System.Xml.Linq;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>A main model or a model definition, with its elements under each kind of name.</summary>
internal sealed class CompModel
{
    private readonly Dictionary<string, XElement> byId = [];
    private readonly Dictionary<string, XElement> byUnitId = [];
    private readonly Dictionary<string, XElement> byPortId = [];
    private readonly Dictionary<string, XElement> byMetaId = [];
    private readonly Dictionary<string, XElement> submodelsById = [];
    private readonly Dictionary<string, XElement> glyphsById = [];

    public CompModel(XElement element, CompFile file)
    {
        Element = element;
        File = file;
        Submodels = [.. element.Items("listOfSubmodels", "submodel")];
        Ports = [.. element.Items("listOfPorts", "port")];
        Gather(element);
        foreach (var component in Components)
            Index(component);
        foreach (var submodel in Submodels)
            submodelsById.TryAdd(submodel.Own("id") ?? "", submodel);
    }

    public XElement Element { get; }
    public CompFile File { get; }
    public string? Id => Element.Own("id");
    public List<XElement> Submodels { get; }
    public List<XElement> Ports { get; }

    /// <summary>Every element in the order of the file, without notes, annotations and maths.</summary>
    public List<XElement> Components { get; } = [];

    /// <summary>The replacedElement and replacedBy elements.</summary>
    public List<XElement> Replacements { get; } = [];

    public IEnumerable<XElement> Deletions => Submodels.SelectMany(submodel => submodel.Deletions());

    /// <summary>Colours, styles and line endings are known only within their render information.</summary>
    public static bool IsInsideRenderInformation(XElement element) =>
        element.Name.Package() == "render" && element.Name.LocalName != "renderInformation";

    public XElement? Find(string id) => byId.GetValueOrDefault(id) ?? FindGlyph(id);

    /// <summary>Some programs give a glyph the id of what it shows, so glyphs are kept apart.</summary>
    public XElement? FindGlyph(string id) => glyphsById.GetValueOrDefault(id);

    public XElement? FindUnit(string id) => byUnitId.GetValueOrDefault(id);

    public XElement? FindPort(string id) => byPortId.GetValueOrDefault(id);

    public XElement? FindByMetaId(string metaId) => byMetaId.GetValueOrDefault(metaId);

    public XElement? FindSubmodel(string id) => submodelsById.GetValueOrDefault(id);

    public override string ToString() => Id is null ? "the main model" : $"the model '{Id}'";

    private void Gather(XElement parent)
    {
        foreach (var child in parent.Elements())
        {
            if (child.IsProse() || child.IsMath())
                continue;
            Components.Add(child);
            Gather(child);
        }
    }

    private void Index(XElement element)
    {
        if (element.IsComp("replacedElement") || element.IsComp("replacedBy"))
            Replacements.Add(element);
        if (element.Own("metaid") is { } metaId)
            byMetaId.TryAdd(metaId, element);
        if (element.Own("id") is not { } id)
            return;

        if (element.Name.LocalName == "unitDefinition")
            byUnitId.TryAdd(id, element);
        else if (element.IsComp("port"))
            byPortId.TryAdd(id, element);
        else if (element.Name.Package() == "layout")
            glyphsById.TryAdd(id, element);
        else if (!element.IsLocalParameter() && !IsInsideRenderInformation(element))
            byId.TryAdd(id, element);
    }
}
