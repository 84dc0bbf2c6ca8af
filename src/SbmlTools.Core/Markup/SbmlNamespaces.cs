using System.Xml.Linq;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

internal static class SbmlNamespaces
{
    /// <summary>
    /// The element that holds the annotations for which a change of level left no room at the top.
    /// </summary>
    public const string WrapperName = "earlierAnnotations";

    private const string Stem = "http://www.sbml.org/sbml/level";

    public static XNamespace Xhtml { get; } = "http://www.w3.org/1999/xhtml";

    public static XNamespace Core(int level, int version) =>
        (level, version) switch
        {
            (1, _) or (2, 1) => Stem + Numbers.Whole(level),
            (2, _) => $"{Stem}2/version{Numbers.Whole(version)}",
            _ => $"{Stem}3/version{Numbers.Whole(version)}/core",
        };

    public static XNamespace Package(string name) => $"{Stem}3/version1/{name}/version1";

    /// <summary>The short name of the Level 3 package with this namespace, if it is one.</summary>
    public static string? PackageOf(string uri)
    {
        if (LevelOf(uri) != 3)
            return null;

        // What follows the stem is "3/version1/name/version1".
        var parts = uri.Substring(Stem.Length).Split('/');
        return parts is [_, _, var name, _] ? name : null;
    }

    /// <summary>The namespace that the root of a file declares for a package, if it declares one.</summary>
    public static string? DeclaredFor(string package, XmlSource text)
    {
        using var reader = text.OpenReader(keepLayout: false);
        reader.MoveToContent();
        string? declared = null;
        while (reader.MoveToNextAttribute())
        {
            var isDeclaration = reader.NamespaceURI == XNamespace.Xmlns.NamespaceName;
            if (isDeclaration && PackageOf(reader.Value) == package)
                declared = reader.Value;
        }
        return declared;
    }

    public static int? LevelOf(string uri)
    {
        var hasLevel = uri.StartsWith(Stem, StringComparison.Ordinal) && uri.Length > Stem.Length;
        return hasLevel ? uri[Stem.Length] - '0' : null;
    }
}
