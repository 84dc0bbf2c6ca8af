using System.Xml;

namespace SbmlTools;

/// <summary>Lets the parser read on past a prefix that the file never declares, as libSBML does.</summary>
internal sealed class TolerantNamespaces(XmlNameTable names, Action<string>? onUndeclared) : XmlNamespaceManager(names)
{
    public const string SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    private const string StandIn = "urn:undeclared:";

    /// <summary>Whether a namespace is the stand-in for a given undeclared prefix.</summary>
    public static bool StandsFor(string uri, string prefix) => uri.StartsWith(StandIn, StringComparison.Ordinal) && uri == StandIn + prefix;

    public override string? LookupNamespace(string prefix)
    {
        if (base.LookupNamespace(prefix) is { } declared)
            return declared;
        onUndeclared?.Invoke(prefix);
        return NameTable?.Add(prefix == "xsi" ? SchemaInstance : StandIn + prefix);
    }
}
