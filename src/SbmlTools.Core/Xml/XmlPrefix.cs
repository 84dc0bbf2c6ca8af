namespace SbmlTools.Xml;

/// <summary>A prefix, and the namespace that it stands for at the place being read.</summary>
internal sealed class XmlPrefix(string text)
{
    // The namespaces of the two prefixes that XML reserves.
    public const string XmlUri = "http://www.w3.org/XML/1998/namespace";
    public const string XmlnsUri = "http://www.w3.org/2000/xmlns/";

    public string Text { get; } = text;

    /// <summary>Null where the prefix is not declared.</summary>
    public string? Uri { get; set; }

    public string Namespace => Uri ?? TolerantNamespaces.StandInFor(Text);
}
