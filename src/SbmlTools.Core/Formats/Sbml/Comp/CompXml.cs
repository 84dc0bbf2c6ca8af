using System.Runtime.CompilerServices;
using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>The markup of the Hierarchical Model Composition package, comp.</summary>
internal static class CompXml
{
    public const string PackageName = "comp";

    private static readonly ConditionalWeakTable<XNamespace, StrongBox<string?>> Packages = new();

    /// <summary>Null for SBML core, and for what is not SBML.</summary>
    public static string? Package(this XName name) => PackageOf(name.Namespace);

    /// <summary>This is asked of every element and attribute, so the answers are kept.</summary>
    public static string? PackageOf(XNamespace uri) =>
        Packages.GetValue(uri, static uri => new(SbmlNamespaces.PackageOf(uri.NamespaceName))).Value;

    public static bool IsComp(this XElement element) => element.Name.Package() == PackageName;

    public static bool IsComp(this XElement element, string localName) =>
        element.Name.LocalName == localName && element.IsComp();

    public static bool IsMath(this XElement element) => element.Name.LocalName == "math";

    public static bool IsLocalParameter(this XElement element) => element.Name.LocalName == "localParameter";

    /// <summary>Whether an element holds text or foreign markup, as against parts of the model.</summary>
    public static bool IsProse(this XElement element) =>
        element.Name.LocalName is "notes" or "annotation" or "message";

    /// <summary>An attribute in the element's own namespace or in none, since files have both.</summary>
    public static XAttribute? OwnAttribute(this XElement element, string name) =>
        element.Attribute(element.Name.Namespace + name) ?? element.Attribute(name);

    /// <summary>Null for an attribute that is missing or blank.</summary>
    public static string? Own(this XElement element, string name) =>
        element.OwnAttribute(name)?.Value.Trim() is { Length: > 0 } value ? value : null;

    /// <summary>The comp elements in a comp list of an element.</summary>
    public static IEnumerable<XElement> Items(this XElement owner, string listName, string itemName) =>
        owner.Elements().Where(list => list.IsComp(listName)).Elements().Where(item => item.IsComp(itemName));

    public static IEnumerable<XElement> Deletions(this XElement submodel) =>
        submodel.Items("listOfDeletions", "deletion");

    /// <summary>
    /// The next step of a reference. An early draft of the package spelt it with a small b.
    /// </summary>
    public static XElement? NextStep(this XElement reference) =>
        reference.Child("sBaseRef") ?? reference.Child("sbaseRef");

    /// <summary>The element that a replacedElement or a replacedBy stands on.</summary>
    public static XElement Owner(this XElement replacement) =>
        replacement.Parent!.IsComp("listOfReplacedElements")
            ? replacement.Parent!.Parent!
            : replacement.Parent!;

    /// <summary>How messages name an element, such as "species 'ATP'".</summary>
    public static string Describe(this XElement element)
    {
        var kind = element.Name.LocalName;
        if ((element.Own("id") ?? element.Own("variable") ?? element.Own("symbol")) is { } id)
            return $"{kind} '{id}'";
        var named = element.Ancestors().FirstOrDefault(ancestor => ancestor.Own("id") is not null);
        return named is null ? kind : $"{kind} of the {named.Describe()}";
    }
}
