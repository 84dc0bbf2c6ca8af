using System.Xml.Linq;
using SbmlTools.Markup;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Makes one set of namespaces for the flat file out of those of all the files that go into it.
/// </summary>
internal static class Namespaces
{
    /// <summary>An external model may be of another version of Level 3.</summary>
    public static XName InVersion(XName name, XNamespace core) =>
        IsCore(name.NamespaceName) ? core + name.LocalName : name;

    /// <summary>Null for the declaration of comp.</summary>
    public static XAttribute? CopyDeclaration(XAttribute declaration, XNamespace core)
    {
        if (SbmlNamespaces.PackageOf(declaration.Value) == CompXml.PackageName)
            return null;
        return new XAttribute(
            declaration.Name,
            IsCore(declaration.Value) ? core.NamespaceName : declaration.Value
        );
    }

    /// <summary>
    /// Declares on the flat root the prefixes that a model inherits, and the packages that it uses.
    /// </summary>
    /// <exception cref="CompException">The root has another version of one of the packages.</exception>
    public static void Adopt(CompModel model, XElement flatRoot, IEnumerable<XNamespace> packages)
    {
        var scopes = model.Element.Elements().Concat(model.Element.AncestorsAndSelf());
        foreach (var declaration in scopes.Attributes().Where(one => one.Name.Namespace == XNamespace.Xmlns))
        {
            if (SbmlNamespaces.LevelOf(declaration.Value) is null)
                Declare(flatRoot, declaration.Name.LocalName, declaration.Value);
        }
        foreach (var package in packages)
            AdoptPackage(package, model, flatRoot);
    }

    private static bool IsCore(string uri) =>
        SbmlNamespaces.LevelOf(uri) == 3 && uri.EndsWith("/core", StringComparison.Ordinal);

    private static void AdoptPackage(XNamespace package, CompModel model, XElement flatRoot)
    {
        var name = SbmlNamespaces.PackageOf(package.NamespaceName)!;
        var declared = flatRoot
            .Attributes()
            .Where(one => one.IsNamespaceDeclaration)
            .Select(one => one.Value);
        if (declared.Any(uri => uri != package.NamespaceName && SbmlNamespaces.PackageOf(uri) == name))
        {
            var message =
                $"The models use two versions of the {name} package, and one file can have only one.";
            throw new CompException(CompRule.PackageCanBeFlattened, model.Element, message)
            {
                Error = SbmlError.NotSupported,
            };
        }

        Declare(flatRoot, name, package);
        var required = package + "required";
        if (flatRoot.Attribute(required) is null)
            flatRoot.SetAttributeValue(required, model.File.Root.Attribute(required)?.Value ?? "false");
    }

    private static void Declare(XElement root, string prefix, XNamespace uri)
    {
        if (root.GetPrefixOfNamespace(uri) is null && root.GetNamespaceOfPrefix(prefix) is null)
            root.Add(new XAttribute(XNamespace.Xmlns + prefix, uri.NamespaceName));
    }
}
