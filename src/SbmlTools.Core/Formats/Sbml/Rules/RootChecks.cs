using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Works out from the root's start tag which specifications a document follows, and checks that the tag
/// agrees with itself.
/// </summary>
internal sealed class RootChecks(XmlScanner xml, Document document, DiagnosticLog log)
{
    /// <summary>Their rules are checked with their diagrams.</summary>
    private static readonly string[] DiagramPackages = ["layout", "render"];

    /// <summary>The other packages that libSBML can read, so that to require one is no fault.</summary>
    private static readonly string[] UncheckedPackages =
    [
        "arrays",
        "distrib",
        "dyn",
        "l3v2extendedmath",
        "multi",
        "req",
        "spatial",
    ];

    private readonly int level = document.Level!.Value;

    public DocumentNamespaces Namespaces { get; } = new(xml.Namespace);

    public Specifications FindSpecifications()
    {
        var followed = FindCoreVersion().Specification;
        foreach (var uri in PackageNamespaces())
            followed |= VersionOf(uri) ?? Specifications.None;
        return followed;
    }

    public void Check(Component root, RuleReport report)
    {
        CheckEncoding(root, report);
        CheckLevelAndVersion(root, report);
        foreach (var uri in PackageNamespaces())
        {
            if (VersionOf(uri) is null)
                AddOtherPackage(uri, root, report);
            else
                AddCheckedPackage(uri, root, report);
        }
    }

    /// <summary>Where the attribute is missing or names no version, the namespace may tell.</summary>
    private CoreVersion FindCoreVersion()
    {
        var ofLevel = CoreVersions.All.Where(version => version.Level == level).ToList();
        return ofLevel.Find(version => version.Version == Stated("version"))
            ?? ofLevel.FindLast(version => version.Namespace == xml.Namespace)
            ?? ofLevel.Last();
    }

    private double? Stated(string attribute)
    {
        var text = xml.FindAttribute(attribute, "");
        return text is not null && AttributeSyntax.IsInteger(text) ? AttributeSyntax.ParseNumber(text) : null;
    }

    private void CheckEncoding(Component root, RuleReport report)
    {
        var start = new SourcePosition(1, 1);
        var declared = TextDecoding.DeclaredEncodingName(XmlModelSource.TextOf(document).Head);
        if (declared is null)
        {
            // Text that is in no file has no encoding to declare.
            const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""";
            if (log.Path is not null && log.GivesLines)
            {
                report.AddAt(
                    start,
                    1002,
                    root,
                    $"is in a file that declares no encoding. Start it with {Declaration}."
                );
            }
        }
        else if (!declared.Equals("UTF-8", StringComparison.OrdinalIgnoreCase))
        {
            report.AddAt(
                start,
                10101,
                root,
                $"is in a file that declares the encoding {declared}. Save it as UTF-8."
            );
        }
    }

    private void CheckLevelAndVersion(Component root, RuleReport report)
    {
        var core = FindCoreVersion();
        if (Stated("level") is null)
            report.Add(20102, root, "must state its level as a whole number.");
        if (Stated("version") is not { } version)
            report.Add(20103, root, "must state its version as a whole number.");
        else if (version != core.Version)
            report.Add(99101, root, $"states a version that Level {Numbers.Whole(level)} does not have.");

        var named = Array.Find(CoreVersions.All, one => one.Namespace == xml.Namespace);
        if (named is not null && named.Level != level)
            report.Add(20102, root, "states another level than its namespace does.");
        else if (named is not null && NamesOtherVersion(core))
            report.Add(20103, root, "states another version than its namespace does.");
        if (xml.Namespace != core.Namespace)
            report.Add(20101, root, $"is in the namespace '{xml.Namespace}', and not in {core.Namespace}.");
    }

    private bool NamesOtherVersion(CoreVersion core) =>
        xml.Namespace != core.Namespace || (Stated("version") is { } stated && stated != core.Version);

    private IEnumerable<string> PackageNamespaces()
    {
        if (level < 3)
            return [];
        return xml.DeclaredNamespaces().Where(uri => SbmlNamespaces.PackageOf(uri) is not null).Distinct();
    }

    /// <summary>Null for a package, or a version of one, that has no tables.</summary>
    private static Specifications? VersionOf(string uri)
    {
        if (Schema.FindPackage(SbmlNamespaces.PackageOf(uri)) is not { } package)
            return null;
        for (var i = 0; i < package.Versions.Length; i++)
        {
            if (uri.EndsWith($"/version{Numbers.Whole(i + 1)}", StringComparison.Ordinal))
                return package.Versions[i];
        }
        return null;
    }

    private string? Required(string uri) => xml.FindAttribute("required", uri);

    private void AddCheckedPackage(string uri, Component root, RuleReport report)
    {
        var package = Schema.FindPackage(SbmlNamespaces.PackageOf(uri))!;
        Namespaces.AddChecked(uri, package.Name);

        var flag = package.RequiredFlag;
        var attribute = $"{package.Name}:required";
        if (Required(uri) is not { Length: > 0 } text)
            report.Add(flag.MissingRule, root, $"lacks the attribute '{attribute}'. Add it.");
        else if (AttributeSyntax.ParseFlag(text) is not { } value)
            report.Add(flag.SyntaxRule, root, $"has {attribute}=\"{text}\", which must be true or false.");
        else if (value != flag.Value && flag.ValueRule is { } rule)
            report.Add(rule, root, $"must have {attribute}=\"{(flag.Value ? "true" : "false")}\".");
    }

    private void AddOtherPackage(string uri, Component root, RuleReport report)
    {
        Namespaces.AddOther(uri);
        var name = SbmlNamespaces.PackageOf(uri);
        if (DiagramPackages.Contains(name))
            return;

        Namespaces.MayExtendMaths = true;
        log.Add(
            DiagnosticCode.PackageNotChecked,
            $"The rules of the package {uri} are not checked.",
            root.Position
        );
        var isRequired = AttributeSyntax.ParseFlag(Required(uri) ?? "") == true;
        if (isRequired && !UncheckedPackages.Contains(name))
            report.Add(99107, root, $"requires {uri}, which is no known package of SBML.");
    }
}
