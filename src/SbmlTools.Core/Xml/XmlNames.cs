using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// The names in one file. Each is checked and decoded once. After that it is known by its bytes: as the
/// caller's guess, or else in a small cache of recent names. Only if both miss is a string made.
/// </summary>
internal sealed class XmlNames(byte[] text)
{
    /// <summary>A power of two, so that a mask turns a hash into a slot.</summary>
    private const int CacheSize = 256;

    private readonly Dictionary<string, XmlName> names = [];
    private readonly Dictionary<string, XmlPrefix> prefixes = new()
    {
        [""] = new XmlPrefix("") { Uri = "" },
        ["xml"] = new XmlPrefix("xml") { Uri = XmlPrefix.XmlUri },
    };
    private readonly XmlName?[] recent = new XmlName?[CacheSize];

    /// <summary>The name at an offset. Null if it is not a legal one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XmlName? At(int offset, XmlName? guess) =>
        guess is not null && StandsAt(offset, guess) ? guess : LookUp(offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StandsAt(int offset, XmlName name)
    {
        var end = offset + name.Length;
        return end < text.Length && EndsName(text[end]) && text.Repeats(name.Offset, offset, name.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EndsName(byte next) => next <= ' ' || next is (byte)'>' or (byte)'=' or (byte)'/';

    [MethodImpl(ByteSearch.Hot)]
    private XmlName? LookUp(int offset)
    {
        var end = offset;
        var hash = 0;
        while (end < text.Length && !EndsName(text[end]))
        {
            hash = hash * 31 + text[end];
            end++;
        }

        var length = end - offset;
        ref var slot = ref recent[(hash ^ (hash >> 8)) & (CacheSize - 1)];
        var isCached = slot?.Length == length && text.Repeats(slot.Offset, offset, length);
        if (!isCached)
            slot = Decode(offset, length);
        return slot;
    }

    private XmlName? Decode(int offset, int length)
    {
        var whole = Encoding.UTF8.GetString(text, offset, length);
        if (names.TryGetValue(whole, out var known))
            return known;

        var colon = whole.IndexOf(':');
        var hasPrefix = colon >= 0;
        var prefix = hasPrefix ? whole.Substring(0, colon) : "";
        var local = whole.Substring(colon + 1);
        if (!IsLegal(local) || (hasPrefix && !IsLegal(prefix)))
            return null;

        // A name that the code knows then compares with its literal by reference.
        var name = new XmlName(offset, length, PrefixOf(prefix), string.IsInterned(local) ?? local)
        {
            Declares = DeclaredBy(prefix, local),
        };
        names[whole] = name;
        return name;
    }

    private XmlPrefix? DeclaredBy(string prefix, string local)
    {
        if (prefix == "xmlns")
            return PrefixOf(local);
        return prefix.Length == 0 && local == "xmlns" ? PrefixOf("") : null;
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

    private XmlPrefix PrefixOf(string name)
    {
        if (!prefixes.TryGetValue(name, out var prefix))
        {
            prefix = new XmlPrefix(name);
            prefixes[name] = prefix;
        }
        return prefix;
    }
}
