using System.Xml;

namespace SbmlTools.Xml;

/// <summary>Walks the elements of a file that is being checked.</summary>
internal static class ScannerWalk
{
    /// <summary>Stands for the depth of an empty element, inside which there is nothing to walk.</summary>
    private const int Empty = -1;

    /// <summary>The depth by which to walk what is inside the current element.</summary>
    public static int Enter(this XmlScanner xml) => xml.IsEmptyElement ? Empty : xml.Depth;

    public static bool NextDescendant(this XmlScanner xml, int parentDepth)
    {
        if (parentDepth == Empty)
            return false;
        while (xml.Read(wantsText: false) && xml.Depth > parentDepth)
        {
            if (xml.Type == XmlNodeType.Element)
                return true;
        }
        return false;
    }

    public static bool NextChild(this XmlScanner xml, int parentDepth)
    {
        while (xml.NextDescendant(parentDepth))
        {
            if (xml.Depth == parentDepth + 1)
                return true;
        }
        return false;
    }

    public static bool NextChildOrText(this XmlScanner xml, int parentDepth)
    {
        if (parentDepth == Empty)
            return false;
        while (xml.Read(wantsText: true) && xml.Depth > parentDepth)
        {
            if (xml.Depth == parentDepth + 1 && xml.Type != XmlNodeType.EndElement)
                return true;
        }
        return false;
    }

    /// <summary>The namespaces that the current start tag declares.</summary>
    public static IEnumerable<string> DeclaredNamespaces(this XmlScanner xml)
    {
        for (var i = 0; i < xml.AttributeCount; i++)
        {
            if (xml.AttributeName(i).Declares is not null)
                yield return xml.AttributeText(i);
        }
    }

    /// <summary>Moves to the end of the current element.</summary>
    public static void SkipContent(this XmlScanner xml)
    {
        if (xml.TryJumpToEndTag())
            return;
        var depth = xml.Enter();
        while (xml.NextDescendant(depth)) { }
    }

    /// <summary>
    /// An attribute with no prefix or, as Level 3 packages have it, in its element's namespace.
    /// </summary>
    public static string? OwnAttribute(this XmlScanner xml, string name) =>
        xml.FindAttribute(name, "") ?? xml.FindAttribute(name, xml.Namespace);
}
