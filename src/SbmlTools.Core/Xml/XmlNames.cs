using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>A prefix, and the namespace that it stands for at the place being read.</summary>
internal sealed class XmlPrefix(string text)
{
    public string Text { get; } = text;
    public string? Uri { get; set; }
    public string Namespace => Uri ?? TolerantNamespaces.StandInFor(Text);
}

/// <summary>The name of an element or an attribute, known by where the file first has it.</summary>
internal sealed class XmlName(int offset, int length, XmlPrefix prefix, string local)
{
    public int Offset { get; } = offset;
    public int Length { get; } = length;
    public XmlPrefix Prefix { get; } = prefix;
    public string Local { get; } = local;

    /// <summary>For an xmlns attribute, the prefix that it declares.</summary>
    public XmlPrefix? Declares { get; init; }

    /// <summary>An attribute without a prefix is in no namespace.</summary>
    public string AttributeNamespace => Prefix.Text.Length == 0 ? "" : Prefix.Namespace;

    // What followed this name the last time. Files are so regular that the guess is nearly always right, and saves a lookup.
    public XmlName? FirstChild { get; set; }
    public XmlName? NextSibling { get; set; }
    public XmlName? FirstAttribute { get; set; }
    public XmlName? NextAttribute { get; set; }

    public override string ToString() => Prefix.Text.Length == 0 ? Local : $"{Prefix.Text}:{Local}";
}

/// <summary>The names in one file. Each is checked and decoded once.</summary>
internal sealed class XmlNames(byte[] text)
{
    private readonly Dictionary<string, XmlName> names = [];
    private readonly Dictionary<string, XmlPrefix> prefixes = new()
    {
        [""] = new("") { Uri = "" },
        ["xml"] = new("xml") { Uri = "http://www.w3.org/XML/1998/namespace" },
    };
    private readonly XmlName?[] recent = new XmlName?[256];

    /// <summary>The name at an offset. Null if it is not a legal one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XmlName? At(int offset, XmlName? guess) =>
        guess is not null
        && offset + guess.Length < text.Length
        && Ends(text[offset + guess.Length])
        && text.Repeats(guess.Offset, offset, guess.Length)
            ? guess
            : LookUp(offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Ends(byte next) => next <= ' ' || next is (byte)'>' or (byte)'=' or (byte)'/';

    [MethodImpl(ByteSearch.Hot)]
    private XmlName? LookUp(int offset)
    {
        var (end, hash) = (offset, 0);
        for (; end < text.Length && !Ends(text[end]); end++)
            hash = hash * 31 + text[end];
        ref var name = ref recent[(hash ^ hash >> 8) & 255];
        return name?.Length == end - offset && text.Repeats(name.Offset, offset, name.Length)
            ? name
            : name = Decode(offset, end - offset);
    }

    private XmlName? Decode(int offset, int length)
    {
        var whole = Encoding.UTF8.GetString(text, offset, length);
        if (names.TryGetValue(whole, out var known))
            return known;
        var colon = whole.IndexOf(':');
        var (prefix, local) = (whole.Substring(0, Math.Max(0, colon)), whole.Substring(colon + 1));
        if (!IsLegal(local) || (colon >= 0 && !IsLegal(prefix)))
            return null;
        return names[whole] = new(offset, length, PrefixOf(prefix), local)
        {
            Declares =
                whole == "xmlns" ? PrefixOf("")
                : prefix == "xmlns" ? PrefixOf(local)
                : null,
        };
    }

    private static bool IsLegal(string part)
    {
        foreach (var character in part)
        {
            if (!XmlConvert.IsNCNameChar(character))
                return false;
        }
        return part.Length > 0 && XmlConvert.IsStartNCNameChar(part[0]);
    }

    private XmlPrefix PrefixOf(string prefix) =>
        prefixes.TryGetValue(prefix, out var known) ? known : prefixes[prefix] = new(prefix);
}
