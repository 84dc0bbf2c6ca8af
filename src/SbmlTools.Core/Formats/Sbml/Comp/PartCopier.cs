using System.Xml.Linq;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Copies parts into the flat model: under their new names, without what was deleted or replaced, and without
/// the markup of comp.
/// </summary>
internal sealed class PartCopier(
    Substitutions substitutions,
    FlatNames names,
    FlatMaths maths,
    CompModel main
)
{
    private static readonly XNamespace Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    /// <summary>The packages whose references <see cref="FlatNames"/> knows.</summary>
    private static readonly HashSet<string> KnownPackages =
    [
        "fbc",
        "groups",
        "qual",
        "layout",
        "render",
        "distrib",
    ];

    private readonly XNamespace core = main.File.Root.Name.Namespace;
    private readonly bool isVersion1 = main.File.Root.Get("version") == "1";

    /// <summary>The packages that were left out of submodels, since their references are not known.</summary>
    public SortedSet<string> DroppedPackages { get; } = new(StringComparer.Ordinal);

    /// <summary>The reactions that were fast, in a version that has no such thing.</summary>
    public List<string> SlowedReactions { get; } = [];

    public static bool IsKnown(string package) => KnownPackages.Contains(package);

    /// <summary>Null for a part that has no place in the flat model.</summary>
    /// <exception cref="CompException">
    /// The part is of a package that cannot be copied or left out.
    /// </exception>
    public XElement? Copy(Part part)
    {
        var element = part.Element;
        if (substitutions.IsRemoved(part) || IsLeftOut(element.Name, part))
            return null;
        if (element.IsProse())
            return CopyProse(part);

        var copy = CopyTag(part);
        foreach (var node in element.Nodes())
            copy.Add(CopyNode(node, part));

        if (element.Name.LocalName == "kineticLaw" && element.Child("math") is not null)
            maths.RenameHidingParameters(copy);
        if (!part.Instance.IsMain)
            StateInheritedValues(part, copy);

        // Level 3 Version 1 allows no empty list.
        var wasEmptied = element.IsList() && HasItems(element) && !HasItems(copy);
        return wasEmptied ? null : copy;
    }

    /// <summary>The element with its attributes, and no content.</summary>
    public XElement CopyTag(Part part)
    {
        var copy = new XElement(Namespaces.InVersion(part.Element.Name, core));
        foreach (var attribute in part.Element.Attributes())
        {
            if (attribute.IsNamespaceDeclaration)
                copy.Add(Namespaces.CopyDeclaration(attribute, core));
            else if (!IsLeftOut(attribute.Name, part))
                copy.SetAttributeValue(attribute.Name, names.ValueOf(attribute, part, copy));
        }
        return copy;
    }

    private static bool HasItems(XElement list) =>
        list.Elements().Any(item => !item.IsProse() && !item.IsComp());

    private static string? SizeUnitsAttribute(XElement compartment) =>
        compartment.Get("spatialDimensions") switch
        {
            "3" => "volumeUnits",
            "2" => "areaUnits",
            "1" => "lengthUnits",
            _ => null,
        };

    private XNode? CopyNode(XNode node, Part parent) =>
        node switch
        {
            XElement math when math.IsMath() => maths.Copy(math, parent),
            XElement child => Copy(parent.Instance[child]),
            XText text when string.IsNullOrWhiteSpace(text.Value) => null,
            _ => node,
        };

    /// <summary>The main model keeps its ids, so it can keep any package.</summary>
    private bool IsLeftOut(XName name, Part part)
    {
        if (name.Package() is not { } package)
            return false;
        if (package == CompXml.PackageName)
            return true;
        if (part.Instance.IsMain || IsKnown(package))
            return false;

        if (part.Instance.Model.File.Root.Get(name.Namespace + "required") is "true" or "1")
        {
            var message = $"A submodel needs the {package} package, which cannot be flattened.";
            throw new CompException(CompRule.PackageCanBeFlattened, part.Element, message)
            {
                Error = SbmlError.NotSupported,
            };
        }
        DroppedPackages.Add(package);
        return true;
    }

    /// <summary>
    /// RDF names what it describes by the metaid, which is all that changes in notes and annotations.
    /// </summary>
    private XElement CopyProse(Part part)
    {
        var copy = new XElement(Namespaces.InVersion(part.Element.Name, core), part.Element.Nodes());
        var declarations = part.Element.Attributes().Where(attribute => attribute.IsNamespaceDeclaration);
        copy.Add(declarations.Select(declaration => Namespaces.CopyDeclaration(declaration, core)));
        foreach (var about in copy.Descendants().Attributes(Rdf + "about"))
        {
            if (part.Instance.Model.FindByMetaId(about.Value.Trim().TrimStart('#')) is { } described)
                about.Value = "#" + substitutions.MetaIdOf(part.Instance[described]);
        }

        // An element with text is not indented, and here white space may matter.
        copy.Add(new XText(""));
        return copy;
    }

    /// <summary>Writes out what an element took from its own model or version, which are gone.</summary>
    private void StateInheritedValues(Part part, XElement copy)
    {
        if (copy.Name == core + "species")
        {
            Inherit("substanceUnits", "substanceUnits", part, copy);
            Inherit("conversionFactor", "conversionFactor", part, copy);
        }
        else if (copy.Name == core + "compartment" && SizeUnitsAttribute(copy) is { } sizeUnits)
        {
            Inherit("units", sizeUnits, part, copy);
        }
        else if (copy.Name == core + "reaction")
        {
            StateFast(copy);
        }
    }

    private void Inherit(string attribute, string modelAttribute, Part part, XElement copy)
    {
        if (copy.Attribute(attribute) is not null)
            return;
        if (part.Instance.Model.Element.Get(modelAttribute) is not { } inherited)
            return;
        var value = names.Refer(attribute, inherited, part, copy) ?? inherited;
        if (value != main.Element.Get(modelAttribute))
            copy.SetAttributeValue(attribute, value);
    }

    private void StateFast(XElement reaction)
    {
        if (isVersion1)
            reaction.SetIfMissing("fast", false);
        else if (reaction.TakeAttribute("fast") is "true" or "1")
            SlowedReactions.Add(reaction.Own("id") ?? "");
    }
}
