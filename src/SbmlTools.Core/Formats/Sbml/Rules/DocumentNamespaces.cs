namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// The namespace of SBML core in a document, and those of the packages that its root declares.
/// </summary>
internal sealed class DocumentNamespaces(string core)
{
    private readonly List<(string Uri, string Name)> checkedPackages = [];
    private readonly HashSet<string> otherPackages = [];

    public string Core => core;

    /// <summary>
    /// Whether a package that is not checked may have added operators or symbols to MathML.
    /// </summary>
    public bool MayExtendMaths { get; set; }

    public void AddChecked(string uri, string name) => checkedPackages.Add((uri, name));

    public void AddOther(string uri) => otherPackages.Add(uri);

    /// <summary>The short name of a package whose rules are in the tables.</summary>
    public string? CheckedPackageOf(string uri)
    {
        foreach (var package in checkedPackages)
        {
            if (package.Uri == uri)
                return package.Name;
        }
        return null;
    }

    public bool IsOtherPackage(string uri) => otherPackages.Contains(uri);
}
