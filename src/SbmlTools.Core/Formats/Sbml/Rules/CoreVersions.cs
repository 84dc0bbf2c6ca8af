using SbmlTools.Markup;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

internal sealed record CoreVersion(int Level, int Version, Specifications Specification)
{
    /// <summary>The two versions of Level 1 share theirs.</summary>
    public string Namespace { get; } = SbmlNamespaces.Core(Level, Version).NamespaceName;
}

/// <summary>The versions of SBML core that there are.</summary>
internal static class CoreVersions
{
    public static readonly CoreVersion[] All =
    [
        new(1, 1, L1V1),
        new(1, 2, L1V2),
        new(2, 1, L2V1),
        new(2, 2, L2V2),
        new(2, 3, L2V3),
        new(2, 4, L2V4),
        new(2, 5, L2V5),
        new(3, 1, L3V1),
        new(3, 2, L3V2),
    ];

    public static bool IsNamespace(string uri) => Array.Exists(All, version => version.Namespace == uri);
}
