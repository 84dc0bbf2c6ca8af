using System.Xml;

namespace SbmlTools.Xml;

/// <summary>Lets the parser read on past a prefix that the file never declares, as libSBML does.</summary>
internal sealed class TolerantNamespaces(XmlNameTable names) : XmlNamespaceManager(names)
{
    public const string SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    private const string StandIn = "urn:undeclared:";

    /// <summary>The namespace that an undeclared prefix is taken for.</summary>
    public static string StandInFor(string prefix) => prefix == "xsi" ? SchemaInstance : StandIn + prefix;

    /// <summary>Whether a namespace is the stand-in for a given undeclared prefix.</summary>
    public static bool StandsFor(string uri, string prefix) =>
        uri.StartsWith(StandIn, StringComparison.Ordinal) && uri == StandIn + prefix;

    public override string? LookupNamespace(string prefix) =>
        base.LookupNamespace(prefix) ?? NameTable?.Add(StandInFor(prefix));
}
