using System.Xml.Linq;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>A reference in the flat model.</summary>
/// <param name="Name">
/// What it says, with a mark before a unit or a metaid, since each kind has its own scope.
/// </param>
/// <param name="Source">The part that holds it.</param>
/// <param name="Target">The part that it meant.</param>
/// <param name="Copy">The element that holds it in the flat model.</param>
internal sealed record NameUse(string Name, Part Source, Part Target, XElement Copy);

/// <summary>
/// Gives ids, and the attributes that refer to them, their values in the flat model. It keeps account of
/// both, so that a reference to something deleted is noticed.
/// </summary>
internal sealed class FlatNames(Substitutions substitutions)
{
    private const string UnitMark = "unit ";
    private const string MetaIdMark = "#";

    private static readonly HashSet<string> GlyphReferences = ["speciesGlyph", "glyph", "graphicalObject"];
    private static readonly HashSet<string> MetaIdReferences = ["metaIdRef", "metaidRef"];
    private static readonly HashSet<string> UnitReferences = ["units", "substanceUnits"];

    /// <summary>Those of core, then of fbc, groups, qual, layout, render and distrib.</summary>
    private static readonly HashSet<string> IdReferences =
    [
        .. "compartment species variable symbol conversionFactor".Split(' '),
        .. "reaction reaction2 lowerFluxBound upperFluxBound geneProduct associatedSpecies".Split(' '),
        .. "activeObjective lowerBound upperBound coefficient variable2".Split(' '),
        .. "idRef qualitativeSpecies speciesReference reference originOfText".Split(' '),
        .. "referenceRenderInformation var varLower varUpper".Split(' '),
    ];

    private readonly HashSet<string> defined = [];
    private readonly List<NameUse> uses = [];

    /// <summary>The value of an attribute of a part, in the part's copy.</summary>
    public string ValueOf(XAttribute attribute, Part source, XElement copy)
    {
        var name = attribute.Name.LocalName;
        var value = attribute.Value.Trim();
        if (value.Length == 0)
            return attribute.Value;
        if (attribute == source.Element.OwnAttribute("id"))
            return Define(MarkOf(source.Element), substitutions.IdOf(source));
        if (name == "metaid")
            return Define(MetaIdMark, substitutions.MetaIdOf(source));
        if (name == "idList")
            return string.Join(" ", XmlValues.SplitList(value).Select(GlyphIdOf));
        return Refer(name, value, source, copy) ?? attribute.Value;

        string GlyphIdOf(string id) =>
            source.Instance.Model.FindGlyph(id) is { } glyph
                ? substitutions.IdOf(source.Instance[glyph])
                : id;
    }

    /// <summary>
    /// Null if the attribute is no reference, or names nothing of its model, as a base unit does.
    /// </summary>
    public string? Refer(string attribute, string value, Part source, XElement copy)
    {
        var instance = source.Instance;
        if (FindTarget(attribute, value, instance.Model) is not { } element)
            return null;
        if (!MetaIdReferences.Contains(attribute))
            return Use(instance[element], source, copy);

        var metaId = substitutions.MetaIdOf(instance[element]);
        uses.Add(new NameUse(MetaIdMark + metaId, source, instance[element], copy));
        return metaId;
    }

    /// <summary>The id by which a copy refers to a part.</summary>
    public string Use(Part target, Part source, XElement copy)
    {
        var id = substitutions.IdOf(target);
        uses.Add(new NameUse(MarkOf(target.Element) + id, source, target, copy));
        return id;
    }

    /// <summary>The references whose targets are not in the flat model.</summary>
    public List<NameUse> Dangling() => uses.FindAll(use => !defined.Contains(use.Name));

    /// <summary>Takes note that some copies were removed again, with all that is in them.</summary>
    public void Forget(HashSet<XElement> copies)
    {
        uses.RemoveAll(use => use.Copy.AncestorsAndSelf().Any(copies.Contains));
        foreach (var element in copies.SelectMany(copy => copy.DescendantsAndSelf()))
        {
            defined.Remove(MarkOf(element) + element.Own("id"));
            defined.Remove(MetaIdMark + element.Own("metaid"));
        }
    }

    private static string MarkOf(XElement element)
    {
        if (element.Name.LocalName == "unitDefinition")
            return UnitMark;
        var package = element.Name.Package();
        return package is "layout" or "render" ? $"{package} " : "";
    }

    private static XElement? FindTarget(string attribute, string value, CompModel model)
    {
        if (IdReferences.Contains(attribute))
            return model.Find(value);
        if (GlyphReferences.Contains(attribute))
            return model.FindGlyph(value);
        if (UnitReferences.Contains(attribute))
            return model.FindUnit(value);
        return MetaIdReferences.Contains(attribute) ? model.FindByMetaId(value) : null;
    }

    private string Define(string mark, string name)
    {
        defined.Add(mark + name);
        return name;
    }
}
