namespace SbmlTools.Xml;

/// <summary>The name of an element or an attribute, known by where the file first has it.</summary>
internal sealed class XmlName(int offset, int length, XmlPrefix prefix, string local)
{
    public int Offset { get; } = offset;

    /// <summary>In bytes, with the prefix.</summary>
    public int Length { get; } = length;

    public XmlPrefix Prefix { get; } = prefix;
    public string Local { get; } = local;

    /// <summary>A quick test, which is also true of a name with letters beyond ASCII.</summary>
    public bool MayHavePrefix => Local.Length != Length;

    /// <summary>For an xmlns attribute, the prefix that it declares.</summary>
    public XmlPrefix? Declares { get; init; }

    /// <summary>An attribute without a prefix is in no namespace.</summary>
    public string AttributeNamespace => Prefix.Text.Length == 0 ? "" : Prefix.Namespace;

    // What followed this name the last time.
    // Files are so regular that the guess is nearly always right, and saves a lookup.
    public XmlName? FirstChild { get; set; }
    public XmlName? NextSibling { get; set; }
    public XmlName? FirstAttribute { get; set; }
    public XmlName? NextAttribute { get; set; }

    public override string ToString() => Prefix.Text.Length == 0 ? Local : $"{Prefix.Text}:{Local}";
}
